"""Many files in one run: on all cores or on a cluster, and able to go on after a stop."""
