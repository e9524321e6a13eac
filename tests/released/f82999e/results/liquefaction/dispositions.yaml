# A reviewer's decisions. They count only where 'seischeck check --dispositions' names this file.
# To accept a fail or a review, or to record a manual item, fill in its reason, approver and date (as 2031-01-28).
# Write between the single quotes, and double an apostrophe there: 'the owner''s letter'.
# An entry left blank does nothing. An entry lapses when the data behind its finding change.
format: 1
dispositions:
  # FAIL: Factor of safety against liquefaction; Boring B-1, 28 ft (Liquefaction by the method of Youd et al. (2001), with the limits of RG 1.198, Factor of safety [unverified])
  # Factor of safety is 0.5275; it must be at least 1.4.
  - rule: "liquefaction.factor-of-safety"
    subject: "B-1/28 ft"
    fingerprint: "sha256:befc5608af5053ac8f34ba43ebcf3bcf5268143ca0fbc7cea41fd4ebe10e1d5d"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # FAIL: Factor of safety against liquefaction; Boring B-1, 34 ft (Liquefaction by the method of Youd et al. (2001), with the limits of RG 1.198, Factor of safety [unverified])
  # Factor of safety is 0.963; it must be at least 1.4.
  - rule: "liquefaction.factor-of-safety"
    subject: "B-1/34 ft"
    fingerprint: "sha256:7dadb4665c0161ce915425a4b42376e61bf3116f3374e7f497070daa4fd890d0"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # REVIEW: Factor of safety against liquefaction; Boring B-1, 22 ft (Liquefaction by the method of Youd et al. (2001), with the limits of RG 1.198, Factor of safety [unverified])
  # Factor of safety is 1.239; it must be at least 1.4. Above 1.1, the loss of strength and the settlement are judged case by case.
  - rule: "liquefaction.factor-of-safety"
    subject: "B-1/22 ft"
    fingerprint: "sha256:602640e12e6532dfa558694f9e4a7507d710ac63b028757e720d80ed52bfa060"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Applicability of the method; Boring B-1 (Liquefaction by the method of Youd et al. (2001), with the limits of RG 1.198, Factor of safety [practice])
  # Judge whether the static shear factor suits the slope (it is 1, for level or gently sloping ground, unless the package gives it), whether the samples stand for every sandy layer, and whether the acceleration is that of the design earthquake at the ground surface.
  - rule: "liquefaction.applicability"
    subject: "B-1"
    fingerprint: "sha256:803145114c85530ddccea0bb3807bb7b86ba491a54cd4b0e240fd4e0818ae798"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'

  # MANUAL: Applicability of the method; Boring B-2 (Liquefaction by the method of Youd et al. (2001), with the limits of RG 1.198, Factor of safety [practice])
  # Judge whether the static shear factor suits the slope (it is 1, for level or gently sloping ground, unless the package gives it), whether the samples stand for every sandy layer, and whether the acceleration is that of the design earthquake at the ground surface.
  - rule: "liquefaction.applicability"
    subject: "B-2"
    fingerprint: "sha256:92d9c0c334d7e3da647284692d0e9907d6029eee61b504a757be0da3f8ae7ff5"
    reason: 'An example.'
    approver: 'Reviewer'
    date: '2026-12-24'
