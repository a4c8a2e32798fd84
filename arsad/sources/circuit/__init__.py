"""Knowledge sources for circuit diagrams. Sizes are in units: a unit is about the length of a resistor."""
