# How the parts go together. CG, the contacts, comes from regions.yaml. LG holds what no shared line shows.
# RG is chained forward from those two. Clearances are in widths of a thick stroke.
version: 1
limits:
  thread-along-a-hole: {value: 0.75, unit: share of its length, why: Hatching crosses a radius here and there; a thread's root runs along it.}

rules:
  - rule: look-along-the-axes
    description: See which parts share an axis, and which surround which.
    stage: relate
    match: {section: accepted section}
    then: {run: link_parts}

  - rule: contact-works-both-ways
    description: Two parts in contact each bear on the other.
    stage: relate
    match: {contact: contact, a: verdict, b: verdict}
    where: [contact.a == a.part, contact.b == b.part]
    then:
      - {post: touch, says: "item {a.part.number} ({a.kind}) bears on item {b.part.number} ({b.kind})", facts: {a: a, b: b}}
      - {post: touch, says: "item {b.part.number} ({b.kind}) bears on item {a.part.number} ({a.kind})", facts: {a: b, b: a}}

  - rule: nut-on-its-thread
    description: A nut on the axis of a screw, a stud or a shaft, and touching it, is screwed onto it.
    stage: relate
    match: {link: link, touch: touch}
    where:
      - link.a == touch.a.part
      - link.b == touch.b.part
      - touch.a.kind in [screw, stud, shaft]
      - touch.b.kind == nut
    then:
      post: relation
      says: "item {link.a.number} is threaded into item {link.b.number}"
      at: touch.b
      facts: {verb: '"thread-engaged"', graph: LG, from: link.a, to: link.b}
    fires_on: [{touch: {a: {kind: screw}, b: {kind: nut}}}]
    not_on: [{touch: {b: {kind: washer}}}, {touch: {a: {kind: nut}, b: {kind: screw}}}, {link: none}]

  - rule: thread-without-clearance
    description: Where a part shows the thin roots of a thread and fills its hole, the hole is tapped.
    stage: relate
    match: {link: link}
    where: [link.how == surrounded, link.thread >= $thread-along-a-hole, link.clearance < 1]
    then:
      post: relation
      says: "item {link.a.number} is threaded into item {link.b.number}"
      facts: {verb: '"thread-engaged"', graph: LG, from: link.a, to: link.b}
    fires_on: [{link: {how: surrounded, thread: 0.9, clearance: 0.2}}]
    not_on: [{link: {thread: 0.3}}, {link: {clearance: 2}}]

  - rule: through-a-hole
    description: A part that another surrounds, and is not threaded into, passes through it.
    stage: relate
    match: {link: link, thread: no relation}
    where: [link.how == surrounded, thread.from == link.a, thread.to == link.b, thread.verb == "thread-engaged"]
    then:
      post: relation
      says: "item {link.a.number} passes through item {link.b.number}"
      facts: {verb: '"passes-through"', graph: LG, from: link.a, to: link.b}
    fires_on: [{link: {how: surrounded}}]
    not_on: [{thread: {verb: thread-engaged}}, {link: {how: coaxial}}]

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
      facts: {verb: '"passes-through"', graph: LG, from: link.a, to: link.b}
    fires_on: [{link: {within: true}, rod: {kind: screw}, washer: {kind: washer}}]
    not_on: [{link: {within: false}}, {washer: {kind: nut}}, {known: {verb: passes-through}}]

  - rule: coaxial
    description: Neighbours on one centre line are coaxial; for one that holds the other, that goes without saying.
    stage: relate
    match: {link: link, inner: no relation, outer: no relation}
    where:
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
      facts: {verb: coaxial, graph: LG, from: link.a, to: link.b}
    fires_on: [{link: {how: coaxial, first: true}}]
    not_on: [{inner: {graph: LG}}, {outer: {graph: LG}}, {link: {first: false}}]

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
      - held.kind not in [washer, seal]
    then:
      post: relation
      says: "item {screw.part.number} fastens item {held.part.number} to item {into.to.number}"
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
      facts: {verb: '"keyed-to"', graph: RG, from: hub.b.part, to: seat.b.part}
    fires_on: [{seat: {a: {kind: key}, b: {kind: shaft}}, hub: {b: {kind: gear}}}]
    not_on: [{seat: {a: {kind: pin}}}, {hub: {b: {kind: bearing}}}]

  - rule: seal-seals
    description: A seal seals against the shafts and housings that it bears on.
    stage: relate
    match: {touch: touch}
    where: [touch.a.kind == seal, "touch.b.kind in [shaft, other]"]
    then:
      post: relation
      says: "item {touch.a.part.number} seals against item {touch.b.part.number}"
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
      facts: {verb: '"meshes-with"', graph: RG, from: touch.a.part, to: touch.b.part}
    fires_on: [{touch: {a: {kind: gear, part: {value: 1}}, b: {kind: gear, part: {value: 2}}}}]
    not_on: [{coaxial: {}}, {touch: {b: {kind: shaft}}}]
