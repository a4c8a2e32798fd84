# Two sources propose strokes; these rules make one drawing of them.
version: 1
rules:
  - rule: propose-strokes
    description: Strokes are grown along the ink at any angle, and found from the sums of rows and columns.
    stage: observe
    match: {artwork: artwork}
    then: [{run: grow_strokes}, {run: project_lines}, {run: compare_strokes}]

  - rule: a-row-of-ink-is-no-line
    description: A projected line that is seldom alone, and of its own width, only cuts through other ink.
    match: {stroke: stroke}
    where: [stroke.by == projection, stroke.alone < 0.5]
    then: {reject: stroke}

  - rule: found-by-both
    description: Where both sources found one line the grown one stays, as it follows a skewed scan.
    match: {agreement: agreement}
    where: agreement.in_one > 0.9
    then: {reject: agreement.projected}

  - rule: chord-of-other-strokes
    description: A projected line that runs through strokes of other shapes or pens is not one line.
    match: {agreement: agreement}
    where: [agreement.known > 0.3, agreement.in_pieces < agreement.known - 0.2]
    then: {reject: agreement.projected}

  - rule: nothing-to-add
    description: A projected line that joins no pieces, and adds little ink, is the grown line again.
    match: {agreement: agreement}
    where: [agreement.pieces < 2, agreement.known > 0.3]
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
    where: dashes.free < 0.65
    then: {reject: dashes}

  - rule: long-and-short-dashes
    description: Long and short dashes in turn, evenly spaced, are a chain line.
    match: {dashes: dashes}
    where:
      - dashes.alternating > 0.55
      - dashes.even_gaps > 0.55
      - dashes.repeating >= 0.4
      - dashes.gap > 1.2
      - dashes.inked > 0.45
    then: {post: linetype, says: a chain line, grade: 0.7, facts: {dashes: dashes, style: chain}, claims: [dashes]}

  - rule: dashes-and-dots
    description: Evenly spaced dashes with a dot in each gap are a chain line.
    match: {dashes: dashes}
    where: [dashes.dotted > 0.5, dashes.even_gaps > 0.55, dashes.inked > 0.4]
    then: {post: linetype, says: a chain line, grade: 0.8, facts: {dashes: dashes, style: chain}, claims: [dashes]}

  - rule: even-dashes
    description: Like dashes, evenly spaced, are a dashed line.
    match: {dashes: dashes}
    where:
      - dashes.alternating <= 0.55
      - dashes.even_gaps > 0.55
      - dashes.repeating >= 0.5
      - dashes.dash < 12 * dashes.gap
      - dashes.inked > 0.3
    then: {post: linetype, says: a dashed line, grade: 0.7, facts: {dashes: dashes, style: dashed}, claims: [dashes]}

  - rule: small-breaks-are-wear
    description: Small breaks that keep no rhythm are where the print has failed.
    match: {dashes: dashes}
    where: [dashes.inked > 0.75, dashes.gap < 4]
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
    where: [hatching.unevenness < 0.15, abs(hatching.fullness - 1) < 0.2]
    then: {accept: hatching}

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
    where: remainder.share > 0.05
    then: {post: finding, says: "More than a twentieth of the ink could not be traced."}
