# The one list of exceptions to the properties of this folder, each with its reason. `*` is any name or number.

# Packages of the first release rest on these defaults. Each is stated in the report wherever it is used.
defaults:
  earthquakes.obe.analysed: An OBE is taken as not analysed, which it may be only up to a third of the SSE.
  earthquakes.sse.damping_pct: The spectra are needed at 5 % and at each damping in use; the list can only add others.
  earthquakes.sse.time_histories.analysis: The analysis is taken as linear.
  earthquakes.sse.time_histories.frequency_range_hz: The range of interest is taken as 0.1 to 50 Hz.
  liquefaction.borings.*.rod_stickup: The rod is taken to be as long as the sample is deep.
  risk.components.*.failure_mode: A failure mode is taken as ductile.
  risk.screening: No components are taken to have been screened out.
  site.same_elevation: The GMRS is taken at the design spectra's elevation. A FIRS that is given still counts.

# The fault is in the item itself, or is its disagreement with another, so it goes when the whole item does.
withdrawn:
  earthquakes.sse.time_histories.responses: It describes a suite, and disagrees with a single set.
  liquefaction.borings.*.samples.*.clay: Unmarked, a sample is checked as sand, which asks more of it.
  risk.claims: A claim that is not made cannot be wrong.
  risk.components.*.cdfm: A second calculation of a capacity, which is held against the first.
  risk.models: Structural models, on which no capacity rests.
  site.class: Unstated, it asks what the most demanding class does; stated, it can also contradict the soil.
  site.gmrs: A certified design at another elevation is held to its FIRS. A GMRS beside them can contradict the soil.

no_value_is_worse:
  damage_consistent.demands.*.frequency_hz: It only names the demand, where that is stated and not taken from records.
  liquefaction.borings.*.samples.*.fines_pct: One sample passes even as clean sand. Its factor of safety does change.
  risk.models.*.*.model_hz: A mode that is not dominant has no limit.
  risk.models.*.*.target_hz: A mode that is not dominant has no limit.
  structures.*.supporting_media.groundwater_elevation: An elevation has any size, by its datum, and the package gives no grade.
  structures.*.supporting_media.structure_height: No finding rests on it, so an unusual one is a caution.
  structures.*.supporting_media.foundation_dimensions.*: Over a profile that reaches bedrock, an unusual width is only a caution.
