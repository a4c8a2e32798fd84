version: 1
symbol: v-butt-weld
kind: weld
mark: true
description: A V on the reference line; an X if it is welded from both sides (ISO 2553).
forms:
  one-side:
    lengths: {h: 1, w: 0.6 from 0.45 to 1.05}
    size: 1.3 from 0.45 to 3.5
    strokes:
      vee: line (-w, h) (0, 0) (w, h)
      flush: optional line (-w, 1.1*h) (w, 1.1*h)
      reference: through line (-w - 0.5*h, 0) (w + 0.5*h, 0)
      other-side: optional through line (-w - 0.5*h, -0.25*h) (w + 0.5*h, -0.25*h)
  both-sides:
    like: one-side
    strokes: {other: "line (-w, -h) (0, 0) (w, -h)"}
must_match: [{}, {turn: 90, mirrored: true, scale: 1.4}]
