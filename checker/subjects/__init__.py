"""What a rule can be about, and the named measures of each kind of subject."""
