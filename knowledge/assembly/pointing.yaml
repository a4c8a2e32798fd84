# Which face each leader means. All leaders are weighed together before any gets its face.
version: 1
limits:
  unlike-its-kind: {value: 0.1, unit: share, why: Below this the part gatherer has all but ruled the kind out.}
  like-its-kind: {value: 0.5, unit: share, why: The kind is likelier than all others together.}
  possible-face: {value: 0.04, unit: grade, why: A leader is drawn to something; only the absurd is left out.}

rules:
  - rule: cut-the-views-into-faces
    description: With the leaders known, the views can be cut into faces that no leader divides.
    stage: interpret
    match: {linework: accepted linework, callout: accepted callout}
    then: {run: find_faces}

  - rule: see-what-goes-together
    description: Which faces are one part's, and which face a leader means, shows only in the whole view.
    stage: interpret
    match: {section: section}
    then: {run: gather_faces}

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
    match: {part: part, gathering: gathering}
    then: {run: find_pointed_faces}

  - rule: paper-is-no-part
    description: The paper round the views belongs to no part, so an arrow on an outer edge means the other side.
    match: {piece: piece}
    where: piece.face.fill == outside
    then: {reject: piece}

  - rule: looks-as-it-is-named
    description: Of the faces at its tip, a leader means the one that looks like what the list calls the part.
    match: {piece: piece, name: identity}
    where: [piece.part == name.part, piece.pointed, name.by == "name", piece.likeness > $like-its-kind]
    then: {support: piece, by: clearly}

  - rule: looks-unlike-its-name
    description: A part that the list calls a seal or a screw is not the housing beside it.
    match: {piece: piece, name: identity}
    where: [piece.part == name.part, piece.pointed, name.by == "name", piece.likeness < $unlike-its-kind]
    then: {weaken: piece, by: strongly}

  - rule: uncut-by-its-name
    description: A part that the list calls a screw, a pin or a key is mostly on the unhatched side of an edge.
    match: {piece: piece, name: identity}
    where:
      - piece.part == name.part
      - piece.end == arrow
      - piece.face.fill == hatched
      - name.by == "name"
      - name.kind in [screw, stud, pin, key, ball]
    then: {weaken: piece, by: markedly}

  - rule: share-out-the-faces
    description: No two items are one part, so what one leader must mean tells what its neighbour means.
    stage: interpret
    match: {section: section}
    then: {run: allot_faces}

  - rule: face-falls-to-it
    description: The face that an item gets, when every item is given a part of its own, is its likeliest.
    match: {allotment: allotment, piece: piece}
    where: [allotment.piece == piece, allotment.granted]
    then: {support: piece, by: slightly}

  - rule: face-of-another-leader
    description: A face that then goes to another item is the less likely meaning of this one.
    match: {allotment: allotment, piece: piece}
    where: [allotment.piece == piece, not allotment.granted]
    then: {weaken: piece, by: heavily}

  - rule: take-the-pointed-face
    description: Each leader gets the likeliest face at its tip, and no face goes to two parts.
    stage: interpret
    match: {piece: piece}
    where: [piece.pointed, piece.grade >= $possible-face]
    then: {accept: piece}
