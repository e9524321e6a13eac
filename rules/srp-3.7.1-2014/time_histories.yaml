# We do not hold the final Revision 4. The one difference known to us is reported by Nie, ASME paper PVP2024-125200.
format: 1
id: srp-3.7.1-2014
title: NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Revision 4, 2014, as far as it is known)
extends: srp-3.7.1
override:
  srp.psd: {other_limit: 0.7}
  srp.psd-for-site: {limit: 0.7}
wording:
  srp.psd: {clause: "PSD check, as reported by Nie, ASME paper PVP2024-125200"}
  srp.psd-for-site: {clause: PSD check}
override_basis: secondary
override_examples:
  srp.psd:
    - expect: pass
      given: &on_derived
        is_rg160_horizontal: false
        site_class: wus-rock
        design_peak_hz: 5
        derived_psd: [[1, 1]]
        psd_m2_s3: [[1, 0.7]]
        has_own_target: false
    - {given: {<<: *on_derived, psd_m2_s3: [[1, 0.7001]]}, expect: pass}
    - {given: {<<: *on_derived, psd_m2_s3: [[1, 0.6999]]}, expect: fail}
    - {given: {<<: *on_derived, is_rg160_horizontal: true, design_pga_g: 1, appendix_a_psd: [[1, 1]]}, expect: fail}
  srp.psd-for-site:
    - {given: {"psd_m2_s3(25, 50)": [[40, 0.7]]}, expect: pass}
    - {given: {"psd_m2_s3(25, 50)": [[40, 0.6999]]}, expect: review}
rules: []
