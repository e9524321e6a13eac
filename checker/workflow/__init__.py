"""A check within a workflow: its outputs, several packages at once, and results compared and verified."""
