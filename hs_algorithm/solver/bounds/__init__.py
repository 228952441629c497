"""How good any selection can be: the relaxation, its certificate, and branching."""
