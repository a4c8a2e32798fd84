version: 1
symbol: thick-washer
kind: washer
description: Learned from idler-pulley.png.
lengths:
  h: 1
  a: 0.23 from 0.15 to 0.37
symmetry: mirror
trust: 0.7
strokes:
  box: box (0, -h) (a, h)
areas:
  box: blank box (0, -h) (a, h)
where:
  - h < 0.44 * view
  - h > 0.07 * view
must_match:
  - {}
  - {turn: 90, mirrored: true, scale: 1.4}
examples:
  - {picture: examples/idler-pulley-7002a434.png, box: [440, 740, 485, 1050]}
