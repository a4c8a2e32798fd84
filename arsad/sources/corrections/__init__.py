"""Sources that set a user's corrections against what was read. What they post is upheld."""
