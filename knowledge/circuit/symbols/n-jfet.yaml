version: 1
symbol: n-jfet
kind: jfet
description: A channel with two square legs, and a gate arrow that points at it.
forms:
  centred:
    lengths: {u: 1, h: 0.27 from 0.2 to 0.36, e: 0.12 from 0.06 to 0.2, w: 0.4 from 0.28 to 0.55}
    strokes:
      channel: bold line (0, -h - e) (0, h + e)
      legs: line (0, -h) (w, -h) repeat 2 every (0, 2*h)
      gate: arrow (-0.42, 0) (0, 0) 0.55
      envelope: optional circle (0.05, 0) h + 0.35
    pins: {gate: "(-0.42, 0) left", drain: "(w, h) up", source: "(w, -h) down"}
  offset:
    like: centred
    strokes:
      gate: arrow (-0.42, -h) (0, -h) 0.55
    pins: {gate: "(-0.42, -h) left"}
must_match: [{form: offset}]
must_not_match: [p-jfet, nmos]
