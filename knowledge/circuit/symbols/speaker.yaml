version: 1
symbol: speaker
kind: speaker
description: A box with a horn; or the half disc of a buzzer.
forms:
  horn:
    lengths: {u: 1, w: 0.35 from 0.25 to 0.5, h: 0.35 from 0.25 to 0.5, l: 0.45 from 0.3 to 0.65, f: 0.35 from 0.25 to 0.5}
    strokes:
      coil: box (0, -h) (w, h)
      horn: line (w, h) (w + l, h + f) (w + l, -h - f) (w, -h)
    pins: {"1": "(0, 0.6*h) left", "2": "(0, -0.6*h) left"}
  in-line:
    like: horn
    pins: {"1": "(w/2, h) up", "2": "(w/2, -h) down"}
  buzzer:
    lengths: {u: 1, r: 0.65 from 0.5 to 0.85}
    strokes:
      back: line (0, -r) (0, r)
      bell: arc (0, 0) r from -90 to 90
    pins: {"1": "(0, 0.6*r) left", "2": "(0, -0.6*r) left"}
must_not_match: [resistor]
