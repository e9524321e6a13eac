# A whole design package that passes SRP 3.7.1 and ASCE 43-05 at full scope. A good start for your own manifest.
# Everything here is SYNTHETIC, and the documents that it cites do not exist. Never use it for design.
format: 1
project: {name: "Synthetic example, complete", applicant: Example Power, document: CALC-0042, revision: B}
application: col-dc
rulesets: [srp-3.7.1, asce-43-05]
design_category: 5
limit_state: D

spectra:
  design-h: {rg160: horizontal, pga_g: 0.3}
  design-v: {rg160: vertical, pga_g: 0.3}
  gmrs-h: {file: gmrs.csv, column: horizontal}
  gmrs-v: {file: gmrs.csv, column: vertical}

earthquakes:
  sse:
    horizontal: design-h
    vertical: design-v
    damping_pct: [4, 5, 7]
    time_histories:
      approach: 2
      frequency_range_hz: [0.1, 50]
      sets:
        - name: A
          h1: {file: h1.txt, seed: random}
          h2: {file: h2.txt, seed: random}
          v: {file: v.txt, seed: random}
  obe: {fraction_of_sse: 0.33, analysed: false}

site:
  class: wus-soil
  gmrs: {horizontal: gmrs-h, vertical: gmrs-v}
  same_elevation: true
  parameters:
    - {name: Shear-wave velocity under the basemat, value: 1450 ft/s, minimum: 1000 ft/s}
    - {name: Dynamic bearing capacity, value: 42 ksf, minimum: 35 ksf}
  action_items:
    - {item: COL 3.7-1, addressed_in: FSAR 3.7.1.1}

hazard:
  curves: [{file: hazard.csv}]

structures:
  - name: Reactor building
    foundation_spectrum: {horizontal: design-h, vertical: design-v}
    supporting_media:
      embedment_depth: 40 ft
      soil_depth: 160 ft
      layering: Compacted fill over dense sand and gravel, on sandstone.
      groundwater_elevation: 78 ft
      foundation_dimensions: [180 ft, 140 ft]
      structure_height: 210 ft
      profile: {file: profile.csv}

damping:
  - {item: Shear walls, type: reinforced-concrete, earthquake: sse, pct: 7, response_level: 2}
  - {item: Steel containment, type: welded-steel, earthquake: sse, pct: 4, response_level: 2}
  - {item: Backfill, type: soil, earthquake: sse, pct: 9}
