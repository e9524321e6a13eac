# A reviewer's decisions. They count only where 'seischeck check --dispositions' names this file.
# To accept a fail or a review, or to record a manual item, fill in its reason, approver and date (as 2031-01-28).
# Write between the single quotes, and double an apostrophe there: 'the owner''s letter'.
# An entry left blank does nothing. An entry lapses when the data behind its finding change.
format: 1
dispositions:
  # MANUAL: Assumptions of the risk assessment; Risk assessment (Seismic risk and margin methods, from Kennedy, "Performance-Goal Based (Risk Informed) Approach for Establishing the SSE" (Kennedy, SSE); his "Overview of Methods for Seismic PRA and Margin Analysis" (Kennedy 1999); and "Fragility curves for METIS case study" (METIS D6.8), Kennedy 1999, 2.1.1 to 2.1.4 and 3.4)
  # Is the curve the mean hazard, in the same ground-motion quantity as every capacity? Does the logic hold every component that matters, or a surrogate for those screened out? Do components fail independently, with identical ones side by side given one name or listed as failing together?
  - rule: "risk.assumptions"
    subject: "risk"
    fingerprint: "sha256:ae8c4ed7baf718e4bde0482700b0b8adbca79f4a0c876ba83b45bb98e8c9249e"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'
