version: 1
symbol: switch
kind: switch
description: A blade that stands off its contact, or a button above two.
forms:
  contacts:
    lengths: {u: 1, l: 0.9 from 0.6 to 1.5, h: 0.35 from 0.15 to 0.8, r: 0.08 from 0.05 to 0.12, k: 0.08 from 0 to 0.3}
    strokes:
      contacts: fillable circle (0, 0) r repeat 2 every (l, 0)
      blade: bold line (r, r/2) (l - k, h)
    pins: {"1": "(-r, 0) left", "2": "(l + r, 0) right"}
  closing:
    like: contacts
    strokes:
      swing: curve (0.25*l, h + 0.1) (0.5*l, 0.7*h) (0.62*l, 0.1)
      way: arrow (0.62*l, 0.1) (0.64*l, -0.15) 0.6
  blade:
    like: contacts
    strokes:
      contacts: none
      blade: line (0, 0) (l - k, h)
      stub: line (l - 0.1, 0) (l + r, 0)
    pins: {"1": "(0, 0) left"}
  button:
    like: contacts
    lengths: {l: 0.8 from 0.6 to 1, h: 0.25 from 0.18 to 0.35}
    strokes:
      blade: line (-r, h) (l + r, h)
      stem: line (l/2, h) (l/2, h + 0.3)
      knob: optional line (l/2 - 0.13, h + 0.3) (l/2 + 0.13, h + 0.3)
  changeover:
    like: contacts
    lengths: {h: 0.32 from 0.25 to 0.45, l: 0.8 from 0.6 to 1.1}
    strokes:
      contacts: fillable circle (l, -h) r repeat 2 every (0, 2*h)
      pivot: fillable circle (0, 0) r
      blade: line (r, 0) (l, h - r - k/2)
    pins: {"2": "(l + r, h) right", "3": "(l + r, -h) right"}
must_not_match: [capacitor]
