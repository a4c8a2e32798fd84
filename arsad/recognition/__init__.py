"""Sets a page on a blackboard, lets the rules run, and copies the outcome into a result."""
