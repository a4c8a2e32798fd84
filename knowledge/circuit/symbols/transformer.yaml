version: 1
symbol: transformer
kind: transformer
description: Two coils that face each other, often across a core.
forms:
  humps:
    lengths: {u: 1, l: 1.35 from 0.9 to 3, h: 0.22 from 0.14 to 0.35, g: 0.2 from 0.12 to 0.5}
    strokes:
      primary: curve (0, g + h) (0.13*l, g + 0.3*h) (l/2, g) (0.87*l, g + 0.3*h) (l, g + h) cycles 3 to 7
      secondary: curve (0, -g - h) (0.13*l, -g - 0.3*h) (l/2, -g) (0.87*l, -g - 0.3*h) (l, -g - h) cycles 3 to 7
      core: optional line (0, 0) (l, 0)
    pins:
      "1": (0, g + h) up
      "2": (l, g + h) up
      "3": (0, -g - h) down
      "4": (l, -g - h) down
  cored:
    like: humps
    strokes:
      core: line (0, -0.06) (l, -0.06) repeat 2 every (0, 0.12)
  in-line:
    like: cored
    pins:
      "1": (0, g + h) left
      "2": (l, g + h) right
      "3": (0, -g - h) left
      "4": (l, -g - h) right
  loops:
    like: humps
    strokes:
      primary: curve (0, g + h) (0.3*l, g) (0.7*l, g + h/2) (0.55*l, g + 1.4*h) (0.4*l, g + h/2) (0.8*l, g) (l, g + h) cycles 3 to 7
      secondary: curve (0, -g - h) (0.3*l, -g) (0.7*l, -g - h/2) (0.55*l, -g - 1.4*h) (0.4*l, -g - h/2) (0.8*l, -g) (l, -g - h) cycles 3 to 7
must_not_match: [inductor]
