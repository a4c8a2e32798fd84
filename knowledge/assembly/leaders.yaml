# Where each leader runs and ends. Lengths are in heights of the item number.
version: 1
limits:
  worth-tracking: {value: 0.35, unit: grade, why: "Tracking is slow, so weaker numbers wait until the sheet's style is known."}
  line-past-an-end: {value: 0.25, unit: number heights, why: A pen overshoots a dot by less.}
  ink-past-an-end: {value: 0.3, unit: number heights, why: The outline that an arrow stops at is thinner.}
  bold-arrowhead: {value: 0.9, unit: number heights, why: The wedge at a crossing is shorter.}
  fair-arrowhead: {value: 0.69, unit: fit, why: Hatching under an arrowhead spoils its fit no more than this.}
  shortest-bare-leader: {value: 1.2, unit: number heights, why: A shelf overhangs its number by up to this.}
  stub-behind-an-arrowhead: {value: 1.5, unit: arrowhead lengths, why: A true leader shows some line behind its head.}
  clean-line-from-a-bare-number: {value: 1.3, unit: number heights, why: No stroke of a letter or of hatching runs clear for so long.}
  plain-end: {value: 0.35, unit: number heights, why: A smaller dot or head may be any speck.}
  open-elbow: {value: 0.8, unit: fit, why: "The stroke plainly stops there, with no ink to hide a true end."}
  widening-into-an-outline: {value: 1.6, unit: times its width, why: Outlines are drawn twice as wide as leaders.}
  leader-meets-its-mount: {value: 0.2, unit: number heights, why: A hand-drawn joint misses by about this.}
  gaps-in-a-broken-line: {value: 3, unit: gaps, why: Wear makes one or two.}
  least-clean-line: {value: 0.25, unit: share of its length, why: "A leader starts outside the view, so some of it runs alone."}
  stub-length: {value: 2, unit: number heights, why: Anything shorter has hardly left its number.}
  same-bearing: {value: 3, unit: degrees, why: Two tracks of one stroke part by less.}
  heel-behind-the-point: {value: 0.7, unit: arrowhead lengths, why: "There the head is widest, and looks roundest."}
  heel-length: {value: 0.4, unit: arrowhead lengths, why: How far before or behind that the false dot may lie.}
  end-in-clear-paper: {value: 0.85, unit: fit, why: Nothing hides a bare end that fits so well.}
  bold-end: {value: 1.4, unit: thick lines, why: A mark must be wider than an outline to stand out from it.}
  like-the-stencil: {value: 0.55, unit: fit, why: A mark that is half sunk in other ink still fits so well.}
  other-end-size: {value: 0.35, unit: share of the size, why: Dots and heads of one sheet measure this differently.}
  blob-of-a-crossing: {value: 1.3, unit: thick lines, why: Ink gathers a little where two lines cross.}
  same-tip: {value: 0.35, unit: text heights, why: Two looks at one dot or arrowhead place it this far apart.}
  likely-end: {value: 0.25, unit: grade, why: "The follower posts fainter ends too, which bear nothing out."}
  sure-follower: {value: 0.4, unit: grade, why: "On generated sheets, it is then right more often than not."}
  accepted-leader: {value: 0.3, unit: grade, why: A plain bare end just reaches this.}
  branch-meets-its-mount: {value: 0.3, unit: number heights, why: A branch may leave a little way along the first leader.}
  accepted-branch: {value: 0.7, unit: grade, why: "Branches are rare, so one must be convincing."}
  worth-sweeping: {value: 0.25, unit: grade, why: A number without a leader falls to about this.}
  weakest-leader: {value: 0.08, unit: grade, why: Below this a stroke is hardly more than a guess.}
  kept-callout: {value: 0.5, unit: grade, why: It must stay more likely than not.}

