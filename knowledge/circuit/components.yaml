# What each segment is. The classifiers propose; structure, labels and drafting habits weigh.
version: 1
limits:
  open-reading: {value: 0.25, unit: grade, why: A second opinion cannot save a weaker one.}
  leading-reading: {value: 0.5, unit: grade, why: Above this it is ahead of all its rivals together.}
  promising-segment: {value: 0.4, unit: grade, why: "Weaker places are seldom accepted, so the slow classifier is spared."}
  worth-fitting: {value: 0.02, unit: grade, why: A good fit cannot save a weaker reading.}
  fair-likeness: {value: 0.66, unit: likeness, why: An untidy sketch of a known symbol still comes so near its examples.}
  poor-likeness: {value: 0.46, unit: likeness, why: Unrelated shapes come so near by chance.}
  poor-fit: {value: 0.55, unit: share, why: Strokes found times ink explained; a quarter of each may be astray.}
  drawn-alike: {value: 0.81, unit: likeness, why: Two symbols of one kind by one hand are so alike.}
  sure-twin: {value: 0.85, unit: grade, why: A doubtful symbol must not vouch for another.}
  unsettled-component: {value: 0.7, unit: grade, why: A surer one needs no help.}
  beside-a-supply: {value: 0.7, unit: units, why: A name stands about a line of text away.}
  close-fit: {value: 0.8, unit: share, why: Strokes found times ink explained; equal plates fit better than this.}
  unrivalled-component: {value: 0.9, unit: grade, why: Above this the classifier has raised no rival by itself.}
  plain-bubble: {value: 0.08, unit: units, why: A smaller hole may be a gap between the plates.}
  familiar-component: {value: 0.6, unit: likeness, why: "On generated circuits, half of the readings below this are wrong."}
  accepted-segment: {value: 0.5, unit: grade, why: More likely than not.}

