# Two borings, one in US units and one in SI. A loose sand in B-1 fails.
# The borings are SYNTHETIC: invented for this example. Never use them for design.
format: 1
project: {name: "Synthetic example, liquefaction"}
rulesets: [liquefaction]
liquefaction:
  pga_g: 0.2
  magnitude: 6.8
  borings:
    - name: B-1
      groundwater_depth: {field: 9 ft, design: 6 ft}
      hammer_energy_pct: 68
      rod_stickup: 4 ft
      layers:
        - {bottom: 15 ft, unit_weight: 118 pcf}
        - {bottom: 70 ft, unit_weight: 126 pcf}
      samples: {file: b1.csv}
    - name: B-2
      groundwater_depth: {field: 3 m, design: 2 m}
      hammer_energy_pct: 72
      borehole_diameter: 100 mm
      layers: [{bottom: 20 m, unit_weight: 19.5 kN/m3}]
      samples:
        - {depth: 3 m, blows: 14, fines_pct: 12}
        - {depth: 6 m, blows: 18, fines_pct: 9}
        - {depth: 9 m, blows: 19, fines_pct: 15}
        - {depth: 12 m, blows: 21}
