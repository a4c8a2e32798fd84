"""Parts lists that are not on the sheet whose items they name."""
