"""Plain array functions on pictures, which know nothing of the blackboard."""
