"""The result: its typed form, its file, and the explanations that it holds."""
