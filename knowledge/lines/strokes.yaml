# Two sources propose strokes; these rules make one drawing of them.
version: 1
limits:
  line-runs-alone: {value: 0.5, unit: share of its length, why: Even a line through hatching is by itself for half its way.}
  same-line: {value: 0.9, unit: share of its length, why: The two sources end a line a little differently.}
  partly-grown: {value: 0.3, unit: share of its length, why: Crossings alone cover less.}
  grown-otherwise: {value: 0.2, unit: share of its length, why: Crossings account for this much of the difference.}
  free-dash-ends: {value: 0.65, unit: share, why: Some dashes of any broken line end on a line that it crosses.}
  dashes-take-turns: {value: 0.55, unit: share, why: "More often than not, with a margin."}
  even-gaps: {value: 0.55, unit: share, why: Crossings fill some of them.}
  chain-repeats: {value: 0.4, unit: share, why: "Long dashes are stretched to fit, so fewer repeat than on a dashed line."}
  gap-in-a-chain: {value: 1.2, unit: line widths, why: A narrower break is wear.}
  ink-in-a-chain: {value: 0.45, unit: share of its length, why: The long dashes alone make nearly half.}
  dotted-gaps: {value: 0.5, unit: share, why: Some dots are lost as specks.}
  ink-in-a-dotted-chain: {value: 0.4, unit: share of its length, why: Its dots do not count as ink.}
  dashes-repeat: {value: 0.5, unit: share, why: Crossings lengthen some of them.}
  longest-dash: {value: 12, unit: gaps, why: Longer strokes with small breaks are one worn line.}
  ink-in-a-dashed-line: {value: 0.3, unit: share of its length, why: Sparser marks in a row are separate things.}
  ink-in-a-worn-line: {value: 0.75, unit: share of its length, why: A dashed line has less.}
  gap-of-wear: {value: 4, unit: line widths, why: A wider break was meant.}
  uneven-hatching: {value: 0.15, unit: pitches, why: Hand-ruled hatching wanders by this much.}
  unfilled-hatching: {value: 0.2, unit: share, why: Lettering and leaders interrupt some of its lines.}
  arrowhead-fits: {value: 0.75, unit: grade, why: A blot or a ragged edge widens less evenly.}
  least-barb: {value: 0.45, unit: thin lines, why: A scanned line swells by less.}
  clear-behind: {value: 0.6, unit: share, why: 'Where two lines cross at a sharp angle, both go on.'}
  usual-arrowhead: {value: 0.15, unit: share, why: A drafter draws all arrowheads of about one size.}
  ink-left-over: {value: 0.05, unit: share of the ink, why: Specks and ragged edges come to less.}

