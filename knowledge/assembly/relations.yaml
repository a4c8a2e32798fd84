# How the parts go together. CG, the contacts, comes from regions.yaml. LG holds what no shared line shows.
# RG is chained forward from those two. Clearances are in widths of a thick stroke.
version: 1
limits:
  thread-along-a-hole: {value: 0.5, unit: share of its length, why: The face finder sees scraps of thread at any narrow gap.}
  seen-all-round: {value: 0.7, unit: share of its length, why: A keyway or a port hides one side of a hole for less.}
  shortest-hole: {value: 3, unit: thick lines, why: Parts that lie face to face overlap by the width of a line.}
  width-of-a-line: {value: 1.2, unit: thick lines, why: Even a circlip is drawn thicker.}
  shortest-thread: {value: 8, unit: thick lines, why: A shorter one would not hold.}
  likely-thread: {value: 0.35, unit: share, why: Chosen on generated sheets.}
  likely-hole: {value: 0.55, unit: share, why: Chosen on generated sheets.}

rules:
  - rule: contact-works-both-ways
    description: Two parts in contact each bear on the other.
    stage: relate
    match: {contact: contact, a: verdict, b: verdict}
    where: [contact.a == a.part, contact.b == b.part]
    then:
      - {post: touch, says: "item {a.part.number} ({a.kind}) bears on item {b.part.number} ({b.kind})", grade: contact.grade, facts: {a: a, b: b}}
      - {post: touch, says: "item {b.part.number} ({b.kind}) bears on item {a.part.number} ({a.kind})", grade: contact.grade, facts: {a: b, b: a}}

  - rule: face-to-face
    description: A part that reaches into another by no more than a line only lies against it.
    match: {link: link}
    where: [link.length > 0, link.length < $width-of-a-line]
    then: {reject: link}

  - rule: nut-on-its-thread
    description: A nut that touches a screw, a stud or a shaft is screwed onto it.
    stage: relate
    match: {touch: touch, known: no relation}
    where:
      - touch.a.kind in [screw, stud, shaft]
      - touch.b.kind == nut
      - known.verb == "thread-engaged"
      - known.to == touch.b.part
    then:
      post: relation
      says: "item {touch.a.part.number} is threaded into item {touch.b.part.number}"
      at: touch.b
      grade: "min(touch.grade, touch.a.grade)"
      facts: {verb: '"thread-engaged"', graph: LG, from: touch.a.part, to: touch.b.part, mutual: true}
    fires_on: [{touch: {a: {kind: screw}, b: {kind: nut}}}]
    not_on: [{touch: {b: {kind: washer}}}, {touch: {a: {kind: nut}, b: {kind: screw}}}, {known: {verb: thread-engaged}}]

  - rule: cut-nut-on-its-thread
    description: A nut that is drawn in section is screwed onto what fills its bore.
    stage: relate
    match: {link: link, inner: verdict, nut: verdict, known: no relation}
    where:
      - link.how == surrounded
      - link.a == inner.part
      - link.b == nut.part
      - inner.kind in [other, screw, stud, shaft]
      - nut.kind == "nut"
      - known.verb == "thread-engaged"
      - known.to == link.b
    then:
      post: relation
      says: "item {link.a.number} is threaded into item {link.b.number}"
      grade: "min(link.grade, nut.grade)"
      facts: {verb: '"thread-engaged"', graph: LG, from: link.a, to: link.b, mutual: true}
    fires_on: [{link: {how: surrounded}, inner: {kind: other}, nut: {kind: nut}}]
    not_on: [{inner: {kind: seal}}, {nut: {kind: bush}}, {known: {verb: thread-engaged}}]

  - rule: screw-ends-in-its-thread
    description: A screw that has no nut is screwed into the part that holds its tip.
    stage: relate
    match: {link: link, screw: verdict, hole: verdict, known: no relation}
    where:
      - link.at_tip
      - link.a == screw.part
      - link.b == hole.part
      - screw.kind == "screw"
      - hole.kind in [other, shaft, gear, nut]
      - known.verb == "thread-engaged"
      - known.from == link.a
    then:
      post: relation
      says: "item {link.a.number} is threaded into item {link.b.number}"
      grade: "min(link.grade, screw.grade, hole.grade)"
      facts: {verb: '"thread-engaged"', graph: LG, from: link.a, to: link.b, mutual: true}
    fires_on: [{link: {at_tip: true}, screw: {kind: screw}, hole: {kind: other}}]
    not_on: [{link: {at_tip: false}}, {screw: {kind: pin}}, {hole: {kind: washer}}, {known: {verb: thread-engaged}}]

  - rule: thread-without-clearance
    description: Where the roots of a thread run along a part that fills its hole, the hole is tapped.
    stage: relate
    match: {link: link, inner: verdict, outer: verdict, known: no relation}
    where:
      - link.thread >= $thread-along-a-hole
      - link.clearance < 1
      - link.all_round > $seen-all-round
      - link.length > $shortest-thread
      - link.a == inner.part
      - link.b == outer.part
      - inner.kind in [other, shaft]
      - outer.kind in [other, shaft, nut]
      - known.verb == "thread-engaged"
      - known.from == link.a
      - known.to == link.b
    then:
      post: relation
      says: "item {link.a.number} is threaded into item {link.b.number}"
      grade: "min(link.grade, inner.grade, outer.grade, link.thread)"
      facts: {verb: '"thread-engaged"', graph: LG, from: link.a, to: link.b, mutual: true}
    fires_on: [{link: {thread: 0.9, clearance: 0.2, all_round: 1, length: 19}, inner: {kind: shaft}, outer: {kind: other}}]
    not_on: [{link: {thread: 0.3}}, {link: {clearance: 2}}, {outer: {kind: bearing}}]

  - rule: looks-screwed-in
    description: A part may be seen to be screwed in with no thread drawn, unless either is of a kind that has none.
    stage: relate
    match: {link: link, inner: verdict, outer: verdict, known: no relation}
    where:
      - link.screwed >= $likely-thread
      - link.a == inner.part
      - link.b == outer.part
      - inner.kind in [other, shaft, screw, stud, nut]
      - outer.kind in [other, shaft, nut, gear]
      - known.verb == "thread-engaged"
      - known.from == link.a
      - known.to == link.b
    then:
      post: relation
      says: "item {link.a.number} is threaded into item {link.b.number}"
      grade: "min(link.grade, link.screwed)"
      facts: {verb: '"thread-engaged"', graph: LG, from: link.a, to: link.b, mutual: true}
    fires_on: [{link: {screwed: 0.9}, inner: {kind: shaft}, outer: {kind: other}}]
    not_on: [{link: {screwed: 0.2}}, {inner: {kind: seal}}, {outer: {kind: bearing}}]

  - rule: through-a-hole
    description: A part that another surrounds, and is not threaded into, passes through it. A key or a nut only lies there.
    stage: relate
    match: {link: link, inner: verdict, thread: no relation}
    where:
      - link.through >= $likely-hole
      - link.a == inner.part
      - inner.kind not in [key, nut, washer, spring, ball, "retaining-ring"]
      - thread.from == link.a
      - thread.to == link.b
      - thread.verb == "thread-engaged"
    then:
      post: relation
      says: "item {link.a.number} passes through item {link.b.number}"
      grade: "min(link.grade, link.through)"
      facts: {verb: '"passes-through"', graph: LG, from: link.a, to: link.b}
    fires_on: [{link: {through: 0.9}, inner: {kind: shaft}}]
    not_on: [{thread: {verb: thread-engaged}}, {link: {through: 0.2}}, {inner: {kind: key}}]

  - rule: fills-a-hole
    description: A part that fills a hole on both sides of its axis passes through it.
    stage: relate
    match: {link: link, inner: verdict, known: no relation}
    where:
      - link.all_round > $seen-all-round
      - link.length > $shortest-hole
      - link.a == inner.part
      - inner.kind not in [key, nut, washer, spring, ball, "retaining-ring"]
      - known.graph == LG
      - known.from == link.a
      - known.to == link.b
    then:
      post: relation
      says: "item {link.a.number} passes through item {link.b.number}"
      grade: link.grade
      facts: {verb: '"passes-through"', graph: LG, from: link.a, to: link.b}
    fires_on: [{link: {all_round: 1, length: 9}, inner: {kind: shaft}}]
    not_on: [{known: {graph: LG}}, {link: {all_round: 0}}, {inner: {kind: key}}]

  - rule: through-an-uncut-washer
    description: A washer is drawn uncut, but what goes on along its axis on both sides passes through it.
    stage: relate
    match: {link: link, rod: verdict, washer: verdict, known: no relation}
    where:
      - link.within
      - rod.part == link.a
      - rod.kind in [screw, stud, shaft, pin]
      - link.b == washer.part
      - washer.kind == "washer"
      - known.from == link.a
      - known.to == link.b
      - known.verb == "passes-through"
    then:
      post: relation
      says: "item {link.a.number} passes through item {link.b.number}"
      at: washer
      grade: "min(link.grade, rod.grade, washer.grade)"
      facts: {verb: '"passes-through"', graph: LG, from: link.a, to: link.b}
    fires_on: [{link: {within: true}, rod: {kind: screw}, washer: {kind: washer}}]
    not_on: [{link: {within: false}}, {washer: {kind: nut}}, {known: {verb: passes-through}}]

  - rule: coaxial
    description: Neighbours on one centre line are coaxial; for one that holds the other, that goes without saying.
    stage: relate
    match: {link: link, inner: no relation, outer: no relation, a: verdict, b: verdict}
    where:
      - a.part == link.a
      - b.part == link.b
      - a.kind != key
      - b.kind != key
      - link.how == coaxial
      - link.first
      - inner.graph == LG
      - inner.from == link.a
      - inner.to == link.b
      - outer.graph == LG
      - outer.from == link.b
      - outer.to == link.a
    then:
      post: relation
      says: "item {link.a.number} is coaxial with item {link.b.number}"
      grade: link.grade
      facts: {verb: coaxial, graph: LG, from: link.a, to: link.b, mutual: true}
    fires_on: [{link: {how: coaxial, first: true}, a: {kind: nut}, b: {kind: other}}]
    not_on: [{inner: {graph: LG}}, {outer: {graph: LG}}, {link: {first: false}}, {b: {kind: key}}]

  - rule: screw-fastens
    description: A screw that passes through one part and is threaded into another fastens the one to the other.
    stage: relate
    match: {through: relation, into: relation, screw: verdict, held: verdict}
    where:
      - through.verb == "passes-through"
      - into.verb == "thread-engaged"
      - through.from == screw.part
      - into.from == screw.part
      - through.to == held.part
      - screw.kind in ["screw", stud]
      - held.kind not in [washer, seal, spring]
    then:
      post: relation
      says: "item {screw.part.number} fastens item {held.part.number} to item {into.to.number}"
      grade: "min(through.grade, into.grade, screw.grade, held.grade)"
      facts: {verb: fastens, graph: RG, from: screw.part, to: held.part}
    fires_on:
      - {through: {verb: passes-through}, into: {verb: thread-engaged}, screw: {kind: screw}, held: {kind: other}}
    not_on: [{held: {kind: washer}}, {screw: {kind: shaft}}, {into: none}]

  - rule: nut-clamps
    description: A nut clamps what it bears on, if its bolt or shaft passes through that.
    stage: relate
    match: {into: relation, touch: touch, through: relation}
    where:
      - into.verb == "thread-engaged"
      - into.to == touch.a.part
      - touch.a.kind == nut
      - through.verb == "passes-through"
      - through.from == into.from
      - through.to == touch.b.part
    then:
      post: relation
      says: "item {into.to.number} clamps item {through.to.number}"
      grade: "min(into.grade, touch.grade, through.grade)"
      facts: {verb: clamps, graph: RG, from: into.to, to: through.to}
    fires_on:
      - {into: {verb: thread-engaged, from: bolt}, touch: {a: {kind: nut}}, through: {verb: passes-through, from: bolt}}
    not_on: [{through: {from: another bolt}}, {touch: {a: {kind: other}}}]

  - rule: clamps-through-a-washer
    description: What clamps a washer also clamps what lies behind it on the same bolt or shaft.
    stage: relate
    match: {clamp: relation, touch: touch, into: relation, through: relation}
    where:
      - clamp.verb == clamps
      - clamp.to == touch.a.part
      - touch.a.kind == washer
      - into.verb == "thread-engaged"
      - into.to == clamp.from
      - through.verb == "passes-through"
      - through.from == into.from
      - through.to == touch.b.part
    then:
      post: relation
      says: "item {clamp.from.number} clamps item {through.to.number}"
      at: clamp.from
      grade: "min(clamp.grade, touch.grade, into.grade, through.grade)"
      facts: {verb: clamps, graph: RG, from: clamp.from, to: through.to}
    fires_on:
      - {clamp: {verb: clamps}, touch: {a: {kind: washer}}, into: {verb: thread-engaged}, through: {verb: passes-through}}
    not_on: [{touch: {a: {kind: bush}}}, {through: none}]

  - rule: bearing-supports-its-shaft
    description: A bearing or a bush supports the shaft or the gear that passes through it.
    stage: relate
    match: {through: relation, inner: verdict, outer: verdict}
    where:
      - through.verb == "passes-through"
      - through.from == inner.part
      - through.to == outer.part
      - inner.kind in [shaft, gear, pin]
      - outer.kind in [bearing, bush]
    then:
      post: relation
      says: "item {outer.part.number} supports item {inner.part.number}"
      grade: "min(through.grade, inner.grade, outer.grade)"
      facts: {verb: supports, graph: RG, from: outer.part, to: inner.part}
    fires_on: [{through: {verb: passes-through}, inner: {kind: shaft}, outer: {kind: bearing}}]
    not_on: [{outer: {kind: seal}}, {inner: {kind: bearing}, outer: {kind: shaft}}]

  - rule: housing-supports-its-bearing
    description: The part that a bearing sits in supports it.
    stage: relate
    match: {through: relation, inner: verdict, outer: verdict}
    where:
      - through.verb == "passes-through"
      - through.from == inner.part
      - through.to == outer.part
      - inner.kind == bearing
      - outer.kind == other
    then:
      post: relation
      says: "item {outer.part.number} supports item {inner.part.number}"
      grade: "min(through.grade, inner.grade, outer.grade)"
      facts: {verb: supports, graph: RG, from: outer.part, to: inner.part}
    fires_on: [{through: {verb: passes-through}, inner: {kind: bearing}, outer: {kind: other}}]
    not_on: [{inner: {kind: shaft}}, {through: {verb: contacts}}]

  - rule: keyed-to-its-shaft
    description: A hub is keyed to a shaft that passes through it and carries a key there.
    stage: relate
    match: {seat: touch, hub: touch}
    where: [seat.a == hub.a, seat.a.kind == key, seat.b.kind == shaft, "hub.b.kind in [gear, other, bush]"]
    then:
      post: relation
      says: "item {hub.b.part.number} is keyed to item {seat.b.part.number} by item {seat.a.part.number}"
      grade: "min(seat.grade, hub.grade, seat.a.grade)"
      facts: {verb: '"keyed-to"', graph: RG, from: hub.b.part, to: seat.b.part}
    fires_on: [{seat: {a: {kind: key}, b: {kind: shaft}}, hub: {b: {kind: gear}}}]
    not_on: [{seat: {a: {kind: pin}}}, {hub: {b: {kind: bearing}}}]

  - rule: key-seen-from-above
    description: A key that is seen from above lies on its shaft's axis, within the hub that it drives.
    stage: relate
    match: {seat: touch, link: link, hub: verdict, through: relation}
    where:
      - seat.a.kind == key
      - link.b == seat.a.part
      - link.within
      - link.a == hub.part
      - hub.kind in [gear, other]
      - through.verb == "passes-through"
      - through.from == seat.b.part
      - through.to == hub.part
    then:
      post: relation
      says: "item {hub.part.number} is keyed to item {seat.b.part.number} by item {seat.a.part.number}"
      grade: "min(seat.grade, through.grade, seat.a.grade)"
      facts: {verb: '"keyed-to"', graph: RG, from: hub.part, to: seat.b.part}
    fires_on: [{seat: {a: {kind: key}}, link: {within: true}, hub: {kind: gear}, through: {verb: passes-through}}]
    not_on: [{link: {within: false}}, {hub: {kind: bearing}}, {through: none}]

  - rule: seal-seals
    description: A seal seals against the shafts and housings that it bears on.
    stage: relate
    match: {touch: touch}
    where: [touch.a.kind == seal, "touch.b.kind in [shaft, other]"]
    then:
      post: relation
      says: "item {touch.a.part.number} seals against item {touch.b.part.number}"
      grade: "min(touch.grade, touch.a.grade)"
      facts: {verb: seals, graph: RG, from: touch.a.part, to: touch.b.part}
    fires_on: [{touch: {a: {kind: seal}, b: {kind: shaft}}}]
    not_on: [{touch: {b: {kind: screw}}}]

  - rule: ring-retains
    description: A retaining ring holds in place the bearing, gear or sleeve beside it.
    stage: relate
    match: {touch: touch}
    where: [touch.a.kind == "retaining-ring", "touch.b.kind in [bearing, gear, bush, washer, seal]"]
    then:
      post: relation
      says: "item {touch.a.part.number} retains item {touch.b.part.number}"
      grade: "min(touch.grade, touch.a.grade)"
      facts: {verb: retains, graph: RG, from: touch.a.part, to: touch.b.part}
    fires_on: [{touch: {a: {kind: retaining-ring}, b: {kind: bearing}}}]
    not_on: [{touch: {b: {kind: shaft}}}]

  - rule: spring-preloads
    description: A spring preloads what it bears on, but not the rod or the bore that only guides it.
    stage: relate
    match: {touch: touch, rod: no link, bore: no link}
    where:
      - touch.a.kind == spring
      - rod.how == surrounded
      - rod.a == touch.b.part
      - rod.b == touch.a.part
      - bore.how == surrounded
      - bore.a == touch.a.part
      - bore.b == touch.b.part
    then:
      post: relation
      says: "item {touch.a.part.number} preloads item {touch.b.part.number}"
      grade: "min(touch.grade, touch.a.grade)"
      facts: {verb: preloads, graph: RG, from: touch.a.part, to: touch.b.part}
    fires_on: [{touch: {a: {kind: spring}}}]
    not_on: [{rod: {how: surrounded}}, {bore: {how: surrounded}}, {touch: {a: {kind: seal}}}]

  - rule: gears-mesh
    description: Gears that touch, and are not on one axis, mesh.
    stage: relate
    match: {touch: touch, coaxial: no link}
    where:
      - touch.a.kind == gear
      - touch.b.kind == gear
      - touch.a.part.value < touch.b.part.value
      - coaxial.a == touch.a.part
      - coaxial.b == touch.b.part
    then:
      post: relation
      says: "item {touch.a.part.number} meshes with item {touch.b.part.number}"
      grade: "min(touch.grade, touch.a.grade)"
      facts: {verb: '"meshes-with"', graph: RG, from: touch.a.part, to: touch.b.part, mutual: true}
    fires_on: [{touch: {a: {kind: gear, part: {value: 1}}, b: {kind: gear, part: {value: 2}}}}]
    not_on: [{coaxial: {}}, {touch: {b: {kind: shaft}}}]
