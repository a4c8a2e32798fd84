version: 1
symbol: opamp
kind: opamp
description: A large triangle with two inputs, marked plus and minus.
forms:
  signed:
    lengths: {u: 1, l: 1.7 from 1.3 to 2.3, h: 0.9 from 0.7 to 1.2, s: 0.24 from 0.14 to 0.36, p: 0.1 from 0 to 0.2, x: 0.26 from 0.18 to 0.38}
    strokes:
      body: line (0, -h) (0, h) (l, 0) (0, -h)
      plus: text "+" (x, -0.35*h - p/2) s
      minus: text "-" (x, 0.35*h + p/2) s
    pins:
      in+: (0, -0.35*h - p) left
      in-: (0, 0.35*h + p) left
      out: (l, 0) right
      v+: optional (l/2, h/2) up
      v-: optional (l/2, -h/2) down
  unsigned:
    like: signed
    strokes: {plus: none, minus: none}
  differential:
    like: signed
    strokes:
      out_plus: text "+" (0.5*l, 0.22*h) 0.7*s
      out_minus: text "-" (0.5*l, -0.22*h) 0.7*s
    pins: {out: none, v+: none, v-: none, out+: "(0.6*l, 0.4*h) right", out-: "(0.6*l, -0.4*h) right"}
  transconductor:
    like: signed
    lengths: {l: 1.4 from 1 to 2, t: 0.4 from 0.28 to 0.55}
    strokes:
      body: line (0, -h) (0, h) (l, t) (l, -t) (0, -h)
    pins: {v+: none, v-: none}
  differential-transconductor:
    like: transconductor
    strokes:
      out_plus: text "+" (l - x, 0.6*t) 0.8*s
      out_minus: text "-" (l - x, -0.6*t) 0.8*s
    pins: {out: none, out+: "(l, 0.65*t) right", out-: "(l, -0.65*t) right"}
must_not_match: [buffer, diode]
