# Which of the marks that were seen are real. Their shapes are in marks/.
version: 1
limits:
  credible-mark: {value: 0.5, unit: grade, why: More likely than not.}
  sure-mark: {value: 0.7, unit: grade, why: A clean fit reaches this.}
  spotted-mark: {value: 0.25, unit: share, why: "On generated sheets, about half of what the spotter grades so is real."}
  plainly-spotted: {value: 0.6, unit: share, why: "On generated sheets, all but a few marks other than arrows are graded so."}
  crowded: {value: 0.33, unit: share, why: A mark that stands on a hatched face leaves less than this over.}
  same-mark-size: {value: 0.3, unit: share, why: One drafter draws a symbol at about one size.}
  clear-of-lines: {value: 0.2, unit: share, why: One line through a mark leaves less than this over.}
  like-clutter: {value: 0.1, unit: share, why: Two fits to one mark leave about the same ink over.}
  most-of-a-mark: {value: 0.7, unit: share, why: 'With less of its strokes, a shape is only a part of the other mark.'}
  whole-mark: {value: 0.97, unit: share, why: A mark that only happens to cover another misses more of the ink.}

rules:
  - rule: look-for-marks
    description: The spotter looks for the usual marks. Their symbols are fitted where it sees one, and yours everywhere.
    stage: conclude
    match: {lettering: lettering, domain: accepted domain}
    where: domain.name == assembly
    then: [{run: spot_marks}, {run: find_marks}]

  - rule: looks-like-such-a-mark
    description: With all that stands round it, it looks like a mark of this kind.
    match: {mark: mark}
    where: mark.spotted > $spotted-mark
    then: {support: mark, by: "(mark.spotted / $spotted-mark) * (mark.spotted / $spotted-mark)"}

  - rule: looks-like-no-mark
    description: A built-in symbol fits by chance where little else speaks for a mark.
    match: {mark: mark}
    where: [mark.spotted < $spotted-mark, not mark.own]
    then: {weaken: mark, by: "$spotted-mark / (0.02 + mark.spotted)"}

  - rule: only-faintly-such-a-mark
    description: But for a cutting plane's arrow, a real mark is plain to the spotter.
    match: {mark: mark}
    where: ['mark.kind != "cutting-plane"', mark.spotted < $plainly-spotted, not mark.own]
    then: {weaken: mark, by: strongly}

  - rule: no-symbol-fits
    description: What the spotter sees is seldom a mark unless one of the symbols fits it.
    match: {mark: mark}
    where: not mark.symbol
    then: {weaken: mark, by: markedly}

  - rule: letters-are-no-mark
    description: What stands in a row of letters is lettering, whatever its shape.
    match: {mark: mark}
    where: mark.among_letters
    then: {weaken: mark, by: heavily}

  - rule: item-number-is-no-mark
    description: A 4 or a 7 has the strokes of many a small mark.
    match: {mark: mark}
    where: ['mark.where == "item number"', mark.own]
    then: {weaken: mark, by: heavily}

  - rule: weld-has-an-arrow-line
    description: A weld symbol stands on a reference line, from which an arrow leads to the joint (ISO 2553).
    match: {mark: mark}
    where: [mark.kind == weld, mark.pointer == arrow, mark.where == paper]
    then: {support: mark, by: somewhat}

  - rule: whole-weld-symbol
    description: With every stroke there and an arrow that ends on a part, a weld symbol is no chance shape.
    match: {mark: mark}
    where: [mark.kind == weld, mark.pointer == arrow, mark.item, mark.where == paper, mark.found >= $whole-mark]
    then: {support: mark, by: clearly}

  - rule: weld-inside-a-view
    description: Weld symbols stand clear of the views, where outlines make many such shapes.
    match: {mark: mark}
    where: [mark.kind == weld, mark.where == view]
    then: {weaken: mark, by: somewhat}

  - rule: your-weld-without-an-arrow-line
    description: Letters and dimensions are full of small shapes like a weld's, but have no arrow line.
    match: {mark: mark}
    where: [mark.own, mark.kind == weld, mark.pointer != arrow, mark.spotted < $spotted-mark]
    then: {weaken: mark, by: clearly}

  - rule: mark-among-other-lines
    description: Where many lines meet, some will make a small shape by chance.
    match: {mark: mark}
    where: [mark.clutter > $clear-of-lines, not mark.spotted > $spotted-mark, not mark.own]
    then: {weaken: mark, by: mark.clutter / $clear-of-lines * 1.5}

  - rule: your-mark-among-other-lines
    description: One of your marks may touch lines, but not lie in a tangle of them.
    match: {mark: mark}
    where: [mark.own, mark.clutter > $crowded]
    then: {weaken: mark, by: clearly}

  - rule: cut-is-named-by-a-letter
    description: Each arrow of a cutting plane has the section's letter beside it. That is never I, O or Q.
    match: {mark: mark}
    where: ['mark.kind == "cutting-plane"', mark.lettered, "mark.text not in [I, O, Q]"]
    then: {support: mark, by: somewhat}

  - rule: arrow-without-a-letter
    description: An arrow that has no letter is mostly a dimension's or a leader's.
    match: {mark: mark}
    where: ['mark.kind == "cutting-plane"', not mark.lettered]
    then: {weaken: mark, by: clearly}

  - rule: cut-has-two-arrows
    description: A cutting plane has two arrows of one size, with the same letter.
    match: {mark: mark, other: mark}
    where:
      - mark.kind == "cutting-plane"
      - other.kind == mark.kind
      - mark.lettered
      - other.text == mark.text
      - other.spotted > $spotted-mark
      - abs(mark.size / other.size - 1) < $same-mark-size
    then: {support: mark, by: somewhat}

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
    description: Circles in a view are holes and screws.
    match: {mark: mark}
    where: [mark.kind == projection, mark.where == view]
    then: {weaken: mark, by: decisively}

  - rule: mark-without-its-lettering
    description: A datum has its letter, and a revision its index.
    match: {mark: mark}
    where: ["mark.kind in [datum, revision]", not mark.text, not mark.own]
    then: {weaken: mark, by: somewhat}

  - rule: texture-gives-a-value
    description: A surface texture symbol nearly always has its roughness beside it (ISO 21920-1).
    match: {mark: mark}
    where: ['mark.kind == "surface-texture"', "mark.text contains [Ra, Rz]"]
    then: {support: mark, by: markedly}

  - rule: triangular-balloon
    description: A number in a triangle that has a leader and a row is an item number.
    match: {mark: mark, row: accepted row}
    where: [mark.kind == revision, mark.text == row.number, mark.pointer]
    then: {weaken: mark, by: strongly}

  - rule: your-mark-first
    description: Where one of your marks and a built-in one fit the same ink, it is yours.
    stage: conclude
    match: {pair: shared_ink}
    where:
      - pair.smaller.own
      - not pair.larger.own
      - pair.smaller.grade >= $credible-mark
      - pair.smaller.clutter <= pair.larger.clutter + $like-clutter
      - pair.smaller.strokes >= $most-of-a-mark * pair.larger.strokes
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
