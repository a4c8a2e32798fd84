"""The frame, ruled grids and the title block."""
