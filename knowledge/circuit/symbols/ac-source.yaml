version: 1
symbol: ac-source
kind: ac-source
description: A circle with a sine wave in it.
forms:
  along:
    lengths: {u: 1, r: 0.5 from 0.42 to 0.62, w: 0.28 from 0.17 to 0.38, a: 0.14 from 0.06 to 0.28}
    strokes:
      body: circle (0, 0) r
      wave: curve (-w, -a/4) (-w/2, a) (0, 0) (w/2, -a) (w, a/4)
    pins: {"+": "(-r, 0) left", "-": "(r, 0) right"}
  across:
    like: along
    pins: {"+": "(0, r) up", "-": "(0, -r) down"}
  signed:
    like: across
    lengths: {a: 0.1 from 0.06 to 0.16}
    strokes:
      plus: text "+" (0, 0.65*r) 0.17
      minus: text "-" (0, -0.65*r) 0.17
must_not_match: [dc-source, current-source]
