# A reviewer's decisions. They count only where 'seischeck check --dispositions' names this file.
# To accept a fail or a review, or to record a manual item, fill in its reason, approver and date (as 2031-01-28).
# Write between the single quotes, and double an apostrophe there: 'the owner''s letter'.
# An entry left blank does nothing. An entry lapses when the data behind its finding change.
format: 1
dispositions:
  # MANUAL: Smoothness of the design spectra; SSE, horizontal (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), I.1.A)
  # Judge whether the spectrum is free of random peaks and valleys; an unsmoothed one is accepted case by case.
  - rule: "srp.smooth-spectra"
    subject: "sse/horizontal"
    fingerprint: "sha256:d6473ecab2f454199863ba9a5957433b21c620b5e426feed909d8c57f8678b66"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Smoothness of the design spectra; SSE, vertical (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), I.1.A)
  # Judge whether the spectrum is free of random peaks and valleys; an unsmoothed one is accepted case by case.
  - rule: "srp.smooth-spectra"
    subject: "sse/vertical"
    fingerprint: "sha256:0a11879b69749896ebdb271ee826c9a9bb7efbea47b113a7b86056366c043462"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Control point of the design motion; Whole package (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.A)
  # Confirm that the design spectra are free-field motions at the surface or on an outcrop of competent material, and that each foundation's spectrum is an outcrop motion consistent with them.
  - rule: "srp.control-point"
    subject: "package"
    fingerprint: "sha256:b99d2341b8823d7777aaa861c6292ea1475f741e2e4559267f37adc65f47a02b"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Basis of the design motion; Whole package (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), I.1)
  # Confirm that the motions agree with the free-field motion accepted under SRP 2.5.2, with margin over the historical record, and that the design for them allows for soil-structure interaction and the duration of shaking.
  - rule: "srp.design-basis"
    subject: "package"
    fingerprint: "sha256:2b674b0576779f821e171e087ac0c7b05cf21daeba60ba4cf188fe090fccba3f"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: V/A and AD/V²; SSE, set A, H1 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge V/A and AD/V² against the controlling earthquakes. With their ranges under 'controlling_events', this is checked for you.
  - rule: "srp.peak-ratios"
    subject: "sse/A/h1"
    fingerprint: "sha256:aba74844a66d9479c91b6fbffd62fbefc9875a44aef7f9c7484f62821b1d1ba5"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: V/A and AD/V²; SSE, set A, H2 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge V/A and AD/V² against the controlling earthquakes. With their ranges under 'controlling_events', this is checked for you.
  - rule: "srp.peak-ratios"
    subject: "sse/A/h2"
    fingerprint: "sha256:014ad9178ea87b0a50a787e3069e6c009c3f02caeb2e9a52ba32efe7a1bd8f8f"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: V/A and AD/V²; SSE, set A, V (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge V/A and AD/V² against the controlling earthquakes. With their ranges under 'controlling_events', this is checked for you.
  - rule: "srp.peak-ratios"
    subject: "sse/A/v"
    fingerprint: "sha256:1ebf21546f46950c6d6407f1f7bc1cd0766f940329b6367311595dc83217ea93"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Growth of Arias intensity; SSE, set A, H1 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge whether the energy builds up evenly over the strong motion.
  - rule: "srp.arias-growth"
    subject: "sse/A/h1"
    fingerprint: "sha256:1dd223bd04a93c53a7715c87dd25a8a42ed34fc580f283de35d64e83bf66fed1"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Growth of Arias intensity; SSE, set A, H2 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge whether the energy builds up evenly over the strong motion.
  - rule: "srp.arias-growth"
    subject: "sse/A/h2"
    fingerprint: "sha256:bd53e59d7d0b3b4ca2a0e3bf34e14ce49dff5ef76fe231db2e69826f6037317a"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Growth of Arias intensity; SSE, set A, V (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge whether the energy builds up evenly over the strong motion.
  - rule: "srp.arias-growth"
    subject: "sse/A/v"
    fingerprint: "sha256:c6c9e7f2dd145b2928d93160e8fa778cf2a008f7eb072d2791b497faa3f02ee3"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Drift in velocity and displacement; SSE, set A, H1 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B [practice])
  # Judge whether velocity and displacement come back to rest; drift also distorts V/A and AD/V².
  - rule: "srp.drift"
    subject: "sse/A/h1"
    fingerprint: "sha256:c31e654110e8d656d209679285ac12177a61f64cd9cdc9e1b927e7c8895e6b24"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Drift in velocity and displacement; SSE, set A, H2 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B [practice])
  # Judge whether velocity and displacement come back to rest; drift also distorts V/A and AD/V².
  - rule: "srp.drift"
    subject: "sse/A/h2"
    fingerprint: "sha256:291172ae0f595bded6b08b6bd9f438a3a589be80429e75c41f1d530a9fb7b7d7"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Drift in velocity and displacement; SSE, set A, V (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B [practice])
  # Judge whether velocity and displacement come back to rest; drift also distorts V/A and AD/V².
  - rule: "srp.drift"
    subject: "sse/A/v"
    fingerprint: "sha256:b16020c21d2fc69014e32ed69f397c172ecc9c9d8d98899b099b7e8ed2e3f74c"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Randomly generated seeds; SSE (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Find out whether any seed came from a random generator, and if so judge whether it is acceptable.
  - rule: "srp.random-seed"
    subject: "sse"
    fingerprint: "sha256:33447dfa6ec18c26439fdfacfa56cae55ec6bb95a54234ba15318706f50655d3"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Character of the controlling events; SSE, set A, H1 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge the strong-motion duration against the longest of the low- and high-frequency controlling earthquakes, the record's character against their magnitude and distance, and whether it is long enough for the lowest frequencies. With a range under 'controlling_events', the duration is checked for you.
  - rule: "srp.controlling-events"
    subject: "sse/A/h1"
    fingerprint: "sha256:426036064e0c43c7735cc35c78ef2c3e307442718af4b65359198eccecc06b53"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Character of the controlling events; SSE, set A, H2 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge the strong-motion duration against the longest of the low- and high-frequency controlling earthquakes, the record's character against their magnitude and distance, and whether it is long enough for the lowest frequencies. With a range under 'controlling_events', the duration is checked for you.
  - rule: "srp.controlling-events"
    subject: "sse/A/h2"
    fingerprint: "sha256:769582d90d46c0fe4e685cc87fd0cbe0645146fdeb2e65de1c5024f26c9caea3"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Character of the controlling events; SSE, set A, V (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge the strong-motion duration against the longest of the low- and high-frequency controlling earthquakes, the record's character against their magnitude and distance, and whether it is long enough for the lowest frequencies. With a range under 'controlling_events', the duration is checked for you.
  - rule: "srp.controlling-events"
    subject: "sse/A/v"
    fingerprint: "sha256:cf6d7a271a5153f415157d3d77a805b209769a9ff7c651d63e08adf6011d70a8"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Use of a single set; SSE (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge whether one set can stand for all the earthquakes that the design spectrum embodies.
  - rule: "srp.single-set"
    subject: "sse"
    fingerprint: "sha256:e865885afd237d9ac535110d264ed8fecba5eb6aef22fda0ac1e161c83eb1d23"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Damping and stress level; Shear walls, SSE (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.2)
  # Judge whether the stresses that this earthquake causes are high enough for this damping.
  - rule: "srp.damping-stress-level"
    subject: "Shear walls"
    fingerprint: "sha256:3b21579d0e213f83f20ffa778fb345257e471dd7c98d3285e49542fb1d6b7d2d"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Damping and stress level; Steel containment, SSE (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.2)
  # Judge whether the stresses that this earthquake causes are high enough for this damping.
  - rule: "srp.damping-stress-level"
    subject: "Steel containment"
    fingerprint: "sha256:ac9027327eee56d89357dbd0842cccfbebb080693cecf76b1124758014ddd78c"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Basis of the soil damping; Backfill, SSE (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.2)
  # Judge the data behind this value: the scatter of the soil's properties, its strains, and in saturated ground the effect of pore pressure.
  - rule: "srp.soil-damping-basis"
    subject: "Backfill"
    fingerprint: "sha256:92cef610088fa6a0ee61ba98c26a202cdbb2411f16772e82ba988ac227e17dff"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Model of soil-structure interaction; Reactor building (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), I.3)
  # Judge from the description, the site's topography and the highest groundwater level whether finite elements or lumped springs suit this structure.
  - rule: "srp.interaction-model"
    subject: "Reactor building"
    fingerprint: "sha256:863f921693fa05c89bb5797188886738339afb9ec9051ab4f4659de6cb0ca00d"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Definition of the GMRS and FIRS; Whole package (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.A)
  # Confirm that the GMRS is the one accepted under SRP 2.5.2; that it and the FIRS are free-field outcrop motions, unchanged by excavation or backfill; and that soft soil or backfill is taken into the interaction analysis.
  - rule: "srp.gmrs-basis"
    subject: "package"
    fingerprint: "sha256:7ca1831ae8d5e5ded1e1f44eae6f721afbf3334fe7fb5a7aaf48cdc8844c5df7"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Motion for liquefaction and slopes; Whole package (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.A.ii)
  # If liquefaction or slope stability is assessed with the GMRS and not the certified spectra, judge that.
  - rule: "srp.gmrs-for-soil"
    subject: "package"
    fingerprint: "sha256:ef62cf8e2ae0d04634acd50750dd928325b8fb1a99210b8376d856a7f71e8132"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Inspections, tests, analyses and acceptance criteria; Whole package (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), I.5)
  # Review any ITAAC that bear on the seismic design parameters, under SRP 14.3.
  - rule: "srp.itaac"
    subject: "package"
    fingerprint: "sha256:7821d7eba848c51a57851de50841b705070ce971e6023d77f386275ed981f8a0"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Character of the controlling events; SSE, set A, H1 (ASCE/SEI 43-05, Seismic Design Criteria for Structures, Systems, and Components in Nuclear Facilities, Section 2.4 [unverified])
  # Judge the duration, V/A and AD/V² against the controlling earthquakes, and the number of sets against the standard. Its figures for these are not applied here.
  - rule: "asce43.record-character"
    subject: "sse/A/h1"
    fingerprint: "sha256:539b0f3eea36b871d971eb8bfc53d02fb2aa611c8a975d3755282b38d3f69b18"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Character of the controlling events; SSE, set A, H2 (ASCE/SEI 43-05, Seismic Design Criteria for Structures, Systems, and Components in Nuclear Facilities, Section 2.4 [unverified])
  # Judge the duration, V/A and AD/V² against the controlling earthquakes, and the number of sets against the standard. Its figures for these are not applied here.
  - rule: "asce43.record-character"
    subject: "sse/A/h2"
    fingerprint: "sha256:cdf46d4f9151a6a701d0b8a58238a246d10a2884c88bdfd447c718f8c0ab0a28"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Character of the controlling events; SSE, set A, V (ASCE/SEI 43-05, Seismic Design Criteria for Structures, Systems, and Components in Nuclear Facilities, Section 2.4 [unverified])
  # Judge the duration, V/A and AD/V² against the controlling earthquakes, and the number of sets against the standard. Its figures for these are not applied here.
  - rule: "asce43.record-character"
    subject: "sse/A/v"
    fingerprint: "sha256:1f78fa4c2f2be902ae3b323a9626cb8fb75eeea14285bd07302915eddb79c3a0"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'
