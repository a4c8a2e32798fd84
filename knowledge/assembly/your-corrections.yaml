# A user's corrections of an assembly. Each is set against the reading just before anything comes to depend on it,
# so this file is named to come last in its folder.
version: 1
rules:
  - rule: correct-the-number
    description: A corrected number outranks every reading of that word.
    stage: survey
    match: {correction: correction, lettering: lettering}
    where: correction.what == number
    then: {run: correct_number}

  - rule: uphold-the-corrected-number
    description: A number that the user has given is an item number, whatever speaks against it.
    stage: choose
    match: {callout: callout}
    where: callout.reading.by == "correction"
    then: [{support: callout, by: 1e9}, {uphold: callout}]

  - rule: correct-the-tips
    description: A number whose tips were corrected has leaders to those places.
    stage: choose
    match: {callout: accepted callout, correction: correction}
    where: correction.what == tips
    then: {run: correct_tips}

  - rule: only-the-corrected-leaders
    description: A number whose leaders were corrected has no others.
    stage: observe
    match: {given: leader, other: leader}
    where: [given.mount == other.mount, given.corrected, not given.shared, not other.corrected]
    then: {reject: other}

  - rule: correct-the-part
    description: A corrected kind outranks the part's name and its shape.
    stage: observe
    match: {part: part, correction: correction}
    where: [correction.what == "part", correction.item == part.number]
    then: {run: correct_part}

  - rule: not-the-corrected-kind
    description: What says that such a part is of another kind is wrong.
    stage: observe
    match: {verdict: accepted verdict, identity: identity}
    where: [verdict.by == correction, identity.part == verdict.part, identity.kind != verdict.kind]
    then: {reject: identity}

  - rule: shape-of-the-corrected-kind
    description: A shape of the corrected kind shows which faces are the part's.
    stage: identify
    match: {identity: identity, verdict: accepted verdict}
    where: [verdict.by == correction, identity.part == verdict.part, identity.by != name]
    then: {accept: identity}

  - rule: correct-the-face
    description: A corrected face is found again among the faces of the views.
    stage: observe
    match: {correction: correction, gathering: gathering}
    where: correction.what == face
    then: {run: correct_face}

  - rule: not-that-parts-face
    description: A face that the user has given to one item, or to none, is no other's.
    stage: observe
    match: {owner: owner, piece: piece}
    where: [piece.face == owner.face, piece.part.number != owner.number]
    then: {reject: piece}

  - rule: give-the-corrected-face
    description: The item has that face, whether or not its leader points there.
    stage: interpret
    match: {owner: owner, part: part}
    where: part.number == owner.number
    then: {run: give_face}

  - rule: correct-the-rows-number
    description: A corrected number of a row is set right before the item numbers are decided.
    stage: survey
    match: {correction: correction, lettering: lettering}
    where: [correction.what == cell, correction.field == number]
    then: {run: correct_cell}

  - rule: correct-the-cell
    description: Any other corrected cell is set right before the parts are named.
    stage: observe
    match: {correction: correction, gathering: gathering}
    where: [correction.what == cell, correction.field != number]
    then: {run: correct_cell}

  - rule: correct-a-bare-list
    description: The same holds on a page that has no parts.
    stage: conclude
    match: {correction: correction, domain: accepted domain}
    where: [correction.what == cell, domain.name == assembly]
    then: {run: correct_cell}

  - rule: correct-the-title-block
    description: A corrected field takes the place of the one that was read.
    stage: report
    match: {correction: correction}
    where: correction.what == title
    then: {run: correct_title}

  - rule: add-the-missed-relation
    description: A relation that the user has given holds, and others may follow from it.
    stage: observe
    match: {correction: correction, region: region}
    where: [correction.what == relation, correction.holds]
    then: {run: correct_relation}

  - rule: not-that-relation
    description: A relation that the user has denied falls, with all that follows from it.
    stage: observe
    match: {correction: correction, relation: relation}
    where:
      - correction.what == "relation"
      - not correction.holds
      - relation.verb == correction.verb
      - relation.from.number == correction.item
      - relation.to.number == correction.other
    then: [{reject: relation}, {accept: correction}]

  - rule: nor-the-other-way-round
    description: A mutual relation may be named from either side.
    stage: observe
    match: {correction: correction, relation: relation}
    where:
      - correction.what == "relation"
      - not correction.holds
      - relation.mutual
      - relation.verb == correction.verb
      - relation.from.number == correction.other
      - relation.to.number == correction.item
    then: [{reject: relation}, {accept: correction}]

  - rule: not-in-contact
    description: Parts that the user says do not touch do not bear on each other either.
    stage: observe
    match: {correction: correction, contact: contact}
    where:
      - correction.verb == contacts
      - not correction.holds
      - contact.a.number in [correction.item, correction.other]
      - contact.b.number in [correction.item, correction.other]
    then: [{reject: contact}, {accept: correction}]
