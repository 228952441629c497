"""The methods that `solve` offers."""
