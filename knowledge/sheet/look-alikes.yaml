# Characters that the text model confuses.
version: 1
look_alikes:
  # Where only a number makes sense, these count towards the digit.
  {O: 0, o: 0, D: 0, Q: 0, 〇: 0, ○: 0, I: 1, l: 1, i: 1, "|": 1, /: 1, 丨: 1, Z: 2, z: 2, S: 5, s: 5, b: 6, G: 6,
   B: 8, g: 9, q: 9,
   # Short Cyrillic words may be read as Latin. Headings are compared after this exchange.
   а: a, в: b, г: r, д: d, е: e, и: u, й: u, к: k, л: n, м: m, н: h, о: o, п: n, р: p, с: c, т: t,
   у: y, х: x, ь: b, π: n, "3": з, "6": б, "4": ч, ł: l}
