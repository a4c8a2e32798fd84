"""How the parts stand to one another."""
