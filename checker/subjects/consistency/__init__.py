"""What a package states twice, or what follows from its other sections. docs/reference/consistency.md sums it up."""
