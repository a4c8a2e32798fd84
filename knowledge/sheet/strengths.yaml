# How far a piece of evidence moves the odds: `support` multiplies them by this, and `weaken` divides them.
version: 1
strengths:
  slightly: 1.5
  somewhat: 2
  clearly: 3
  markedly: 4
  strongly: 6
  heavily: 10
  decisively: 100
