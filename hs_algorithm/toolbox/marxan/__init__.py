"""The tools that exchange projects with Marxan."""
