# A reviewer's decisions. They count only where 'seischeck check --dispositions' names this file.
# To accept a fail or a review, or to record a manual item, fill in its reason, approver and date (as 2031-01-28).
# Write between the single quotes, and double an apostrophe there: 'the owner''s letter'.
# An entry left blank does nothing. An entry lapses when the data behind its finding change.
format: 1
dispositions:
  # MANUAL: V/A and AD/V²; SSE, set A, H1 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge V/A and AD/V² against the controlling earthquakes. With their ranges under 'controlling_events', this is checked for you.
  - rule: "srp.peak-ratios"
    subject: "sse/A/h1"
    fingerprint: "sha256:6d80e23a0579c7d11f1676ab8a5f47493f65394f400025d7c0c5cb1e9cbe316f"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: V/A and AD/V²; SSE, set A, H2 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge V/A and AD/V² against the controlling earthquakes. With their ranges under 'controlling_events', this is checked for you.
  - rule: "srp.peak-ratios"
    subject: "sse/A/h2"
    fingerprint: "sha256:719a1c99510b9821b85325c6bfd3225b0efd3747966394abe8d846d37d348100"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: V/A and AD/V²; SSE, set A, V (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge V/A and AD/V² against the controlling earthquakes. With their ranges under 'controlling_events', this is checked for you.
  - rule: "srp.peak-ratios"
    subject: "sse/A/v"
    fingerprint: "sha256:8c5572d8fd7b93e4841d1a84e8f9e77f63be949033ed12108b9c6eda263d9f46"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Growth of Arias intensity; SSE, set A, H1 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge whether the energy builds up evenly over the strong motion.
  - rule: "srp.arias-growth"
    subject: "sse/A/h1"
    fingerprint: "sha256:4fc65dd11ba12566019ccaaeeba771cbca461b04c307600a802517ee496196c4"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Growth of Arias intensity; SSE, set A, H2 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge whether the energy builds up evenly over the strong motion.
  - rule: "srp.arias-growth"
    subject: "sse/A/h2"
    fingerprint: "sha256:f5ea0783fc623e16978fcd6634e4e7e0f9d931e0bafa66c3383f43434b0cb508"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Growth of Arias intensity; SSE, set A, V (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge whether the energy builds up evenly over the strong motion.
  - rule: "srp.arias-growth"
    subject: "sse/A/v"
    fingerprint: "sha256:6c1fc27e6e1c35d199d811fedaaab2c4e89440713de1e94f9a51b964ced3a575"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Drift in velocity and displacement; SSE, set A, H1 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B [practice])
  # Judge whether velocity and displacement come back to rest; drift also distorts V/A and AD/V².
  - rule: "srp.drift"
    subject: "sse/A/h1"
    fingerprint: "sha256:6f3ab252d1e919a256049033567ca3845a8e6a240ad986ec17a9c036bea6acc7"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Drift in velocity and displacement; SSE, set A, H2 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B [practice])
  # Judge whether velocity and displacement come back to rest; drift also distorts V/A and AD/V².
  - rule: "srp.drift"
    subject: "sse/A/h2"
    fingerprint: "sha256:b6a3ed8d1929b87e2aa5ca03531f77410bb8a24d20065f4a948b132c0968a41e"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Drift in velocity and displacement; SSE, set A, V (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B [practice])
  # Judge whether velocity and displacement come back to rest; drift also distorts V/A and AD/V².
  - rule: "srp.drift"
    subject: "sse/A/v"
    fingerprint: "sha256:3daaf3d0c74b3b9dcff3dcc6a5f5858791a4b8bc15b364dab33ddc9f8bcd23fa"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Shape and phasing of the seed; SSE, set A, H1 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge whether the seed's spectrum is like the target in shape, and whether matching has kept its phasing. Both are measured where the component names its 'seed'.
  - rule: "srp.seed-record"
    subject: "sse/A/h1"
    fingerprint: "sha256:d399bdf67cd1302c0b9b2eb973542d0b33ac39b876daa8083f29d17a3901e05a"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Shape and phasing of the seed; SSE, set A, H2 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge whether the seed's spectrum is like the target in shape, and whether matching has kept its phasing. Both are measured where the component names its 'seed'.
  - rule: "srp.seed-record"
    subject: "sse/A/h2"
    fingerprint: "sha256:4c8d806dccb8e023898be0fd49af6820973bf79f415779ab2fae8bc1a423cf9c"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Shape and phasing of the seed; SSE, set A, V (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge whether the seed's spectrum is like the target in shape, and whether matching has kept its phasing. Both are measured where the component names its 'seed'.
  - rule: "srp.seed-record"
    subject: "sse/A/v"
    fingerprint: "sha256:cc7f9e075c4e8500298cc9da10f2ecbfeb6c30c0d19c5ae46f0c693d2224fef2"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Randomly generated seeds; SSE (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Find out whether any seed came from a random generator, and if so judge whether it is acceptable.
  - rule: "srp.random-seed"
    subject: "sse"
    fingerprint: "sha256:ad95ed6b5d5fb4bc5efa6c59cdf3e1b1a8795f33c7fcc63f47f856055dfa748f"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Character of the controlling events; SSE, set A, H1 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge the strong-motion duration against the longest of the low- and high-frequency controlling earthquakes, the record's character against their magnitude and distance, and whether it is long enough for the lowest frequencies. With a range under 'controlling_events', the duration is checked for you.
  - rule: "srp.controlling-events"
    subject: "sse/A/h1"
    fingerprint: "sha256:37a9975f64756564fb36844213f190f16b21cd6ee7adcba688f1a62dd504d2fa"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Character of the controlling events; SSE, set A, H2 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge the strong-motion duration against the longest of the low- and high-frequency controlling earthquakes, the record's character against their magnitude and distance, and whether it is long enough for the lowest frequencies. With a range under 'controlling_events', the duration is checked for you.
  - rule: "srp.controlling-events"
    subject: "sse/A/h2"
    fingerprint: "sha256:f4120e77e17a3d8962398545a20102ea97f5c80e94f44915f92c6ad5d66b6d96"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Character of the controlling events; SSE, set A, V (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge the strong-motion duration against the longest of the low- and high-frequency controlling earthquakes, the record's character against their magnitude and distance, and whether it is long enough for the lowest frequencies. With a range under 'controlling_events', the duration is checked for you.
  - rule: "srp.controlling-events"
    subject: "sse/A/v"
    fingerprint: "sha256:19e798b47294ee2fab0a2d9414da84a4c46b3eee0d4ff4786246a9530dd25092"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Use of a single set; SSE (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge whether one set can stand for all the earthquakes that the design spectrum embodies.
  - rule: "srp.single-set"
    subject: "sse"
    fingerprint: "sha256:fb8c86d96be7912b683837f78abcde53c158539765dd591b7df62969dcfa4c08"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'
