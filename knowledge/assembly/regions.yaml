# Which faces of the drawing make up each part, and which parts touch.
version: 1
rules:
  - rule: unlike-its-mirror-image
    description: Both halves of a part are drawn and hatched alike.
    match: {piece: piece}
    where: [not piece.same_fill, "piece.why not in [step, behind, seam, break, body]"]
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
    description: Where a dot, a gap or another part cuts one half short, the other still has its radii or its length.
    match: {piece: piece}
    where: [piece.same_radii, piece.chain_axis]
    then: {support: piece, by: 3}

  - rule: thin-line-round-a-space
    description: A large face beyond a thin line is a space that a thread or a hidden edge borders.
    match: {piece: piece}
    where:
      - piece.why == seam
      - piece.kind not in [shaft, screw, stud]
      - piece.face.size > 1
      - piece.face.fill == blank
    then: {weaken: piece, by: 4}

  - rule: small-parts-are-not-broken-out
    description: The wavy edge of a spring, a seal or a bearing is its own outline.
    match: {piece: piece}
    where: [piece.why == break, "piece.kind not in [shaft, screw, stud, pin, gear, other]"]
    then: {reject: piece}

  - rule: scallops-are-no-break
    description: The edge of a small section, such as a row of wires, wanders too.
    match: {piece: piece}
    where: [piece.why == break, piece.cut_size < 1.6]
    then: {weaken: piece, by: 8}

  - rule: far-larger-space
    description: A blank face many times larger than the one that leads to it is the space round the part.
    match: {piece: piece}
    where: ["piece.why in [seam, break]", piece.face.fill == blank, piece.relative_size > 5, piece.face.size > 4]
    then: {weaken: piece, by: 6}

  - rule: only-a-housing-is-so-large
    description: The cut face that no leader reaches is the housing's, if that is pointed at on its wide outside.
    match: {piece: piece}
    where: [piece.why == body, piece.relative_size > 1]
    then: {reject: piece}

  - rule: standard-parts-are-no-housing
    description: Nor does it go to a part that is known to be something else.
    match: {piece: piece}
    where: [piece.why == body, piece.kind != other]
    then: {reject: piece}

  - rule: only-hexagons-have-facets
    description: Faces abreast belong together on a nut or a screw's head; beside other parts they are gaps.
    match: {piece: piece}
    where: [piece.why == flank, "piece.kind not in [nut, screw]"]
    then: {reject: piece}

  - rule: thin-line-to-a-neighbour
    description: A cut face beside an uncut one is seldom the same part, unless a break line is between.
    match: {piece: piece}
    where: [piece.why == seam, piece.face.fill == hatched, not piece.same_fill, piece.face.size > 2]
    then: {weaken: piece, by: 1.6}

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
    then: {weaken: piece, by: 4.5}

  - rule: shaft-is-not-its-hub
    description: A full blank band on an axis is a shaft or a screw, and the cut faces round it are other parts.
    match: {piece: piece, origin: accepted piece}
    where: [piece.why == behind, origin.part == piece.part, origin.why == dot, origin.face.on_axis]
    then: {weaken: piece, by: 2}

  - rule: no-steps-beyond-a-break
    description: Only a rod goes on along its axis from the uncut side of a break line.
    match: {piece: piece}
    where: [piece.why == step, piece.after == break, piece.kind == other]
    then: {weaken: piece, by: 4}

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

  - rule: listed-more-than-once
    description: A part that the list has twice or more is drawn in other places too.
    match: {piece: piece, row: accepted row}
    where: [piece.part.number == row.number, row.quantity > 1, "piece.why in [hatch, copy]", piece.face.fill != blank]
    then: {support: piece, by: 1.6}

  - rule: standard-parts-repeat
    description: Bearings, seals and fasteners are mostly fitted more than once.
    match: {piece: piece}
    where:
      - piece.why == copy
      - piece.face.size > 0.3
      - piece.kind in [bearing, seal, 'retaining-ring', screw, spring]
    then: {support: piece, by: 2.5}

  - rule: uncut-nut-or-washer
    description: A nut or a washer is drawn uncut, so what passes through it goes on beyond it.
    stage: grow
    match: {verdict: verdict}
    where: verdict.kind in [nut, washer]
    then: {post: sleeve, says: "item {verdict.part.number} hides what passes through it", facts: {part: verdict.part}}

  - rule: track-on-from-a-face
    description: From each face of a part, look for others that mirror, continue or repeat it.
    stage: grow
    match: {piece: accepted piece}
    then: {run: find_kindred_faces}

  - rule: first-a-cut-face-each
    description: A part that is pointed at on an uncut face gets its section before others take like hatching.
    stage: grow
    match: {piece: piece}
    where: [piece.why == behind, piece.relative_size < 5, piece.grade >= 0.65]
    then: {accept: piece}

  - rule: take-a-kindred-face
    description: The most convincing of these joins its part first, which settles rival claims.
    stage: grow
    match: {piece: piece}
    where: piece.grade >= 0.45
    then: {accept: piece}

  - rule: every-cut-face-is-some-parts
    description: A blank face may be empty space, but a hatched one is not; so at last a weaker claim will do.
    stage: grow
    match: {piece: piece}
    where: [piece.face.fill == hatched, piece.grade >= 0.3]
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
