# Which faces make up each part, and which parts touch. A face is proposed for a part at even odds, and the
# rules weigh that. Every part's claims compete: the best on the sheet is taken first, and leads to others.
version: 1
limits:
  hardly-a-gap: {value: 0.18, unit: share, why: The face finder leaves this much doubt about most uncut parts.}
  parting-line: {value: 0.6, unit: share, why: The face finder then takes a line for the end of a part.}
  same-diameter: {value: 0.1, unit: share, why: The steps of a shaft differ by more.}
  same-slant: {value: 4, unit: degrees, why: Drafters' hatchings differ by 15 degrees or more.}
  other-slant: {value: 20, unit: degrees, why: No measurement of one hatching is so far off.}
  same-pitch: {value: 1.04, unit: times, why: One hatching measures about this much apart in two faces.}
  other-pitch: {value: 1.2, unit: times, why: Neighbours' hatchings differ by more.}
  same-colour: {value: 14, unit: of 255, why: Shading and compression move a fill by about this.}
  other-colour: {value: 30, unit: of 255, why: The eye then sees two colours.}
  kindred-look: {value: 0.95, unit: share, why: Faces of one part mostly agree this far on its kind.}
  round-section: {value: 0.75, unit: of its circle, why: A square fills 0.64.}
  next-turn: {value: 4, unit: widths of the wire, why: No spring is wound more openly.}
  side-by-side: {value: 0.2, unit: of its outline, why: The end of a bolt shares less with one flat.}
  large-face: {value: 0.12, unit: of its view's size, why: Few uncut parts show a larger face off their axis.}
  roomy: {value: 1.2, unit: text heights, why: "Flats, threads and keyways are smaller."}
  kindred-face: {value: 0.5, unit: grade, why: More likely than not.}
  unclaimed-section: {value: 0.25, unit: grade, why: "A cut face is some part's, so that a weaker claim will do."}
  corner: {value: 2.5, unit: thick lines, why: Lines that meet at a corner run together for about this.}
  corner-of-a-small-part: {value: 0.6, unit: of the smaller part's size, why: A small seal bears on no more.}

rules:
  - rule: a-gap-is-no-part
    description: A bore, a gap or the space between dimension lines belongs to no part.
    match: {piece: piece}
    where: [not piece.pointed, piece.face.empty > $hardly-a-gap]
    then: {weaken: piece, by: (0.1 + 4 * piece.face.empty) / (1.1 - piece.face.empty)}

  - rule: edge-within-a-part
    description: A shoulder, a chamfer or a break line lies within one part.
    match: {piece: piece}
    where: piece.parting < $parting-line
    then: {support: piece, by: 0.65 / (0.05 + piece.parting)}

  - rule: line-between-parts
    description: A face beyond the line at which a part ends is a neighbour's.
    match: {piece: piece}
    where: piece.parting > $parting-line
    then: {weaken: piece, by: 0.5 / (1.1 - piece.parting)}

  - rule: held-by-the-part
    description: The more of its outline a face shares with a part, the likelier it is a piece of it.
    match: {piece: piece}
    where: [piece.held > 0, not piece.face.on_axis]
    then: {support: piece, by: 1 + 6 * piece.held}

  - rule: mirror-image
    description: A turned part shows the same section on both sides of its axis.
    match: {piece: piece}
    where: [piece.why == mirror, not piece.face.flush]
    then: {support: piece, by: 1 + 60 * piece.overlap * piece.overlap * piece.overlap}

  - rule: mirrored-in-a-chain-line
    description: Above all where that axis is drawn.
    match: {piece: piece}
    where: piece.chain_axis
    then: {support: piece, by: somewhat}

  - rule: half-section
    description: In a half section, the outside of a part lies across the axis from its section.
    match: {piece: piece}
    where: piece.why == half
    then: {support: piece, by: 1 + 20 * piece.overlap}

  - rule: same-hatching
    description: A part keeps the slant and the pitch of its hatching, in every view.
    match: {piece: piece}
    where: [piece.hatch_turn < $same-slant, piece.pitch_ratio < $same-pitch]
    then: {support: piece, by: markedly}

  - rule: hatched-the-other-way
    description: A part has no second slant.
    match: {piece: piece}
    where: [piece.hatch_turn > $other-slant, not piece.small, piece.kind != bearing]
    then: {weaken: piece, by: strongly}

  - rule: hatched-wider-or-finer
    description: Nor has it a second pitch.
    match: {piece: piece}
    where: [piece.pitch_ratio > $other-pitch, not piece.small]
    then: {weaken: piece, by: clearly}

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
    then: {weaken: piece, by: 1.5 + piece.sharers / 2}

  - rule: far-hatching
    description: The nearer of two like faces in a view is the likelier.
    match: {piece: piece}
    where: [piece.distance > 0, piece.same_view]
    then: {weaken: piece, by: 1 + piece.distance / 3}

  - rule: looks-like-another-kind
    description: The faces of a bearing, a spring or a screw all look like one.
    match: {piece: piece}
    where: [not piece.pointed, piece.same_kind < $kindred-look]
    then: {weaken: piece, by: 1 / (0.02 + piece.same_kind * piece.same_kind * piece.same_kind)}

  - rule: goes-on-behind
    description: A rod goes on along its axis, as thick as it was, beyond what hides it.
    match: {piece: piece}
    where: piece.shoulder < $same-diameter
    then: {support: piece, by: strongly}

  - rule: rod-comes-out-again
    description: Even with another diameter, it mostly comes out again beyond a hub or a nut.
    match: {piece: piece}
    where: [piece.hidden_by > 0, piece.face.fill == blank, "piece.kind in [shaft, screw, stud]"]
    then: {support: piece, by: somewhat}

  - rule: only-long-parts-have-steps
    description: Beyond a nut, a ring or a key, the axis runs through a neighbour.
    match: {piece: piece}
    where: [piece.why == behind, "piece.kind not in [shaft, screw, stud]"]
    then: {weaken: piece, by: somewhat}

  - rule: standard-parts-repeat
    description: Wires, balls, seals and screws show one face again and again.
    match: {piece: piece}
    where: [piece.same_size, not piece.face.on_axis]
    then: {support: piece, by: markedly}

  - rule: turns-of-a-spring
    description: The wires of a spring lie apart.
    match: {piece: piece}
    where: [piece.kind == spring, piece.face.looks_like == spring]
    then: {support: piece, by: strongly}

  - rule: wires-in-a-row
    description: Equal round sections that lie near one another are one wire.
    match: {piece: piece}
    where: [piece.same_size, piece.face.roundness > $round-section, piece.distance < $next-turn]
    then: {support: piece, by: clearly}

  - rule: races-and-teeth
    description: A ball or a roller goes with its races, and uncut teeth with their wheel.
    match: {piece: piece}
    where: [piece.why == feature, "piece.kind not in [ball, seal, spring]"]
    then: {support: piece, by: decisively}

  - rule: the-other-row
    description: So are all that are like a row of them.
    match: {piece: piece}
    where: [piece.repeats > 2, piece.face.roundness > $round-section]
    then: {support: piece, by: heavily}

  - rule: bore-ends-at-the-surface
    description: A blank band between cut faces that ends level with them is an open bore.
    match: {piece: piece}
    where: [not piece.pointed, piece.face.flush]
    then: {weaken: piece, by: strongly}

  - rule: cavity-is-no-step
    description: The steps of a rod lie on its axis; a large face beside it is the space round it.
    match: {piece: piece}
    where: [piece.why == step, piece.aside, piece.face.size > $roomy]
    then: {weaken: piece, by: strongly}

  - rule: wide-open-space
    description: A large blank face that no axis runs through is mostly a cavity.
    match: {piece: piece}
    where:
      - not piece.pointed
      - piece.face.fill == blank
      - not piece.face.on_axis
      - piece.face.share > $large-face
      - piece.why != half
    then: {weaken: piece, by: clearly}

  - rule: shafts-are-stepped
    description: A shaft or a screw has the first claim on the steps next to it.
    match: {piece: piece}
    where: [piece.hidden_by == 0, piece.face.fill == blank, "piece.kind in [shaft, screw, stud]"]
    then: {support: piece, by: markedly}

  - rule: shaft-is-not-its-hub
    description: An uncut band on an axis is a rod, and the cut faces round it are other parts.
    match: {piece: piece}
    where:
      - piece.why == break
      - piece.face.on_axis
      - piece.face.fill == blank
      - piece.kind not in [shaft, screw, stud]
    then: {weaken: piece, by: clearly}

  - rule: hexagons-have-facets
    description: An uncut nut shows its flats side by side.
    match: {piece: piece}
    where: [piece.why == step, piece.kind == nut, piece.held > $side-by-side]
    then: {support: piece, by: strongly}

  - rule: end-of-the-bolt
    description: What stands out of a nut along its axis is the bolt.
    match: {piece: piece}
    where: [piece.kind == nut, piece.hidden_by == 0]
    then: {weaken: piece, by: heavily}

  - rule: small-parts-stay-small
    description: A washer, a seal, a ring or a key has no steps.
    match: {piece: piece}
    where: ["piece.why in [step, break]", "piece.kind in [washer, seal, key, 'retaining-ring']"]
    then: {weaken: piece, by: somewhat}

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

  - rule: touching-by-a-doubtful-face
    description: Where either of the two faces is more likely another's, the parts are not taken to meet.
    match: {contact: contact}
    where: contact.grade < $kindred-face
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
