"""What the panel draws on the map canvas, and what it hears from it."""
