"""What the planner states, and what they get back."""
