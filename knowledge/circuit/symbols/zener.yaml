version: 1
symbol: zener
kind: zener
description: A diode whose bar has bent ends.
forms:
  wings:
    lengths: {u: 1, l: 0.55 from 0.35 to 0.8, h: 0.3 from 0.22 to 0.42, w: 0.14 from 0.1 to 0.22, s: 0.08 from 0 to 0.14}
    strokes:
      body: fillable line (0, -h) (0, h) (l, 0) (0, -h)
      bar: line (l + w, -h - s) (l, -h) (l, h) (l - w, h + s)
    pins: {anode: "(0, 0) left", cathode: "(l, 0) right"}
  hook:
    like: wings
    strokes:
      bar: line (l, -h) (l, h) (l - w - 0.04, h)
      wire: optional line (0, 0) (l, 0)
must_not_match: [diode, led]
