version: 1
symbol: NAME
kind: NAME                    # what results call it
mark: true                    # it is no part, and is looked for all over the sheet
description: A diamond with a letter in it.
lengths:
  a: 1                        # the first length is the unit of the others
  h: 1 from 0.8 to 1.25
size: 3 from 1.5 to 6         # of that first length, in heights of the sheet's lettering
strokes:
  diamond: line (-a/2, 0) (0, h/2) (a/2, 0) (0, -h/2) (-a/2, 0)
  letter: text "?" (0, 0) 0.35*h      # "?" is any short text
must_match: [{}, {turn: 90, scale: 1.4}]
