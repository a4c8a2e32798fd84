# What a turned part is, by its proportions: a rod by its steps, a ring by its section, a body by its whole
# region. Sizes are shares of the view that the part lies in.
version: 1
rules:
  - rule: long-rod
    description: A long rod on a centre line, neither slender nor threaded like a screw, is a shaft.
    match: {rod: rod}
    where:
      - rod.length > 0.2
      - rod.length > 2.2 * rod.diameter
      - rod.diameter > 0.03
      - rod.diameter < 0.37
      - rod.threaded < 0.3 + rod.length / 2
      - rod.length > 1.8 * rod.own_diameter
      - max(1.15 * rod.diameter, 6 * rod.own_length) > rod.own_diameter
      - rod.fullness > 0.5
    then:
      post: identity
      says: "item {rod.part.number} is a long rod"
      grade: "min(0.25 + rod.length / 2 + 1.5 * rod.diameter, 0.8)"
      facts: {part: rod.part, kind: shaft, symbol: shaft, by: features}
      claims: [rod.part]

  - rule: stout-uncut-cylinder
    description: What is left uncut on a centre line, and is too stout for a fastener, is mostly a shaft.
    match: {rod: rod}
    where:
      - rod.fill == blank
      - rod.chain_axis
      - rod.diameter > 0.12
      - rod.diameter < 0.36
      - rod.own_length > 0.8 * rod.diameter
    then:
      post: identity
      says: "item {rod.part.number} is a stout uncut cylinder"
      grade: 0.42
      facts: {part: rod.part, kind: shaft, symbol: shaft, by: features}
      claims: [rod.part]

  - rule: threaded-rod
    description: A short rod that shows the thin roots of a thread is a screw.
    match: {rod: rod}
    where:
      - rod.threaded > 0.45
      - rod.diameter < 0.12
      - rod.length < 0.35
      - rod.own_length > 0.25 * rod.own_diameter
    then:
      post: identity
      says: "item {rod.part.number} is a short threaded rod"
      grade: 0.55
      facts: {part: rod.part, kind: screw, symbol: "''", by: features}
      claims: [rod.part]

  - rule: small-head
    description: A small uncut block on its own centre line, wider than high, is mostly the head of a screw.
    match: {rod: rod}
    where:
      - rod.fill == blank
      - rod.own_diameter < 0.09
      - rod.own_length > 0.3 * rod.own_diameter
      - rod.own_length < 0.85 * rod.own_diameter
    then:
      post: identity
      says: "item {rod.part.number} is a head on a centre line"
      grade: 0.45
      facts: {part: rod.part, kind: screw, symbol: "''", by: features}
      claims: [rod.part]

  - rule: thin-disc-on-a-rod
    description: A thin uncut disc that stands out from a small rod is a washer.
    match: {rod: rod}
    where: [rod.fill == blank, rod.own_length < 0.2 * rod.own_diameter, rod.own_diameter < 0.125]
    then:
      post: identity
      says: "item {rod.part.number} is a thin disc on a centre line"
      grade: 0.75
      facts: {part: rod.part, kind: washer, symbol: "'plain-washer'", by: features}
      claims: [rod.part]

  - rule: small-plain-rod
    description: A small plain rod that is sunk in cut parts is a pin.
    match: {rod: rod}
    where:
      - rod.fill == blank
      - rod.held > 0.5
      - rod.threaded < 0.45
      - rod.own_length > 1.6 * rod.own_diameter
      - rod.own_diameter < 0.055
      - rod.length < 1.5 * rod.own_length
    then:
      post: identity
      says: "item {rod.part.number} is a small plain rod in a hole"
      grade: 0.55
      facts: {part: rod.part, kind: pin, symbol: "'parallel-pin'", by: features}
      claims: [rod.part]

  - rule: soft-section
    description: A small cross-hatched or filled section is rubber, felt or packing.
    match: {ring: ring}
    where: ["ring.fill in [crossed, solid]", ring.length < 0.07, ring.wall < 0.07, ring.thickness < 0.02]
    then:
      post: identity
      says: "item {ring.part.number} is a small section of soft material"
      grade: 0.5
      facts: {part: ring.part, kind: seal, symbol: gasket, by: features}
      claims: [ring.part]

  - rule: speck-in-a-groove
    description: A tiny compact section that lies between cut parts is an O-ring.
    match: {ring: ring}
    where:
      - ring.length < 0.026
      - ring.wall < 0.026
      - ring.wall < 2.1 * ring.length
      - ring.length < 2.1 * ring.wall
      - ring.embedded > 0.25
    then:
      post: identity
      says: "item {ring.part.number} is a tiny section in a groove"
      grade: 0.3 + ring.embedded / 3
      facts: {part: ring.part, kind: seal, symbol: "'o-ring'", by: features}
      claims: [ring.part]

  - rule: flat-ring
    description: A small ring that is thin along its axis and has a narrow bore is a washer.
    match: {ring: ring}
    where:
      - ring.twin
      - ring.wall > 1.2 * ring.length
      - ring.wall < 0.06
      - ring.length < 0.025
      - ring.bore < 2.5 * ring.wall
      - ring.fill != crossed
    then:
      post: identity
      says: "item {ring.part.number} is a small flat ring"
      grade: 0.52
      facts: {part: ring.part, kind: washer, symbol: "'plain-washer'", by: features}
      claims: [ring.part]

  - rule: narrow-flat-ring
    description: If it is narrow for its bore, it is a retaining ring.
    match: {ring: ring}
    where:
      - ring.twin
      - ring.wall > 1.3 * ring.length
      - ring.wall < 0.06
      - ring.length < 0.02
      - ring.bore >= 2.5 * ring.wall
    then:
      post: identity
      says: "item {ring.part.number} is a narrow flat ring"
      grade: 0.42
      facts: {part: ring.part, kind: "'retaining-ring'", symbol: "'retaining-ring'", by: features}
      claims: [ring.part]

  - rule: sleeve
    description: A cut ring that is much longer than its wall is thick is a bush.
    match: {ring: ring}
    where:
      - ring.length > 1.9 * ring.wall
      - ring.wall < 0.042
      - ring.has_axis
      - max(ring.twin, ring.slenderness / 6) >= 1
      - ring.length < 0.25
      - ring.bore > 0.9 * ring.wall
      - ring.thickness > 0.4 * ring.wall
      - ring.fill in [hatched, crossed]
    then:
      post: identity
      says: "item {ring.part.number} is a thin-walled sleeve"
      grade: 0.45
      facts: {part: ring.part, kind: bush, symbol: "'plain-bush'", by: features}
      claims: [ring.part]

  - rule: stout-free-ring
    description: A small stout cut ring on a shaft, with its outside free, is a round nut.
    match: {ring: ring}
    where:
      - ring.twin
      - ring.fill == hatched
      - ring.length > 0.9 * ring.wall
      - ring.length < 1.9 * ring.wall
      - ring.wall < 0.04
      - ring.wall > 0.012
      - ring.bore > 1.1 * ring.wall
      - ring.embedded < 0.3
      - ring.fullness > 0.7
    then:
      post: identity
      says: "item {ring.part.number} is a stout ring with a free outside"
      grade: 0.45
      facts: {part: ring.part, kind: nut, symbol: "'slotted-round-nut'", by: features}
      claims: [ring.part]

  - rule: hollow-ring
    description: A small unhatched ring about as long as it is high is a lip seal, drawn in outline.
    match: {ring: ring}
    where:
      - ring.twin
      - ring.fill == blank
      - ring.length > 0.02
      - ring.length < 0.06
      - ring.wall > 0.6 * ring.length
      - ring.wall < 1.4 * ring.length
      - ring.bore > 1.5 * ring.wall
    then:
      post: identity
      says: "item {ring.part.number} is a small hollow ring"
      grade: 0.36
      facts: {part: ring.part, kind: seal, symbol: "'lip-seal'", by: features}
      claims: [ring.part]

  - rule: headed-rod
    description: A small rod that ends in a head is a screw.
    match: {rod: rod}
    where:
      - rod.fill == blank
      - rod.head > 1.3
      - rod.head < 2.4
      - rod.diameter < 0.1
      - rod.length < 0.3
      - rod.steps > 1
    then:
      post: identity
      says: "item {rod.part.number} is a small rod with a head"
      grade: 0.52
      facts: {part: rod.part, kind: screw, symbol: "''", by: features}
      claims: [rod.part]

  - rule: bar-along-a-shaft
    description: A small uncut bar on one side of an axis only, sunk in cut metal, is a key.
    match: {ring: ring}
    where:
      - ring.fill == blank
      - not ring.twin
      - ring.slenderness > 2.3
      - ring.slenderness < 8
      - ring.width > 0.009
      - ring.width < 0.03
      - ring.embedded > 0.2
      - ring.fullness > 0.7
    then:
      post: identity
      says: "item {ring.part.number} is a bar along a shaft"
      grade: 0.55
      facts: {part: ring.part, kind: key, symbol: "'parallel-key'", by: features}
      claims: [ring.part]

  - rule: long-solid-body
    description: A long body that fills its axis is a shaft, whatever is cut or broken out of it.
    match: {body: body}
    where: [body.core > 0.75, body.length > 0.35, body.length > 1.7 * body.diameter, body.diameter < 0.4]
    then:
      post: identity
      says: "item {body.part.number} is a long solid body of revolution"
      grade: 0.55
      facts: {part: body.part, kind: shaft, symbol: shaft, by: features}
      claims: [body.part]

  - rule: wheel-on-a-wheel
    description: Wheels that run rim to rim on parallel axes are gears, even with no teeth drawn.
    match: {link: link}
    where: [link.how == rolling, link.cut, link.bored]
    then:
      post: identity
      says: "item {link.a.number} runs rim to rim with another wheel"
      grade: 0.55
      facts: {part: link.a, kind: gear, symbol: "'spur-gear'", by: features}
      claims: [link.a]

  - rule: wheel-on-a-wheel-the-other
    description: Wheels that run rim to rim on parallel axes are gears, even with no teeth drawn.
    match: {link: link}
    where: [link.how == rolling, link.cut, link.bored]
    then:
      post: identity
      says: "item {link.b.number} runs rim to rim with another wheel"
      grade: 0.55
      facts: {part: link.b, kind: gear, symbol: "'spur-gear'", by: features}
      claims: [link.b]

  - rule: sheet-beside-a-round-nut
    description: A thin section between a round nut and what it holds is a lock washer.
    match: {ring: ring, touch: beside, nut: identity}
    where:
      - ring.part == touch.part
      - touch.other == nut.part
      - nut.symbol == "slotted-round-nut"
      - nut.grade >= 0.4
      - ring.thickness < 0.011
      - ring.wall < 0.06
    then:
      post: identity
      says: "item {ring.part.number} is a thin section beside a round nut"
      grade: 0.62
      facts: {part: ring.part, kind: washer, symbol: "''", by: features}
      claims: [ring.part]

  - rule: neighbours-are-evidence
    description: What a part touches says something about what it is.
    stage: relate
    match: {contact: contact}
    then:
      - {post: beside, says: "item {contact.a.number} lies beside item {contact.b.number}", facts: {part: contact.a, other: contact.b}}
      - {post: beside, says: "item {contact.b.number} lies beside item {contact.a.number}", facts: {part: contact.b, other: contact.a}}

  - rule: through-a-bearing
    description: What passes through a bearing is a shaft.
    match: {link: link, bearing: verdict, body: body}
    where:
      - link.how == surrounded
      - link.b == bearing.part
      - bearing.kind == "bearing"
      - body.part == link.a
      - body.length > 0.6 * body.diameter
      - body.core > 0.3
      - body.diameter < 0.45
    then:
      post: identity
      says: "item {body.part.number} passes through a bearing"
      grade: 0.6
      facts: {part: body.part, kind: shaft, symbol: shaft, by: features}
      claims: [body.part]

  - rule: one-step-of-many
    description: A pin or a tooth is a plain band too, but it is not one in a row of steps on a thin rod.
    match: {identity: identity, rod: rod}
    where:
      - identity.part == rod.part
      - identity.by != name
      - identity.kind in [pin, gear]
      - rod.diameter < 0.06
      - rod.length > 2 * rod.own_length
    then: {weaken: identity, by: 3}

  - rule: collar-is-no-key
    description: A bar that lies across its axis is a collar or a facet, for a key lies along the shaft.
    match: {identity: identity, rod: rod}
    where: [identity.part == rod.part, identity.kind == key, rod.own_length < 1.2 * rod.own_diameter]
    then: {weaken: identity, by: 4}
