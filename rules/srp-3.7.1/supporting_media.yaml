format: 1
id: srp-3.7.1
title: NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012)
rules:
  - id: srp.media-described
    title: The supporting media are fully described
    clause: II.3
    covers: [I.3]
    basis: text
    topic: supporting_media
    for_each: supporting_media
    requirement: >
      Each structure has its embedment, depth of soil, layering, groundwater elevation, foundation size and height, and
      by depth the shear-wave velocity, shear modulus, Poisson's ratio and density.
    require: count(undescribed) == 0
    otherwise: missing
    quantity: Number of items not described
    failure: "Not described: {=undescribed}."
    remedy: Add these keys to the structure's 'supporting_media'.
    show: [layers]
    examples:
      - {given: {undescribed: []}, expect: pass}
      - {given: {undescribed: [layering]}, expect: missing}

  - id: srp.shear-wave-velocity
    title: The foundation material is competent
    clause: II.3
    basis: text
    topic: supporting_media
    for_each: supporting_media
    requirement: Below the foundation the shear-wave velocity is at least {=limit} ft/s, or further studies are made.
    params: {limit: 1000}
    require: min(shear_wave_velocity_ft_s) >= limit
    unless:
      - when: soft_soil_studies != ""
        status: review
        reason: Further studies are cited ({=soft_soil_studies}).
    remedy: >
      Study the effect of the velocity and its scatter on interaction, settlement and the foundation's design, and cite
      that under 'soft_soil_studies'.
    evidence: [embedment_depth_ft]
    show: [profile]
    draw: {Limit: limit}
    examples:
      - {given: {shear_wave_velocity_ft_s: [[40, 1001], [90, 2500]]}, expect: pass}
      - {given: {shear_wave_velocity_ft_s: [[40, 1000], [90, 2500]]}, expect: pass}
      - {given: {shear_wave_velocity_ft_s: [[40, 2500], [90, 999]], soft_soil_studies: ""}, expect: fail}
      - {given: {shear_wave_velocity_ft_s: [[40, 2500], [90, 999]], soft_soil_studies: CALC-3}, expect: review}
      - {given: {shear_wave_velocity_ft_s: {partial: [[40, 2500]]}}, expect: missing}

  - id: srp.interaction-model
    title: The ground suits the model of soil-structure interaction
    clause: I.3
    basis: text
    topic: supporting_media
    for_each: supporting_media
    manual: >
      Judge from the description, the site's topography and the highest groundwater level whether finite elements or
      lumped springs suit this structure.
    show: [profile]
    examples: [{given: {}, expect: manual}]
