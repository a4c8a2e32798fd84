# What goes with each kind of component. docs/circuits.md explains the keys.
version: 1

rails:
  ground: [GND, Ground, AGND, DGND, Earth]
  supply: [VDD, VCC, VSS, VEE, AVDD, AVSS, DVDD]

kinds:
  resistor:
    letters: [R, P, VR, LDR]
    units: [Ω]
    misread: {"-2": Ω, S2: Ω, "-0": Ω, Q: Ω, n: Ω, L: Ω, l: Ω, 0k2: 0kΩ, 0K2: 0kΩ}
    misread_if_wide: {"2": Ω, ".2": Ω, "0": Ω, D: Ω, P: Ω, b: Ω}
    placeholder: 1k
    spice: "R{name} {1} {2} {value}"
  potentiometer:
    letters: [RV, VR, R, P, POT]
    units: [Ω]
    misread: {"-2": Ω, S2: Ω, Q: Ω}
    placeholder: 10k
    spice: ["R{name}a {1} {2} {value} m=2", "R{name}b {2} {3} {value} m=2"]   # the wiper is at its middle
  capacitor:
    letters: [C]
    units: [F]
    misread: {MF: µF, Mf: µF}
    placeholder: 1u
    spice: "C{name} {1} {2} {value}"
  inductor:
    letters: [L]
    units: [H]
    misread: {MH: mH}
    placeholder: 1m
    spice: "L{name} {1} {2} {value}"
  transformer:
    letters: [T, TR, L]
    kicad: [1, 2, 4, 3]
    units: [H]
    placeholder: "1"
    spice: ["L{name}a {1} {2} {value}", "L{name}b {3} {4} {value}", "K{name} L{name}a L{name}b 0.99"]
  diode: {letters: [D, VD], kicad: [cathode, anode], spice: "D{name} {anode} {cathode} diode", model: diode D}
  zener:
    letters: [D, Z]
    kicad: [cathode, anode]
    units: [V]
    placeholder: "5.1"
    spice: ["D{name} {anode} {cathode} zener_{name}", ".model zener_{name} D(BV={value})"]
  led: {letters: [D, LED], kicad: [cathode, anode], spice: "D{name} {anode} {cathode} led", model: led D(IS=1e-19 N=1.8)}
  battery: {letters: [V, B, BT, BAT, E, U], kicad: ["+", "-"], units: [V], placeholder: "1", spice: "V{name} {+} {-} DC {value}"}
  dc-source: {letters: [V, E, U], kicad: ["+", "-"], units: [V], placeholder: "1", spice: "V{name} {+} {-} DC {value}"}
  ac-source: {letters: [V, E, U], kicad: ["+", "-"], units: [V], ratings: [Hz], placeholder: "1", spice: "V{name} {+} {-} DC 0 AC {value}"}
  current-source: {letters: [I], kicad: ["+", "-"], units: [A], placeholder: 1m, spice: "I{name} {+} {-} DC {value}"}
  # What controls a dependent source is not read, so it stands as a fixed one.
  dependent-voltage-source: {letters: [E, H], placeholder: "0", spice: "V{name} {+} {-} DC {value}"}
  dependent-current-source: {letters: [G, F], placeholder: "0", spice: "I{name} {+} {-} DC {value}"}
  ammeter: {letters: [A], kicad: ["-", "+"], spice: "V{name} {+} {-} DC 0"}
  voltmeter: {letters: [V], kicad: ["-", "+"], spice: "R{name} {+} {-} 1T"}
  switch: {letters: [S, SW, K], spice: "R{name} {1} {2} 1T"}
  fuse: {letters: [F], units: [A], spice: "R{name} {1} {2} 1m"}
  lamp: {letters: [LA, H, X], units: [Ω], placeholder: "100", spice: "R{name} {1} {2} {value}"}
  npn: {letters: [Q, T, VT], kicad: [base, collector, emitter], spice: "Q{name} {collector} {base} {emitter} npn", model: npn NPN}
  pnp: {letters: [Q, T, VT], kicad: [base, collector, emitter], spice: "Q{name} {collector} {base} {emitter} pnp", model: pnp PNP}
  nmos:
    letters: [M, MN, NM, N, Q, T]
    kicad: [gate, drain, source, body]
    spice: "M{name} {drain} {gate} {source} {body|source} nmos"
    model: nmos NMOS(VTO=0.7 KP=1m)
  pmos:
    letters: [M, MP, PM, P, Q, T]
    kicad: [gate, drain, source, body]
    spice: "M{name} {drain} {gate} {source} {body|source} pmos"
    model: pmos PMOS(VTO=-0.7 KP=1m)
  jfet: {letters: [J, Q, T], kicad: [gate, drain, source], spice: "J{name} {drain} {gate} {source} njf", model: njf NJF}
  p-jfet: {letters: [J, Q, T], kicad: [gate, drain, source], spice: "J{name} {drain} {gate} {source} pjf", model: pjf PJF}
  opamp: {letters: [U, A, IC, OP, OA], kicad: [in+, in-, out, v+, v-], spice: "E{name} {out|out+} {out-|0} {in+} {in-} 1e5"}
  ic: {letters: [U, IC, DD, DA], numbered: true}
  connector: {letters: [J, P, CN, CON, JP, X, TB], numbered: true}
  crystal: {letters: [Y, X, XTAL, Q], units: [Hz]}
  relay: {letters: [K, RL, RLY]}
  motor: {letters: [M], kicad: ["+", "-"]}
  speaker: {letters: [LS, BZ, SP, SPK, BUZ], units: [Ω], placeholder: "8", spice: "R{name} {1} {2} {value}"}
  buffer: {letters: [U, G], verilog: buf}
  inverter: {letters: [U, G], verilog: not}
  and: {letters: [U, G], verilog: and}
  nand: {letters: [U, G], verilog: nand}
  or: {letters: [U, G], verilog: or}
  nor: {letters: [U, G], verilog: nor}
  xor: {letters: [U, G], verilog: xor}
  xnor: {letters: [U, G], verilog: xnor}
  # What feeds a net that is labelled as a supply.
  rail-source: {placeholder: "0", spice: "V{name} {1} 0 DC {value}"}
  ground: {letters: [GND]}
  supply: {units: [V]}
  port: {units: [V]}
