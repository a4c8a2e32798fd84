"""YAML rules, compiled for the experta engine that controls the blackboard."""
