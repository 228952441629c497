"""What the panel knows, and how it keeps the plan up to date. There are no widgets here."""
