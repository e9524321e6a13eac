# The demands against the rest of the package. The limits are ours; docs/reference/consistency.md says what a guard is for.
format: 1
id: damage-consistent
title: Klügel and Stäuble-Akcay, Towards Damage-Consistent Performance-Based Design of Critical Infrastructures
rules:
  - id: dc.demand-follows-design
    title: Demands against the design earthquakes
    clause: Eq. 5 and 6
    basis: practice
    topic: risk
    for_each: dc_demand_and_design
    requirement: >
      A demand's mean plus one standard deviation is at least {=limit} times the package's horizontal ground motion at
      that frequency: the GMRS or SSE for the safety earthquake, and the OBE for the operating one.
    params: {limit: 0.8}
    require: (mean_g + deviation_g) / ground_g >= limit
    otherwise: review
    quantity: Demand at one standard deviation over the design ground motion
    failure: That motion is {=ground_source}, {=ground_g} g.
    remedy: Derive the demand from the package's design earthquake, or cite why it is lower at this place.
    examples:
      - {given: &demand {mean_g: 0.5, deviation_g: 0.3, ground_g: 1, ground_source: the SSE}, expect: pass}
      - {given: {<<: *demand, mean_g: 0.499}, expect: review}
