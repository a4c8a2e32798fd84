# Whether a page is a circuit, an assembly or no drawing.
version: 1
limits:
  least-clear-paper: {value: 0.1, unit: share of the page, why: The fullest drawing has a margin.}
  marks-of-a-texture: {value: 0.15, unit: share of the page, why: Drawings have less ink.}
  shading-of-a-photograph: {value: 0.25, unit: share of the page, why: Shadows on a photographed sheet cover less.}
  marks-of-a-photograph: {value: 0.115, unit: share of the page, why: A sketch on shaded paper has less ink. It was set on few photographs.}
  small-at-a-glance: {value: 22, unit: pixels, why: The locator was trained on larger symbols.}
  worth-a-closer-look: {value: 0.46, unit: sureness, why: Its guesses on a machine drawing are mostly weaker.}
  symbols-of-a-circuit: {value: 3, unit: symbols, why: A lone balloon may look like one.}
  some-circuit-ink: {value: 0.3, unit: share of the line work, why: "Frames, grids and tables take the rest."}
  full-symbol-size: {value: 36, unit: pixels, why: Larger symbols are no surer a sign.}
  size-for-sureness: {value: 150, unit: pixels, why: "Weighs size against sureness. It was fitted, and is no convention of drafting."}
  sureness-of-a-circuit: {value: 0.68, unit: sureness, why: "With the allowance for size. It was fitted, and is no convention of drafting."}
  mostly-clear-symbols: {value: 0.6, unit: share, why: "On a machine drawing, most are guesses."}
  mostly-circuit-ink: {value: 0.6, unit: share of the line work, why: Outlines and hatching are not taken for wires.}
  large-at-a-glance: {value: 37, unit: pixels, why: No assembly's details are so large on a small copy.}
  ink-in-large-symbols: {value: 0.15, unit: share of the line work, why: Chance fits on an assembly cover less.}

rules:
  - rule: domain-as-asked
    description: The user has said what kind of drawing this is.
    stage: observe
    match: {page: page}
    where: page.asked != auto
    then: {post: domain, says: "{page.asked} was asked for", facts: {name: page.asked}, claims: ["'page'"]}

  - rule: survey-the-paper
    description: A drawing is strokes on even paper, with clear space between them.
    stage: observe
    match: {page: page}
    where: page.asked == auto
    then: {run: survey_paper}

  - rule: texture-is-no-drawing
    description: A page with no clear space anywhere is noise or a pattern.
    match: {paper: paper}
    where: [paper.clear < $least-clear-paper, paper.marked > $marks-of-a-texture]
    then: {post: domain, says: the page is all texture, grade: 0.95, facts: {name: nothing}, claims: ["'page'"]}

  - rule: a-photograph-is-no-drawing
    description: A page that is both busy and unevenly shaded shows things, not paper.
    match: {paper: paper}
    where: [paper.shaded > $shading-of-a-photograph, paper.marked > $marks-of-a-photograph]
    then: {post: domain, says: the page is a photograph, grade: 0.95, facts: {name: nothing}, claims: ["'page'"]}

  - rule: glance-at-the-page
    description: A small copy of the page shows whether there are circuit symbols on it, and how large.
    stage: observe
    match: {page: page}
    where: page.asked in [auto, circuit]
    then: {run: glance}

  - rule: look-closely-for-small-symbols
    description: Symbols that are too small at a glance get a closer look.
    stage: observe
    match: {glance: glance, page: page}
    where: [not glance.close, glance.seen_unit < $small-at-a-glance, glance.sureness > $worth-a-closer-look]
    then: [{run: look_closely, for: page}, {reject: glance}]

  - rule: sure-symbols-make-a-circuit
    description: In a circuit the locator is sure of most that it sees; a machine drawing gives it small guesses.
    match: {glance: glance, page: page}
    where:
      - page.asked == auto
      - glance.symbols + 2 * glance.clear >= $symbols-of-a-circuit
      - glance.explained > $some-circuit-ink
      - glance.sureness + min(glance.seen_unit, $full-symbol-size) / $size-for-sureness > $sureness-of-a-circuit
    then: {post: domain, says: the page is a circuit, grade: 0.9, facts: {name: circuit}, claims: ["'page'"]}

  - rule: clear-symbols-make-a-circuit
    description: Clear symbols whose wires make up most of the line work are a circuit, whatever else is there.
    match: {glance: glance, page: page}
    where:
      - page.asked == auto
      - glance.clear >= $symbols-of-a-circuit
      - glance.clear > $mostly-clear-symbols * glance.symbols
      - glance.explained > $mostly-circuit-ink
    then: {post: domain, says: the page has a circuit, grade: 0.8, facts: {name: circuit}, claims: ["'page'"]}

  - rule: large-symbols-make-a-circuit
    description: A picture that a few large symbols fill is too plain to be an assembly.
    match: {glance: glance, page: page}
    where:
      - page.asked == auto
      - glance.symbols + 2 * glance.clear >= $symbols-of-a-circuit
      - glance.seen_unit > $large-at-a-glance
      - glance.in_symbols > $ink-in-large-symbols
      - glance.explained > $some-circuit-ink
    then: {post: domain, says: the page is a small circuit, grade: 0.7, facts: {name: circuit}, claims: ["'page'"]}

  - rule: otherwise-an-assembly
    description: A page that is no circuit is read as an assembly drawing.
    match: {page: page}
    where: page.asked == auto
    then: {post: domain, says: the page is an assembly, grade: 0.5, facts: {name: assembly}, claims: ["'page'"]}

  - rule: settle-the-domain
    description: The likeliest kind of drawing decides which knowledge is used.
    stage: choose
    match: {domain: domain}
    then: {accept: domain}
