"""The lines from item numbers to their parts."""
