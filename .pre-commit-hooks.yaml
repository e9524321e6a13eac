- id: seischeck
  name: seischeck
  description: Checks the seismic design packages that `args` names.
  entry: seischeck check
  language: python
  pass_filenames: false
  always_run: true
  stages: [pre-commit, pre-push, manual]
  minimum_pre_commit_version: "3.2.0"
