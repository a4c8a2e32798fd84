"""The generators and the training of every network. See docs/training.md."""
