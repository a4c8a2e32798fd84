# Which face each leader means. A face's size is in text heights, and its share is of its view.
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

  - rule: listed-part
    description: A row that nothing calls out is a part too; its name may say what it is, though not where.
    stage: interpret
    match: {row: accepted row, section: section, known: no part}
    where: known.number == row.number
    then:
      post: part
      says: "the part numbered {row.number}"
      facts: {number: row.number, value: row.value}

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

  - rule: leader-stops-at-a-seal
    description: A leader that stops at a small cross-hatched or filled section was drawn there for it.
    match: {piece: piece}
    where: [piece.pointed, "piece.face.fill in [crossed, solid]", piece.face.size < 1, piece.face.size > 0.25]
    then: {support: piece, by: 2}

  - rule: scrap-under-a-dot
    description: A face smaller than the dot on it is a scrap that the dot has cut off, or ink that has run into it.
    match: {piece: piece, other: piece}
    where:
      - piece.part == other.part
      - piece.pointed
      - piece.end == dot
      - piece.in_ends < 0.8
      - other.why == dot
      - other.in_ends > 2
      - other.face.fill != outside
    then: {weaken: piece, by: 4}

  - rule: dot-at-the-edge-of-a-space
    description: In a wide blank face a dot would have been set well inside; at its edge it means what is beyond.
    match: {piece: piece, other: piece}
    where:
      - piece.part == other.part
      - piece.why == dot
      - other.why == dot
      - piece.face.fill == blank
      - piece.face.size > 5
      - other.face.size > 0.5
      - other.relative_size < 0.3
    then: {weaken: piece, by: 3}

  - rule: a-small-part-by-its-name
    description: A part that the list calls a seal, a washer or a ring is not the large face beside its tip.
    match: {piece: piece, name: identity}
    where:
      - piece.part == name.part
      - piece.pointed
      - piece.face.share > 0.07
      - name.by == "name"
      - name.kind in [seal, washer, "retaining-ring"]
    then: {weaken: piece, by: 12}

  - rule: uncut-by-its-name
    description: A part that the list calls a screw, a pin or a key is on the unhatched side of an edge.
    match: {piece: piece, name: identity}
    where:
      - piece.part == name.part
      - piece.pointed
      - piece.face.fill == hatched
      - name.by == "name"
      - name.kind in [screw, stud, pin, key, ball]
    then: {weaken: piece, by: 3}

  - rule: small-by-its-other-leader
    description: Where one of a part's leaders ends in a seal, another cannot mean a large cut face.
    match: {piece: piece, other: accepted piece}
    where:
      - piece.part == other.part
      - piece.pointed
      - piece.face.share > 0.07
      - other.pointed
      - other.face.fill in [crossed, solid]
      - other.face.share < 0.03
    then: {weaken: piece, by: 6}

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

  - rule: take-the-pointed-face
    description: Each leader gets the likeliest face at its tip, and no face goes to two parts.
    stage: interpret
    match: {piece: piece}
    where: [piece.pointed, piece.grade >= 0.1]
    then: {accept: piece}
