# A user's corrections. Each is set against the reading just before anything comes to depend on that.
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
    description: Such a number has no other leader.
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

  - rule: correct-the-component
    description: A corrected kind outranks every reading of that symbol.
    stage: choose
    match: {correction: correction, diagram: diagram}
    where: correction.what == component
    then: {run: correct_component}

  - rule: no-doubt-of-a-corrected-component
    description: Nothing that speaks against a corrected component counts.
    match: {component: component}
    where: component.by == correction
    then: {support: component, by: 1e9}

  - rule: correct-the-meeting
    description: Wires are joined, or cross, as the user says.
    stage: grow
    match: {correction: correction, mesh: mesh}
    where: correction.what in [junction, crossing]
    then: {run: correct_meeting}

  - rule: correct-the-pin
    description: A pin is connected where the user says, and nowhere else.
    stage: relate
    match: {correction: correction, mesh: mesh}
    where: correction.what == pin
    then: {run: correct_pin}

  - rule: add-the-missing-wire
    description: Two places that the user connects are one net.
    stage: relate
    match: {correction: correction, mesh: mesh}
    where: correction.what == wire
    then: {run: correct_wire}

  - rule: correction-not-applied
    description: A correction that finds nothing to correct is reported, so that none is lost unnoticed.
    stage: report
    match: {correction: correction, applied: no accepted correction}
    where: applied == correction
    then: {post: finding, says: "This correction could not be applied: {correction}."}
