# What is reported to the user: findings are faults of the drawing, doubts are readings to check by eye.
version: 1
limits:
  sure-callout: {value: 0.9, unit: grade, why: A number in the sheet's style with a good leader is well above this.}
  legible-number: {value: 0.8, unit: grade, why: "Below this, another reading had a real chance."}
  sure-leader: {value: 0.65, unit: grade, why: It takes a clear dot or arrowhead to reach this.}
  sure-row: {value: 0.9, unit: grade, why: A row that continues the count is well above this.}
  some-drawing: {value: 0.15, unit: share of the ink, why: A logo or a stamp has less.}
  legible-row: {value: 0.85, unit: share, why: "Below this, a character or two may be wrong."}

rules:
  - rule: list-by-itself
    description: A page may hold just the list. Where nothing at all is called out, no single row is at fault.
    stage: conclude
    match: {table: accepted table, callout: no accepted callout, elsewhere: no mention, told: no bare_list}
    then: {post: bare_list, says: the list has no item numbers to go with it}

  - rule: nothing-called-out
    description: But where there is a drawing too, its item numbers are missing or were not seen.
    stage: report
    match: {bare: bare_list, harvest: harvest}
    where: [harvest.domain.name == assembly, harvest.drawn > $some-drawing]
    then:
      post: finding
      says: "There is a parts list, but no item number was found on the drawing. If it has any, try a sharper or larger picture."
    fires_on: [{harvest: {domain: {name: assembly}, drawn: 0.6}}]
    not_on: [{harvest: {drawn: 0}}]

  - rule: row-without-callout
    description: Every row of the parts list should be called out on the drawing.
    stage: report
    match: {row: accepted row, callout: no accepted callout, elsewhere: no mention, bare: no bare_list}
    where: [callout.number == row.number, elsewhere.number == row.number, not row.borrowed]
    then:
      post: finding
      says: "Item {row.number} is in the parts list but is not called out on the drawing."
      facts: {number: row.number}
    fires_on: [{row: {number: 7, borrowed: false}}, {callout: {number: 8}}]
    not_on: [{callout: {number: 7}}, {elsewhere: {number: 7}}, {row: {borrowed: true}}]

  - rule: callout-without-row
    description: Where there is a parts list, every item number should have a row in it.
    stage: report
    match: {callout: accepted callout, table: accepted table, row: no accepted row}
    where: row.number == callout.number
    then:
      post: finding
      says: "Item {callout.number} is called out on the drawing but has no row in the parts list."
      facts: {number: callout.number}
    fires_on: [{callout: {number: 7}, row: {number: 8}}]
    not_on: [{row: {number: 7}}, {table: none}]

  - rule: number-on-two-rows
    description: One item number should stand on one row.
    stage: report
    match: {row: accepted row, twin: accepted row, told: no finding}
    where: [twin.number == row.number, told.repeated == row.number]
    then:
      post: finding
      says: "Item {row.number} stands on more than one row of the parts list."
      facts: {number: row.number, repeated: row.number}
    fires_on: [{row: {number: 7}, twin: {number: 7}}]
    not_on: [{twin: {number: 8}}, {told: {repeated: 7}}]

  - rule: leader-not-followed
    description: A number in a balloon or on a shelf should have a leader that can be followed to a part.
    stage: report
    match: {callout: accepted callout, leader: no accepted leader}
    where: [leader.mount == callout.mount, callout.mount.style != bare]
    then:
      post: finding
      says: "The leader of item {callout.number} could not be followed."
      facts: {number: callout.number}
    fires_on: [{callout: {mount: {style: shelf}}, leader: none}]
    not_on: [{callout: {mount: {style: bare}}}]

  - rule: number-with-no-leader
    description: A bare number with neither leader nor underline may stand on its part, or may be no item number.
    stage: report
    match: {callout: accepted callout, leader: no accepted leader}
    where: [leader.mount == callout.mount, callout.mount.style == bare, not callout.mount.underlined]
    then: {post: doubt, says: "it has no leader, and may mean the part that it stands by", facts: {about: callout}}

  - rule: doubtful-callout
    description: A callout that was only just accepted may be no item number.
    stage: report
    match: {callout: accepted callout}
    where: callout.grade < $sure-callout
    then: {post: doubt, says: this may not be an item number, facts: {about: callout}}

  - rule: doubtful-reading
    description: A number that was hard to read is marked, even if the parts list agrees with it.
    stage: report
    match: {callout: accepted callout}
    where: callout.reading.grade < $legible-number
    then: {post: doubt, says: the number is hard to read, facts: {about: callout}}

  - rule: doubtful-leader
    description: A leader with little to show for its end is marked.
    stage: report
    match: {callout: accepted callout, leader: accepted leader}
    where: [leader.mount == callout.mount, leader.grade < $sure-leader]
    then: {post: doubt, says: the leader's end is uncertain, facts: {about: callout}}

  - rule: doubtful-row-number
    description: A row whose number was only just accepted is marked.
    stage: report
    match: {row: accepted row}
    where: row.grade < $sure-row
    then: {post: doubt, says: the row's number is hard to read, facts: {about: row}}

  - rule: doubtful-row-text
    description: A row whose name or quantity was hard to read is marked.
    stage: report
    match: {row: accepted row}
    where: [row.legibility < $legible-row, not row.unreadable]
    then: {post: doubt, says: the name or quantity is hard to read, facts: {about: row}}

  - rule: name-in-an-unknown-script
    description: Text in a script that cannot be read is not guessed.
    stage: report
    match: {row: accepted row}
    where: row.unreadable
    then:
      post: doubt
      says: the name is in a script that arsad cannot read; --ocr-model takes a text model for it
      facts: {about: row}
