"""What any drawing may need: ink, scale, posture, lines and arcs, text, ruled grids, the title block."""
