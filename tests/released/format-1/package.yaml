format: 1
project: {name: Stored in format 1}
damping:
  - {item: Walls, type: reinforced-concrete, earthquake: sse, pct: 7}
  - {item: Frames, type: welded-steel, earthquake: sse, pct: 4}
