# Faults of a circuit, and readings to check by eye.
version: 1
limits:
  sure-component: {value: 0.6, unit: grade, why: Below this a rival was nearly as likely.}
  legible-caption: {value: 0.85, unit: grade, why: "Below this, a character may be wrong."}

rules:
  - rule: dangling-pin
    description: Every pin should lead to another pin, a port or a labelled wire.
    stage: report
    match: {terminal: terminal}
    where:
      - terminal.net.pins == 1
      - not terminal.net.labelled
      - terminal.component.kind not in [port, supply]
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
