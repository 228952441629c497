"""The bound and the moves for zones."""
