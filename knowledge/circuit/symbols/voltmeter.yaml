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
must_not_match: [ammeter]
