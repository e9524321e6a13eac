"""Every output, drawn from the result alone."""
