# The paper's Table 5 follows from taking the mean demand as its median. That is stricter than the lognormal conversion,
# and is kept. Its categories 1 to 3 are not those of ASCE 43.
format: 1
id: damage-consistent
title: Klügel and Stäuble-Akcay, Towards Damage-Consistent Performance-Based Design of Critical Infrastructures
rules:
  - id: dc.operating-earthquake
    title: Damage in the operating earthquake
    clause: Table 1
    covers: [Equation 5, Equation 6]
    basis: text
    topic: risk
    for_each: dc_component
    requirement: >
      In the operating earthquake, the probability of a significant departure from linear-elastic response is at most
      {=goals[1]}, {=goals[2]} and {=goals[3]} in categories 1, 2 and 3. The mean demand is taken as the median.
    params:
      goals: {1: 0.05, 2: 0.01, 3: 0.005}
    let:
      goal: goals[category]
      demand_g: demand_mean_g("operating")
      demand_beta: sqrt(log(1 + (demand_deviation_g("operating") / demand_g) ** 2))
      total_beta: sqrt(beta ** 2 + demand_beta ** 2)
      z: -log(median_g / demand_g) / total_beta
      probability: normal_probability(z)
      required_median_g: demand_g * exp(-normal_variate(goal) * total_beta)
      required_hclpf_g: required_median_g / median_over_hclpf
    symbols: &symbols
      goal: {symbol: "P_{goal}", label: Performance goal}
      demand_g: {symbol: H_m, unit: g, label: Median demand}
      demand_beta: {symbol: β_H, label: Logarithmic standard deviation of the demand}
      total_beta: {symbol: "β_{total}", label: Combined logarithmic standard deviation}
      z: {symbol: z, label: Standard normal variate}
      probability: {symbol: P, label: Probability of damage}
      required_median_g: {symbol: "A_{m,required}", unit: g, label: Median capacity that would pass}
      required_hclpf_g: {symbol: "HCLPF_{required}", unit: g, label: HCLPF that would pass}
    require: probability <= goal
    quantity: Probability of damage
    remedy: &remedy Raise the median capacity above {=required_median_g} g, an HCLPF of {=required_hclpf_g} g.
    evidence: &evidence
      - category
      - median_g
      - {label: HCLPF capacity, value: median_g / median_over_hclpf, unit: g}
      - {label: Median capacity that would pass, value: required_median_g, unit: g}
      - {label: HCLPF that would pass, value: required_hclpf_g, unit: g}
    show: [capacity_and_demands]
    examples:
      # The paper's demand. Each Φ is given at the z that the formulas must reach.
      - given:
          {category: 2, median_g: 0.37, beta: 0.46, demand_mean_g(operating): 0.08, demand_deviation_g(operating): 0.047,
           normal_probability(-2.1484801898): 0.015838}
        expect: fail
      # A certain demand of 1 g and a β of 1 make z the logarithm of 1 g over the median.
      - {given: &operating {category: 1, median_g: null, beta: 1, demand_mean_g: 1, demand_deviation_g: 0}, expect: missing}
      - {given: {<<: *operating, category: 1, median_g: 5.1810099069, normal_probability(-1.645): 0.049985}, expect: pass}
      - {given: {<<: *operating, category: 1, median_g: 5.1802516022, normal_probability(-1.6448536270): 0.05}, expect: pass}
      - {given: {<<: *operating, category: 1, median_g: 5.1758314867, normal_probability(-1.644): 0.050088}, expect: fail}
      - {given: {<<: *operating, category: 2, median_g: 10.2471539130, normal_probability(-2.327): 0.0099826}, expect: pass}
      - {given: {<<: *operating, category: 2, median_g: 10.2404736563, normal_probability(-2.3263478740): 0.01}, expect: pass}
      - {given: {<<: *operating, category: 2, median_g: 10.2369118809, normal_probability(-2.326): 0.010009}, expect: fail}
      - {given: {<<: *operating, category: 3, median_g: 13.1444550435, normal_probability(-2.576): 0.0049975}, expect: pass}
      - {given: {<<: *operating, category: 3, median_g: 13.1422115232, normal_probability(-2.5758293035): 0.005}, expect: pass}
      - {given: {<<: *operating, category: 3, median_g: 13.1313171585, normal_probability(-2.575): 0.005012}, expect: fail}

  - id: dc.safety-earthquake
    title: Damage in the safety earthquake
    clause: Table 1
    covers: [Equation 5, Equation 6]
    basis: text
    topic: risk
    for_each: dc_component
    requirement: >
      In the safety earthquake, the probability of a significant departure from linear-elastic response is at most
      {=goals[1]}, {=goals[2]} and {=goals[3]} in categories 1, 2 and 3. The mean demand is taken as the median.
    params:
      goals: {1: 0.1, 2: 0.05, 3: 0.01}
    let:
      goal: goals[category]
      demand_g: demand_mean_g("safety")
      demand_beta: sqrt(log(1 + (demand_deviation_g("safety") / demand_g) ** 2))
      total_beta: sqrt(beta ** 2 + demand_beta ** 2)
      z: -log(median_g / demand_g) / total_beta
      probability: normal_probability(z)
      required_median_g: demand_g * exp(-normal_variate(goal) * total_beta)
      required_hclpf_g: required_median_g / median_over_hclpf
    symbols: *symbols
    headline: Governing probability of damage in the safety earthquake
    concludes:
      met: Each component meets its goal for the safety earthquake
      unmet: A component does not meet its goal for the safety earthquake
      value: the governing probability of damage
    require: probability <= goal
    quantity: Probability of damage
    remedy: *remedy
    evidence: *evidence
    show: [capacity_and_demands]
    examples:
      # The paper's demand. Each Φ is given at the z that the formulas must reach.
      - given:
          {category: 3, median_g: 0.95, beta: 0.46, demand_mean_g(safety): 0.21, demand_deviation_g(safety): 0.1,
           normal_probability(-2.3402267371): 0.009636}
        expect: pass
      # A certain demand of 1 g and a β of 1 make z the logarithm of 1 g over the median.
      - {given: &safety {category: 1, median_g: null, beta: 1, demand_mean_g: 1, demand_deviation_g: 0}, expect: missing}
      - {given: {<<: *safety, category: 1, median_g: 3.6038402031, normal_probability(-1.282): 0.099921}, expect: pass}
      - {given: {<<: *safety, category: 1, median_g: 3.6022244793, normal_probability(-1.2815515655): 0.1}, expect: pass}
      - {given: {<<: *safety, category: 1, median_g: 3.6002381642, normal_probability(-1.281): 0.1001}, expect: fail}
      - {given: {<<: *safety, category: 2, median_g: 5.1810099069, normal_probability(-1.645): 0.049985}, expect: pass}
      - {given: {<<: *safety, category: 2, median_g: 5.1802516022, normal_probability(-1.6448536270): 0.05}, expect: pass}
      - {given: {<<: *safety, category: 2, median_g: 5.1758314867, normal_probability(-1.644): 0.050088}, expect: fail}
      - {given: {<<: *safety, category: 3, median_g: 10.2471539130, normal_probability(-2.327): 0.0099826}, expect: pass}
      - {given: {<<: *safety, category: 3, median_g: 10.2404736563, normal_probability(-2.3263478740): 0.01}, expect: pass}
      - {given: {<<: *safety, category: 3, median_g: 10.2369118809, normal_probability(-2.326): 0.010009}, expect: fail}

  - id: dc.record-suite
    title: Size and scatter of the suite
    clause: "2.2"
    basis: practice
    topic: risk
    for_each: dc_demand
    requirement: >
      A demand taken from records rests on {=fewest} or more, whose standard deviation is at least {=least_variation}
      of their mean. Records scaled or matched to one level hide the scatter that the method counts on.
    params: {fewest: 7, least_variation: 0.1}
    symbols: {fewest: "n_{min}", least_variation: "(s/m)_{min}"}
    when: record_count > 0
    inapplicable: The demand is stated, not taken from records.
    require: record_count >= fewest and variation >= least_variation
    otherwise: review
    remedy: Use more records, as recorded at the design intensity.
    evidence: [record_count, variation]
    show: [records]
    examples:
      - {given: {record_count: 0}, expect: not_applicable}
      - {given: {record_count: 6, variation: 0.5}, expect: review}
      - {given: {record_count: 7, variation: 0.1}, expect: pass}
      - {given: {record_count: 8, variation: 0.1001}, expect: pass}
      - {given: {record_count: 8, variation: 0.0999}, expect: review}
