# Which of the marks that were seen are real. Their shapes are in marks/.
version: 1
limits:
  credible-mark: {value: 0.5, unit: grade, why: More likely than not.}
  sure-mark: {value: 0.7, unit: grade, why: A clean fit reaches this.}
  parallel-arrows: {value: 3, unit: degrees, why: Arrows that are drawn by hand differ by this much.}
  arrows-abreast: {value: 0.6, unit: text heights, why: Both arrows of a straight cut stand on one line.}
  same-mark-size: {value: 0.2, unit: share, why: One drafter draws a symbol at one size.}
  clear-of-lines: {value: 0.2, unit: share, why: One line through a mark leaves less than this over.}
  whole-mark: {value: 0.97, unit: share, why: A mark that only happens to cover another misses more of the ink.}

rules:
  - rule: look-for-marks
    description: Every mark is looked for all over the sheet.
    stage: conclude
    match: {lettering: lettering, domain: accepted domain}
    where: domain.name == assembly
    then: {run: find_marks}

  - rule: letter-is-no-mark
    description: What stands in a word, or reads as a letter, is lettering.
    match: {mark: mark}
    where: [mark.is_lettering, not mark.own]
    then: {weaken: mark, by: heavily}

  - rule: weld-has-an-arrow-line
    description: A weld symbol stands on a reference line, from which an arrow leads to the joint (ISO 2553).
    match: {mark: mark}
    where: [mark.kind == weld, mark.pointer == arrow]
    then: {support: mark, by: strongly}

  - rule: weld-that-points-nowhere
    description: A small triangle or square on a line with no leader is a corner of a part, or a letter.
    match: {mark: mark}
    where: [mark.kind == weld, not mark.pointer, not mark.own]
    then: {weaken: mark, by: somewhat}

  - rule: weld-gives-its-size
    description: The size of a weld is written before its symbol.
    match: {mark: mark}
    where: [mark.kind == weld, mark.text > 0]
    then: {support: mark, by: somewhat}

  - rule: weld-gives-its-throat
    description: With a, z or s before the size, it is the throat, the leg or the depth.
    match: {mark: mark}
    where: [mark.kind == weld, "mark.text contains [a3, a4, a5, a6, a7, a8, z3, z4, z5, z6, z7, z8, s3, s4, s5, s6]"]
    then: {support: mark, by: strongly}

  - rule: weld-inside-a-view
    description: Weld symbols stand clear of the views, where outlines make many such shapes.
    match: {mark: mark}
    where: [mark.kind == weld, mark.where != paper]
    then: {weaken: mark, by: strongly}

  - rule: weld-has-a-leader
    description: The arrow of a weld symbol may be lost in the hatching, but its slanting line is still seen.
    match: {mark: mark}
    where: [mark.kind == weld, mark.pointer == line]
    then: {support: mark, by: clearly}

  - rule: mark-among-other-lines
    description: Where many lines meet, some will make a small shape by chance.
    match: {mark: mark}
    where: [mark.clutter > $clear-of-lines, 'mark.kind != "cutting-plane"']
    then: {weaken: mark, by: mark.clutter / $clear-of-lines * 1.5}

  - rule: cut-is-named-by-a-letter
    description: Each arrow of a cutting plane has the section's letter beside it. That is never I, O or Q, and X, Y and Z name axes.
    match: {mark: mark}
    where: ['mark.kind == "cutting-plane"', mark.lettered, "mark.text not in [I, O, Q, X, Y, Z, 'О']"]
    then: {support: mark, by: clearly}

  - rule: letter-stands-clear
    description: A corner of the line work may read as an L or a T; a letter that no line touches is really one.
    match: {mark: mark}
    where: ['mark.kind == "cutting-plane"', mark.lettered, mark.clear_text, "mark.text not in [I, O, Q, X, Y, Z, 'О']"]
    then: {support: mark, by: clearly}

  - rule: cut-has-two-arrows
    description: The two arrows of a straight cut are alike, point one way and stand abreast, and at least one shows its letter.
    match: {mark: mark, other: mark}
    where:
      - mark.kind == "cutting-plane"
      - mark.symbol == other.symbol
      - other.lettered
      - other.clear_text
      - other.text not in [I, O, Q, X, Y, Z]
      - abs(mark.bearing - other.bearing) < $parallel-arrows
      - abs(mark.reach - other.reach) < $arrows-abreast
      - abs(mark.size / other.size - 1) < $same-mark-size
    then: {support: mark, by: heavily}

  - rule: arrow-in-the-title-block
    description: No plane is cut in the title block or in the list.
    match: {mark: mark}
    where: ['mark.kind in ["cutting-plane", weld, datum]', 'mark.where in ["title block", list]']
    then: {weaken: mark, by: heavily}

  - rule: projection-in-the-title-block
    description: The projection symbol belongs in the title block, or next to it (ISO 5456-2).
    match: {mark: mark}
    where: [mark.kind == projection, mark.where == "title block"]
    then: {support: mark, by: markedly}

  - rule: projection-inside-a-view
    description: A cone beside two circles in a view is a part.
    match: {mark: mark}
    where: [mark.kind == projection, mark.where == view]
    then: {weaken: mark, by: somewhat}

  - rule: texture-gives-a-value
    description: A surface texture symbol nearly always has its roughness beside it (ISO 21920-1).
    match: {mark: mark}
    where: ['mark.kind == "surface-texture"', "mark.text contains [Ra, Rz]"]
    then: {support: mark, by: heavily}

  - rule: texture-on-a-leader
    description: Where it does not stand on the surface itself, it stands on a leader that points there.
    match: {mark: mark}
    where: ['mark.kind == "surface-texture"', mark.pointer == arrow]
    then: {support: mark, by: somewhat}

  - rule: datum-is-a-letter
    description: A datum is named by a capital (ISO 5459).
    match: {mark: mark}
    where: [mark.kind == datum, not mark.lettered]
    then: {weaken: mark, by: strongly}

  - rule: triangular-balloon
    description: A number in a triangle that has a leader and a row is an item number.
    match: {mark: mark, row: accepted row}
    where: [mark.kind == revision, mark.text == row.number, mark.pointer]
    then: {weaken: mark, by: strongly}

  - rule: your-mark-first
    description: Where one of your marks and a built-in one fit the same ink, it is yours.
    stage: conclude
    match: {pair: shared_ink}
    where: [pair.smaller.own, not pair.larger.own, pair.smaller.grade >= $credible-mark, pair.smaller.clutter <= pair.larger.clutter + 0.1]
    then: {reject: pair.larger}

  - rule: whole-mark-before-its-strokes
    description: Where one mark is a part of another, it is the whole that is meant.
    stage: conclude
    match: {pair: shared_ink}
    where: [pair.larger.grade >= $credible-mark, pair.larger.found >= $whole-mark, pair.larger.clutter <= pair.smaller.clutter]
    then: {reject: pair.smaller}

  - rule: better-mark-in-the-same-ink
    description: One ink makes one mark.
    stage: conclude
    match: {pair: shared_ink}
    where: pair.larger.grade >= pair.smaller.grade
    then: {reject: pair.smaller}

  - rule: lesser-mark-in-the-same-ink
    description: One ink makes one mark, though that leaves some of it over.
    stage: conclude
    match: {pair: shared_ink}
    then: {reject: pair.larger}

  - rule: accept-the-mark
    description: A mark that is more likely than not is reported.
    stage: conclude
    match: {mark: mark}
    where: mark.grade >= $credible-mark
    then: {accept: mark}

  - rule: too-faint-a-mark
    description: The others are chance fits.
    stage: conclude
    match: {mark: mark}
    where: mark.grade < $credible-mark
    then: {reject: mark}

  - rule: doubtful-mark
    description: A mark that only just passed is marked.
    stage: report
    match: {mark: accepted mark}
    where: mark.grade < $sure-mark
    then: {post: doubt, says: see whether this is such a symbol at all, facts: {about: mark}}
