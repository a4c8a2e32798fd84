"""What users bring: files become pages; parts lists from elsewhere; corrections."""
