# A reviewer's decisions. They count only where 'seischeck check --dispositions' names this file.
# To accept a fail or a review, or to record a manual item, fill in its reason, approver and date (as 2031-01-28).
# Write between the single quotes, and double an apostrophe there: 'the owner''s letter'.
# An entry left blank does nothing. An entry lapses when the inputs behind its finding change.
format: 1
dispositions:
  # FAIL: Damping is low (Stored in format 1, 1)
  # Damping is 7 %; it must be at most 5 %.
  - rule: "stored.damping"
    subject: "Walls"
    fingerprint: "sha256:b100bc6c53ec60568ae017b073318439ea57f6b5cd0dd1466aaab0eae17716a1"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-20'
