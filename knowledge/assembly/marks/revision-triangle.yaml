version: 1
symbol: revision-triangle
kind: revision
mark: true
description: A triangle with the letter or the number of a revision in it (ASME Y14.35).
lengths: {a: 1, h: 0.87 from 0.75 to 1.05}
size: 2.6 from 1.4 to 5
strokes:
  triangle: line (-a/2, 0) (a/2, 0) (0, h) (-a/2, 0)
  revision: text "?" (0, 0.36*h) 0.4*h
must_match: [{}, {turn: 90, mirrored: true, scale: 1.4}]
