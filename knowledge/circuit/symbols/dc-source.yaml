version: 1
symbol: dc-source
kind: dc-source
description: A circle with plus and minus signs, with the wire drawn through it, or empty.
forms:
  signs:
    lengths: {u: 1, r: 0.5 from 0.42 to 0.62, s: 0.28 from 0.15 to 0.45, d: 0.23 from 0.15 to 0.3}
    strokes:
      body: circle (0, 0) r
      plus: text "+" (0, d) s
      minus: text "-" (0, -d) s
    pins: {"+": "(0, r) up", "-": "(0, -r) down"}
  close-signs:
    like: signs
    lengths: {s: 0.4 from 0.25 to 0.6, d: 0.08 from 0.02 to 0.16}
    strokes:
      plus: line (-s/2, d + 0.04) (s/2, d + 0.04)
      upright: line (0, d - 0.12) (0, d + 0.24)
      minus: line (-s/2, -d - 0.13) (s/2, -d - 0.13)
  signs-in-line:
    like: signs
    lengths: {s: 0.33 from 0.22 to 0.42, d: 0.2 from 0.15 to 0.26}
    strokes:
      minus: line (0, -d + 0.4*s) (0, -d - 0.4*s)
  empty:
    like: signs
    strokes: {plus: none, minus: none}
  wire-through:
    like: empty
    strokes:
      wire: line (0, -r) (0, r)
must_not_match: [ac-source, current-source]
