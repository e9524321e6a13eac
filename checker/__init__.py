"""Checks nuclear seismic design packages."""
