# A small plant that meets its seismic risk goals, with each way of giving a fragility.
# The plant and its data are SYNTHETIC; fixtures/generate_risk.py makes the hazard and the runs. Never use them for design.
format: 1
project: {name: "Synthetic example, seismic risk"}
rulesets: [seismic-risk]
design_category: 5
risk:
  ground_motion: PGA
  hazard_curve: {file: hazard.csv}
  design_level_g: 0.3
  components:
    file: components.csv
    shear-wall:
      separation_of_variables:
        reference_g: 0.3
        factors:
          strength: {median: 3.0, beta_r: 0, beta_u: 0.20}
          inelastic: {median: 1.6, beta_r: 0.10, beta_u: 0.15}
          response: {median: 1.3, beta_r: 0.22, beta_u: 0.20}
      cdfm: {reference_g: 0.5, demand: 4100, strength: 4600, inelastic_factor: 1.25}
    water-tank:
      cdfm: {reference_g: 0.5, demand: 820, strength: 900}
      beta: 0.35
    cabinet: {cloud: {file: cabinet_runs.csv, threshold: 3.0}}
  success_paths:
    feedwater: feed-pump | water-tank | cabinet
    injection: injection-pump | diesel | cabinet & switchgear | operator
  damage_states:
    core-damage: shear-wall | feedwater & injection
  screening: {level_g: 1.0, permitted_frequency: 5e-7}
  claims:
    core-damage: {hclpf_g: 0.62, annual_frequency: 1.6e-6}
    cabinet: {median_g: 1.3, beta: 0.32}
  models:
    Auxiliary building:
      - {target_hz: 5.2, model_hz: 5.3}
      - {target_hz: 6.1, model_hz: 5.9}
      - {target_hz: 11.4, model_hz: 12.5, dominant: false}
