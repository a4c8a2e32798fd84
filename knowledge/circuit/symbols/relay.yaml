version: 1
symbol: relay
kind: relay
description: A coil and the contact that it moves, in one box. Pins 1 and 2 are the coil's, and 3 the blade's.
forms:
  boxed-coil:
    lengths: {u: 1, w: 2.4 from 1.9 to 3.2, h: 0.8 from 0.6 to 1.1, c: 0.4 from 0.28 to 0.5}
    strokes:
      case: box (0, -h) (w, h)
      coil: box (0.25*w - c, -0.2) (0.25*w + c, 0.2)
      slash: optional line (0.25*w - 0.2, -0.2) (0.25*w + 0.2, 0.2)
      lead: line (0.25*w, h) (0.25*w, 0.2)
      other_lead: line (0.25*w, -h) (0.25*w, -0.2)
      link: optional line (0.25*w + c + 0.1, 0) (0.66*w, 0)
      blade: bold line (0.75*w, -h) (0.75*w, -0.4*h) (0.65*w, 0.55*h)
      contact: line (0.75*w, h) (0.75*w, 0.5*h)
    pins: {"1": "(0.25*w, h) up", "2": "(0.25*w, -h) down", "3": "(0.75*w, -h) down", "4": "(0.75*w, h) up"}
  changeover:
    like: boxed-coil
    strokes:
      contact: line (0.87*w, h) (0.87*w, 0.45*h) (0.82*w, 0.45*h)
      rest: line (0.62*w, h) (0.62*w, 0.45*h) (0.67*w, 0.45*h)
    pins: {"4": "(0.87*w, h) up", "5": "(0.62*w, h) up"}
  wound:
    like: changeover
    strokes:
      coil: curve (0.25*w, 0.55*h) (0.25*w + 0.22, 0.37*h) (0.25*w, 0.18*h) (0.25*w + 0.22, 0) (0.25*w, -0.18*h) (0.25*w + 0.22, -0.37*h) (0.25*w, -0.55*h)
      slash: optional line (0.25*w + 0.35, -0.55*h) (0.25*w + 0.35, 0.55*h)
      lead: line (0.25*w, h) (0.25*w, 0.55*h)
      other_lead: line (0.25*w, -h) (0.25*w, -0.55*h)
must_not_match: [ic]