rules:
  - rule: compare-with-the-examples
    description: Each segment is named after the nearest examples of the symbols, in every turn and mirror image.
    stage: choose
    match: {diagram: diagram}
    then: {run: compare_features}

  - rule: second-opinion-by-moments
    description: Where two readings are close, moments, geometry and line counts give a second opinion.
    stage: survey
    match: {component: component}
    where:
      - component.by == features
      - component.grade > $open-reading
      - component.grade < $leading-reading
      - component.segment.grade > $promising-segment
    then: {run: compare_moments, for: component.segment}

  - rule: name-by-moments-alone
    description: Without the describer, a segment is taken on trust and named by moments, geometry and line counts.
    stage: survey
    match: {segment: segment, look: no look}
    where: look.segment == segment
    then: [{run: compare_moments}, {support: segment, by: heavily}]

  - rule: classifiers-agree
    description: A symbol that both classifiers name is likelier.
    match: {component: component, second: component}
    where:
      - component.segment == second.segment
      - component.symbol == second.symbol
      - component.by == features
      - second.by == moments
    then: {support: component, by: 1.4}

  - rule: check-the-structure
    description: A proposed symbol's definition is held against the ink, stroke by stroke.
    stage: survey
    match: {component: component}
    where: [component.symbol, component.grade > $worth-fitting]
    then: {run: fit_structure}

  - rule: strokes-are-there
    description: The more of a symbol's strokes are inked, and the less ink is left over, the likelier it is.
    match: {fit: fit}
    then: {support: fit.component, by: "0.05 + 2 * fit.found * fit.found * fit.found * fit.explained * fit.explained"}

  - rule: found-stroke-by-stroke
    description: A symbol whose strokes were all found at a place is the likelier reading of it.
    match: {sighting: sighting, component: component}
    where: [component.segment == sighting.segment, component.symbol == sighting.symbol]
    then: {support: component, by: strongly}

  - rule: constraint-broken
    description: The ink does not meet a condition in the symbol's definition, so it is another, or unknown.
    match: {fit: fit}
    where: fit.broken >= 1
    then: {weaken: fit.component, by: 1e6}

  - rule: look-alikes-if-a-constraint-breaks
    description: What fails a symbol's condition may be one of those that the symbol must not match.
    match: {fit: fit}
    where: [fit.broken >= 1, fit.component.by == features]
    then: {run: raise_look_alikes, for: fit.component}

  - rule: unknown-if-a-constraint-breaks
    description: Where the nearest definition has conditions, which may break, an unknown symbol is its weak rival.
    match: {look: look}
    where: look.constrained
    then:
      post: component
      says: a symbol that is not in the knowledge
      grade: 0.05
      facts: {segment: look.segment, kind: unknown, symbol: "''", form: "''", by: default, needs_value: false}
      claims: [look.segment]

  - rule: like-no-known-symbol
    description: A symbol that is far from every example may be unknown. It then keeps its pins.
    match: {look: look}
    where: look.likeness < $fair-likeness
    then:
      post: component
      says: a symbol that is not in the knowledge
      grade: 0.2
      facts: {segment: look.segment, kind: unknown, symbol: "''", form: "''", by: default, needs_value: false}
      claims: [look.segment]

  - rule: far-from-its-examples
    description: The nearest example means little when even that is far.
    match: {component: component}
    where: [component.by == features, component.likeness < $poor-likeness]
    then: {weaken: component, by: decisively}

  - rule: unlike-and-ill-fitting
    description: A symbol that is only somewhat like its examples must show its strokes, and little else.
    match: {fit: fit}
    where:
      - fit.component.likeness < $fair-likeness
      - fit.found * fit.explained < $poor-fit
      - fit.component.by == features
    then: {weaken: fit.component, by: decisively}

  - rule: drawn-alike-named-alike
    description: Two symbols of one sheet that look the same are of one kind, so a sure one helps a doubtful one.
    stage: survey
    match: {look: look, component: component, twin: component}
    where:
      - look.twin_likeness > $drawn-alike
      - component.segment == look.segment
      - twin.segment == look.twin
      - twin.symbol == component.symbol
      - twin.grade > $sure-twin
      - component.grade < $unsettled-component
    then: {support: component, by: clearly}

  - rule: look-for-a-bubble
    description: A gate's output and a transistor's gate are looked at closely for a bubble.
    stage: survey
    match: {fit: fit}
    where: "fit.component.kind in [buffer, inverter, 'and', nand, 'or', nor, xor, xnor, nmos]"
    then: {run: find_bubbles}

  - rule: a-bubble-raises-the-inverting-gate
    description: Where a gate without a bubble was proposed and there is one, its look-alikes are tried.
    match: {bubble: bubble, gate: component}
    where:
      - gate.segment == bubble.segment
      - bubble.pin == out
      - gate.kind in [buffer, 'and', 'or', xor]
      - gate.grade > $leading-reading
    then: {run: raise_look_alikes, for: gate}

  - rule: a-bubble-inverts
    description: A gate with a bubble at its output is an inverting one.
    match: {bubble: bubble, gate: component}
    where: [gate.segment == bubble.segment, bubble.pin == out, "gate.kind in [buffer, 'and', 'or', xor]"]
    then: {weaken: gate, by: 3000}

  - rule: a-bubble-marks-a-p-channel
    description: A transistor with a bubble at its gate is no n-channel one, so its look-alikes are tried.
    match: {bubble: bubble, transistor: component}
    where: [transistor.segment == bubble.segment, bubble.pin == gate, transistor.kind == nmos, bubble.size > $plain-bubble]
    then: [{run: raise_look_alikes, for: transistor}, {weaken: transistor, by: decisively}]

  - rule: no-bubble-no-inversion
    description: An inverting gate should show its bubble, though a small one may have filled in.
    stage: decide
    match: {gate: component, bubble: no bubble}
    where: [gate.segment == bubble.segment, "gate.kind in [inverter, nand, nor, xnor]"]
    then: {weaken: gate, by: markedly}

  - rule: look-for-rays
    description: An LED's arrows often stand apart from it, so the paper round a diode is looked at.
    stage: survey
    match: {part: component}
    where: ["part.kind in [diode, zener, buffer]", part.grade > $leading-reading]
    then: {run: find_rays, for: part}

  - rule: rays-raise-the-led
    description: With two arrows beside it, a diode is less likely than its look-alikes.
    match: {rays: rays, part: component}
    where: [part.segment == rays.segment, rays.likeness > $fair-likeness, "part.kind in [diode, zener, buffer]"]
    then: [{run: raise_look_alikes, for: part}, {weaken: part, by: 3000}]

  - rule: rays-make-an-led
    description: Two arrows beside a diode show that it gives light.
    match: {rays: rays, part: component}
    where: [part.segment == rays.segment, rays.likeness > $fair-likeness, part.kind == led]
    then: {support: part, by: decisively}

  - rule: a-rail-name-makes-a-supply
    description: An arrowhead or a bar beside a name such as VSS, or a voltage, is that supply.
    match: {caption: caption}
    where: [caption.label.powers, caption.component.kind == supply, caption.distance < $beside-a-supply]
    then: {support: caption.component, by: decisively}

  - rule: too-few-wires
    description: A symbol with more pins than wires leave it is probably another, as a ground is no battery.
    match: {component: component}
    where: [component.symbol, component.pins > component.segment.leads]
    then: {weaken: component, by: strongly}

  - rule: one-wire-raises-the-ground
    description: Plates from which only one wire leaves may be the bars of a ground.
    match: {plates: component}
    where: ["plates.kind in [battery, capacitor]", plates.segment.leads == 1, plates.by == features]
    then: [{run: raise_look_alikes}, {weaken: plates, by: heavily}]

  - rule: unequal-plates-raise-the-battery
    description: Where a capacitor's plates leave ink over, as they do if they differ in length, try its look-alikes.
    match: {fit: fit}
    where:
      - fit.component.kind == capacitor
      - fit.found * fit.explained < $close-fit
      - fit.component.grade > $unrivalled-component
    then: {run: raise_look_alikes, for: fit.component}

  - rule: bar-below-is-ground
    description: A single bar that hangs below its wire is a ground.
    match: {bar: component}
    where: [bar.symbol == "ground-bar", bar.lead == up]
    then: {support: bar, by: 5}

  - rule: bar-elsewhere-is-a-supply
    description: A single bar above or beside its wire is no ground.
    match: {bar: component}
    where: [bar.symbol == "ground-bar", bar.lead != up]
    then: {weaken: bar, by: 20}

  - rule: grounds-point-down
    description: A triangle or a pair of bars that points up or sideways from a wire is more often a supply or a port.
    match: {triangle: component}
    where:
      - triangle.kind == ground
      - triangle.form in ["triangle", "solid-triangle", "two-bars", blotted]
      - triangle.lead != up
    then: {weaken: triangle, by: heavily}

  - rule: heads-that-hang-are-grounds
    description: An arrowhead that points down from a wire is more often a ground than a supply.
    match: {head: component}
    where: [head.symbol == supply, head.lead == up]
    then: {weaken: head, by: heavily}

  - rule: positive-is-up
    description: Drafters put the positive supply on top, so a transistor seldom stands on its head.
    match: {transistor: component}
    where: ["transistor.kind in [npn, pnp, nmos, pmos]", transistor.turn == 180]
    then: {weaken: transistor, by: markedly}

  - rule: accept-the-likeliest
    description: Each likely segment is the symbol with the best grade.
    stage: decide
    match: {component: component}
    where: component.segment.grade >= $accepted-segment
    then: {accept: component}

  - rule: read-the-signs
    description: The plus and the minus at an amplifier's inputs are looked at closely.
    stage: close
    match: {component: accepted component}
    where: component.kind == opamp
    then: {run: read_signs}

  - rule: signs-name-the-inputs
    description: An input is what its sign says, however the symbol seemed to lie.
    stage: close
    match: {signs: signs}
    then: {accept: signs}

  - rule: unlikely-segment
    description: A segment that has not become likely holds no component.
    stage: close
    match: {segment: segment}
    where: segment.grade < $accepted-segment
    then: {reject: segment}

  - rule: doubtful-unfamiliar
    description: A symbol may have no rival only because it is like nothing that is known.
    stage: report
    match: {component: accepted component, told: no doubt}
    where: [component.by == features, component.likeness < $familiar-component, told.about == component]
    then: {post: doubt, says: "it is drawn in an unfamiliar way, and may be another symbol", facts: {about: component}}
