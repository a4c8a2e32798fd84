"""Parts lists from other pages and other files, and how their cells are worded."""
