# Wires, nodes and nets. A `tie` gives a place a name, and places of one name are one net.
version: 1
limits:
  slip-of-the-pen: {value: 0.25, unit: units, why: A gap that is meant is drawn wider.}
  ends-in-line: {value: 0.9, unit: cosine, why: About 25 degrees.}
  break-in-a-wire: {value: 0.55, unit: units, why: A pair of terminals stands further apart.}
  palest-wire: {value: 0.2, unit: of full ink, why: The grain of the paper is paler.}
  likeness-of-clutter: {value: 0.71, unit: likeness, why: A true second circuit has at least one clearer symbol.}
  shortest-arm: {value: 0.13, unit: units, why: Thinning bends the last few pixels of a stroke.}
  dot-seen: {value: 0.4, unit: sureness, why: "A little under even, as a small dot is hardly wider than the wires."}
  hop-seen: {value: 0.45, unit: sureness, why: "A little under even, as a flat hop is hardly more than a bend."}
  habit-of-dots: {value: 0.35, unit: share of the tees, why: Drafters who use dots leave many out; the others draw none.}
  ruled-wires: {value: 0.7, unit: share of their length, why: Print is exactly level or upright nearly throughout; a hand seldom is.}
  bent-crossing: {value: 0.8, unit: cosine, why: About 35 degrees.}
  straight-crossing: {value: 0.93, unit: cosine, why: About 20 degrees.}
  small-symbol: {value: 0.6, unit: units, why: A ring or a blot where wires meet is smaller.}
  accepted-node: {value: 0.5, unit: grade, why: More likely than not.}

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
    then: {support: contact, by: heavily}

  - rule: wire-runs-on-to-the-next-gate
    description: A line from behind a transistor straight to another's gate is the gate's wire, running on.
    match: {contact: pin_contact}
    where: contact.leads_on
    then: {support: contact, by: heavily}

  - rule: accept-contacts
    description: A wire that ends at a pin is connected to it.
    stage: identify
    match: {contact: pin_contact}
    then: {accept: contact}

  - rule: close-small-gaps
    description: A wire that stops just short of another was meant to reach it.
    stage: identify
    match: {gap: gap}
    where: gap.length < $slip-of-the-pen
    then: {accept: gap}

  - rule: close-gaps-in-line
    description: Two ends that face each other across a short break are one wire.
    stage: identify
    match: {gap: gap}
    where: [gap.end_to_end, gap.aim > $ends-in-line, gap.length < $break-in-a-wire]
    then: {accept: gap}

  - rule: close-gaps-with-ink
    description: Where there is ink all the way across, however pale, the wire goes on.
    stage: identify
    match: {gap: gap}
    where: gap.ink > $palest-wire
    then: {accept: gap}

  - rule: a-loose-pin-reaches-further
    description: A pin's wire that would lead to nothing was meant to reach the wire that it points at.
    stage: identify
    match: {gap: gap}
    where: [gap.strands, gap.aim > $ends-in-line, gap.length < $break-in-a-wire]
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
      - island.likeness < $likeness-of-clutter
      - island.component.kind not in [ground, port, supply]
    then: {reject: island.component}

  - rule: doubtful-and-unconnected
    description: A doubtful symbol that no wire links to anything is a piece of a formula or a remark.
    match: {island: island}
    where:
      - island.members == 1
      - island.largest > 2
      - island.component.grade < $unrivalled-component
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
    where: [node.shape == corner, node.arm < $shortest-arm]
    then: {weaken: node, by: 20}

  - rule: a-dot-joins
    description: Wires that meet under a dot are joined.
    match: {meeting: meeting, node: node}
    where: [node.meeting == meeting, node.kind == junction, meeting.dot > $dot-seen]
    then: {support: node, by: decisively}

  - rule: a-hop-crosses
    description: A wire that hops over another, or breaks for it, does not join it.
    match: {meeting: meeting, node: node}
    where: [node.meeting == meeting, node.kind == crossing, meeting.hop > $hop-seen]
    then: {support: node, by: 60}

  - rule: no-dot-on-a-sheet-with-dots
    description: Where the drafter dots the junctions, wires that cross without a dot are not joined.
    match: {node: node, habit: habit}
    where: [node.kind == crossing, habit.dotted > $habit-of-dots]
    then: {support: node, by: 8}

  - rule: no-hop-on-a-sheet-with-hops
    description: Where the drafter hops over wires, those that cross without a hop are joined.
    match: {node: node, habit: habit}
    where: [node.kind == junction, habit.hops >= 1]
    then: {support: node, by: 5}

  - rule: plain-cross-in-a-sketch
    description: In a sketch without dots, four wires at one point are most often joined.
    match: {node: node, habit: habit}
    where: [node.kind == junction, habit.ruled < $ruled-wires]
    then: {support: node, by: clearly}

  - rule: plain-cross-in-print
    description: In print, wires that simply cross are not joined.
    match: {node: node, habit: habit}
    where: [node.kind == crossing, habit.ruled >= $ruled-wires]
    then: {support: node, by: somewhat}

  - rule: crossing-wires-run-straight
    description: Wires that cross keep their direction. Those that bend, or are staggered, are joined.
    match: {meeting: meeting, node: node}
    where: [node.meeting == meeting, node.kind == crossing, meeting.straight < $bent-crossing]
    then: {weaken: node, by: 20}

  - rule: slanting-wires-cross
    description: Two straight wires that meet at a slant, as in a latch, cross.
    match: {meeting: meeting, node: node}
    where:
      - node.meeting == meeting
      - node.kind == crossing
      - meeting.slanted
      - meeting.straight > $straight-crossing
    then: {support: node, by: strongly}

  - rule: try-the-crossings
    description: Before the crossings are settled, the circuit is checked with each of them read the other way.
    stage: grow
    match: {habit: habit, mesh: mesh}
    then: {run: try_the_crossings, for: mesh}

  - rule: a-sound-circuit-is-likelier
    description: A reading that does away with a shorted part, a loose pin or two outputs on one net is the likelier.
    match: {remedy: remedy}
    then: [{support: remedy.node, by: 12 * remedy.cures}]

  - rule: accept-nodes
    description: Each bend or meeting is what is likeliest.
    stage: relate
    match: {node: node}
    where: node.grade >= $accepted-node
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
    where: ["caption.component.kind in [port, supply]", caption.label.rail != ground, not caption.text contains FLAG]
    then:
      post: tie
      says: "it is on {caption.text}"
      facts: {place: caption.component, name: caption.text, volts: caption.label.volts, rail: caption.label.rail}

  - rule: a-ring-on-a-junction
    description: Something very small where three wires meet is a ring that marks the junction.
    stage: survey
    match: {component: component}
    where: [component.segment.leads >= 3, component.segment.size < $small-symbol, component.kind != port]
    then: {weaken: component, by: heavily}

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
