format: 1
id: seismic-risk
title: >-
  Seismic risk and margin methods, from Kennedy, "Performance-Goal Based (Risk Informed) Approach for Establishing the SSE"
  (Kennedy, SSE); his "Overview of Methods for Seismic PRA and Margin Analysis" (Kennedy 1999); and "Fragility curves for
  METIS case study" (METIS D6.8)
rules:
  - id: risk.component-frequency
    title: A component fails no more often than the performance goal
    clause: Kennedy, SSE, Eq. 3, 9 and 28
    basis: text
    basis_when: {unverified: design_category != 5}
    topic: risk
    for_each: risk_component
    requirement: >
      A component's annual frequency of failure is at most {=allowance} times the goal of its design category, which is
      what the design factor itself delivers.
    params:
      allowance: 1.2
      categories:
        3: {hazard: 4e-4, goal: 1e-4}
        4: {hazard: 4e-4, goal: 4e-5}
        5: {hazard: 1e-4, goal: 1e-5}
      # Our own guard: the most risk from below the curve's first point, and the most probability of failure at it.
      below_curve: 0.1
    let:
      h: categories[design_category]["hazard"]
      goal: categories[design_category]["goal"]
      limit: allowance * goal
    instead:
      - &starts_too_high
        when: >
          annual_frequency * (1 - head_share) <= limit
          and max(head_share, probability_at(first_motion_g) - probability_at(0)) > below_curve
        status: missing
        reason: >
          The hazard curve starts at {=first_motion_g} g, and much of the risk can arise below that. Extend
          'risk.hazard_curve' to weaker motions.
    require: annual_frequency <= limit
    remedy: Raise the component's capacity.
    evidence:
      - method
      - median_g
      - beta
      - hclpf_g
      - {label: Frequency by the closed form, value: closed_form_frequency(h), unit: per year}
      - {label: Design factor provided, value: design_level_g / motion_g(h)}
      - {label: Exact design factor needed, value: "exact_design_factor(h, goal)"}
      - &tail {label: Risk from the extrapolated tail of the hazard curve, value: 100 * tail_share, unit: "%"}
    show: [fragilities, capacities, factors]
    examples:
      - {given: &on_goal {design_category: 5, annual_frequency: 1.2e-5, head_share: 0, first_motion_g: 0.05, probability_at: 0}, expect: pass, value: 1.2e-5}
      - {given: {<<: *on_goal, annual_frequency: 1.199e-5}, expect: pass}
      - {given: {<<: *on_goal, annual_frequency: 1.201e-5}, expect: fail}
      - {given: {<<: *on_goal, design_category: 4, annual_frequency: 4.8e-5}, expect: pass}
      - {given: {<<: *on_goal, design_category: 4, annual_frequency: 4.801e-5}, expect: fail}
      - {given: {<<: *on_goal, design_category: 3, annual_frequency: 1.2e-4}, expect: pass}
      - {given: {<<: *on_goal, design_category: 3, annual_frequency: 1.201e-4}, expect: fail}
      - {given: {<<: *on_goal, design_category: null}, expect: missing}
      - {given: {<<: *on_goal, head_share: 0.1}, expect: pass}
      - {given: {<<: *on_goal, head_share: 0.101}, expect: missing}
      - {given: {<<: *on_goal, head_share: 0.5, annual_frequency: 2.4e-5}, expect: missing}
      - {given: {<<: *on_goal, head_share: 0.5, annual_frequency: 2.41e-5}, expect: fail}
      - {given: {design_category: 5, annual_frequency: 1e-6, head_share: 0, first_motion_g: 1, probability_at(1): 0.101, probability_at(0): 0}, expect: missing}

  - id: risk.design-margin
    title: A component seldom fails at the design level, or at one and a half times it
    clause: Kennedy, SSE, 5.1
    basis: text
    topic: risk
    for_each: risk_component
    requirement: >
      A component's probability of failure is at most {=at_design} at the design level, and at most {=beyond_design} at
      {=factor} times that level.
    params: {at_design: 0.01, beyond_design: 0.10, factor: 1.5}
    require: probability_at(design_level_g) <= at_design and probability_at(factor * design_level_g) <= beyond_design
    remedy: Raise the component's capacity.
    evidence: [design_level_g, hclpf_g]
    show: [fragilities, capacities]
    examples:
      - {given: &on_both {design_level_g: 1, probability_at(1): 0.01, probability_at(1.5): 0.10}, expect: pass}
      - {given: {<<: *on_both, probability_at(1): 0.00999, probability_at(1.5): 0.0999}, expect: pass}
      - {given: {<<: *on_both, probability_at(1): 0.01001}, expect: fail, value: 0.01001}
      - {given: {<<: *on_both, probability_at(1.5): 0.1001}, expect: fail, value: 0.1001}
      - {given: {<<: *on_both, design_level_g: null}, expect: missing}

  - id: risk.seismic-margin
    title: A damage state's HCLPF leaves a margin over the design level
    clause: Kennedy, SSE, Eq. 24
    basis: text
    topic: risk
    for_each: damage_state
    requirement: >
      A damage state's HCLPF, the 1 % point of its exact fragility, is at least {=limit} times the design level.
    params: {limit: 1.67}
    instead:
      - when: greatest_probability <= 0.01
        status: review
        reason: >
          Random failures alone hold the probability to {=greatest_probability} at any motion, so there is no HCLPF.
    require: hclpf_g / design_level_g >= limit
    quantity: HCLPF over the design level
    remedy: Strengthen the weakest components of the damage state, or add a success path.
    hints:
      - when: least_probability >= 0.01
        text: Random failures alone give a probability of {=least_probability}, with no shaking.
    evidence: [hclpf_g, max_min_hclpf_g, median_g, beta, design_level_g]
    show: [fragility]
    examples:
      - {given: &on_margin {greatest_probability: 1, hclpf_g: 0.501, design_level_g: 0.3}, expect: pass, value: 1.67}
      - {given: {<<: *on_margin, hclpf_g: 0.5011}, expect: pass}
      - {given: {<<: *on_margin, hclpf_g: 0.5009}, expect: fail}
      - {given: {<<: *on_margin, greatest_probability: 0.0101}, expect: pass}
      - {given: {<<: *on_margin, greatest_probability: 0.01}, expect: review}

  - id: risk.damage-state-frequency
    title: A damage state is rare enough
    clause: Kennedy 1999, 2.1.4 and 2.1.5
    basis: practice
    topic: risk
    for_each: damage_state
    requirement: >
      A damage state's annual frequency, by exact Boolean combination and convolution, is at most {=limit}.
    params:
      limit: 1e-5
      below_curve: 0.1
      # Where random failures alone cause the state, every earthquake counts. Kennedy's Table 2 starts at this frequency.
      frequent: 1e-2
    instead:
      - *starts_too_high
      - when: >
          least_probability > 0 and annual_frequency <= limit
          and annual_frequency + least_probability * (frequent - first_annual_frequency) > limit
        status: missing
        reason: >
          Random failures alone cause the damage state, with a probability of {=least_probability}, so its frequency
          depends on where the hazard curve starts. Extend 'risk.hazard_curve' to {=frequent} a year.
    require: annual_frequency <= limit
    remedy: Strengthen the components that dominate the risk, or add a success path.
    evidence:
      - simplified_frequency
      - {label: Frequency by the closed form, value: closed_form_frequency(10 * limit), unit: per year}
      - {label: Motions that give the middle 80 % of the risk, value: "[motion_at_share_g(0.1), motion_at_share_g(0.9)]", unit: g}
      - dominant_components
      - *tail
    show: [contribution, contributors, uncertainty]
    examples:
      - {given: &on_limit {annual_frequency: 1e-5, head_share: 0, first_motion_g: 0.05, probability_at: 0, least_probability: 0}, expect: pass, value: 1e-5}
      - {given: {<<: *on_limit, annual_frequency: 0.999e-5}, expect: pass}
      - {given: {<<: *on_limit, annual_frequency: 1.001e-5}, expect: fail}
      - {given: {<<: *on_limit, head_share: 0.1}, expect: pass}
      - {given: {<<: *on_limit, head_share: 0.101}, expect: missing}
      - {given: &random {<<: *on_limit, annual_frequency: 1e-6, first_annual_frequency: 1e-3, least_probability: 1e-3}, expect: pass}
      - {given: {<<: *random, least_probability: 1.001e-3}, expect: missing}

  - id: risk.hazard-tail
    title: A frequency rests on the extrapolated tail of the hazard curve
    clause: Kennedy 1999, 2.1.5
    basis: practice
    topic: risk
    for_each: risk_assessment
    requirement: A reviewer accepts the hazard curve's last slope where its continuation gives over {=100 * share} % of a risk.
    params: {share: 0.05}
    when: count(resting_on_tail(share)) > 0
    inapplicable: No frequency draws over {=100 * share} % from beyond the hazard curve's last point.
    manual: >
      The hazard curve's last slope was continued, and that tail gives over {=100 * share} % of the frequency of
      {=resting_on_tail(share)}. Does the slope hold, or should the curve be extended?
    examples:
      - {given: {resting_on_tail(0.05): [wall (6 %)]}, expect: manual}
      - {given: {resting_on_tail(0.05): []}, expect: not_applicable}

  - id: risk.components-in-logic
    title: Every component stands in a damage state
    clause: Kennedy 1999, 2.1.3
    basis: practice
    topic: risk
    for_each: risk_assessment
    requirement: Every component stands in the logic of a damage state, since one that is left out adds nothing to the risk.
    require: count(unused_components) == 0
    quantity: The number of components in no damage state
    otherwise: review
    failure: "Left out: {=unused_components}."
    remedy: Add each to the logic, or explain why its failure leads to no damage state.
    show: [expressions, plant_logic]
    examples:
      - {given: {unused_components: []}, expect: pass}
      - {given: {unused_components: [pump]}, expect: review}
      - {given: {unused_components: null}, expect: missing}

  - id: risk.design-level
    title: The design level is not below the package's own SSE
    clause: Kennedy, SSE, Eq. 24
    basis: practice
    topic: risk
    for_each: risk_assessment
    requirement: >
      The design level is at least {=limit} times the horizontal SSE in the same quantity, since every margin is a ratio
      to it.
    when: has_sse_level
    inapplicable: The package gives no SSE spectrum, or does not say which frequency its risk is stated for.
    params: {limit: 0.99}
    require: design_level_g / sse_level_g >= limit
    otherwise: review
    quantity: Design level over the SSE
    remedy: Set 'risk.design_level_g' to {=sse_level_g}, or explain the difference.
    evidence: [design_level_g, sse_level_g, ground_motion]
    examples:
      - {given: {has_sse_level: true, sse_level_g: 1, design_level_g: 0.9901}, expect: pass}
      - {given: {has_sse_level: true, sse_level_g: 1, design_level_g: 0.99}, expect: pass}
      - {given: {has_sse_level: true, sse_level_g: 1, design_level_g: 0.9899}, expect: review}
      - {given: {has_sse_level: false}, expect: not_applicable}

  - id: risk.assumptions
    title: The assumptions behind the plant's risk hold
    clause: Kennedy 1999, 2.1.1 to 2.1.4 and 3.4
    basis: text
    topic: risk
    for_each: risk_assessment
    manual: >
      Is the curve the mean hazard, in the same ground-motion quantity as every capacity? Does the logic hold every
      component that matters, or a surrogate for those screened out? Do components fail independently, with identical
      ones side by side given one name?
    evidence: [ground_motion, hazard_states_ground_motion, has_screening]
    examples:
      - {given: {}, expect: manual}

  - id: risk.screening-level
    title: Components are screened out at a high enough level
    clause: Kennedy 1999, Eq. 17 to 19
    basis: text
    topic: risk
    for_each: screening
    requirement: >
      The screening level is at least {=factor} times the motion at {=multiple} times the risk permitted to the surrogate.
    params: {factor: 0.8, multiple: 2}
    let:
      a_g: motion_g(multiple * permitted_frequency)
    require: level_g >= factor * a_g
    remedy: Screen at a higher level, and compute the capacities of the components below it.
    evidence: [permitted_frequency, surrogate_frequency]
    examples:
      - {given: &on_level {permitted_frequency: 5e-6, motion_g(1e-5): 0.66, level_g: 0.528}, expect: pass, value: 0.528}
      - {given: {<<: *on_level, level_g: 0.5281}, expect: pass}
      - {given: {<<: *on_level, level_g: 0.5279}, expect: fail}
      - {given: {<<: *on_level, permitted_frequency: null}, expect: missing}

  - id: risk.cdfm
    title: The CDFM criterion is met, and agrees with the fragility
    clause: Kennedy 1999, Eq. A.1 and 3.2
    basis: text
    topic: risk
    for_each: cdfm_component
    requirement: >
      Demand over strength is at most the inelastic factor. Where a fragility is given too, the CDFM capacity is within
      {=100 * agreement} % of its HCLPF.
    params: {agreement: 0.2}
    instead:
      - when: >
          demand_over_strength <= inelastic_factor and method != "CDFM"
          and abs(cdfm_capacity_g / hclpf_g - 1) > agreement
        status: review
        reason: >
          The CDFM capacity is {=cdfm_capacity_g} g and the fragility's HCLPF is {=hclpf_g} g. They differ by more than
          {=100 * agreement} %, which usually means an error in the fragility.
    require: demand_over_strength <= inelastic_factor
    remedy: Strengthen the component, or find why its two capacities differ.
    evidence: [reference_g, cdfm_capacity_g, hclpf_g]
    examples:
      - {given: &on_factor {demand_over_strength: 1.25, inelastic_factor: 1.25, method: CDFM}, expect: pass, value: 1.25}
      - {given: {<<: *on_factor, demand_over_strength: 1.249}, expect: pass}
      - {given: {<<: *on_factor, demand_over_strength: 1.251}, expect: fail}
      - {given: &both {<<: *on_factor, method: median, hclpf_g: 1, cdfm_capacity_g: 1.2}, expect: pass}
      - {given: {<<: *both, cdfm_capacity_g: 1.201}, expect: review}
      - {given: {<<: *both, cdfm_capacity_g: 0.8}, expect: pass}
      - {given: {<<: *both, cdfm_capacity_g: 0.799}, expect: review}
      - {given: {<<: *both, cdfm_capacity_g: 0.5, demand_over_strength: 1.251}, expect: fail}

  - id: risk.claimed-values
    title: The package's own results agree with the recomputed ones
    clause: Kennedy 1999, Eq. 4 and 10
    basis: practice
    topic: risk
    for_each: risk_claim
    requirement: >
      A claimed median, β or HCLPF is within {=capacity_pct} % of the recomputed one, and a claimed frequency within
      {=frequency_pct} %.
    params: {capacity_pct: 5, frequency_pct: 10}
    let:
      tolerance_pct: frequency_pct if claim == "annual_frequency" else capacity_pct
      difference_pct: 100 * abs(claimed - recomputed) / recomputed if recomputed > 0 else 100
    require: difference_pct <= tolerance_pct
    quantity: The difference from the recomputed value
    unit: "%"
    failure: The package claims {=claimed}, and its data give {=recomputed}.
    remedy: Correct the claim, or the data that it rests on.
    evidence: [claimed, recomputed]
    examples:
      - {given: &capacity {claim: hclpf_g, recomputed: 1, claimed: 1.05}, expect: pass, value: 5}
      - {given: {<<: *capacity, claimed: 1.049}, expect: pass}
      - {given: {<<: *capacity, claimed: 1.051}, expect: fail}
      - {given: {<<: *capacity, claimed: 0.949}, expect: fail}
      - {given: {<<: *capacity, recomputed: 0}, expect: fail}
      - {given: &frequency {claim: annual_frequency, recomputed: 1e-6, claimed: 0.9e-6}, expect: pass, value: 10}
      - {given: {<<: *frequency, claimed: 0.901e-6}, expect: pass}
      - {given: {<<: *frequency, claimed: 0.899e-6}, expect: fail}

  - id: risk.cloud-fit
    title: The cloud of runs supports its fragility
    clause: METIS D6.8, section 3
    basis: practice
    topic: risk
    for_each: cloud_component
    requirement: >
      Demand grows with intensity over {=fewest_runs} or more runs, and the median capacity lies no more than a factor of
      {=farthest} outside their intensities.
    params: {fewest_runs: 20, farthest: 2}
    instead:
      - when: slope <= 0 or not has_capacity
        status: review
        reason: The slope of the fit is {=slope}. Demand does not grow with intensity, so the runs give no capacity.
    require: runs >= fewest_runs and extrapolation <= farthest
    otherwise: review
    remedy: Add runs, at intensities up to the median capacity.
    evidence: [runs, threshold, slope, sigma, median_g, beta]
    show: [cloud]
    examples:
      - {given: &on_fit {slope: 0.01, has_capacity: true, runs: 20, extrapolation: 2}, expect: pass}
      - {given: {<<: *on_fit, runs: 21, extrapolation: 1.99}, expect: pass}
      - {given: {<<: *on_fit, runs: 19}, expect: review, value: 19}
      - {given: {<<: *on_fit, extrapolation: 2.01}, expect: review, value: 2.01}
      - {given: {<<: *on_fit, slope: 0}, expect: review}
      - {given: {<<: *on_fit, has_capacity: false}, expect: review}

  - id: risk.model-frequencies
    title: A model's dominant modes match their targets
    clause: METIS D6.8, section 1.3
    basis: practice
    topic: risk
    for_each: structural_model
    requirement: Each dominant mode of a model is within {=limit_pct} % of its target frequency.
    params: {limit_pct: 5}
    require: variation_pct <= limit_pct
    otherwise: review
    remedy: Calibrate the model, or explain the difference.
    show: [modes]
    examples:
      - {given: {variation_pct: [[1, 1], [2, 5]]}, expect: pass, value: 5}
      - {given: {variation_pct: [[1, 1], [2, 4.99]]}, expect: pass}
      - {given: {variation_pct: [[1, 1], [2, 5.01]]}, expect: review}
      - {given: {variation_pct: null}, expect: missing}
