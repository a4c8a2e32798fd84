# Which readings to check by eye. The grade of a `sureness` is the chance that its reading is right.
version: 1
limits:
  sure-callout: {value: 0.9, unit: chance, why: One slip in ten is the most that a checker will pass over.}
  sure-leader: {value: 0.8, unit: chance, why: "On generated sheets, four fifths of the right leaders reach this."}
  sure-place: {value: 0.7, unit: chance, why: A doubtful leader marks its region in any case.}
  sure-kind: {value: 0.85, unit: chance, why: "On generated sheets, about four fifths of the right kinds reach this."}
  sure-relation: {value: 0.75, unit: chance, why: "On generated sheets, four fifths of the right contacts reach this."}
  legible-number: {value: 0.8, unit: grade, why: "Below this, another reading had a real chance."}
  sure-row: {value: 0.9, unit: grade, why: A row that continues the count is well above this.}
  legible-row: {value: 0.85, unit: share, why: "Below this, a character or two may be wrong."}

rules:
  - rule: judge-the-readings
    description: When all is decided, see how often readings like each one are right.
    stage: report
    match: {lettering: lettering, domain: accepted domain}
    where: domain.name == assembly
    then: {run: judge_readings}

  - rule: doubtful-reading
    description: A number that was hard to read is marked, even if the parts list agrees with it.
    stage: report
    match: {sure: sureness, callout: accepted callout}
    where: [sure.what == "number", sure.about == callout, callout.reading.grade < $legible-number]
    then: {post: doubt, says: "the number is hard to read{sure.rival}", facts: {about: callout, number: sure.number, of: "'number'"}}

  - rule: doubtful-callout
    description: A callout that little speaks for may be no item number.
    stage: report
    match: {sure: sureness, told: no doubt}
    where: [sure.what == "number", sure.grade < $sure-callout, told.about == sure.about]
    then:
      post: doubt
      says: "see whether this is an item number at all{sure.rival}"
      facts: {about: sure.about, number: sure.number, of: "'number'"}

  - rule: doubtful-leader
    description: A leader with little to show for its end is marked.
    stage: report
    match: {sure: sureness}
    where: [sure.what == leader, sure.grade < $sure-leader]
    then: {post: doubt, says: "see where its leader ends{sure.rival}", facts: {about: sure.about, number: sure.number, of: leader}}

  - rule: doubtful-row-number
    description: A row whose number was only just accepted is marked.
    stage: report
    match: {row: accepted row}
    where: row.grade < $sure-row
    then: {post: doubt, says: the row's number is hard to read, facts: {about: row, number: row.number, of: "'number'"}}

  - rule: doubtful-row-text
    description: A row whose name or quantity was hard to read is marked.
    stage: report
    match: {row: accepted row}
    where: [row.legibility < $legible-row, not row.unreadable]
    then: {post: doubt, says: the name or quantity is hard to read, facts: {about: row, number: row.number, of: name}}

  - rule: row-with-two-meanings
    description: A cell that can mean two things, such as 1,200, is marked with both.
    stage: report
    match: {row: accepted row}
    where: row.caveat
    then: {post: doubt, says: "{row.caveat}", facts: {about: row, number: row.number, of: name}}

  - rule: name-in-an-unknown-script
    description: Text in a script that cannot be read is not guessed.
    stage: report
    match: {row: accepted row}
    where: row.unreadable
    then:
      post: doubt
      says: the name is in a script that arsad cannot read; --ocr-model takes a text model for it
      facts: {about: row, number: row.number, of: name}

  - rule: number-with-no-leader
    description: A bare number with neither leader nor underline may stand on its part, or may be no item number.
    stage: report
    match: {callout: accepted callout, leader: no accepted leader}
    where: [leader.mount == callout.mount, callout.mount.style == bare, not callout.mount.underlined]
    then:
      post: doubt
      says: "it has no leader, and may mean the part that it stands by"
      facts: {about: callout, number: callout.number, of: "'number'"}

  - rule: region-of-a-doubtful-leader
    description: A part is found from the tip of its leader, and is no surer than that.
    stage: report
    match: {doubt: doubt, sure: sureness, told: no doubt}
    where: [doubt.of == leader, sure.what == place, sure.number == doubt.number, told.about == sure.about]
    then:
      post: doubt
      says: "its region follows from that leader, and may be a neighbour's"
      facts: {about: sure.about, number: sure.number, of: place}

  - rule: doubtful-region
    description: A leader that ends on an edge, or on a tiny part, may mean another face.
    stage: report
    match: {sure: sureness, told: no doubt}
    where: [sure.what == place, sure.grade < $sure-place, told.about == sure.about]
    then: {post: doubt, says: "see which face its leader means{sure.rival}", facts: {about: sure.about, number: sure.number, of: place}}

  - rule: doubtful-kind
    description: A kind that rests on a middling fit of the shape alone is marked.
    stage: report
    match: {sure: sureness, verdict: accepted verdict}
    where: [sure.reading == verdict, verdict.by == shape, verdict.kind != other, sure.grade < $sure-kind]
    then: {post: doubt, says: "the kind is a guess from the shape{sure.rival}", facts: {about: sure.about, number: sure.number, of: kind}}

  - rule: kind-of-a-doubtful-name
    description: A kind that only the list's name gives is no surer than that name.
    stage: report
    match: {doubt: doubt, verdict: accepted verdict}
    where: [doubt.of == "name", verdict.part.number == doubt.number, verdict.by == "name"]
    then: {post: doubt, says: its kind follows from that name, facts: {about: verdict.part, number: doubt.number, of: kind}}

  - rule: joint-from-a-doubtful-region
    description: A joint is no surer than the region of the part that makes it.
    stage: report
    match: {relation: accepted relation, doubt: doubt, told: no doubt}
    where: [doubt.of == place, doubt.about == relation.from, told.about == relation]
    then: {post: doubt, says: "the region of item {doubt.number} is in doubt", facts: {about: relation, of: joint}}

  - rule: joint-to-a-doubtful-region
    description: A joint is no surer than the region of the part that it is made with.
    stage: report
    match: {relation: accepted relation, doubt: doubt, told: no doubt}
    where: [doubt.of == place, doubt.about == relation.to, told.about == relation]
    then: {post: doubt, says: "the region of item {doubt.number} is in doubt", facts: {about: relation, of: joint}}

  - rule: doubtful-relation
    description: A relation that rests on an unsure region, link or kind is marked.
    stage: report
    match: {sure: sureness, told: no doubt}
    where: ["sure.what in [contact, joint]", sure.grade < $sure-relation, told.about == sure.about]
    then: {post: doubt, says: see whether the two parts really meet in this way, facts: {about: sure.about, of: joint}}

  - rule: finding-on-a-doubtful-reading
    description: A finding about an item whose number or name is in doubt may be a misreading.
    stage: report
    match: {finding: finding, doubt: doubt, told: no doubt}
    where: [finding.number, doubt.number == finding.number, doubt.of != leader, told.about == finding]
    then: {post: doubt, says: "{doubt}", facts: {about: finding}}

  - rule: missing-number-was-seen
    description: An item that seems not to be called out may be a number that was seen and not believed.
    stage: report
    match: {finding: finding, seen: rejected callout, called: no accepted callout, told: no doubt}
    where: [seen.number == finding.number, called.number == finding.number, told.about == finding]
    then: {post: doubt, says: "something like a {finding.number} was seen, and not taken for an item number", at: seen, facts: {about: finding}}

  - rule: missing-number-may-be-misread
    description: An item that seems not to be called out may be one of the numbers that were hard to read.
    stage: report
    match: {finding: finding, row: accepted row, doubt: doubt, called: no accepted callout, told: no doubt}
    where: [row.number == finding.number, doubt.of == "number", called.number == finding.number, told.about == finding]
    then: {post: doubt, says: "the number read as {doubt.number} is in doubt", facts: {about: finding}}
