"""The furniture of a sheet: frame, title block and ruled tables."""
