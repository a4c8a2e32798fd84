"""Rules as they are written in YAML: read, compiled, checked and tested."""
