# Faults of a circuit, and readings to check by eye.
version: 1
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

  - rule: no-ground
    description: An analogue circuit needs a ground, against which its voltages are measured.
    stage: report
    match: {domain: accepted domain, component: accepted component, ground: no net, told: no finding}
    where:
      - component.kind in [resistor, capacitor, inductor, diode, battery, "dc-source", "ac-source", npn, pnp, nmos, pmos]
      - ground.name == "0"
      - told.about == domain
    then: {post: finding, says: The circuit has no ground., at: domain, facts: {about: domain}}

  - rule: value-not-read
    description: A component that needs a value and has none gets a marked placeholder in a netlist.
    stage: report
    match: {component: accepted component, caption: no accepted caption}
    where: [component.needs_value, caption.component == component, caption.has_amount]
    then: {post: finding, says: "No value was read for {component.kind} {component.id}."}

  - rule: supply-not-read
    description: A supply whose voltage is not given gets a marked placeholder in a netlist.
    stage: report
    match: {net: net}
    where: [net.rail, not net.supply]
    then: {post: finding, says: "No voltage was read for supply {net.name}."}

  - rule: unknown-symbol
    description: A symbol that fits nothing is reported, so that it can be taught.
    stage: report
    match: {component: accepted component}
    where: component.kind == unknown
    then: {post: finding, says: "Symbol {component.id} is not known."}

  - rule: doubtful-component
    description: A symbol that only just beat its rivals is marked.
    stage: report
    match: {component: accepted component}
    where: [component.grade < 0.6, component.kind != unknown]
    then: {post: doubt, says: it may be another symbol, facts: {about: component}}

  - rule: doubtful-caption
    description: A name or value that was hard to read, or whose unit had to be mended, is marked.
    stage: report
    match: {caption: accepted caption}
    where: caption.label.grade - caption.mended < 0.85
    then: {post: doubt, says: "its {caption.role} is hard to read", facts: {about: caption.component}}

  - rule: handwritten-value-without-a-unit
    description: In handwriting, a unit is easily taken for one more digit.
    stage: report
    match: {caption: accepted caption, habit: habit}
    where: [caption.has_amount, caption.bare, habit.ruled < 0.7]
    then: {post: doubt, says: its value has no unit, facts: {about: caption.component}}
