# Which faces make up each part, and which parts touch. The part gatherer proposes a face for a part, going by
# shapes and places, and these rules weigh that. All parts' claims compete: the best on the sheet is taken
# first, and leads to others.
version: 1
limits:
  surely-a-gap: {value: 0.85, unit: share, why: "Below this, the part gatherer's own grade has allowed for it."}
  true-mirror: {value: 0.75, unit: share, why: "Unlike faces may cover one another's mirror images by half."}
  same-slant: {value: 4, unit: degrees, why: Drafters' hatchings differ by 15 degrees or more.}
  other-slant: {value: 20, unit: degrees, why: No measurement of one hatching is so far off.}
  same-pitch: {value: 1.04, unit: times, why: One hatching measures about this much apart in two faces.}
  other-pitch: {value: 1.2, unit: times, why: Neighbours' hatchings differ by more.}
  same-colour: {value: 14, unit: of 255, why: Shading and compression move a fill by about this.}
  other-colour: {value: 30, unit: of 255, why: The eye then sees two colours.}
  round-section: {value: 0.75, unit: of its circle, why: A square fills 0.64.}
  next-turn: {value: 4, unit: widths of the wire, why: No spring is wound more openly.}
  kindred-face: {value: 0.5, unit: grade, why: More likely than not.}
  unclaimed-section: {value: 0.25, unit: grade, why: "A cut face is some part's, so that a weaker claim will do."}
  likely-to-bear: {value: 0.55, unit: share, why: Chosen on generated sheets.}
  corner: {value: 3, unit: thick lines, why: Lines that meet at a corner run together for about this.}
  corner-of-a-small-part: {value: 0.6, unit: of the smaller part's size, why: A small seal bears on no more.}

rules:
  - rule: a-gap-is-no-part
    description: A bore, a gap or the space between dimension lines belongs to no part.
    match: {piece: piece}
    where: [not piece.pointed, piece.empty > $surely-a-gap]
    then: {weaken: piece, by: somewhat}

  - rule: bore-ends-at-the-surface
    description: A blank band between cut faces that ends level with them is an open bore.
    match: {piece: piece}
    where: [not piece.pointed, piece.face.flush]
    then: {weaken: piece, by: somewhat}

  - rule: mirror-image
    description: A turned part shows the same section on both sides of its axis.
    match: {piece: piece}
    where: [piece.overlap > $true-mirror, piece.same_fill]
    then: {support: piece, by: slightly}

  - rule: shafts-are-stepped
    description: A shaft or a screw has the first claim on the steps next to it.
    match: {piece: piece}
    where: [piece.why == step, piece.face.on_axis, "piece.kind in [shaft, screw, stud]"]
    then: {support: piece, by: somewhat}

  - rule: same-hatching
    description: A part keeps the slant and the pitch of its hatching, in every view.
    match: {piece: piece}
    where: [piece.hatch_turn < $same-slant, piece.pitch_ratio < $same-pitch, piece.why != seam]
    then: {support: piece, by: clearly}

  - rule: hatched-the-other-way
    description: A part has no second slant.
    match: {piece: piece}
    where: [piece.hatch_turn > $other-slant, not piece.small, piece.kind != bearing]
    then: {weaken: piece, by: strongly}

  - rule: hatched-wider-or-finer
    description: A part has no second pitch of hatching.
    match: {piece: piece}
    where: [piece.pitch_ratio > $other-pitch, not piece.small]
    then: {weaken: piece, by: somewhat}

  - rule: same-colour
    description: A fill of colour or grey tells parts apart as hatching does.
    match: {piece: piece}
    where: [piece.colour_change < $same-colour, piece.same_fill]
    then: {support: piece, by: heavily}

  - rule: other-colour
    description: Another colour means another part.
    match: {piece: piece}
    where: piece.colour_change > $other-colour
    then: {weaken: piece, by: heavily}

  - rule: common-hatching
    description: A hatching or a colour that other parts have too says less.
    match: {piece: piece}
    where: [piece.sharers > 0, "piece.why in [hatch, copy]"]
    then: {weaken: piece, by: somewhat}

  - rule: looks-like-another-kind
    description: The faces of a part that the list calls a bearing, a nut or a screw all look like one.
    match: {piece: piece, name: identity}
    where: [piece.part == name.part, not piece.pointed, name.by == "name", piece.likeness < $unlike-its-kind]
    then: {weaken: piece, by: somewhat}

  - rule: wires-in-a-row
    description: Equal round sections that lie near one another are one wire.
    match: {piece: piece}
    where: [piece.same_size, piece.face.roundness > $round-section, piece.distance < $next-turn]
    then: {support: piece, by: somewhat}

  - rule: the-other-row
    description: Round sections like a row of them, across the axis, are the same wire.
    match: {piece: piece}
    where: [piece.repeats > 2, piece.face.roundness > $round-section]
    then: {support: piece, by: markedly}

  - rule: races-and-teeth
    description: A ball or a roller goes with its races, and uncut teeth with their wheel.
    match: {piece: piece}
    where: [piece.why == feature, "piece.kind not in [ball, seal, spring]"]
    then: {support: piece, by: somewhat}

  - rule: track-on-from-a-face
    description: From each face of a part, look for others that mirror, continue or repeat it.
    stage: grow
    match: {piece: accepted piece}
    then: {run: find_kindred_faces}

  - rule: take-a-kindred-face
    description: The most convincing of these joins its part first, which settles rival claims.
    stage: grow
    match: {piece: piece}
    where: piece.grade >= $kindred-face
    then: {accept: piece}

  - rule: every-cut-face-is-some-parts
    description: A blank face may be empty space, but a hatched one is not; so at last a weaker claim will do.
    stage: grow
    match: {piece: piece}
    where: [piece.face.fill != blank, piece.grade >= $unclaimed-section]
    then: {accept: piece}

  - rule: outline-the-parts
    description: When no part can grow further, draw their regions and see which touch.
    stage: relate
    match: {section: accepted section}
    then: {run: outline_parts}

  - rule: touching-at-a-corner
    description: Parts that meet only at a corner do not bear on each other.
    match: {contact: contact}
    where: [contact.length < $corner, contact.share < $corner-of-a-small-part]
    then: {reject: contact}

  - rule: gap-too-fine-to-see
    description: Two outlines that run together need not bear on each other, where the joint calls for a gap.
    match: {contact: contact}
    where: contact.bearing < $likely-to-bear
    then: {reject: contact}

  - rule: parts-in-contact
    description: Parts that share a stretch of outline are in contact.
    stage: relate
    match: {contact: contact}
    then:
      post: relation
      says: "item {contact.a.number} touches item {contact.b.number}"
      at: contact.a
      grade: contact.grade
      facts: {verb: contacts, graph: CG, from: contact.a, to: contact.b, mutual: true}
    fires_on: [{contact: {}}]
    not_on: [{contact: none}]

  - rule: accept-the-region
    description: A part is accepted with its region.
    stage: relate
    match: {region: region}
    then: {accept: region}

  - rule: accept-the-relation
    description: A relation that follows from accepted parts is accepted.
    stage: relate
    match: {relation: relation}
    then: {accept: relation}
