"""Makes the two models in knowledge/circuit/models from the symbol files alone. See docs/circuits.md."""
