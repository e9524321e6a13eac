# A reviewer's decisions. They count only where 'seischeck check --dispositions' names this file.
# To accept a fail or a review, or to record a manual item, fill in its reason, approver and date (as 2031-01-28).
# Write between the single quotes, and double an apostrophe there: 'the owner''s letter'.
# An entry left blank does nothing. An entry lapses when the data behind its finding change.
format: 1
dispositions:
  # FAIL: Shifted copies; SSE, set A, H1 and H2 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Peak cross-correlation is 0.971 at lag 1.5 s; it must be less than 0.7.
  - rule: "srp.not-shifted"
    subject: "sse/A/h1+h2"
    fingerprint: "sha256:e38db080d7b97420193b2bb3a5f38869650967364ed6824c47f871f7d5c565f5"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # FAIL: Strong-motion duration; SSE, set A, V (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Strong-motion duration is 4.654 s; it must be at least 6 s.
  - rule: "srp.strong-motion-duration"
    subject: "sse/A/v"
    fingerprint: "sha256:c79f5a8f70f670a150599f9b23fced140927bd4d14f6623532add1b146e50176"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # FAIL: Nyquist frequency; SSE, set A, V (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B Approach 2 (a))
  # Nyquist frequency is 25 Hz; it must be at least 50 Hz.
  - rule: "srp.time-step"
    subject: "sse/A/v"
    fingerprint: "sha256:b1d102ca3e3b09547e9b94db73ba64145e843a18f50455fd0a5b9226e0baf20a"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # FAIL: Total duration; SSE, set A, V (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B Approach 2 (a))
  # Total duration is 10 s; it must be at least 20 s.
  - rule: "srp.total-duration"
    subject: "sse/A/v"
    fingerprint: "sha256:168d9f22f5ffe00d200d58f0e47c95f320ed390ef28183b59702be19e0c4f517"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # FAIL: Lower bound on the spectrum; SSE, set A, H1 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B Approach 2 (c))
  # Ratio to the target spectrum is 0.5742 at 5.012 Hz; it must be at least 0.9. Beyond the limit: 3.83 to 6.33 Hz, 6.6 to 6.61 Hz.
  - rule: "srp.a2.lower-bound"
    subject: "sse/A/h1"
    fingerprint: "sha256:8d4c1af72900c290cd4629197bd1c0e9dde0731c3f8bfa8a1c3aee6f2876f722"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # FAIL: Adjacent points below the target; SSE, set A, H1 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B Approach 2 (c))
  # Number of adjacent points below the target is 29 from 3.548 to 6.761 Hz; it must be at most 9.
  - rule: "srp.a2.adjacent-below"
    subject: "sse/A/h1"
    fingerprint: "sha256:0d7d3412347f91747407bc8fa97fd8b15fa16fe92af740e3548f5b69de7456cb"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # FAIL: Upper bound on the spectrum; SSE, set A, H2 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B Approach 2 (d))
  # Ratio to the target spectrum is 1.523 at 0.1 Hz; it must be at most 1.3. Beyond the limit: 0.1 to 49 Hz.
  - rule: "srp.a2.upper-bound"
    subject: "sse/A/h2"
    fingerprint: "sha256:e24454d597a67e1d4189dcb31bc1f258ab1395cee664815951273a230d273efb"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # FAIL: Upper bound on the spectrum; SSE, set A, V (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B Approach 2 (d))
  # Ratio to the target spectrum is 1.317 at 37.15 Hz; it must be at most 1.3. Beyond the limit: 36 to 38.4 Hz.
  - rule: "srp.a2.upper-bound"
    subject: "sse/A/v"
    fingerprint: "sha256:4e5c295a5bb389ee7611c975aad853e1777c4d9af25aa5c43042f45c014f445e"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # FAIL: Power spectral density; SSE, set A, H1 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B; Appendices A and B)
  # Ratio of the PSD to its target is 0.203 at 5.012 Hz; it must be at least 0.8. Beyond the limit: 4.07 to 6.33 Hz.
  - rule: "srp.psd"
    subject: "sse/A/h1"
    fingerprint: "sha256:c4b5ad089c97b083bbe72b22601430ab380de06d66bae31b215227c6c0ef9f79"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: V/A and AD/V²; SSE, set A, H1 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge V/A and AD/V² against the controlling earthquakes. With their ranges under 'controlling_events', this is checked for you.
  - rule: "srp.peak-ratios"
    subject: "sse/A/h1"
    fingerprint: "sha256:0108a12ed8e25686f0cd9b0baa50f4cedea84399c4551467046bce350ebbd986"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: V/A and AD/V²; SSE, set A, H2 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge V/A and AD/V² against the controlling earthquakes. With their ranges under 'controlling_events', this is checked for you.
  - rule: "srp.peak-ratios"
    subject: "sse/A/h2"
    fingerprint: "sha256:78fa969c6bea398d3d2bd7fcb85fa79d1a250598c196d2e584a16978f9db1253"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: V/A and AD/V²; SSE, set A, V (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge V/A and AD/V² against the controlling earthquakes. With their ranges under 'controlling_events', this is checked for you.
  - rule: "srp.peak-ratios"
    subject: "sse/A/v"
    fingerprint: "sha256:3bb83a274b624cf7ade0bd0e43527f97dc66fdcf02bc0d136418bfc9f8f78bb8"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Growth of Arias intensity; SSE, set A, H1 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge whether the energy builds up evenly over the strong motion.
  - rule: "srp.arias-growth"
    subject: "sse/A/h1"
    fingerprint: "sha256:cdf058bebd51839839db5cf3b19c82c6a32507c5eda45e7118b4b2c2f2733592"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Growth of Arias intensity; SSE, set A, H2 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge whether the energy builds up evenly over the strong motion.
  - rule: "srp.arias-growth"
    subject: "sse/A/h2"
    fingerprint: "sha256:d8a318e553997b17da3ce8250ee3f5672310c9767256be81393ea05190a888a4"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Growth of Arias intensity; SSE, set A, V (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge whether the energy builds up evenly over the strong motion.
  - rule: "srp.arias-growth"
    subject: "sse/A/v"
    fingerprint: "sha256:501fb617678459f1146faa78ea582c4ffa7bb2bc2f188755d2da20f4fad7af18"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Drift in velocity and displacement; SSE, set A, H1 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B [practice])
  # Judge whether velocity and displacement come back to rest; drift also distorts V/A and AD/V².
  - rule: "srp.drift"
    subject: "sse/A/h1"
    fingerprint: "sha256:b04e3a478f83ad32287dafba84163674b7bc97cf2abcb3e9a596d5c6a21d884c"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Drift in velocity and displacement; SSE, set A, H2 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B [practice])
  # Judge whether velocity and displacement come back to rest; drift also distorts V/A and AD/V².
  - rule: "srp.drift"
    subject: "sse/A/h2"
    fingerprint: "sha256:f13aa5b25c5f21645fb7267df5e42a765d7c3263b1b1215cd277023d19c1e6bf"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Drift in velocity and displacement; SSE, set A, V (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B [practice])
  # Judge whether velocity and displacement come back to rest; drift also distorts V/A and AD/V².
  - rule: "srp.drift"
    subject: "sse/A/v"
    fingerprint: "sha256:faa128ba4a35547f8f1b4f2ed1d9c8eea745c082b6230d27f4c13c186c407d71"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Shape and phasing of the seed; SSE, set A, H1 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge whether the seed's spectrum is like the target in shape, and whether matching has kept its phasing. Both are measured where the component names its 'seed'.
  - rule: "srp.seed-record"
    subject: "sse/A/h1"
    fingerprint: "sha256:c29494eceef62e3726430d0e4c0ffaa992017a55002640d7096cf51b17a0c282"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Shape and phasing of the seed; SSE, set A, H2 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge whether the seed's spectrum is like the target in shape, and whether matching has kept its phasing. Both are measured where the component names its 'seed'.
  - rule: "srp.seed-record"
    subject: "sse/A/h2"
    fingerprint: "sha256:71016d226a11f3f9f4853f40dcf0f9f1789aa1fad025b255249cbb47e2316109"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Shape and phasing of the seed; SSE, set A, V (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge whether the seed's spectrum is like the target in shape, and whether matching has kept its phasing. Both are measured where the component names its 'seed'.
  - rule: "srp.seed-record"
    subject: "sse/A/v"
    fingerprint: "sha256:512e7155c2050e22745e3f1ff283bc234d8a4dae7228e449e1889fce2920e1a1"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Randomly generated seeds; SSE (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Find out whether any seed came from a random generator, and if so judge whether it is acceptable.
  - rule: "srp.random-seed"
    subject: "sse"
    fingerprint: "sha256:8c3e9a34d170f6d8ed1982941f51201ed757a412420d658f2ba163a3a80e4862"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Character of the controlling events; SSE, set A, H1 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge the strong-motion duration against the longest of the low- and high-frequency controlling earthquakes, the record's character against their magnitude and distance, and whether it is long enough for the lowest frequencies. With a range under 'controlling_events', the duration is checked for you.
  - rule: "srp.controlling-events"
    subject: "sse/A/h1"
    fingerprint: "sha256:132336f9953d1380eddf9d3188fa3dc4ee569c9d427b43721c456fe8dd3f04eb"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Character of the controlling events; SSE, set A, H2 (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge the strong-motion duration against the longest of the low- and high-frequency controlling earthquakes, the record's character against their magnitude and distance, and whether it is long enough for the lowest frequencies. With a range under 'controlling_events', the duration is checked for you.
  - rule: "srp.controlling-events"
    subject: "sse/A/h2"
    fingerprint: "sha256:3756c9adb77f2be70a4059c1d6fee31fd2e70fad31da433991432460add1458f"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Character of the controlling events; SSE, set A, V (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge the strong-motion duration against the longest of the low- and high-frequency controlling earthquakes, the record's character against their magnitude and distance, and whether it is long enough for the lowest frequencies. With a range under 'controlling_events', the duration is checked for you.
  - rule: "srp.controlling-events"
    subject: "sse/A/v"
    fingerprint: "sha256:ef39593d025e11ea396289fb76ec5903a8729f0abb3b8a222fa7ee3925ccdc60"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Use of a single set; SSE (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.B)
  # Judge whether one set can stand for all the earthquakes that the design spectrum embodies.
  - rule: "srp.single-set"
    subject: "sse"
    fingerprint: "sha256:decca9e26637d8778276dfc1a1529c757c00eeb3ef4025699e2fb9da2724aff9"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'
