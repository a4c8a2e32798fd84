# The order of assembly: what must be in place before what, and what goes early where the drawing leaves it open.
version: 1
limits:
  credible-precedence: {value: 0.5, unit: grade, why: More likely than not.}
  sure-precedence: {value: 0.8, unit: grade, why: It is no surer than the joint that it follows from.}

rules:
  - rule: find-the-bulk
    description: The size of a part tells a housing from what goes into it.
    stage: conclude
    match: {section: accepted section}
    then: {run: weigh_parts}

  - rule: start-with-the-housing
    description: The largest part that is no standard one is the housing, and all else is built on it.
    stage: conclude
    match: {bulk: bulk}
    where: bulk.is_largest
    then:
      post: start
      says: "item {bulk.part.number} is the housing, on which all else is built"
      grade: bulk.lead / (1 + bulk.lead)  # where more is hatched that has no number, the housing may be that
      facts: {part: bulk.part}

  - rule: housing-before-its-parts
    description: What bears on the housing is fitted to it.
    stage: conclude
    match: {touch: touch, start: start}
    where: touch.a.part == start.part
    then:
      post: precedence
      says: "item {touch.b.part.number} is fitted to the housing, item {start.part.number}"
      grade: "min(0.9, start.grade, touch.grade)"
      facts: {first: start.part, then: touch.b.part}

  - rule: bolted-on-part-closes
    description: A part that screws hold on is a cover, or the like.
    stage: conclude
    match: {relation: accepted relation, held: verdict, start: no start, known: no closure}
    where: [relation.verb == fastens, held.part == relation.to, held.kind == other, start.part == held.part, known.part == held.part]
    then: {post: closure, says: "item {held.part.number} is bolted on", grade: relation.grade, facts: {part: held.part}}

  - rule: screwed-in-part-closes
    description: A part that is screwed into the housing is a cap, a gland or a plug.
    stage: conclude
    match: {relation: accepted relation, cap: verdict, start: start, known: no closure}
    where:
      - relation.verb == "thread-engaged"
      - relation.to == start.part
      - cap.part == relation.from
      - cap.kind == other
      - known.part == cap.part
    then: {post: closure, says: "item {cap.part.number} is screwed in", grade: relation.grade, facts: {part: cap.part}}

  - rule: shut-in-before-the-cover
    description: Seals, springs, balls and bearings that lie between the housing and a cover go in before it.
    stage: conclude
    match: {touch: touch, cover: closure, seat: touch, start: start}
    where:
      - touch.b.part == cover.part
      - touch.a.kind in [seal, spring, ball, bearing]
      - seat.a == touch.a
      - seat.b.part == start.part
    then:
      post: precedence
      says: "item {cover.part.number} shuts in item {touch.a.part.number}"
      grade: "min(touch.grade, touch.a.grade, cover.grade)"
      facts: {first: touch.a.part, then: cover.part}

  - rule: try-the-ways-in
    description: Each part is slid into the housing, to see which others lie in its way.
    stage: conclude
    match: {start: start}
    then: {run: find_ways_in}

  - rule: in-before-what-bars-the-way
    description: A part goes in before one that will lie in its only way in, unless it is screwed in or can be sprung past.
    stage: conclude
    match: {obstacle: obstacle, inner: verdict, outer: verdict}
    where:
      - inner.part == obstacle.part
      - outer.part == obstacle.by
      - inner.kind not in [screw, stud, nut, pin, key, "retaining-ring"]
      - outer.kind not in [stud, key, seal, spring]
    then:
      post: precedence
      says: "{obstacle}"
      grade: 0.85 * obstacle.grade
      facts: {first: obstacle.part, then: obstacle.by}

  - rule: screw-after-what-it-holds
    description: A screw or a pin goes in when the parts that it passes through, or bears on, are in place.
    stage: conclude
    match: {touch: touch}
    where: ["touch.a.kind in [screw, pin]", "touch.b.kind not in [nut, screw, pin]"]
    then:
      post: precedence
      says: "item {touch.a.part.number} holds item {touch.b.part.number}"
      grade: "min(touch.grade, touch.a.grade)"
      facts: {first: touch.b.part, then: touch.a.part}

  - rule: screw-after-its-holes
    description: A screw goes in when all of its holes are lined up, also those that it does not touch.
    stage: conclude
    match: {relation: accepted relation, screw: verdict, hole: verdict}
    where:
      - relation.verb in ["passes-through", "thread-engaged"]
      - relation.from == screw.part
      - relation.to == hole.part
      - screw.kind == "screw"
      - hole.kind not in [nut, "screw", pin]
    then:
      post: precedence
      says: "item {screw.part.number} goes through item {hole.part.number}"
      grade: "min(relation.grade, screw.grade)"
      facts: {first: hole.part, then: screw.part}

  - rule: stud-before-what-it-carries
    description: A stud is set in its hole first, and the parts are slid over it.
    stage: conclude
    match: {relation: accepted relation, stud: verdict, start: no start}
    where: [relation.verb == "passes-through", relation.from == stud.part, stud.kind == "stud", start.part == relation.to]
    then:
      post: precedence
      says: "item {relation.to.number} is slid over the stud, item {stud.part.number}"
      grade: "min(relation.grade, stud.grade)"
      facts: {first: stud.part, then: relation.to}

  - rule: nut-goes-on-last
    description: A nut is run on when its thread, and all that it clamps, are in place.
    stage: conclude
    match: {touch: touch}
    where: [touch.a.kind == nut, "touch.b.kind not in [nut, pin]"]
    then:
      post: precedence
      says: "item {touch.a.part.number} is tightened on item {touch.b.part.number}"
      grade: "min(touch.grade, touch.a.grade)"
      facts: {first: touch.b.part, then: touch.a.part}

  - rule: washer-on-its-seat
    description: A washer is laid on the part that it protects.
    stage: conclude
    match: {touch: touch}
    where: [touch.a.kind == washer, "touch.b.kind in [other, gear, bearing, bush, shaft]"]
    then:
      post: precedence
      says: "item {touch.a.part.number} lies on item {touch.b.part.number}"
      grade: "min(touch.grade, touch.a.grade)"
      facts: {first: touch.b.part, then: touch.a.part}

  - rule: key-into-its-shaft
    description: A key is laid into its shaft.
    stage: conclude
    match: {touch: touch}
    where: [touch.a.kind == key, touch.b.kind == shaft]
    then:
      post: precedence
      says: "item {touch.a.part.number} is laid into item {touch.b.part.number}"
      grade: "min(touch.grade, touch.a.grade, touch.b.grade)"
      facts: {first: touch.b.part, then: touch.a.part}

  - rule: hub-over-its-key
    description: A hub is pushed on when the key is in the shaft.
    stage: conclude
    match: {touch: touch}
    where: [touch.a.kind == key, "touch.b.kind in [gear, other]"]
    then:
      post: precedence
      says: "item {touch.b.part.number} is pushed on over the key, item {touch.a.part.number}"
      grade: "min(touch.grade, touch.a.grade, touch.b.grade)"
      facts: {first: touch.a.part, then: touch.b.part}

  - rule: ring-after-what-it-retains
    description: A retaining ring is sprung into its groove when the part that it holds is home.
    stage: conclude
    match: {touch: touch}
    where: [touch.a.kind == "retaining-ring", "touch.b.kind in [shaft, bearing, gear, bush, washer, seal]"]
    then:
      post: precedence
      says: "item {touch.a.part.number} is sprung in against item {touch.b.part.number}"
      grade: "min(touch.grade, touch.a.grade)"
      facts: {first: touch.b.part, then: touch.a.part}

  - rule: too-unsure-to-insist-on
    description: A precedence that follows from a mere guess does not bind the order.
    match: {precedence: precedence}
    where: precedence.grade < $credible-precedence
    then: {reject: precedence}

  - rule: shafts-go-early
    description: Shafts carry other parts, and so go in early.
    stage: conclude
    match: {verdict: accepted verdict}
    where: "verdict.kind in [shaft, key, stud]"
    then: {post: readiness, says: "item {verdict.part.number} carries other parts", grade: 0.8, facts: {part: verdict.part, stage: 1}}

  - rule: inside-before-outside
    description: What is shut in on all sides, even a nut or a screw, goes in before the parts that show outside.
    stage: conclude
    match: {bulk: bulk}
    where: bulk.is_inside
    then: {post: readiness, says: "item {bulk.part.number} lies inside", grade: 0.6, facts: {part: bulk.part, stage: 2}}

  - rule: inner-parts-go-next
    description: Bearings, wheels, springs and seals lie inside, and go in before anything is closed.
    stage: conclude
    match: {verdict: accepted verdict}
    where: "verdict.kind in [bearing, bush, gear, ball, spring, seal]"
    then: {post: readiness, says: "item {verdict.part.number} is an inner part", grade: 0.7, facts: {part: verdict.part, stage: 3}}

  - rule: covers-go-late
    description: Covers go on when what they shut in is in place.
    stage: conclude
    match: {cover: closure}
    then: {post: readiness, says: "item {cover.part.number} closes the housing", grade: 0.4, facts: {part: cover.part, stage: 3}}

  - rule: washers-go-late
    description: Washers and retaining rings go on just before the fasteners.
    stage: conclude
    match: {verdict: accepted verdict}
    where: 'verdict.kind in [washer, "retaining-ring"]'
    then: {post: readiness, says: "item {verdict.part.number} secures other parts", grade: 0.3, facts: {part: verdict.part, stage: 4}}

  - rule: fasteners-go-last
    description: Screws and pins go in when all else is in place.
    stage: conclude
    match: {verdict: accepted verdict}
    where: "verdict.kind in [screw, pin]"
    then: {post: readiness, says: "item {verdict.part.number} fastens other parts", grade: 0.2, facts: {part: verdict.part, stage: 5}}

  - rule: nuts-go-very-last
    description: Nuts are tightened at the end.
    stage: conclude
    match: {verdict: accepted verdict}
    where: verdict.kind == nut
    then: {post: readiness, says: "item {verdict.part.number} is a nut", grade: 0.1, facts: {part: verdict.part, stage: 6}}

  - rule: put-in-order
    description: With all that known, the parts are put in an order.
    stage: report
    match: {section: accepted section}
    then: {run: order_the_assembly}

  - rule: order-left-open
    description: Where nothing is seen that a part needs first, its step is only the usual one for its kind.
    stage: report
    match: {step: step}
    where: step.is_open
    then: {post: doubt, says: the drawing leaves open when it is fitted, facts: {about: step}}

  - rule: step-on-a-doubtful-joint
    description: A step is no surer than the joints that it follows from.
    stage: report
    match: {step: step}
    where: step.weakest < $sure-precedence
    then: {post: doubt, says: a joint that this follows from is in doubt, facts: {about: step}}

  - rule: steps-in-a-circle
    description: Where two parts each seem to need the other first, a joint was misread, or they go in together.
    stage: report
    match: {step: step}
    where: step.overruled
    then: {post: doubt, says: "item {step.overruled} may have to come first, or the two may go in together", facts: {about: step}}
