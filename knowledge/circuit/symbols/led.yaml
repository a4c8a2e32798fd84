version: 1
symbol: led
kind: led
description: A diode with two arrows that point away from it.
forms:
  plain:
    lengths: {u: 1, l: 0.55 from 0.35 to 0.75, h: 0.3 from 0.22 to 0.4, a: 0.25 from 0.05 to 0.4, x: 0.3 from 0 to 0.6}
    strokes:
      body: fillable line (0, -h) (0, h) (l, 0) (0, -h)
      bar: line (l, -h) (l, h)
      wire: optional line (0, 0) (l, 0)
      ray: arrow (x, h + 0.1) (x + a, h + 0.45) 0.4
      second_ray: arrow (x + 0.27, h + 0.08) (x + a + 0.27, h + 0.43) 0.4
    pins: {anode: "(0, 0) left", cathode: "(l, 0) right"}
  backward:
    like: plain
    strokes:
      ray: arrow (x, h + 0.1) (x - a, h + 0.45) 0.4
      second_ray: arrow (x + 0.27, h + 0.12) (x - a + 0.27, h + 0.47) 0.4
  sideways:
    like: plain
    lengths: {a: 0.1 from 0 to 0.25, x: 0.15 from 0 to 0.4, d: 0.15 from 0.05 to 0.3}
    strokes:
      ray: arrow (x, h + d) (x + a, h + d + 0.45) 0.35
      second_ray: arrow (x + 0.3, h + d) (x + a + 0.3, h + d + 0.45) 0.35
  wavy:
    like: plain
    strokes:
      ray: arrow (x + a/2, h + 0.25) (x + a, h + 0.55) 0.5
      second_ray: arrow (x + a/2 + 0.3, h + 0.25) (x + a + 0.3, h + 0.55) 0.5
      kink: line (x - 0.05, h + 0.08) (x + a/2 - 0.1, h + 0.3) (x + a/2, h + 0.25) repeat 2 every (0.3, 0)
  circled:
    like: plain
    lengths: {l: 0.45 from 0.35 to 0.55, h: 0.25 from 0.2 to 0.3}
    strokes:
      envelope: circle (l/2, 0) 0.5
      ray: arrow (x, 0.58) (x + a, 0.9) 0.4
      second_ray: arrow (x + 0.27, 0.52) (x + a + 0.27, 0.84) 0.4
  beyond:
    like: plain
    lengths: {a: 0.3 from 0.15 to 0.4, x: 0.55 from 0.4 to 0.8}
    strokes:
      ray: arrow (x, h - 0.1) (x + a, h + 0.2) 0.4
      second_ray: arrow (x + 0.27, h - 0.1) (x + a + 0.27, h + 0.2) 0.4
  far:
    like: plain
    lengths: {a: 0.3 from 0 to 0.55, x: 0.1 from 0 to 0.5, d: 0.3 from 0.12 to 0.55, e: 0.15 from 0 to 0.35}
    strokes:
      ray: arrow (x, h + d) (x + a, h + d + 0.5) 0.35
      second_ray: arrow (x + 0.25, h + d + e) (x + a + 0.25, h + d + e + 0.5) 0.35
must_not_match: [diode]
