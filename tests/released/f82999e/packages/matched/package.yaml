format: 1
project: {name: "Synthetic example, compliant"}
rulesets: [srp-3.7.1]
scope: [time_histories]
spectra:
  design-h: {rg160: horizontal, pga_g: 0.3}
  design-v: {rg160: vertical, pga_g: 0.3}
earthquakes:
  sse:
    horizontal: design-h
    vertical: design-v
    time_histories:
      approach: 2
      frequency_range_hz: [0.1, 50]
      sets:
        - name: A
          h1: {file: h1.txt}
          h2: {file: h2.txt}
          v: {file: v.txt}
