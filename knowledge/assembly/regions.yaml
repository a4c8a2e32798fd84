# Which faces of the drawing make up each part, and which parts touch.
version: 1
rules:
  - rule: cut-the-views-into-faces
    description: With the leaders known, the views can be cut into faces that no leader divides.
    stage: interpret
    match: {linework: accepted linework, style: style}
    then: {run: find_faces}

  - rule: called-out-part
    description: Each item number that has a leader stands for one part, however often it is called out.
    stage: interpret
    match: {callout: accepted callout, leader: accepted leader, section: section, known: no part}
    where: [leader.mount == callout.mount, known.number == callout.number]
    then:
      post: part
      says: "the part numbered {callout.number}"
      at: leader
      facts: {number: callout.number, value: callout.value}

  - rule: start-from-the-leaders-tip
    description: A part is tracked from the faces that its leaders point at.
    stage: interpret
    match: {part: part}
    then: {run: find_pointed_faces}

  - rule: paper-is-no-part
    description: The paper round the views belongs to no part, so an arrow on an outer edge means the other side.
    match: {piece: piece}
    where: piece.face.fill == outside
    then: {reject: piece}

  - rule: arrow-means-the-cut-side
    description: Of the two sides of an edge, an arrow more often means the one that is cut than a gap.
    match: {piece: piece}
    where: [piece.pointed, piece.end == arrow, "piece.face.fill in [hatched, crossed, solid]"]
    then: {support: piece, by: 1.5}

  - rule: arrow-means-the-small-side
    description: A large part could have been pointed at anywhere; an arrow on this edge is for the small one.
    match: {piece: piece}
    where: [piece.end == arrow, piece.relative_size < 0.15, piece.face.size > 0.3]
    then: {support: piece, by: 3}

  - rule: face-that-two-arrows-reach
    description: Where two arrows could mean one face, at least one of them means its other side.
    match: {piece: piece, other: piece}
    where: [piece.face == other.face, piece.why == beyond, other.why == beyond, other.part != piece.part]
    then: {weaken: piece, by: 2}

  - rule: dot-covers-a-thin-part
    description: A dot lies well inside a large part, so one that straddles a thin face means that face.
    match: {piece: piece}
    where: [piece.why == dot, piece.face.thickness < 3.5, piece.face.size > 0.25]
    then: {support: piece, by: 2}

  - rule: cut-off-by-the-dot
    description: A blank scrap that only the dot or a thin line parts from a cut face is a corner of that face.
    match: {piece: piece}
    where: [piece.pointed, piece.scrap]
    then: {weaken: piece, by: 5}

  - rule: ragged-gap
    description: Uncut parts have plain outlines; a ragged blank face is the space between parts.
    match: {piece: piece}
    where: [piece.pointed, piece.why != dot, piece.face.fill == blank, piece.face.fullness < 0.55]
    then: {weaken: piece, by: 3}

  - rule: only-one-side-is-a-part
    description: An arrow on the outer edge of a view leaves no doubt, so it has its face before others do.
    match: {piece: piece, paper: rejected piece}
    where: [piece.part == paper.part, piece.why == beyond, paper.why == before, paper.face.fill == outside]
    then: {support: piece, by: 2}

  - rule: sliver
    description: A face hardly larger than a crossing of lines is a gap between strokes.
    match: {piece: piece}
    where: [piece.pointed, piece.face.size < 0.2]
    then: {weaken: piece, by: 4}

  - rule: face-of-another-leader
    description: A face that another number points squarely into is the less likely meaning of this one.
    match: {piece: piece, other: piece}
    where: [piece.face == other.face, piece.pointed, other.why == dot, other.part != piece.part, piece.why != dot]
    then: {weaken: piece, by: 3}

  - rule: unlike-its-mirror-image
    description: Both halves of a part are drawn and hatched alike.
    match: {piece: piece}
    where: [not piece.same_fill, "piece.why not in [step, behind, seam, break]"]
    then: {weaken: piece, by: 8}

  - rule: mirrored-in-a-chain-line
    description: A chain line is an axis; any other thin line seldom is.
    match: {piece: piece}
    where: piece.chain_axis
    then: {support: piece, by: 2}

  - rule: mirrored-hatching
    description: The same hatching on the other side of an axis is the same part.
    match: {piece: piece}
    where: [piece.why == mirror, piece.same_fill, piece.face.fill != blank, piece.overlap > 0.45]
    then: {support: piece, by: 3}

  - rule: mirror-image-at-the-same-radii
    description: Where a dot or a gap has cut one half short, the other still lies at the same radii.
    match: {piece: piece}
    where: [piece.same_radii, piece.chain_axis]
    then: {support: piece, by: 3}

  - rule: thin-line-round-a-space
    description: A large face beyond a thin line is a space that a thread or a hidden edge borders.
    match: {piece: piece}
    where: [piece.why == seam, piece.kind != shaft, piece.face.size > 1, piece.face.fill == blank]
    then: {weaken: piece, by: 4}

  - rule: small-parts-are-not-broken-out
    description: The wavy edge of a spring, a seal or a bearing is its own outline.
    match: {piece: piece}
    where: [piece.why == break, "piece.kind not in [shaft, screw, stud, pin, gear, other]"]
    then: {reject: piece}

  - rule: scallops-are-no-break
    description: The edge of a small section, such as a row of wires, wanders too.
    match: {piece: piece}
    where: [piece.why == break, "piece.face.size * piece.face.size / max(piece.relative_size, 1) < 2.5"]
    then: {weaken: piece, by: 8}

  - rule: only-hexagons-have-facets
    description: Faces abreast belong together on a nut or a screw's head; beside other parts they are gaps.
    match: {piece: piece}
    where: [piece.why == flank, "piece.kind not in [nut, screw]"]
    then: {reject: piece}

  - rule: hole-in-a-cut-part
    description: A leader that ends in a hole, with one hatching on both sides, means the part that has the hole.
    match: {piece: piece}
    where: [piece.why == behind, piece.walls >= 2]
    then: {support: piece, by: 2}

  - rule: blank-mirror-must-be-exact
    description: With no hatching to vouch for it, a mirror image must have the very same shape.
    match: {piece: piece}
    where: [piece.face.fill == blank, piece.overlap < 0.7, piece.face.size > 0.6]
    then: {weaken: piece, by: 5}

  - rule: far-hatching
    description: The nearer of two like hatchings is the likelier, but a part keeps its hatching in every view.
    match: {piece: piece}
    where: [piece.why == hatch, piece.distance > 0.1]
    then: {weaken: piece, by: 1 + 1.7 * piece.distance / (1 + piece.distance)}

  - rule: hatching-across-an-outline
    description: An outline between two faces with one hatching more likely parts two neighbours.
    match: {piece: piece}
    where: ["piece.why in [hatch, copy]", piece.shared_outline > 0.8]
    then: {weaken: piece, by: 4}

  - rule: common-hatching
    description: Hatching that other parts have too says less.
    match: {piece: piece}
    where: [piece.sharers > 0, piece.distance > 0.02]
    then: {weaken: piece, by: "min(1.2 + 0.25 * piece.sharers, 2.2)"}

  - rule: bore-is-no-step
    description: The blank space that follows a cut face along its axis is mostly a bore or a gap.
    match: {piece: piece}
    where: [piece.why == step, piece.from_fill != blank]
    then: {weaken: piece, by: 3}

  - rule: shaft-is-not-its-hub
    description: A full blank band on an axis is a shaft or a screw, and the cut faces round it are other parts.
    match: {piece: piece, origin: accepted piece}
    where: [piece.why == behind, origin.part == piece.part, origin.why == dot, origin.face.on_axis]
    then: {weaken: piece, by: 2}

  - rule: cavity-is-no-step
    description: A step of a shaft or screw is a plain band. A ragged or much wider face is the space round it.
    match: {piece: piece}
    where: [piece.why == step, piece.face.fullness < 0.75]
    then: {weaken: piece, by: 5}

  - rule: space-round-an-end
    description: Steps meet at a flat shoulder. A face that wraps round a part's end is the space before it.
    match: {piece: piece}
    where: [piece.why == step, piece.wraps > 1.2, piece.widening > 0.6]
    then: {weaken: piece, by: 18}

  - rule: bore-ends-at-the-surface
    description: A blank band that ends level with the cut part round it is that part's open bore.
    match: {piece: piece}
    where: piece.flush
    then: {weaken: piece, by: 18}

  - rule: a-step-of-the-usual-proportions
    description: A full band that is about as thick as the last is the next step.
    match: {piece: piece}
    where: [piece.why == step, piece.face.fullness > 0.85, "max(piece.widening, 1 / piece.widening) < 1.4"]
    then: {support: piece, by: 1.5}

  - rule: sudden-widening
    description: A shaft's steps differ little, and a screw's head is about twice its shank.
    match: {piece: piece}
    where: [piece.why == step, "max(piece.widening, 0.75 / piece.widening) > 2.1"]
    then: {weaken: piece, by: "max(4, piece.widening * piece.widening)"}

  - rule: blank-faces-repeat-by-chance
    description: Plain blank faces of one size are everywhere, so a copy of one says little.
    match: {piece: piece}
    where: [piece.why == copy, piece.face.fill == blank, "piece.after not in [dot, symbol]"]
    then: {weaken: piece, by: 4}

  - rule: only-long-parts-have-steps
    description: A ring, a nut or a key is one piece; the bands beside it on the axis are another part's.
    match: {piece: piece}
    where: [piece.why == step, "piece.kind not in [shaft, screw, stud, pin, gear, other]"]
    then: {reject: piece}

  - rule: shafts-are-stepped
    description: A shaft is made of steps and cones, and has the first claim on those next to it.
    match: {piece: piece}
    where: [piece.why == step, piece.kind == shaft]
    then: {support: piece, by: 4}

  - rule: rods-are-not-cut
    description: Shafts, fasteners and seals are not hatched, so the hatching beside one is another part's.
    match: {piece: piece}
    where: [piece.why == behind, "piece.kind in [shaft, screw, stud, pin, key, spring, ball, washer, nut, seal]"]
    then: {reject: piece}

  - rule: small-parts-stay-small
    description: A seal, a washer or a ring has no other sections than its mirror images and its copies.
    match: {piece: piece}
    where:
      - piece.why == hatch
      - max(50 * piece.distance, piece.relative_size / 2) > 1
      - piece.kind in [seal, washer, "retaining-ring", bush, bearing, spring, key, pin, screw]
    then: {weaken: piece, by: 4}

  - rule: standard-parts-repeat
    description: Bearings, seals and fasteners are mostly fitted more than once.
    match: {piece: piece}
    where: [piece.why == copy, piece.face.size > 0.3, "piece.kind in [bearing, seal, 'retaining-ring', screw, spring]"]
    then: {support: piece, by: 2.5}

  - rule: uncut-nut-or-washer
    description: A nut or a washer is drawn uncut, so what passes through it goes on beyond it.
    stage: grow
    match: {verdict: verdict}
    where: verdict.kind in [nut, washer]
    then: {post: sleeve, says: "item {verdict.part.number} hides what passes through it", facts: {part: verdict.part}}

  - rule: take-the-pointed-face
    description: Each leader gets the likeliest face at its tip, and no face goes to two parts.
    stage: interpret
    match: {piece: piece}
    where: [piece.pointed, piece.grade >= 0.1]
    then: {accept: piece}

  - rule: track-on-from-a-face
    description: From each face of a part, look for others that mirror, continue or repeat it.
    stage: grow
    match: {piece: accepted piece}
    then: {run: find_kindred_faces}

  - rule: take-a-kindred-face
    description: The most convincing of these joins its part first, which settles rival claims.
    stage: grow
    match: {piece: piece}
    where: piece.grade >= 0.45
    then: {accept: piece}

  - rule: outline-the-parts
    description: When no part can grow further, draw their regions and see which touch.
    stage: relate
    match: {section: accepted section}
    then: {run: outline_parts}

  - rule: touching-at-a-corner
    description: Parts that meet only at a corner do not bear on each other.
    match: {contact: contact}
    where: [contact.length < 2.5, contact.share < 0.6]
    then: {reject: contact}

  - rule: parts-in-contact
    description: Parts that share a stretch of outline are in contact.
    stage: relate
    match: {contact: contact}
    then:
      post: relation
      says: "item {contact.a.number} touches item {contact.b.number}"
      at: contact.a
      facts: {verb: contacts, graph: CG, from: contact.a, to: contact.b}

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
