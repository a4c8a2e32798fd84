"""The primitive generator-tester: strokes become lines, arcs and circles."""
