version: 1
symbol: cutting-plane-arrow
kind: cutting-plane
mark: true
description: A short arrow at right angles to the end of a cutting line, towards it after ISO 128-3, away from it after ASME Y14.2.
forms:
  towards:
    lengths: {l: 1}
    size: 2.5 from 0.8 to 9
    slanted: true
    strokes:
      arrow: arrow (0, 0) (l, 0) 0.4
      plane: through line (l, 0) (l, 0.32*l)
  away:
    like: towards
    strokes: {plane: "through line (0, 0) (0, 0.32*l)"}
must_match: [{}, {turn: 90, mirrored: true, scale: 1.4}]
