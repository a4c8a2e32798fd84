"""Sources for assembly drawings: item numbers, leaders and the parts list."""