rules:
  - rule: track-the-leader
    description: Follow every stroke that leaves the mount of a likely item number.
    stage: choose
    match: {callout: callout}
    where: callout.grade >= $worth-tracking
    then: {run: track_leaders, for: callout.mount}

  - rule: follow-the-leader
    description: Let the leader follower look too, which takes curves and bends, and knows an end from a crossing.
    stage: choose
    match: {callout: callout}
    where: callout.grade >= $worth-tracking
    then: {run: follow_leaders, for: callout.mount}

  - rule: sweep-for-an-unseen-leader
    description: Where no line leaves a number, its leader may be too faint to be ink; look in the grey picture.
    stage: choose
    match: {callout: callout, leader: no leader}
    where: [leader.mount == callout.mount, callout.grade >= $worth-tracking]
    then: {run: sweep_for_leaders, for: callout.mount}

  - rule: underlined-number-has-no-leader
    description: An underlined number names the surface that it stands on.
    stage: observe
    match: {leader: leader}
    where: [leader.mount.underlined, not leader.corrected]
    then: {reject: leader}

  - rule: leader-goes-on
    description: Where the thin line clearly goes on, a blob or a wedge is only a crossing, unless it is perfect.
    match: {leader: leader}
    where: [leader.end != bare, leader.line_beyond > $line-past-an-end]
    then: {weaken: leader, by: 1.5 + 20 * (1.05 - leader.end_fit) * leader.line_beyond}

  - rule: ink-goes-on
    description: A true end has little ink behind it.
    match: {leader: leader}
    where: [leader.end != bare, leader.ink_beyond > $ink-past-an-end]
    then: {weaken: leader, by: "min(1 + leader.ink_beyond, 2.5)"}

  - rule: bold-arrowhead
    description: No crossing makes a wedge as long as a digit is high, even where a line goes on beyond it.
    match: {leader: leader}
    where:
      - leader.end == arrow
      - leader.end_size >= $bold-arrowhead
      - leader.end_fit >= $fair-arrowhead
      - leader.ink_beyond > $ink-past-an-end
    then: {support: leader, by: 8}

  - rule: leaders-slope
    description: Leaders are drawn oblique, so as not to be taken for outlines or dimension lines.
    match: {leader: leader}
    where: leader.oblique
    then: {support: leader, by: somewhat}

  - rule: level-line-from-a-shelf
    description: A level or upright line with a bare end is more often an outline or a dimension line.
    match: {leader: leader}
    where: [not leader.oblique, leader.end == bare]
    then: {weaken: leader, by: somewhat}

  - rule: too-short
    description: A stub that ends bare beside its number is the shelf itself, or a tick.
    match: {leader: leader}
    where:
      - leader.last_stretch < $shortest-bare-leader
      - leader.breaks == 0
      - leader.end == bare
      - leader.mount.style != balloon
      - not leader.followed
    then: {weaken: leader, by: 5}

  - rule: tapering-shelf
    description: A level stub that is all arrowhead is the end of a shelf, where the pen was lifted.
    match: {leader: leader}
    where:
      - leader.end == arrow
      - not leader.oblique
      - leader.length < $stub-behind-an-arrowhead * leader.end_size
      - leader.mount.style == shelf
    then: {reject: leader}

  - rule: scrap-beside-a-bare-number
    description: A bare number's leader is a long clean line, not a few strokes that happen to lie near.
    match: {leader: leader}
    where:
      - leader.mount.style == bare
      - leader.length * leader.clean < $clean-line-from-a-bare-number
      - leader.end_size < $plain-end
      - not leader.followed
    then: {reject: leader}

  - rule: bend-after-a-slope
    description: A leader bends near its number, from a level stub; later turns are mostly outlines.
    match: {leader: leader}
    where: leader.bends_after_slope
    then: {weaken: leader, by: markedly}

  - rule: bare-end-after-a-slope-and-bend
    description: A stroke that turns and then stops bare has only run on along an outline.
    match: {leader: leader}
    where: [leader.bends_after_slope, leader.end == bare]
    then: {weaken: leader, by: clearly}

  - rule: bend-inside-the-drawing
    description: A leader bends before it enters the drawing, not after.
    match: {leader: leader}
    where: leader.crossings_before_bend > 0
    then: {weaken: leader, by: 3 * leader.crossings_before_bend}

  - rule: many-bends
    description: A leader seldom bends twice; a zigzag is made of other lines.
    match: {leader: leader}
    where: [leader.bends >= 2, not leader.followed]
    then: {weaken: leader, by: 2 * leader.bends}

  - rule: elbow-is-no-end
    description: Where a stroke has crossed nothing and just one other goes on from it, it has only bent.
    match: {leader: leader}
    where: [leader.turns == 1, leader.crossings == 0, leader.end_fit > $open-elbow]
    then: {weaken: leader, by: markedly}

  - rule: turns-into-an-outline
    description: A leader keeps its width round a bend.
    match: {leader: leader}
    where: leader.widening > $widening-into-an-outline
    then: {weaken: leader, by: markedly}

  - rule: does-not-meet-the-mount
    description: A leader starts at the end of its shelf, or points at the middle of its balloon.
    match: {leader: leader}
    where: leader.offset > $leader-meets-its-mount
    then: {weaken: leader, by: 1 + 3 * leader.offset}

  - rule: doubles-back
    description: A leader mostly runs away from its shelf. This settles whose it is where two shelves touch.
    match: {leader: leader}
    where: leader.doubles_back
    then: {weaken: leader, by: 1.6}

  - rule: broken-line
    description: A line with many gaps is a centre line or a hidden edge.
    match: {leader: leader}
    where: leader.gaps >= $gaps-in-a-broken-line
    then: {weaken: leader, by: somewhat}

  - rule: hardly-seen
    description: A path that is nowhere a clean thin line only runs through other ink.
    match: {leader: leader}
    where: [leader.clean < $least-clean-line, leader.length > $stub-length]
    then: {weaken: leader, by: markedly}

  - rule: ends-at-another-number
    description: A stroke from one number to another joins a stack, or is the other's leader run backwards.
    match: {leader: leader}
    where: leader.ends_at_number
    then: {reject: leader}

  - rule: the-sheets-usual-end
    description: Leaders of one sheet mostly end alike, so the usual end is the likelier one.
    match: {leader: leader, style: style}
    where: [style.count >= $numbers-for-a-style, leader.end == style.end]
    then: {support: leader, by: somewhat}

  - rule: heel-of-an-arrowhead
    description: The broad end of an arrowhead is as round as a dot.
    match: {leader: leader}
    where: leader.in_arrowhead
    then: {weaken: leader, by: markedly}

  - rule: heel-of-the-sheets-arrowhead
    description: The broad end of a half-hidden arrowhead is no dot.
    match: {dot: leader, arrow: leader}
    where:
      - dot.mount == arrow.mount
      - dot.end == "dot"
      - not dot.followed
      - not dot.in_arrowhead
      - arrow.end == "arrow"
      - arrow.by_stencil
      - abs(dot.bearing - arrow.bearing) < $same-bearing
      - abs(arrow.length - dot.length - $heel-behind-the-point * arrow.end_size) < $heel-length * arrow.end_size
    then: {weaken: dot, by: markedly}

  - rule: stops-short
    description: On a sheet of dots or arrowheads, a stroke that stops bare and goes on further has only broken off.
    match: {leader: leader, style: style}
    where: [style.end != bare, leader.end == bare, leader.turns > 0, leader.end_fit > $end-in-clear-paper]
    then: {weaken: leader, by: somewhat}

  - rule: bare-numbers-with-marked-ends
    description: Where the leaders of bare numbers end in dots or arrowheads, follow each on to such a mark.
    stage: survey
    match: {callout: callout, style: style}
    where:
      - callout.mount.style == bare
      - callout.grade >= $worth-tracking
      - style.mount == bare
      - style.end != bare
      - style.count >= $numbers-for-a-style
    then: {run: follow_to_a_mark, for: callout.mount}

  - rule: learn-the-sheets-ends
    description: Learn the sheet's own dot or arrowhead from its clearest leaders.
    stage: survey
    match: {style: style}
    then: {run: learn_leader_ends}

  - rule: look-for-the-sheets-ends
    description: Look along every leader again for that very mark, which may be half sunk in other ink.
    stage: survey
    match: {stencil: stencil}
    then: {run: match_stencil}

  - rule: the-sheets-own-end
    description: A mark just like the sheet's other dots or arrowheads is one of them.
    match: {leader: leader}
    where: [leader.by_stencil, leader.end_boldness >= $bold-end, leader.end_fit >= $like-the-stencil]
    then: {support: leader, by: clearly}

  - rule: end-of-the-wrong-size
    description: A dot or arrowhead much smaller or larger than the sheet's own is a crossing.
    match: {leader: leader, stencil: stencil}
    where: [leader.end == stencil.end, not leader.followed, "abs(leader.end_size / stencil.size - 1) > $other-end-size"]
    then: {weaken: leader, by: markedly}

  - rule: dot-no-bolder-than-an-outline
    description: Any crossing of a thick line makes a blob of about its width.
    match: {leader: leader}
    where: [leader.end == dot, leader.end_boldness < $blob-of-a-crossing, not leader.followed]
    then: {weaken: leader, by: somewhat}

  - rule: seen-in-two-ways
    description: The stroke, traced straight on, stops where the look of the whole leader says it should.
    match: {tracked: leader, followed: leader}
    where:
      - tracked.mount == followed.mount
      - not tracked.followed
      - followed.followed
      - followed.end_fit >= $likely-end
      - abs(tracked.tip_x - followed.tip_x) + abs(tracked.tip_y - followed.tip_y) < $same-tip
    then: {support: tracked, by: heavily}

  - rule: followed-and-tracked
    description: The look of the whole leader puts its end where the stroke, traced straight on, stops.
    match: {tracked: leader, followed: leader}
    where:
      - tracked.mount == followed.mount
      - not tracked.followed
      - followed.followed
      - followed.end_fit >= $likely-end
      - abs(tracked.tip_x - followed.tip_x) + abs(tracked.tip_y - followed.tip_y) < $same-tip
    then: {support: followed, by: markedly}

  - rule: bare-among-marked-ends
    description: On a sheet of dots or arrowheads, a leader hardly ever stops bare.
    match: {leader: leader, style: style}
    where: [leader.followed, leader.end == bare, style.end != bare, style.count >= $numbers-for-a-style]
    then: {weaken: leader, by: somewhat}

  - rule: tracker-from-a-bare-number
    description: Bare numbers mostly have short or curved leaders, so a straight run is often an outline.
    match: {leader: leader}
    where: [not leader.followed, leader.mount.style == bare]
    then: {weaken: leader, by: clearly}

  - rule: bare-end-is-passed
    description: Where a straight run stops bare and the line goes on, the leader has only bent or curved.
    match: {tracked: leader, followed: leader}
    where:
      - tracked.mount == followed.mount
      - not tracked.followed
      - tracked.end == bare
      - followed.followed
      - followed.end_fit >= $likely-end
      - followed.length > tracked.length + $shortest-bare-leader
    then: {weaken: tracked, by: clearly}

  - rule: follower-goes-elsewhere
    description: A blot on the way is a crossing where the leader plainly ends elsewhere.
    match: {tracked: leader, followed: leader}
    where:
      - tracked.mount == followed.mount
      - not tracked.followed
      - followed.followed
      - followed.end_fit * followed.leaves >= $sure-follower
      - followed.end in [dot, ring, arrow, tracked.end]
      - abs(tracked.tip_x - followed.tip_x) + abs(tracked.tip_y - followed.tip_y) >= $same-tip
    then: {weaken: tracked, by: heavily}

  - rule: tip-of-another-number
    description: Two leaders do not end at one spot. The later has strayed onto the other, or is shared in a stack.
    match: {leader: leader, other: accepted leader}
    where:
      - leader.followed
      - leader.mount.word.seat != other.mount.word.seat
      - not leader.shared
      - not other.shared
      - abs(leader.tip_x - other.tip_x) + abs(leader.tip_y - other.tip_y) < $same-tip
    then: {weaken: leader, by: somewhat}

  - rule: accept-the-leader
    description: An accepted number gets its best leader.
    stage: decide
    match: {leader: leader, callout: accepted callout, other: no accepted leader}
    where: [callout.mount == leader.mount, other.mount == leader.mount, leader.grade >= $accepted-leader]
    then: {accept: leader}

  - rule: accept-a-branch
    description: A further stroke from the same mount is a branch if it is convincing and ends the same way.
    stage: decide
    match: {branch: leader, first: accepted leader}
    where:
      - branch.mount == first.mount
      - branch.end == first.end
      - abs(branch.bearing - first.bearing) > $same-bearing
      - branch.oblique
      - not first.shared
      - branch.offset <= $branch-meets-its-mount
      - branch.length > $stub-length
      - branch.grade >= $accepted-branch
    then: {accept: branch}

  - rule: accept-a-fork
    description: Short curved leaders fork too, where the follower is sure of each prong.
    stage: decide
    match: {branch: leader, first: accepted leader}
    where:
      - branch.mount == first.mount
      - branch.followed
      - branch.mount.style == bare
      - branch.end == first.end
      - abs(branch.bearing - first.bearing) > $same-bearing
      - abs(branch.tip_x - first.tip_x) + abs(branch.tip_y - first.tip_y) >= $same-tip
      - not first.shared
      - branch.end_fit * branch.leaves >= $sure-follower
    then: {accept: branch}

  - rule: share-the-stacks-leader
    description: A stacked number with no leader of its own has its neighbour's.
    stage: decide
    match: {stack: stack, leader: accepted leader, own: no accepted leader}
    where: [leader.mount == stack.neighbour, own.mount == stack.mount]
    then: {run: share_leader}

  - rule: sweep-for-a-faint-leader
    description: Where a likely number has no leader, look again in the grey picture, in every direction.
    stage: revisit
    match: {callout: callout, leader: no accepted leader}
    where: [leader.mount == callout.mount, callout.grade >= $worth-sweeping]
    then: {run: sweep_for_leaders, for: callout.mount}

  - rule: settle-for-a-weak-leader
    description: After that, a weak leader is better than none.
    stage: revisit
    match: {leader: leader, callout: accepted callout, other: no accepted leader}
    where: [callout.mount == leader.mount, other.mount == leader.mount, leader.grade >= $weakest-leader]
    then: {accept: leader}

  - rule: not-the-leader
    description: Any other stroke that leaves a number is not its leader.
    stage: close
    match: {leader: leader, same: no accepted leader}
    where: same == leader
    then: {reject: leader}

  - rule: support-has-gone
    description: A number that was accepted on the strength of strokes since rejected is dropped again.
    stage: close
    match: {callout: accepted callout}
    where: callout.grade < $kept-callout
    then: {reject: callout}
