# Faults of a circuit, and readings to check by eye.
version: 1
limits:
  sure-component: {value: 0.7, unit: grade, why: "On generated circuits, most readings below this are wrong."}
  legible-caption: {value: 0.85, unit: grade, why: "Below this, a character may be wrong."}

rules:
  - rule: dangling-pin
    description: Every pin should lead to another pin, a port or a labelled wire.
    stage: report
    match: {terminal: terminal}
    where:
      - terminal.net.pins == 1
      - not terminal.net.labelled
      - terminal.component.kind not in [port, supply, ic, connector]
    then: {post: finding, says: "Pin {terminal.pin} of {terminal.component.id} is connected to nothing."}
    fires_on: [{terminal: {net: {pins: 1, labelled: false}, component: {kind: resistor}}}]
    not_on:
      - {terminal: {net: {pins: 2}}}
      - {terminal: {net: {labelled: true}}}
      - {terminal: {component: {kind: port}}}

  - rule: shorted-source
    description: The two pins of a source must be on different nets.
    stage: report
    match: {terminal: terminal}
    where:
      - terminal.own_pins == 2
      - terminal.pin == "+"
      - terminal.component.kind in [battery, "dc-source", "ac-source", "current-source"]
    then:
      post: finding
      says: "Source {terminal.component.id} is shorted: both its pins are on net {terminal.net.name}."
      at: terminal.component
    fires_on: [{terminal: {own_pins: 2, pin: +, component: {kind: battery}}}]
    not_on: [{terminal: {own_pins: 1}}, {terminal: {component: {kind: resistor}}}]

  - rule: shorted-part
    description: A part does nothing if all its pins are on one net.
    stage: report
    match: {terminal: terminal, told: no finding}
    where:
      - terminal.shorted
      - terminal.component.kind not in [battery, "dc-source", "ac-source", "current-source"]
      - told.about == terminal.component
    then:
      post: finding
      says: "The {terminal.component.kind} {terminal.component.id} is shorted: all its pins are on net {terminal.net.name}."
      at: terminal.component
      facts: {about: terminal.component}
    fires_on: [{terminal: {shorted: true, component: {kind: resistor}}}]
    not_on: [{terminal: {shorted: false}}, {terminal: {component: {kind: battery}}}]

  - rule: gate-drives-nothing
    description: A gate's output leads to another gate, or out of the circuit.
    stage: report
    match: {gate: contention}
    where: gate.fault == idle
    then: {post: finding, says: "Gate {gate.component.id} drives nothing.", at: gate}
    fires_on: [{gate: {fault: idle}}]
    not_on: [{gate: {fault: joined}}]

  - rule: outputs-joined
    description: Two gates must not drive one net.
    stage: report
    match: {gate: contention}
    where: gate.fault == joined
    then:
      - {post: finding, says: "The output of gate {gate.component.id} is joined to another's.", at: gate}
      - {post: doubt, says: see whether the wires at its output only cross, facts: {about: gate.component}}
    fires_on: [{gate: {fault: joined}}]
    not_on: [{gate: {fault: idle}}]

  - rule: try-the-netlist
    description: The circuit is checked for what would keep a simulator from finding its operating point.
    stage: report
    match: {mesh: mesh}
    then: {run: try_the_netlist}

  - rule: no-model
    description: A part for which no SPICE line is known is missing from a simulation.
    stage: report
    match: {snag: snag}
    where: [snag.what == model, snag.about.kind != unknown]
    then: {post: finding, says: "The {snag.about.kind} {snag.about.id} has no SPICE model, so a simulation leaves it out.", at: snag}
    fires_on: [{snag: {what: model, about: {kind: ic}}}]
    not_on: [{snag: {what: loop}}]

  - rule: no-path-to-ground
    description: A simulator cannot solve a net from which no direct current can reach ground.
    stage: report
    match: {snag: snag}
    where: snag.what == floating
    then: {post: finding, says: "Net {snag.about.name} has no path to ground, so the netlist adds one of 1 GΩ.", at: snag}
    fires_on: [{snag: {what: floating}}]
    not_on: [{snag: {what: loop}}]

  - rule: loop-of-sources
    description: Nor can it solve a loop of nothing but voltage sources and coils.
    stage: report
    match: {snag: snag}
    where: snag.what == loop
    then: {post: finding, says: "The {snag.about.kind} {snag.about.id} closes a loop of sources and coils, so the netlist adds 1 mΩ to it.", at: snag}
    fires_on: [{snag: {what: loop}}]
    not_on: [{snag: {what: model}}]

  - rule: no-ground
    description: An analogue circuit needs a ground, against which its voltages are measured.
    stage: report
    match: {domain: accepted domain, component: accepted component, ground: no net, told: no finding}
    where:
      - component.kind in [resistor, capacitor, inductor, diode, battery, "dc-source", "ac-source", npn, pnp, nmos, pmos]
      - ground.name == "0"
      - told.about == domain
    then: {post: finding, says: The circuit has no ground., at: domain, facts: {about: domain}}
    fires_on: [{component: {kind: resistor}, ground: {name: n1}}]
    not_on: [{ground: {name: 0}}, {component: {kind: nand}}, {told: {}}]

  - rule: value-not-read
    description: A component that needs a value and has none gets a marked placeholder in a netlist.
    stage: report
    match: {component: accepted component, caption: no accepted caption}
    where: [component.needs_value, caption.component == component, caption.has_amount]
    then: {post: finding, says: "No value was read for {component.kind} {component.id}."}
    fires_on: [{component: {needs_value: true}, caption: {has_amount: false}}]
    not_on: [{caption: {has_amount: true}}, {component: {needs_value: false}}]

  - rule: supply-not-read
    description: A supply whose voltage is not given gets a marked placeholder in a netlist.
    stage: report
    match: {net: net}
    where: [net.rail, not net.supply]
    then: {post: finding, says: "No voltage was read for supply {net.name}."}
    fires_on: [{net: {rail: true, supply: none}}]
    not_on: [{net: {supply: 5}}, {net: {rail: false}}]

  - rule: unknown-symbol
    description: A symbol that fits nothing is reported, so that it can be taught.
    stage: report
    match: {component: accepted component}
    where: component.kind == unknown
    then: {post: finding, says: "Symbol {component.id} is not known."}
    fires_on: [{component: {kind: unknown}}]
    not_on: [{component: {kind: diode}}]

  - rule: doubtful-component
    description: A symbol that only just beat its rivals is marked.
    stage: report
    match: {component: accepted component}
    where: [component.grade < $sure-component, component.kind != unknown]
    then: {post: doubt, says: it may be another symbol, facts: {about: component}}

  - rule: doubtful-unknown
    description: The pins of a symbol that is not known are only where wires end at it.
    stage: report
    match: {component: accepted component}
    where: component.kind == unknown
    then: {post: doubt, says: "see what it is, and which wires are its own", facts: {about: component}}

  - rule: doubtful-caption
    description: A name or value that was hard to read, or whose unit had to be mended, is marked.
    stage: report
    match: {caption: accepted caption}
    where: caption.label.grade - caption.mended < $legible-caption
    then: {post: doubt, says: "its {caption.role} is hard to read", facts: {about: caption.component}}

  - rule: handwritten-value-without-a-unit
    description: In handwriting, a unit is easily taken for one more digit.
    stage: report
    match: {caption: accepted caption, habit: habit}
    where: [caption.has_amount, caption.bare, habit.ruled < $ruled-wires]
    then: {post: doubt, says: its value has no unit, facts: {about: caption.component}}

  - rule: signs-not-legible
    description: Without its signs, an amplifier's inputs are a guess.
    stage: report
    match: {signs: signs}
    where: signs.read == illegible
    then: {post: doubt, says: "no sign can be read at its inputs, so they may be the other way round", facts: {about: signs.component}}

  - rule: doubtful-short
    description: Few drafters short a part, so a wire there has probably been misread.
    stage: report
    match: {terminal: terminal, told: no doubt}
    where: [terminal.shorted, told.about == terminal.component]
    then: {post: doubt, says: see whether its ends are really joined, facts: {about: terminal.component}}

  - rule: doubtful-loose-pin
    description: A pin that has no wire at all has probably lost it.
    stage: report
    match: {contact: accepted pin_contact, told: no doubt}
    where: [not contact.wired, told.about == contact.component, "contact.component.kind not in [ic, connector]"]
    then: {post: doubt, says: "see where pin {contact.pin} leads", facts: {about: contact.component}}
