version: 1
symbol: dependent-current-source
kind: dependent-source
description: A diamond with an arrow.
forms:
  arrow:
    lengths: {u: 1, l: 0.6 from 0.5 to 0.72, w: 0.45 from 0.28 to 0.62}
    strokes:
      body: line (0, l) (w, 0) (0, -l) (-w, 0) (0, l)
      flow: arrow (0, l/2) (0, -l/2) 0.42
    pins: {"+": "(0, l) up", "-": "(0, -l) down"}
must_not_match: [current-source]
