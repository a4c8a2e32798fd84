version: 1
symbol: hex-bolt
kind: screw
description: A hexagon head on an uncut shank, or the head alone where the shank is hidden.
forms:
  whole:
    lengths:
      d: 1
      l: 3.5 from 0.6 to 12
      k: 0.66 from 0.45 to 0.95
      e: 1.8 from 1.4 to 2.3
    symmetry: mirror
    trust: 0.8
    strokes:
      flank: line (0, d/2) (l, d/2)
      head: line (0, 0) (0, e/2) (-k, e/2) (-k, 0)
      facet: line (0, e/4) (-k, e/4)
      end: optional line (l, -d/2) (l, d/2)
      root: optional thin line (l/2, 0.39*d) (l, 0.39*d)
    areas:
      shank: blank box (0, -d/2) (l, d/2)
      middle: blank box (-k, -e/4) (0, e/4)
      side: blank box (-k, e/4) (0, e/2)
    where: [d < 0.13 * view]
  head alone:
    lengths:
      e: 1
      k: 0.37 from 0.2 to 0.55
      f: 0.25 from 0.2 to 0.3
    symmetry: mirror
    trust: 0.5
    strokes:
      head: line (0, 0) (0, e/2) (-k, e/2) (-k, 0)
      facet: line (0, f) (-k, f)
    areas:
      middle: blank box (-k, -f) (0, f)
      side: blank box (-k, f) (0, e/2)
    where: [e < 0.2 * view, f > 0.2 * e]
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
  - {form: head alone, turn: 180}
must_not_match: [socket-head-screw, stud]
