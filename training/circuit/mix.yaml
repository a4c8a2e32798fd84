# How often the made-up sheets use each symbol. One that is not listed counts 1.
often:
  {resistor: 11, capacitor: 7, inductor: 6, battery: 3, nmos: 10, pmos: 10, npn: 5.5, pnp: 5.5, diode: 3, led: 5,
   zener: 1.5, dc-source: 4, ac-source: 2, current-source: 3.5, opamp: 4, switch: 2.5, transformer: 2.5,
   inverter: 2, and: 2, nand: 3, or: 2, nor: 2, xor: 2, xnor: 1.5, buffer: 1.5, ic: 4.5, ammeter: 0.5,
   voltmeter: 0.8, dependent-voltage-source: 0.5, dependent-current-source: 0.7, n-jfet: 0.6, p-jfet: 0.6,
   ground: 9, port: 5, rail: 1.3, ground-bar: 0, supply: 1.8,
   potentiometer: 2, connector: 3.5, crystal: 0.8, motor: 0.8, speaker: 1.2, relay: 1.5}
# Symbols at a wire's end that mostly point one way.
pointing: {ground: down, supply: up}
# Large outlines that drafters write in, or tint.
roomy: [opamp, buffer, inverter, ic, and, nand, or, nor, xor, xnor]
# Boxes whose pins have numbers beside them, and may have names within.
numbered: [ic, connector, relay]
# What stands four times in a diamond.
bridges: [diode, diode, diode, resistor]
# Symbols whose name often stands between their legs, or inside them.
lettered: [nmos, pmos, npn, pnp, resistor, port]
fonts:
  printed: [Liberation*, DejaVuSans, DejaVuSans-Bold, DejaVuSerif, FreeSerif*, FreeSans*, cmunrm, cmunti, cmunbx,
     OpenSans-Regular, OpenSans-Bold, osifont, DejaVuSansMono]
  handwritten: [dkg, Breip, Purisa, Delphine, SteveHand, Humor-Sans, ComicNeue-Light*, BecauseWe*, Rufscript*]
  fallback: DejaVuSans
