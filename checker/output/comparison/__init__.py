"""Two revisions compared: what has changed, and how it is shown."""
