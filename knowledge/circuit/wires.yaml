# Wires, nodes and nets. A `tie` gives a place a name, and places of one name are one net.
version: 1
rules:
  - rule: trace-the-wires
    description: With the components settled, the wires are traced from pin to pin.
    stage: interpret
    match: {graphics: graphics}
    then: {run: trace_wires}

  - rule: wire-drawn-across-the-symbol
    description: A line that crosses the gap from the gate to the channel is the gate's wire, and no body pin.
    match: {contact: pin_contact}
    where: contact.inked_across
    then: {support: contact, by: 10}

  - rule: wire-runs-on-to-the-next-gate
    description: A line from behind a transistor straight to another's gate is the gate's wire, running on.
    match: {contact: pin_contact}
    where: contact.leads_on
    then: {support: contact, by: 10}

  - rule: accept-contacts
    description: A wire that ends at a pin is connected to it.
    stage: identify
    match: {contact: pin_contact}
    then: {accept: contact}

  - rule: close-small-gaps
    description: A wire that stops just short of another was meant to reach it.
    stage: identify
    match: {gap: gap}
    where: gap.length < 0.25
    then: {accept: gap}

  - rule: close-gaps-in-line
    description: Two ends that face each other across a short break are one wire.
    stage: identify
    match: {gap: gap}
    where: [gap.end_to_end, gap.aim > 0.9, gap.length < 0.55]
    then: {accept: gap}

  - rule: close-gaps-with-ink
    description: Where there is ink all the way across, however pale, the wire goes on.
    stage: identify
    match: {gap: gap}
    where: gap.ink > 0.2
    then: {accept: gap}

  - rule: parse-the-nodes
    description: The node grammar says what each bend and meeting of the wires is.
    stage: grow
    match: {wiring: wiring}
    then: {run: parse_nodes}

  - rule: look-for-islands
    description: Components that no wire links to the main circuit are noted.
    stage: grow
    match: {mesh: mesh}
    then: {run: find_islands}

  - rule: clutter-beside-the-circuit
    description: A few poor likenesses that stand apart from the circuit are a logo, a table or a window's icons.
    match: {island: island}
    where:
      - island.members * 2 <= island.largest
      - island.likeness < 0.75
      - island.component.kind not in [ground, port, supply]
    then: {reject: island.component}

  - rule: a-corner-is-sharp
    description: A corner turns by a clear angle, and the locator sees a joint there.
    match: {node: node}
    where: node.shape == corner
    then: {support: node, by: "(0.1 + 6 * node.joint) * node.bend / 70"}

  - rule: a-corner-has-two-arms
    description: A bend at the very end of a wire is a slip of the thinning.
    match: {node: node}
    where: [node.shape == corner, node.arm < 0.13]
    then: {weaken: node, by: 20}

  - rule: a-dot-joins
    description: Wires that meet under a dot are joined.
    match: {meeting: meeting, node: node}
    where: [node.meeting == meeting, node.kind == junction, meeting.dot > 0.4]
    then: {support: node, by: 100}

  - rule: a-hop-crosses
    description: A wire that hops over another, or breaks for it, does not join it.
    match: {meeting: meeting, node: node}
    where: [node.meeting == meeting, node.kind == crossing, meeting.hop > 0.45]
    then: {support: node, by: 60}

  - rule: no-dot-on-a-sheet-with-dots
    description: Where the drafter dots the junctions, wires that cross without a dot are not joined.
    match: {node: node, habit: habit}
    where: [node.kind == crossing, habit.dotted > 0.35]
    then: {support: node, by: 8}

  - rule: no-hop-on-a-sheet-with-hops
    description: Where the drafter hops over wires, those that cross without a hop are joined.
    match: {node: node, habit: habit}
    where: [node.kind == junction, habit.hops >= 1]
    then: {support: node, by: 5}

  - rule: plain-cross-in-a-sketch
    description: In a sketch without dots, four wires at one point are most often joined.
    match: {node: node, habit: habit}
    where: [node.kind == junction, habit.ruled < 0.7]
    then: {support: node, by: 3}

  - rule: plain-cross-in-print
    description: In print, wires that simply cross are not joined.
    match: {node: node, habit: habit}
    where: [node.kind == crossing, habit.ruled >= 0.7]
    then: {support: node, by: 2}

  - rule: crossing-wires-run-straight
    description: Wires that cross keep their direction. Those that bend, or are staggered, are joined.
    match: {meeting: meeting, node: node}
    where: [node.meeting == meeting, node.kind == crossing, meeting.straight < 0.8]
    then: {weaken: node, by: 20}

  - rule: slanting-wires-cross
    description: Two straight wires that meet at a slant, as in a latch, cross.
    match: {meeting: meeting, node: node}
    where: [node.meeting == meeting, node.kind == crossing, meeting.slanted, meeting.straight > 0.93]
    then: {support: node, by: 6}

  - rule: accept-nodes
    description: Each bend or meeting is what is likeliest.
    stage: relate
    match: {node: node}
    where: node.grade >= 0.5
    then: {accept: node}

  - rule: grounds-are-one-net
    description: All grounds are joined.
    stage: relate
    match: {component: accepted component}
    where: component.kind == ground
    then: {post: tie, says: it is on ground, facts: {place: component, name: "'0'"}}

  - rule: ports-of-one-name-are-joined
    description: Supplies and ports with the same label are one net.
    stage: relate
    match: {caption: accepted caption}
    where: ["caption.component.kind in [port, supply]", caption.label.rail != ground]
    then:
      post: tie
      says: "it is on {caption.text}"
      facts: {place: caption.component, name: caption.text, volts: caption.label.volts, rail: caption.label.rail}

  - rule: bare-supplies-are-joined
    description: Supply symbols that point up and have no label are one supply.
    stage: relate
    match: {component: accepted component, caption: no accepted caption}
    where: [component.kind == supply, component.lead == down, caption.component == component]
    then: {post: tie, says: it is on the supply, facts: {place: component, name: SUPPLY, rail: supply}}

  - rule: port-named-ground
    description: A port with a label such as GND is a ground.
    stage: relate
    match: {caption: accepted caption}
    where: ["caption.component.kind in [port, supply]", caption.label.rail == ground]
    then: {post: tie, says: it is on ground, facts: {place: caption.component, name: "'0'"}}

  - rule: wires-of-one-name-are-joined
    description: Wires with the same label are one net.
    stage: relate
    match: {tag: accepted tag}
    where: tag.label.rail != ground
    then:
      post: tie
      says: "it is on {tag.text}"
      facts: {place: tag.place, name: tag.text, volts: tag.label.volts, rail: tag.label.rail}

  - rule: wire-named-ground
    description: A wire with a label such as GND is on ground.
    stage: relate
    match: {tag: accepted tag}
    where: tag.label.rail == ground
    then: {post: tie, says: it is on ground, facts: {place: tag.place, name: "'0'"}}

  - rule: join-the-nets
    description: Pins that wires, junctions and ties link are one net.
    stage: conclude
    match: {mesh: mesh}
    then: {run: join_nets}
