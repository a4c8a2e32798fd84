version: 1
symbol: capacitor
kind: capacitor
description: Two plates of equal length across the wire; one may be curved or boxed.
forms:
  plates:
    lengths: {u: 1, g: 0.2 from 0.09 to 0.6, h: 0.33 from 0.2 to 0.6}
    strokes:
      a: bold line (0, -h) (0, h)
      b: bold line (g, -h) (g, h)
    pins: {"1": "(0, 0) left", "2": "(g, 0) right"}
  curved:
    like: plates
    lengths: {g: 0.17 from 0.1 to 0.35, c: 0.13 from 0.06 to 0.22}
    strokes:
      b: bold curve (g + c, -h) (g, 0) (g + c, h)
  both-curved:
    like: curved
    strokes:
      a: curve (-c, -h) (0, 0) (-c, h)
  electrolytic:
    like: plates
    lengths: {g: 0.14 from 0.1 to 0.25, t: 0.13 from 0.1 to 0.22}
    strokes:
      a: box (-t, -h) (0, h)
      b: fillable box (g, -h) (g + t, h)
    pins: {"1": "(-t, 0) left", "2": "(g + t, 0) right"}
  one-box:
    like: electrolytic
    strokes:
      b: bold line (g, -h) (g, h)
    pins: {"2": "(g, 0) right"}
  slabs:
    like: electrolytic
    lengths: {g: 0.2 from 0.12 to 0.4, t: 0.2 from 0.12 to 0.3, h: 0.45 from 0.3 to 0.6}
    strokes:
      a: filled box (-t, -h) (0, h)
      b: filled box (g, -h) (g + t, h)
  variable:
    like: plates
    strokes:
      adjuster: arrow (-0.3, -h) (g + 0.35, h + 0.05) 0.22
must_not_match: [battery, ground]
