"""Knowledge sources. Each reads the board and posts to it; only rules start them."""
