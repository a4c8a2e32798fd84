# What a part is, by the features that a drafter knows it by: cut wires, rolling elements, a pitch line.
# They stand beside the symbols, which need a whole outline.
version: 1
rules:
  - rule: look-round-the-tip
    description: Coils and rolling elements are looked for in the ink, whichever face the leader ends in.
    stage: interpret
    match: {part: part}
    then: [{run: find_coils}, {run: find_rollers}]

  - rule: measure-the-pointed-face
    description: The face that a leader means shows the part's proportions, and leads to its teeth.
    stage: identify
    match: {piece: accepted piece}
    where: piece.pointed
    then: [{run: measure_profile}, {run: find_teeth}]

  - rule: rows-of-cut-wire
    description: A spring shows its wire as a row of equal round sections on each side of its axis.
    match: {coil: coil}
    where: [coil.opposite >= 2, coil.roundness + coil.likeness >= 1.3, coil.distance < 1.35, coil.apart < 1.7]
    then:
      post: identity
      says: "item {coil.part.number} has the cut wires of a spring"
      grade: 0.85
      facts: {part: coil.part, kind: spring, symbol: "'compression-spring'", by: features}
      claims: [coil.part]

  - rule: even-rows-about-an-axis
    description: Wires that are drawn over with other lines still show by their even pitch on both sides of an axis.
    match: {coil: coil}
    where: [coil.on_axis, coil.uneven < 1.2, coil.strokes > 4, coil.distance < 1.35, coil.apart < 1.7]
    then:
      post: identity
      says: "item {coil.part.number} has even rows of round sections about an axis"
      grade: 0.7
      facts: {part: coil.part, kind: spring, symbol: "'compression-spring'", by: features}
      claims: [coil.part]

  - rule: ball-between-races
    description: A round element between two small cut rings is a bearing.
    match: {roller: roller}
    where:
      - roller.shape == round
      - roller.races + min(roller.copies, 2) / 2 >= 2
      - roller.outside < 0.5
      - roller.longest_race > 1
      - not roller.thrust
    then:
      post: identity
      says: "item {roller.part.number} has a ball between two races"
      grade: 0.8
      facts: {part: roller.part, kind: bearing, symbol: "'ball-bearing'", by: features}
      claims: [roller.part]

  - rule: ball-between-discs
    description: If the rings stand side by side along the axis, it is a thrust bearing.
    match: {roller: roller}
    where: [roller.shape == round, roller.races == 2, roller.outside < 0.5, roller.thrust]
    then:
      post: identity
      says: "item {roller.part.number} has a ball between two discs"
      grade: 0.8
      facts: {part: roller.part, kind: bearing, symbol: "'thrust-bearing'", by: features}
      claims: [roller.part]

  - rule: tilted-roller
    description: A tilted block between two small cut rings is a tapered roller.
    match: {roller: roller}
    where: [roller.shape == square, roller.tilt > 4, roller.tilt < 35, roller.outside < 0.5]
    then:
      post: identity
      says: "item {roller.part.number} has a tilted roller between two races"
      grade: 0.8
      facts: {part: roller.part, kind: bearing, symbol: "'tapered-roller-bearing'", by: features}
      claims: [roller.part]

  - rule: teeth-on-a-cut-wheel
    description: Teeth are not hatched, and the pitch line runs through their middle.
    match: {tooth: tooth}
    where:
      - tooth.cut
      - not tooth.slanting
      - not tooth.walled
      - tooth.depth < 0.16
      - tooth.width > 2.5
      - tooth.root < 2.5
      - tooth.fullness > 0.7
      - tooth.overhang < 2.3
      - tooth.size > 0.04
    then:
      post: identity
      says: "item {tooth.part.number} has uncut teeth with a pitch line"
      grade: 0.75
      facts: {part: tooth.part, kind: gear, symbol: "'spur-gear'", by: features}
      claims: [tooth.part]

  - rule: slanting-teeth
    description: If the pitch line slants towards the axis, the gear is a bevel gear.
    match: {tooth: tooth}
    where: [tooth.cut, tooth.slanting, not tooth.walled, tooth.depth < 0.16, tooth.width > 2.5, tooth.overhang < 2.3]
    then:
      post: identity
      says: "item {tooth.part.number} has uncut teeth with a slanting pitch line"
      grade: 0.7
      facts: {part: tooth.part, kind: gear, symbol: "'bevel-gear'", by: features}
      claims: [tooth.part]

  - rule: pitch-line-on-an-uncut-wheel
    description: A chain line just inside the rim of an uncut cylinder is its pitch line.
    match: {tooth: tooth}
    where:
      - tooth.chain
      - not tooth.cut
      - tooth.depth < 0.16
      - tooth.depth > 0.02
      - tooth.width > 3
      - tooth.overhang < 1.6
    then:
      post: identity
      says: "item {tooth.part.number} has a pitch line inside its rim"
      grade: 0.85
      facts: {part: tooth.part, kind: gear, symbol: "'spur-gear'", by: features}
      claims: [tooth.part]

  - rule: small-circle
    description: A small blank circle with its leader in the middle is a pin, seen from its end.
    match: {roller: roller}
    where: [roller.shape == round, roller.races < 2, roller.distance < 0.15, roller.size < 0.06, roller.size > 0.025]
    then:
      post: identity
      says: "item {roller.part.number} is a small circle"
      grade: 0.48
      facts: {part: roller.part, kind: pin, symbol: "''", by: features}
      claims: [roller.part]

  - rule: bearing-of-another-leader
    description: Of two leaders at one bearing, the one that only touches its edge means a neighbour.
    match: {roller: roller, other: roller}
    where: [roller.place == other.place, roller.outside > other.outside + 1.5, roller.outside > -1]
    then: {reject: roller}

  - rule: strokes-run-together
    description: Where the strokes are thick for the size of the view, any crowded place looks like a small part.
    match: {identity: identity, section: section}
    where: [identity.by != name, "identity.kind not in [shaft, screw]", section.coarseness > 0.0055]
    then: {weaken: identity, by: 2}

  - rule: take-the-wires
    description: The cut wires of a spring are its region.
    stage: choose
    match: {coil: accepted coil}
    then: {run: claim_feature_faces}

  - rule: take-the-bearings-faces
    description: The rolling elements and races of a bearing, and of those like it, are its region.
    stage: choose
    match: {roller: accepted roller}
    then: {run: claim_feature_faces}

  - rule: take-the-teeth
    description: A gear's teeth are part of its region.
    stage: choose
    match: {tooth: accepted tooth}
    then: {run: claim_feature_faces}

  - rule: wire-is-no-face
    description: A leader that ends on a spring's wire does not mean the space or the wall beside it.
    stage: choose
    match: {coil: accepted coil, piece: piece}
    where: [piece.part == coil.part, piece.pointed, piece.face.size > 1.5 * coil.wire]
    then: {reject: piece}
