# A reviewer's decisions. They count only where 'seischeck check --dispositions' names this file.
# To accept a fail or a review, or to record a manual item, fill in its reason, approver and date (as 2031-01-28).
# Write between the single quotes, and double an apostrophe there: 'the owner''s letter'.
# An entry left blank does nothing. An entry lapses when the data behind its finding change.
format: 1
dispositions:
  # FAIL: In-structure response spectra; Reactor Building, El 160, X, upper-bound soil (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.4.A.vii)
  # Ratio of design to site spectrum is 0.8571 at 33 Hz; it must be at least 1. Beyond the limit: 22.5 to 42.1 Hz.
  - rule: "srp.envelops-isrs"
    subject: "Reactor Building/El 160/x/upper"
    fingerprint: "sha256:340f9df7b4a07d2413c1666c91822ded9aaaac1caf213e76041bb180a1a2c870"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # FAIL: In-structure response spectra; Reactor Building, El 160, Y, upper-bound soil (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.4.A.vii)
  # Ratio of design to site spectrum is 0.8571 at 33 Hz; it must be at least 1. Beyond the limit: 22.6 to 42.1 Hz.
  - rule: "srp.envelops-isrs"
    subject: "Reactor Building/El 160/y/upper"
    fingerprint: "sha256:83104883fa24ea25af12caa7c0999290700b81c9995679d0f9bbe431bd9d2a53"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # FAIL: In-structure response spectra; Reactor Building, El 160, Z, upper-bound soil (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.4.A.vii)
  # Ratio of design to site spectrum is 0.8571 at 33 Hz; it must be at least 1. Beyond the limit: 22.5 to 42.1 Hz.
  - rule: "srp.envelops-isrs"
    subject: "Reactor Building/El 160/z/upper"
    fingerprint: "sha256:bcd8d1e9390f3b7bf1bd597b580797aaa8177c9ebb7e9cb6a1b72666881556db"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Smoothness of the design spectra; SSE, horizontal (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), I.1.A)
  # Judge whether the spectrum is free of random peaks and valleys; an unsmoothed one is accepted case by case.
  - rule: "srp.smooth-spectra"
    subject: "sse/horizontal"
    fingerprint: "sha256:6912160bbcc6135b5b7fe77ce74ff237d70e92eb32d22a3310af253153117456"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Smoothness of the design spectra; SSE, vertical (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), I.1.A)
  # Judge whether the spectrum is free of random peaks and valleys; an unsmoothed one is accepted case by case.
  - rule: "srp.smooth-spectra"
    subject: "sse/vertical"
    fingerprint: "sha256:f86065b54158369942a3d2e68d485376948ef55a36555141fcb4abc09f5b2fe1"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Control point of the design motion; Whole package (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.A)
  # Confirm that the design spectra are free-field motions at the surface or on an outcrop of competent material, and that each foundation's spectrum is an outcrop motion consistent with them.
  - rule: "srp.control-point"
    subject: "package"
    fingerprint: "sha256:d4ecb7f4c431d81db0d0049b4729d041b70db636f12a5be160598e98d191ee15"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Basis of the design motion; Whole package (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), I.1)
  # Confirm that the motions agree with the free-field motion accepted under SRP 2.5.2, with margin over the historical record, and that the design for them allows for soil-structure interaction and the duration of shaking.
  - rule: "srp.design-basis"
    subject: "package"
    fingerprint: "sha256:397e15482622eba41aad49c77c53b073dd90c0cece9acfbecce0cf3eb2742aeb"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Damping and stress level; Shear walls, SSE (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.2)
  # Judge whether the stresses that this earthquake causes are high enough for this damping.
  - rule: "srp.damping-stress-level"
    subject: "Shear walls"
    fingerprint: "sha256:58cebc5f1975ad0eec66b246dad12c0164b56edc11b46943c63b11a394fc1124"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Damping and stress level; Containment, SSE (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.2)
  # Judge whether the stresses that this earthquake causes are high enough for this damping.
  - rule: "srp.damping-stress-level"
    subject: "Containment"
    fingerprint: "sha256:8585cfea967d0d902ec017a7ced6cc89d5d2d4cd21526ae6af4fc3cade24b149"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Basis of the soil damping; Backfill, SSE (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.2)
  # Judge the data behind this value: the scatter of the soil's properties, its strains, and in saturated ground the effect of pore pressure.
  - rule: "srp.soil-damping-basis"
    subject: "Backfill"
    fingerprint: "sha256:a1d2ead2512588d5deef9f15978699947038eb6a02f1035a7f7b7b52d542f8c1"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Model of soil-structure interaction; Reactor Building (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), I.3)
  # Judge from the description, the site's topography and the highest groundwater level whether finite elements or lumped springs suit this structure.
  - rule: "srp.interaction-model"
    subject: "Reactor Building"
    fingerprint: "sha256:4c5e66005e418d75ffcd084afb9cb873a1daf97199768e8fe792431fc288d671"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Key locations and site-specific analysis; Whole package (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.4.A.vii)
  # Judge whether the locations represent each building, its edges included; whether the models and any incoherence method hold to the highest frequencies of interest; and whether stability, and any member forces and deformations that the package does not list, are enveloped as well.
  - rule: "srp.isrs-locations"
    subject: "package"
    fingerprint: "sha256:64f516857e527787f29c982e0d4442874b7cbfd87d116115c4c77af26ceb1351"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Definition of the GMRS and FIRS; Whole package (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.A)
  # Confirm that the GMRS is the one accepted under SRP 2.5.2; that it and the FIRS are free-field outcrop motions, unchanged by excavation or backfill; and that soft soil or backfill is taken into the interaction analysis.
  - rule: "srp.gmrs-basis"
    subject: "package"
    fingerprint: "sha256:7baf6d1c8ffdc9c650ba6a514f35f6d9b36fbf40cc37de2065d50f184c346d4e"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Motion for liquefaction and slopes; Whole package (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.A.ii)
  # If liquefaction or slope stability is assessed with the GMRS and not the certified spectra, judge that.
  - rule: "srp.gmrs-for-soil"
    subject: "package"
    fingerprint: "sha256:231bfe0440f6e9810d2e218337a01a22e847b31b9814a7757c9e212d2c6339ec"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Inspections, tests, analyses and acceptance criteria; Whole package (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), I.5)
  # Review any ITAAC that bear on the seismic design parameters, under SRP 14.3.
  - rule: "srp.itaac"
    subject: "package"
    fingerprint: "sha256:a1a3c3b78db15b5f448fd943c3573ec798e384245f41f07b217847a8623f7c13"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'
