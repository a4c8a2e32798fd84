"""The workbench: a local page for teaching symbols and correcting readings."""