rules:
  - rule: propose-strokes
    description: Strokes are grown along the ink at any angle, and found from the sums of rows and columns.
    stage: observe
    match: {artwork: artwork}
    then: [{run: grow_strokes}, {run: project_lines}, {run: compare_strokes}]

  - rule: a-row-of-ink-is-no-line
    description: A projected line that is seldom alone, and of its own width, only cuts through other ink.
    match: {stroke: stroke}
    where: [stroke.by == projection, stroke.alone < $line-runs-alone]
    then: {reject: stroke}

  - rule: found-by-both
    description: Where both sources found one line the grown one stays, as it follows a skewed scan.
    match: {agreement: agreement}
    where: agreement.in_one > $same-line
    then: {reject: agreement.projected}

  - rule: chord-of-other-strokes
    description: A projected line that runs through strokes of other shapes or pens is not one line.
    match: {agreement: agreement}
    where: [agreement.known > $partly-grown, agreement.in_pieces < agreement.known - $grown-otherwise]
    then: {reject: agreement.projected}

  - rule: nothing-to-add
    description: A projected line that joins no pieces, and adds little ink, is the grown line again.
    match: {agreement: agreement}
    where: [agreement.pieces < 2, agreement.known > $partly-grown]
    then: {reject: agreement.projected}

  - rule: projection-bridges-wear
    description: Pieces of one pen along one projected line are that line, worn or crossed.
    stage: choose
    match: {projected: stroke, portion: portion}
    where: portion.of == projected
    then: {reject: portion.stroke}

  - rule: keep-the-stroke
    description: A stroke that nothing speaks against is drawn.
    stage: decide
    match: {stroke: stroke}
    then: {accept: stroke}

  - rule: look-for-dashes
    description: Strokes that face one another across gaps may be one broken line.
    stage: revisit
    match: {artwork: artwork}
    then: {run: find_dashes}

  - rule: dashes-end-in-the-open
    description: Strokes in a row that mostly end on other strokes are the edges of a row of slots or teeth.
    match: {dashes: dashes}
    where: dashes.free < $free-dash-ends
    then: {reject: dashes}

  - rule: long-and-short-dashes
    description: Long and short dashes in turn, evenly spaced, are a chain line.
    match: {dashes: dashes}
    where:
      - dashes.alternating > $dashes-take-turns
      - dashes.even_gaps > $even-gaps
      - dashes.repeating >= $chain-repeats
      - dashes.gap > $gap-in-a-chain
      - dashes.inked > $ink-in-a-chain
    then: {post: linetype, says: a chain line, grade: 0.7, facts: {dashes: dashes, style: chain}, claims: [dashes]}

  - rule: dashes-and-dots
    description: Evenly spaced dashes with a dot in each gap are a chain line.
    match: {dashes: dashes}
    where: [dashes.dotted > $dotted-gaps, dashes.even_gaps > $even-gaps, dashes.inked > $ink-in-a-dotted-chain]
    then: {post: linetype, says: a chain line, grade: 0.8, facts: {dashes: dashes, style: chain}, claims: [dashes]}

  - rule: even-dashes
    description: Like dashes, evenly spaced, are a dashed line.
    match: {dashes: dashes}
    where:
      - dashes.alternating <= $dashes-take-turns
      - dashes.even_gaps > $even-gaps
      - dashes.repeating >= $dashes-repeat
      - dashes.dash < $longest-dash * dashes.gap
      - dashes.inked > $ink-in-a-dashed-line
    then: {post: linetype, says: a dashed line, grade: 0.7, facts: {dashes: dashes, style: dashed}, claims: [dashes]}

  - rule: small-breaks-are-wear
    description: Small breaks that keep no rhythm are where the print has failed.
    match: {dashes: dashes}
    where: [dashes.inked > $ink-in-a-worn-line, dashes.gap < $gap-of-wear]
    then: {post: linetype, says: a worn line, grade: 0.5, facts: {dashes: dashes, style: solid}, claims: [dashes]}

  - rule: settle-the-line-type
    description: The dashes are drawn as one entity of the likeliest type.
    stage: choose
    match: {linetype: linetype}
    then: {accept: linetype}

  - rule: look-for-hatching
    description: Slanting parallel strokes may be hatching.
    stage: close
    match: {artwork: artwork}
    then: {run: find_hatching}

  - rule: even-lines-that-fill-an-area
    description: Lines at one pitch that fill their area from side to side are hatching.
    stage: choose
    match: {hatching: hatching}
    where: [hatching.unevenness < $uneven-hatching, abs(hatching.fullness - 1) < $unfilled-hatching]
    then: {accept: hatching}

  - rule: look-for-arrowheads
    description: A line may end in an arrowhead.
    stage: close
    match: {artwork: artwork}
    then: {run: find_arrowheads}

  - rule: keep-the-arrowhead
    description: An arrowhead that fits the ink, ends at its barbs and is of the sheet's usual size, is drawn as one shape.
    stage: choose
    match: {head: arrowhead}
    where: [head.grade >= $arrowhead-fits, head.alike >= $usual-arrowhead, head.barb >= $least-barb, head.runs_on < $clear-behind]
    then: {accept: head}

  - rule: draft-the-entities
    description: Corners are made to meet and tangents to touch; what is left becomes curves and filled areas.
    stage: interpret
    match: {artwork: artwork}
    then: {run: draft_entities}

  - rule: keep-the-entity
    description: Every entity goes into the drawing.
    stage: identify
    match: {primitive: primitive}
    then: {accept: primitive}

  - rule: ink-left-over
    description: Ink that is in no entity is missing from the CAD file.
    stage: report
    match: {remainder: remainder}
    where: remainder.share > $ink-left-over
    then: {post: finding, says: "More than a twentieth of the ink could not be traced."}
    fires_on: [{remainder: {share: 0.2}}]
    not_on: [{remainder: {share: 0.01}}]

  - rule: places-left-over
    description: Ink that could only be filled in as a blot is marked, so that it can be redrawn.
    stage: report
    match: {remainder: remainder, domain: accepted domain}
    where: [remainder.places > 0, domain.name == lines]
    then: {post: finding, says: "Ink that is no line, text or arrowhead is boxed on the layer 'unexplained'; places: {remainder.places}."}
    fires_on: [{remainder: {places: 2}, domain: {name: lines}}]
    not_on: [{remainder: {places: 0}}]

  - rule: texts-left-unread
    description: A drafter must know that some texts are only drawn.
    stage: report
    match: {remainder: remainder, domain: accepted domain}
    where: [remainder.unread > 0, domain.name == lines]
    then: {post: finding, says: "Texts that were not read surely are strokes on the layer 'unread-text'; texts: {remainder.unread}."}
    fires_on: [{remainder: {unread: 2}, domain: {name: lines}}]
    not_on: [{remainder: {unread: 0}}]
