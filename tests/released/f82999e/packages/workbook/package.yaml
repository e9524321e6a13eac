# A combined licence whose tables stay in the engineer's own workbook. The top floor fails with upper-bound soil.
# Everything here is SYNTHETIC, and the documents that it cites do not exist. Never use it for design.
format: 1
project: {name: "Synthetic example, workbook", document: EX-CIV-0007, revision: 2}
application: col-dc
scope: [spectra, damping, supporting_media, site]

earthquakes:
  sse: {file: inputs.xlsx, sheet: CSDRS}
  obe: {fraction_of_sse: 0.33, analysed: false}

site:
  class: ceus-soil
  gmrs: {file: inputs.xlsx, sheet: GMRS}
  same_elevation: false
  parameters: {file: inputs.xlsx, sheet: Site parameters}
  action_items: {file: inputs.xlsx, sheet: COL items}

structures:
  - name: Reactor Building
    foundation_spectrum: {file: inputs.xlsx, sheet: CSDRS}
    firs: {file: inputs.xlsx, sheet: FIRS}
    isrs:
      - {location: El 100, file: inputs.xlsx, sheet: ISRS RB El 100}
      - {location: El 160, file: inputs.xlsx, sheet: ISRS RB El 160}
    supporting_media:
      embedment_depth: 40 ft
      soil_depth: 100 ft
      layering: Fill over sand and gravel, on rock
      groundwater_elevation: 78 ft
      foundation_dimensions: [180 ft, 140 ft]
      structure_height: 210 ft
      profile: {file: inputs.xlsx, sheet: Soil RB}

damping: {file: inputs.xlsx, sheet: Damping}
