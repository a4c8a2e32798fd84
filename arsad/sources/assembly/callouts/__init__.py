"""Item numbers: words, what carries them, and how they read."""
