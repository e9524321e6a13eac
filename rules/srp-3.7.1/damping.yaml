format: 1
id: srp-3.7.1
title: NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012)
rules:
  - id: srp.damping
    title: Damping is within RG 1.61
    clause: II.2
    covers: [I.2]
    basis: unverified   # the clause is SRP text; the figures are those of RG 1.61 Revision 1, which we do not hold
    topic: damping
    for_each: structural_damping
    requirement: Damping is at most the value of RG 1.61 for its type and earthquake, unless test data support more.
    params:
      fraction_up_to: 0.3   # our own guard
      limits_pct:
        reinforced-concrete: {sse: 7, obe: 4}
        reinforced-masonry: {sse: 7, obe: 4}
        prestressed-concrete: {sse: 5, obe: 3}
        welded-steel: {sse: 4, obe: 3}
        friction-bolted-steel: {sse: 4, obe: 3}
        bearing-bolted-steel: {sse: 7, obe: 5}
        piping: {sse: 4, obe: 3}
        cable-tray-full: {sse: 10, obe: 7}
        cable-tray-empty: {sse: 7, obe: 5}
        cable-tray-restrained: {sse: 7, obe: 5}
        conduit-full: {sse: 7, obe: 5}
        conduit-empty: {sse: 5, obe: 3}
        duct-pocket-lock: {sse: 10, obe: 7}
        duct-companion-angle: {sse: 7, obe: 5}
        duct-welded: {sse: 4, obe: 3}
        housing: {sse: 3, obe: 2}
        vessel: {sse: 3, obe: 2}
        pump: {sse: 3, obe: 2}
        valve: {sse: 3, obe: 2}
        rack: {sse: 3, obe: 2}
        cabinet: {sse: 3, obe: 2}
        tank-impulsive: {sse: 3, obe: 2}
        sloshing: {sse: 0.5, obe: 0.5}
    instead:
      - &looks_like_a_fraction
        when: 0 < pct <= fraction_up_to
        status: review
        reason: "{=pct} % is very low, and may be a fraction of critical: write 7 for 7 %."
      - when: type not in limits_pct
        status: review
        reason: We know no RG 1.61 value for this type, so {=pct} % has to be judged on its own basis.
    require: pct <= limits_pct[type][earthquake]
    unless:
      - when: test_data != ""
        status: review
        reason: Test data are cited ({=test_data}), and are accepted case by case.
    remedy: Use the value of RG 1.61, or cite tests that support this one under 'test_data'.
    evidence: [type, earthquake]
    show: [against_allowed]
    plot: {label: By RG 1.61, at: "limits_pct[type][earthquake]"}
    examples:
      - {given: {type: reinforced-concrete, earthquake: sse, pct: 6.99}, expect: pass}
      - {given: {type: reinforced-concrete, earthquake: sse, pct: 7.01, test_data: TR-12}, expect: review}
      - {given: {type: other, pct: 1}, expect: review}
      - {given: {type: piping, earthquake: sse, pct: 0.3}, expect: review}
      - {given: {type: piping, earthquake: sse, pct: 0.3001}, expect: pass}
      # On and just over every entry of the table.
      - {given: {type: reinforced-concrete, earthquake: sse, pct: 7}, expect: pass}
      - {given: {type: reinforced-concrete, earthquake: sse, pct: 7.001, test_data: ""}, expect: fail}
      - {given: {type: reinforced-concrete, earthquake: obe, pct: 4}, expect: pass}
      - {given: {type: reinforced-concrete, earthquake: obe, pct: 4.001, test_data: ""}, expect: fail}
      - {given: {type: reinforced-masonry, earthquake: sse, pct: 7}, expect: pass}
      - {given: {type: reinforced-masonry, earthquake: sse, pct: 7.001, test_data: ""}, expect: fail}
      - {given: {type: reinforced-masonry, earthquake: obe, pct: 4}, expect: pass}
      - {given: {type: reinforced-masonry, earthquake: obe, pct: 4.001, test_data: ""}, expect: fail}
      - {given: {type: prestressed-concrete, earthquake: sse, pct: 5}, expect: pass}
      - {given: {type: prestressed-concrete, earthquake: sse, pct: 5.001, test_data: ""}, expect: fail}
      - {given: {type: prestressed-concrete, earthquake: obe, pct: 3}, expect: pass}
      - {given: {type: prestressed-concrete, earthquake: obe, pct: 3.001, test_data: ""}, expect: fail}
      - {given: {type: welded-steel, earthquake: sse, pct: 4}, expect: pass}
      - {given: {type: welded-steel, earthquake: sse, pct: 4.001, test_data: ""}, expect: fail}
      - {given: {type: welded-steel, earthquake: obe, pct: 3}, expect: pass}
      - {given: {type: welded-steel, earthquake: obe, pct: 3.001, test_data: ""}, expect: fail}
      - {given: {type: friction-bolted-steel, earthquake: sse, pct: 4}, expect: pass}
      - {given: {type: friction-bolted-steel, earthquake: sse, pct: 4.001, test_data: ""}, expect: fail}
      - {given: {type: friction-bolted-steel, earthquake: obe, pct: 3}, expect: pass}
      - {given: {type: friction-bolted-steel, earthquake: obe, pct: 3.001, test_data: ""}, expect: fail}
      - {given: {type: bearing-bolted-steel, earthquake: sse, pct: 7}, expect: pass}
      - {given: {type: bearing-bolted-steel, earthquake: sse, pct: 7.001, test_data: ""}, expect: fail}
      - {given: {type: bearing-bolted-steel, earthquake: obe, pct: 5}, expect: pass}
      - {given: {type: bearing-bolted-steel, earthquake: obe, pct: 5.001, test_data: ""}, expect: fail}
      - {given: {type: piping, earthquake: sse, pct: 4}, expect: pass}
      - {given: {type: piping, earthquake: sse, pct: 4.001, test_data: ""}, expect: fail}
      - {given: {type: piping, earthquake: obe, pct: 3}, expect: pass}
      - {given: {type: piping, earthquake: obe, pct: 3.001, test_data: ""}, expect: fail}
      - {given: {type: cable-tray-full, earthquake: sse, pct: 10}, expect: pass}
      - {given: {type: cable-tray-full, earthquake: sse, pct: 10.001, test_data: ""}, expect: fail}
      - {given: {type: cable-tray-full, earthquake: obe, pct: 7}, expect: pass}
      - {given: {type: cable-tray-full, earthquake: obe, pct: 7.001, test_data: ""}, expect: fail}
      - {given: {type: cable-tray-empty, earthquake: sse, pct: 7}, expect: pass}
      - {given: {type: cable-tray-empty, earthquake: sse, pct: 7.001, test_data: ""}, expect: fail}
      - {given: {type: cable-tray-empty, earthquake: obe, pct: 5}, expect: pass}
      - {given: {type: cable-tray-empty, earthquake: obe, pct: 5.001, test_data: ""}, expect: fail}
      - {given: {type: cable-tray-restrained, earthquake: sse, pct: 7}, expect: pass}
      - {given: {type: cable-tray-restrained, earthquake: sse, pct: 7.001, test_data: ""}, expect: fail}
      - {given: {type: cable-tray-restrained, earthquake: obe, pct: 5}, expect: pass}
      - {given: {type: cable-tray-restrained, earthquake: obe, pct: 5.001, test_data: ""}, expect: fail}
      - {given: {type: conduit-full, earthquake: sse, pct: 7}, expect: pass}
      - {given: {type: conduit-full, earthquake: sse, pct: 7.001, test_data: ""}, expect: fail}
      - {given: {type: conduit-full, earthquake: obe, pct: 5}, expect: pass}
      - {given: {type: conduit-full, earthquake: obe, pct: 5.001, test_data: ""}, expect: fail}
      - {given: {type: conduit-empty, earthquake: sse, pct: 5}, expect: pass}
      - {given: {type: conduit-empty, earthquake: sse, pct: 5.001, test_data: ""}, expect: fail}
      - {given: {type: conduit-empty, earthquake: obe, pct: 3}, expect: pass}
      - {given: {type: conduit-empty, earthquake: obe, pct: 3.001, test_data: ""}, expect: fail}
      - {given: {type: duct-pocket-lock, earthquake: sse, pct: 10}, expect: pass}
      - {given: {type: duct-pocket-lock, earthquake: sse, pct: 10.001, test_data: ""}, expect: fail}
      - {given: {type: duct-pocket-lock, earthquake: obe, pct: 7}, expect: pass}
      - {given: {type: duct-pocket-lock, earthquake: obe, pct: 7.001, test_data: ""}, expect: fail}
      - {given: {type: duct-companion-angle, earthquake: sse, pct: 7}, expect: pass}
      - {given: {type: duct-companion-angle, earthquake: sse, pct: 7.001, test_data: ""}, expect: fail}
      - {given: {type: duct-companion-angle, earthquake: obe, pct: 5}, expect: pass}
      - {given: {type: duct-companion-angle, earthquake: obe, pct: 5.001, test_data: ""}, expect: fail}
      - {given: {type: duct-welded, earthquake: sse, pct: 4}, expect: pass}
      - {given: {type: duct-welded, earthquake: sse, pct: 4.001, test_data: ""}, expect: fail}
      - {given: {type: duct-welded, earthquake: obe, pct: 3}, expect: pass}
      - {given: {type: duct-welded, earthquake: obe, pct: 3.001, test_data: ""}, expect: fail}
      - {given: {type: housing, earthquake: sse, pct: 3}, expect: pass}
      - {given: {type: housing, earthquake: sse, pct: 3.001, test_data: ""}, expect: fail}
      - {given: {type: housing, earthquake: obe, pct: 2}, expect: pass}
      - {given: {type: housing, earthquake: obe, pct: 2.001, test_data: ""}, expect: fail}
      - {given: {type: vessel, earthquake: sse, pct: 3}, expect: pass}
      - {given: {type: vessel, earthquake: sse, pct: 3.001, test_data: ""}, expect: fail}
      - {given: {type: vessel, earthquake: obe, pct: 2}, expect: pass}
      - {given: {type: vessel, earthquake: obe, pct: 2.001, test_data: ""}, expect: fail}
      - {given: {type: pump, earthquake: sse, pct: 3}, expect: pass}
      - {given: {type: pump, earthquake: sse, pct: 3.001, test_data: ""}, expect: fail}
      - {given: {type: pump, earthquake: obe, pct: 2}, expect: pass}
      - {given: {type: pump, earthquake: obe, pct: 2.001, test_data: ""}, expect: fail}
      - {given: {type: valve, earthquake: sse, pct: 3}, expect: pass}
      - {given: {type: valve, earthquake: sse, pct: 3.001, test_data: ""}, expect: fail}
      - {given: {type: valve, earthquake: obe, pct: 2}, expect: pass}
      - {given: {type: valve, earthquake: obe, pct: 2.001, test_data: ""}, expect: fail}
      - {given: {type: rack, earthquake: sse, pct: 3}, expect: pass}
      - {given: {type: rack, earthquake: sse, pct: 3.001, test_data: ""}, expect: fail}
      - {given: {type: rack, earthquake: obe, pct: 2}, expect: pass}
      - {given: {type: rack, earthquake: obe, pct: 2.001, test_data: ""}, expect: fail}
      - {given: {type: cabinet, earthquake: sse, pct: 3}, expect: pass}
      - {given: {type: cabinet, earthquake: sse, pct: 3.001, test_data: ""}, expect: fail}
      - {given: {type: cabinet, earthquake: obe, pct: 2}, expect: pass}
      - {given: {type: cabinet, earthquake: obe, pct: 2.001, test_data: ""}, expect: fail}
      - {given: {type: tank-impulsive, earthquake: sse, pct: 3}, expect: pass}
      - {given: {type: tank-impulsive, earthquake: sse, pct: 3.001, test_data: ""}, expect: fail}
      - {given: {type: tank-impulsive, earthquake: obe, pct: 2}, expect: pass}
      - {given: {type: tank-impulsive, earthquake: obe, pct: 2.001, test_data: ""}, expect: fail}
      - {given: {type: sloshing, earthquake: sse, pct: 0.5}, expect: pass}
      - {given: {type: sloshing, earthquake: sse, pct: 0.501, test_data: ""}, expect: fail}
      - {given: {type: sloshing, earthquake: obe, pct: 0.5}, expect: pass}
      - {given: {type: sloshing, earthquake: obe, pct: 0.501, test_data: ""}, expect: fail}

  - id: srp.soil-damping
    title: Soil damping is within the staff's maximum
    clause: II.2
    basis: text
    topic: damping
    for_each: soil_damping
    requirement: The material damping of soil is at most {=limit} %.
    params: {limit: 15}
    borrows: {fraction_up_to: [srp.damping, fraction_up_to]}
    instead: [*looks_like_a_fraction]
    require: pct <= limit
    remedy: Cap the strain-compatible damping at the limit, and run the analysis again.
    examples:
      - {given: {pct: 14.99}, expect: pass}
      - {given: {pct: 15}, expect: pass}
      - {given: {pct: 0.2}, expect: review}
      - {given: {pct: 15.01}, expect: fail}

  - id: srp.damping-covered
    title: Under Approach 1, the records are checked at every damping used
    clause: II.1.B Approach 1
    basis: text
    topic: damping
    for_each: structural_damping
    when: uses_approach_1
    inapplicable: Approach 1 is not used for this earthquake.
    require: pct in spectrum_dampings_pct
    otherwise: review
    failure: The item uses {=pct} %, and the records are checked at {=spectrum_dampings_pct} % only.
    remedy: Add this damping to the earthquake's 'damping_pct'.
    examples:
      - {given: {uses_approach_1: true, pct: 7, spectrum_dampings_pct: [2, 5, 7]}, expect: pass}
      - {given: {uses_approach_1: true, pct: 6.99, spectrum_dampings_pct: [2, 5, 7]}, expect: review}
      - {given: {uses_approach_1: true, pct: 7.01, spectrum_dampings_pct: [2, 5, 7]}, expect: review}
      - {given: {uses_approach_1: false}, expect: not_applicable}

  - id: srp.damping-stress-level
    title: Damping suits the stress level
    clause: II.2
    basis: text
    topic: damping
    for_each: structural_damping
    manual: Judge whether the stresses that this earthquake causes are high enough for this damping.
    evidence: [type, earthquake, pct]
    examples: [{given: {}, expect: manual}]

  - id: srp.soil-damping-basis
    title: Soil damping has a validated basis
    clause: II.2
    basis: text
    topic: damping
    for_each: soil_damping
    manual: >
      Judge the data behind this value: the scatter of the soil's properties, its strains, and in saturated ground the
      effect of pore pressure.
    evidence: [earthquake, pct, test_data]
    examples: [{given: {}, expect: manual}]
