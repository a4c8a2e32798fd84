version: 1
symbol: dependent-voltage-source
kind: dependent-source
description: A diamond with plus and minus signs.
forms:
  signs:
    lengths: {u: 1, l: 0.6 from 0.5 to 0.72, w: 0.45 from 0.3 to 0.62}
    strokes:
      body: line (0, l) (w, 0) (0, -l) (-w, 0) (0, l)
      plus: text "+" (0, 0.2) 0.22
      minus: text "-" (0, -0.22) 0.22
    pins: {"+": "(0, l) up", "-": "(0, -l) down"}
must_not_match: [dc-source]
