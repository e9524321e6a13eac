# A reviewer's decisions. They count only where 'seischeck check --dispositions' names this file.
# To accept a fail or a review, or to record a manual item, fill in its reason, approver and date (as 2031-01-28).
# Write between the single quotes, and double an apostrophe there: 'the owner''s letter'.
# An entry left blank does nothing. An entry lapses when the data behind its finding change.
format: 1
dispositions:
  # FAIL: In-structure response spectra; Reactor building, Operating floor, horizontal, upper-bound soil (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.4.A.vii)
  # Ratio of design to site spectrum is 0.8057 at 23.26 Hz; it must be at least 1. Beyond the limit: 21.2 to 27.4 Hz.
  - rule: "srp.envelops-isrs"
    subject: "Reactor building/Operating floor/horizontal/upper"
    fingerprint: "sha256:c979ab4a4fba6a344fc494af4562ed3b03d4923a97301bf358c3380244c48fd6"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Smoothness of the design spectra; SSE, horizontal (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), I.1.A)
  # Judge whether the spectrum is free of random peaks and valleys; an unsmoothed one is accepted case by case.
  - rule: "srp.smooth-spectra"
    subject: "sse/horizontal"
    fingerprint: "sha256:b4ed1de3b6d8c584a941e490cd9089e74f6d02eb6bbd2970536d4461754fe160"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Smoothness of the design spectra; SSE, vertical (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), I.1.A)
  # Judge whether the spectrum is free of random peaks and valleys; an unsmoothed one is accepted case by case.
  - rule: "srp.smooth-spectra"
    subject: "sse/vertical"
    fingerprint: "sha256:61f14988f6853e78d8245c212ff3d1c7d7de22e6ea2f2a0d790e8ce551f90611"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Control point of the design motion; Whole package (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.A)
  # Confirm that the design spectra are free-field motions at the surface or on an outcrop of competent material, and that each foundation's spectrum is an outcrop motion consistent with them.
  - rule: "srp.control-point"
    subject: "package"
    fingerprint: "sha256:88213a06b1f9509cd458403ab143e8184ef177f9cdfd78e945a99a5dedb77113"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Basis of the design motion; Whole package (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), I.1)
  # Confirm that the motions agree with the free-field motion accepted under SRP 2.5.2, with margin over the historical record, and that the design for them allows for soil-structure interaction and the duration of shaking.
  - rule: "srp.design-basis"
    subject: "package"
    fingerprint: "sha256:53a4dbaed57606b7a08c7c1bd7e4b47a2f66d3502f95198a90557fa80a61c733"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Key locations and site-specific analysis; Whole package (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.4.A.vii)
  # Judge whether the locations represent each building, its edges included; whether the models and any incoherence method hold to the highest frequencies of interest; and whether stability, and any member forces and deformations that the package does not list, are enveloped as well.
  - rule: "srp.isrs-locations"
    subject: "package"
    fingerprint: "sha256:2850b5a937367ae91fd7cd8142e31e958ba4022d012e75f979154581016f43d3"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Definition of the GMRS and FIRS; Whole package (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.A)
  # Confirm that the GMRS is the one accepted under SRP 2.5.2; that it and the FIRS are free-field outcrop motions, unchanged by excavation or backfill; and that soft soil or backfill is taken into the interaction analysis.
  - rule: "srp.gmrs-basis"
    subject: "package"
    fingerprint: "sha256:0a49aef5f2b063be346e40b5891ef71be08083dd724ee8076d6894fd997b8222"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Motion for liquefaction and slopes; Whole package (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), II.1.A.ii)
  # If liquefaction or slope stability is assessed with the GMRS and not the certified spectra, judge that.
  - rule: "srp.gmrs-for-soil"
    subject: "package"
    fingerprint: "sha256:d10385a990413754291ca821d55ebd9d38c6ef597c0f05069efb2e493b99902c"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Inspections, tests, analyses and acceptance criteria; Whole package (NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012), I.5)
  # Review any ITAAC that bear on the seismic design parameters, under SRP 14.3.
  - rule: "srp.itaac"
    subject: "package"
    fingerprint: "sha256:d4550f7c2af185316f698a1225de7e6ffa257d98e6ef706c2c4b950722e08e5b"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'
