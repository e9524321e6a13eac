# A building and its equipment, each meeting its category's goal in two earthquakes.
# The demands and capacities are SYNTHETIC: invented for this example. Never use them for design.
format: 1
project: {name: "Synthetic example, damage-consistent design"}
rulesets: [damage-consistent]
damage_consistent:
  demands:
    ground:
      operating: {mean_g: 0.09, standard_deviation_g: 0.05}
      safety: {mean_g: 0.24, standard_deviation_g: 0.11}
    upper floor:
      frequency_hz: 8
      operating: {mean_g: 0.17, standard_deviation_g: 0.09}
      safety: {mean_g: 0.5, standard_deviation_g: 0.22}
  components:
    control building: {category: 3, demand: ground, median_g: 1.3, beta_r: 0.22, beta_u: 0.38}
    cooling pump: {category: 2, demand: upper floor, hclpf_g: 0.6, beta_r: 0.28, beta_u: 0.25}
    water tank: {category: 1, demand: upper floor, median_g: 1.2, beta: 0.42}
