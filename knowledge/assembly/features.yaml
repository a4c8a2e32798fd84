# What a part is, by its whole region and its place in the mechanism. These witnesses stand beside the symbols.
version: 1
limits:
  wires-in-a-row: {value: 3, unit: sections, why: Two round sections may be an O-ring's.}
  shaft-like: {value: 0.3, unit: of its length, why: A sleeve or a hub is solid at its axis for less.}

rules:
  - rule: look-at-the-whole-part
    description: With all of its faces known, a part is seen among its neighbours.
    stage: relate
    match: {region: region}
    then: {run: look_at_region}

  - rule: measure-the-part
    description: Its proportions, cut wires, rollers and teeth are what a drafter knows it by.
    stage: relate
    match: {region: region}
    then: {run: measure_features}

  - rule: look-along-the-axes
    description: See which parts share an axis, and which surround which.
    stage: relate
    match: {section: accepted section, region: region}
    then: {run: link_parts}

  - rule: rows-of-cut-wire
    description: A spring shows its wire as a row of equal round sections on each side of its axis.
    match: {coil: coil}
    where: [coil.turns >= $wires-in-a-row, coil.opposite >= 2]
    then:
      post: identity
      says: "item {coil.part.number} has the cut wires of a spring"
      grade: 0.85
      facts: {part: coil.part, kind: spring, symbol: "'compression-spring'", by: features}
      claims: [coil.part]

  - rule: ball-between-races
    description: A ball between two cut rings is a bearing.
    match: {roller: roller}
    where: [roller.shape == round, roller.races > 1]
    then:
      post: identity
      says: "item {roller.part.number} has a ball between two races"
      grade: 0.85
      facts: {part: roller.part, kind: bearing, symbol: "'ball-bearing'", by: features}
      claims: [roller.part]

  - rule: tilted-roller
    description: So is a tilted block between two cut rings.
    match: {roller: roller}
    where: [roller.shape == square, roller.races > 1]
    then:
      post: identity
      says: "item {roller.part.number} has a tilted roller between two races"
      grade: 0.85
      facts: {part: roller.part, kind: bearing, symbol: "'tapered-roller-bearing'", by: features}
      claims: [roller.part]

  - rule: teeth-on-a-cut-wheel
    description: Teeth are not hatched, and the pitch line runs through their middle.
    match: {tooth: tooth}
    where: tooth.cut
    then:
      post: identity
      says: "item {tooth.part.number} has uncut teeth with a pitch line"
      grade: 0.85
      facts: {part: tooth.part, kind: gear, symbol: "'spur-gear'", by: features}
      claims: [tooth.part]

  - rule: feature-by-chance
    description: Holes pass for wires, and bands for teeth, in a part that looks nothing like a spring, a bearing or a gear.
    match: {feature: identity, look: no identity}
    where:
      - feature.by == features
      - feature.symbol in ["compression-spring", "ball-bearing", "tapered-roller-bearing", "spur-gear"]
      - look.part == feature.part
      - look.kind == feature.kind
      - look.by == "look"
    then: {weaken: feature, by: markedly}

  - rule: wheel-on-a-wheel
    description: Wheels that run rim to rim on parallel axes are gears, even with no teeth drawn.
    match: {link: link, look: identity}
    where: [link.how == rolling, link.cut, link.bored, "look.part in [link.a, link.b]", look.kind == gear]
    then: {support: look, by: clearly}

  - rule: through-a-bearing
    description: A solid part that passes through a bearing is a shaft.
    match: {link: link, bearing: identity, body: body, look: identity}
    where:
      - link.how == surrounded
      - link.b == bearing.part
      - bearing.kind == "bearing"
      - bearing.grade >= $good-shape
      - body.part == link.a
      - body.core > $shaft-like
      - look.part == link.a
      - look.kind == shaft
    then: {support: look, by: markedly}

  - rule: look-and-symbol-agree
    description: A kind that both the look and a symbol suggest is likelier than either alone.
    match: {look: identity, symbol: identity}
    where:
      - look.part == symbol.part
      - look.kind == symbol.kind
      - look.by == "look"
      - symbol.by == shape
      - symbol.grade >= $possible-shape
    then: {support: look, by: somewhat}
