"""Compiled rules as an experta network that controls one blackboard."""
