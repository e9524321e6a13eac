format: 1
id: stored
title: Stored in format 1
rules:
  - id: stored.damping
    title: Damping is low
    clause: "1"
    basis: text
    topic: damping
    for_each: structural_damping
    params: {limit: 5}
    require: pct <= limit
