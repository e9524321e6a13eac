"""All that serves only dispositions signed with an earlier release. Nothing here may change what it computes."""
