"""Comparisons with published tables and closed forms, run by the tests and by `seischeck selftest`."""
