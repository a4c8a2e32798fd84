version: 1
rules:
  - rule: row-without-callout
    enabled: false

  - rule: doubtful-row-text
    description: We check every row by eye.
    stage: report
    match: {row: accepted row}
    where: row.legibility <= 1
    then: {post: doubt, says: check this row, facts: {about: row}}

  - rule: nuts-are-locked
    description: Every nut is secured with thread lock.
    stage: report
    match: {verdict: accepted verdict, row: accepted row}
    where: [verdict.kind == nut, row.number == verdict.part.number]
    then: {post: finding, says: "Lock {row.name}.", facts: {number: row.number}}

  - rule: washers-protect
    description: A washer protects the housing that it bears on.
    stage: report
    match: {touch: touch}
    where: [touch.a.kind == washer, touch.b.kind == other]
    then:
      post: relation
      says: "item {touch.a.part.number} protects item {touch.b.part.number}"
      facts: {verb: protects, graph: RG, from: touch.a.part, to: touch.b.part}

  - rule: note-the-dots
    description: A kind of our own, which the next rule reports.
    stage: conclude
    match: {callout: accepted callout, leader: accepted leader}
    where: [leader.mount == callout.mount, leader.end == dot, callout.value == 3]
    then: {post: dotted, says: a dot, facts: {callout: callout}}

  - rule: report-the-dots
    description: We prefer arrows on pulleys.
    stage: report
    match: {dotted: dotted}
    then: {post: finding, says: "Item {dotted.callout.number} has a dot."}

  - rule: our-outline-layer
    description: Our CAD files call it contour.
    match: {pen: pen}
    where: pen.use == line
    then: {post: layer, says: layer contour, grade: 0.95, facts: {pen: pen, name: contour}, claims: [pen]}

  - rule: sources-feed-the-supply
    description: We name the net at a source's positive pin.
    stage: relate
    match: {contact: accepted pin_contact}
    where: [contact.component.kind == "dc-source", contact.pin == "+"]
    then: {post: tie, says: it is on VBAT, facts: {place: contact, name: VBAT}}

columns:
  quantity: [Kpl, Antal]
names:
  - language: Workshop
    words: {screw-plug: [grease nipple]}
switch_off:
  symbols: [o-ring]
