version: 1
symbol: pmos
kind: pmos
description: >-
  A gate plate beside a channel with two square legs. It has a bubble on the gate, an arrow on the source that
  points at the channel, or one on the body that points away.
forms:
  arrow:
    lengths: {u: 1, h: 0.28 from 0.17 to 0.5, e: 0.08 from 0 to 0.24, k: 0.1 from 0 to 0.28, s: 0.13 from 0.06 to 0.26, w: 0.4 from 0.22 to 0.7}
    strokes:
      gate: bold line (-s, 0.1 - h - k) (-s, h + k - 0.1)
      channel: bold line (0, -h - e) (0, h + e)
      drain: line (0, -h) (w, -h)
      source: arrow (w, h) (0.02, h) 0.55
    pins:
      gate: (-s, 0) left through
      drain: (w, -h) down
      source: (w, h) up
  midway-arrow:
    like: arrow
    strokes:
      source: line (0, h) (w, h)
      head: arrow (w, h) (0.25*w, h) 0.62
  bubble:
    like: arrow
    lengths: {r: 0.09 from 0.06 to 0.17}
    strokes:
      source: line (0, h) (w, h)
      bubble: circle (-s - r, 0) r
    pins: {gate: "(-s - 2*r, 0) left"}
  large-bubble:
    like: bubble
    lengths: {r: 0.17 from 0.14 to 0.22, w: 0.28 from 0.2 to 0.4, k: 0.2 from 0.1 to 0.3}
  bubble-and-arrow:
    like: bubble
    strokes:
      source: arrow (w, h) (0.02, h) 0.55
  bubble-and-body:
    like: bubble
    strokes:
      body: line (0, 0) (w, 0)
    pins: {body: "optional (w, 0) right"}
  arrow-and-body:
    like: arrow
    strokes:
      body: line (0, 0) (w, 0)
    pins: {gate: "(-s, 0) left", body: "optional (w, 0) right"}
  body-arrow:
    like: arrow-and-body
    lengths: {h: 0.33 from 0.26 to 0.45, w: 0.45 from 0.34 to 0.65}
    strokes:
      source: line (0, h) (w, h)
      body: line (0, 0) (w, 0)
      head: arrow (0, 0) (0.92*w, 0) 0.58
  tied-body:
    like: body-arrow
    strokes:
      tie: line (w, 0) (w, h)
    pins: {body: none}
  split-channel:
    like: tied-body
    strokes:
      channel: bold line (0, -1.33*h) (0, -0.67*h) repeat 3 every (0, h)
      envelope: optional circle (0.3*w, 0) 1.1*h + 0.3
  split-with-body:
    like: split-channel
    strokes: {tie: none, envelope: none}
    pins: {body: "optional (w, 0) right"}
  cornered-gate:
    like: split-channel
    strokes:
      gate: line (-s, -h) (-s, h)
    pins: {gate: "(-s, h) left"}
  with-diode:
    like: split-channel
    strokes:
      loop: line (w, -h - 0.05) (w + 0.28, -h - 0.05) (w + 0.28, h + 0.05) (w, h + 0.05)
      diode: fillable line (w + 0.17, -0.1) (w + 0.39, -0.1) (w + 0.28, 0.1) (w + 0.17, -0.1)
      cathode: line (w + 0.17, 0.1) (w + 0.39, 0.1)
      envelope: optional circle (0.6*w, 0) 1.1*h + 0.42
  cornered-plain-channel:
    like: tied-body
    strokes:
      gate: line (-s, -h) (-s, h)
      envelope: optional circle (0.3*w, 0) 1.1*h + 0.3
    pins: {gate: "(-s, h) left"}
  square-channel:
    like: arrow
    lengths: {e: 0 from 0 to 0.01, h: 0.32 from 0.22 to 0.5}
  narrow:
    like: arrow
    lengths: {w: 0.27 from 0.2 to 0.36, h: 0.33 from 0.24 to 0.5}
    strokes:
      source: arrow (w, h) (0.02, h) 0.78
  small-arrow:
    like: arrow
    strokes:
      source: arrow (w, h) (0.03, h) 0.32
  arrow-and-tied-body:
    like: arrow-and-body
    strokes:
      tie: line (w, 0) (w, h)
    pins: {body: none}
  square-with-body:
    like: arrow-and-body
    lengths: {e: 0 from 0 to 0.02, s: 0.09 from 0.06 to 0.16}
  dotted-tie:
    like: split-channel
    strokes:
      dot: filled circle (w, h) 0.08
must_not_match: [nmos, pnp]
