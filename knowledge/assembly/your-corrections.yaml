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
