# A hard-rock site whose motion exceeds its certified design at high frequencies. The in-structure spectra then decide,
# and the operating floor fails with upper-bound soil.
# Everything here is SYNTHETIC, and the documents that it cites do not exist. Never use it for design.
format: 1
project: {name: "Synthetic example, high-frequency rock site", applicant: Example Power}
application: col-dc
scope: [spectra, site]

spectra:
  csdrs-h: {rg160: horizontal, pga_g: 0.3}
  csdrs-v: {rg160: vertical, pga_g: 0.3}
  gmrs-h: {points: [[0.1, 0.006], [0.5, 0.05], [1, 0.09], [2.5, 0.2], [5, 0.37], [10, 0.62], [25, 0.88], [50, 0.66], [100, 0.36]]}
  gmrs-v: {points: [[0.1, 0.004], [0.5, 0.04], [1, 0.07], [2.5, 0.15], [5, 0.28], [10, 0.48], [25, 0.79], [50, 0.7], [100, 0.35]]}
  floor-standard-h: {file: isrs.csv, column: standard_h}
  floor-lower-h: {file: isrs.csv, column: lower_h}
  floor-best-h: {file: isrs.csv, column: best_h}
  floor-upper-h: {file: isrs.csv, column: upper_h}
  floor-standard-v: {file: isrs.csv, column: standard_v}
  floor-lower-v: {file: isrs.csv, column: lower_v}
  floor-best-v: {file: isrs.csv, column: best_v}
  floor-upper-v: {file: isrs.csv, column: upper_v}

earthquakes:
  sse: {horizontal: csdrs-h, vertical: csdrs-v, damping_pct: [2, 5, 7]}
  obe: {fraction_of_sse: 0.33, analysed: false}

site:
  class: ceus-rock
  gmrs: {horizontal: gmrs-h, vertical: gmrs-v}
  parameters:
    - {name: Shear-wave velocity under the basemat, value: 9200 ft/s, minimum: 1000 ft/s}
  action_items:
    - {item: COL 3.7-1, addressed_in: FSAR 3.7.1.1}

structures:
  - name: Reactor building
    foundation_spectrum: {horizontal: csdrs-h, vertical: csdrs-v}
    isrs:
      - location: Operating floor
        horizontal: {standard: floor-standard-h, lower: floor-lower-h, best: floor-best-h, upper: floor-upper-h}
        vertical: {standard: floor-standard-v, lower: floor-lower-v, best: floor-best-v, upper: floor-upper-v}
