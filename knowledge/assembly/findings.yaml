# What is reported to the user: faults of the drawing.
version: 1
limits:
  some-drawing: {value: 0.15, unit: share of the ink, why: A logo or a stamp has less.}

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
