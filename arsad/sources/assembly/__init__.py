"""Assembly drawings: from item numbers along their leaders to parts, and how those go together."""
