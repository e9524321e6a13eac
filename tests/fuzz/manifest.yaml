format: 1
project: {name: Fuzz Unit 1, applicant: Example Power, revision: B}
application: col-dc
rulesets: [srp-3.7.1, asce-43-05]
scope: [time_histories, spectra]
design_category: 5
limit_state: D
methods: {spectral_acceleration: pseudo}
spectra:
  design-h: {rg160: horizontal, pga_g: 0.3}
  design-v: {rg160: vertical, pga_g: 0.3}
  gmrs-h: {file: spectrum.csv, column: 2, units: g, damping_pct: 5}
  firs-h: {points: [[0.1, 0.01], [2.5, 0.4], [25, 0.5], [100, 0.2]]}
earthquakes:
  sse:
    horizontal: design-h
    vertical: design-v
    damping_pct: [2, 5, 7]
    time_histories:
      approach: 2
      analysis: linear
      frequency_range_hz: [0.1, 50]
      target_psd: {horizontal: {file: psd.csv, units: m2/s3}}
      sets:
        - name: A
          h1: {file: h1.AT2}
          h2: {file: h2.txt, units: cm/s2, time_step_s: 0.01, scale: 1.05}
          v: {file: v.csv, column: 2, strong_motion_s: [0.2, 1.5]}
  obe: {fraction_of_sse: 0.33, analysed: false}
site:
  class: ceus-rock
  gmrs: {horizontal: gmrs-h, vertical: gmrs-h}
  same_elevation: true
hazard:
  curves: [{file: hazard.csv}]
structures:
  - name: Reactor building
    foundation_spectrum: {horizontal: design-h}
    firs: {horizontal: firs-h}
    supporting_media: {embedment_depth: 40 ft, soil_depth: 60 m}
damping:
  - {item: Shear walls, type: reinforced-concrete, earthquake: sse, pct: 7}
  - {item: Backfill, type: soil, earthquake: sse, pct: 9}
risk:
  hazard_curve: {file: curve.csv}
  design_level_g: 0.3
  components:
    pump: {hclpf_g: 0.35, beta: 0.4}
    wall: {median_g: 1.2, beta_r: 0.24, beta_u: 0.32}
    cabinet: {cloud: {file: runs.csv, threshold: 0.003}}
    operator: {probability: 0.05}
  damage_states:
    core-damage: (pump | operator) & (wall | cabinet)
liquefaction:
  pga_g: 0.3
  magnitude: 7.5
  borings:
    - name: B-1
      groundwater_depth: {field: 6 ft, design: 5 ft}
      hammer_energy_pct: 52
      sampler_factor: 1.1
      layers: [{bottom: 60 ft, unit_weight: 125 pcf}]
      samples: [{depth: 38.5 ft, blows: 13, fines_pct: 13}]
