version: 1
symbol: tank
kind: tank
description: An open vessel, with its pipe going down to the bottom.
lengths: {w: 1, h: 0.45 from 0.3 to 0.7}
strokes:
  vessel: line (-w/2, h) (-w/2, 0) (w/2, 0) (w/2, h)
  pipe: line (0, 0) (0, h)
pins: {"1": "(0, h) up"}
must_match: [{}, {turn: 90, scale: 1.4}]
