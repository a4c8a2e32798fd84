version: 1
symbol: motor
kind: motor
description: A circle with the letter M, sometimes between two brushes.
forms:
  lettered:
    lengths: {u: 1, r: 0.55 from 0.42 to 0.7, s: 0.48 from 0.36 to 0.6}
    strokes:
      body: circle (0, 0) r
      letter: text "M" (0, 0) s
    pins: {"+": "(-r, 0) left", "-": "(r, 0) right"}
  brushes:
    like: lettered
    strokes:
      brush: fillable box (-r - 0.18, -0.15) (-r, 0.15)
      other_brush: fillable box (r, -0.15) (r + 0.18, 0.15)
    pins: {"+": "(-r - 0.18, 0) left", "-": "(r + 0.18, 0) right"}
must_not_match: [voltmeter]
