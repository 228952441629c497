"""The pages that set several plans, or the stages of one, beside each other."""
