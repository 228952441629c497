"""The tools that plan a reserve."""
