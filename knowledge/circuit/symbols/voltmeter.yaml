version: 1
symbol: voltmeter
kind: voltmeter
description: A circle with the letter V.
forms:
  lettered:
    lengths: {u: 1, r: 0.5 from 0.42 to 0.6, s: 0.5 from 0.38 to 0.6}
    strokes:
      body: circle (0, 0) r
      letter: text "V" (0, 0) s
    pins: {"+": "(-r, 0) left", "-": "(r, 0) right"}
  display:
    lengths: {u: 1, r: 0.65 from 0.55 to 0.8}
    strokes:
      body: circle (0, 0) r
      display: fillable box (-0.05*r, -0.72*r) (0.5*r, 0.72*r)
      legend: line (-0.4*r, -0.5*r) (-0.4*r, 0.5*r)
    pins: {"-": "(-r, 0) left", "+": "(r, 0) right"}
must_not_match: [ammeter]
