"""From a manifest to a typed, immutable design package."""
