# The limits are ours; docs/reference/consistency.md says what a guard is for.
format: 1
id: damping
title: seischeck's guards on damping values
rules:
  - id: damping.item-agrees
    title: Agreement of an item's damping values
    clause: Agreement between sections
    basis: practice
    topic: damping
    for_each: damping_value
    requirement: >
      An item has one type, which suits its name, and one value for each earthquake. Its damping for the OBE is at most
      that for the SSE, whose stresses are higher.
    params:
      low_pct: 4
      well_damped_pct: 5
      well_damped:
        [bearing-bolted-steel, cable-tray-full, cable-tray-empty, cable-tray-restrained, conduit-full, duct-pocket-lock,
         duct-companion-angle]
    symbols: {low_pct: {symbol: "ξ_{low}", unit: "%", label: Damping of lightly stressed concrete}}
    instead:
      - when: count(contradictions) > 0
        status: review
        reason: The package also lists {=contradictions}.
      # The OBE's lower damping may be used with the SSE, as it is for floor spectra.
      - when: names_other_earthquake and (earthquake == "obe" or pct > (well_damped_pct if type in well_damped else low_pct) and type != "soil")
        status: review
        reason: The item's name says one earthquake, and it is listed for the other.
      - when: not suits_name and (pct > low_pct or not is_least_damped)
        status: review
        reason: The item's name says another material or kind of equipment than its type, {=type_in_words}.
    require: pct <= sse_pct if earthquake == "obe" and has_sse_value else count(contradictions) == 0
    otherwise: review
    cautions:
      - {when: names_other_earthquake, text: "An item that is named for the OBE is listed for the SSE, with a low damping."}
      - {when: not suits_name, text: "An item's name says another kind than its type, {=type_in_words}, whose limit is no higher."}
    success: The item's values agree.
    remedy: Correct the type or the value, or give different items different names.
    examples:
      - expect: pass
        given: &item
          {contradictions: [], names_other_earthquake: false, suits_name: true, earthquake: obe, has_sse_value: true,
           pct: 4, sse_pct: 4, type: pump, type_in_words: pump}
      - {given: {<<: *item, pct: 4.01}, expect: review}
      - {given: {<<: *item, pct: 4.01, has_sse_value: false}, expect: pass}
      - {given: {<<: *item, contradictions: [Walls as piping]}, expect: review}
      - {given: {<<: *item, names_other_earthquake: true}, expect: review}
      - {given: {<<: *item, names_other_earthquake: true, earthquake: sse}, expect: caution}
      - {given: {<<: *item, names_other_earthquake: true, earthquake: sse, pct: 4.01}, expect: review}
      - {given: &bolted {<<: *item, names_other_earthquake: true, earthquake: sse, type: bearing-bolted-steel, pct: 5}, expect: caution}
      - {given: {<<: *bolted, pct: 5.01}, expect: review}
      - {given: {<<: *item, suits_name: false, is_least_damped: false}, expect: review}
      - {given: {<<: *item, suits_name: false, is_least_damped: true}, expect: caution}
