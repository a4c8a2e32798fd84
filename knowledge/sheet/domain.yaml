# Whether a page is a circuit, an assembly or no drawing.
version: 1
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
    where: [paper.clear < 0.1, paper.marked > 0.15]
    then: {post: domain, says: the page is all texture, grade: 0.95, facts: {name: nothing}, claims: ["'page'"]}

  - rule: a-photograph-is-no-drawing
    description: A page that is both busy and unevenly shaded shows things, not paper.
    match: {paper: paper}
    where: [paper.shaded > 0.25, paper.marked > 0.115]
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
    where: [not glance.close, glance.seen_unit < 22, glance.sureness > 0.46]
    then: [{run: look_closely, for: page}, {reject: glance}]

  - rule: look-closely-at-a-page-of-text
    description: A figure on a page that is mostly text is small, and gets a closer look.
    stage: observe
    match: {glance: glance, page: page}
    where: [not glance.close, glance.seen_unit < 27, glance.worded > 0.55]
    then: [{run: look_closely, for: page}, {reject: glance}]

  - rule: sure-symbols-make-a-circuit
    description: In a circuit the locator is sure of most that it sees; a machine drawing gives it small guesses.
    match: {glance: glance, page: page}
    where:
      - page.asked == auto
      - glance.symbols + 2 * glance.clear >= 3
      - glance.explained > 0.3
      - glance.sureness + min(glance.seen_unit, 36) / 150 > 0.68
    then: {post: domain, says: the page is a circuit, grade: 0.9, facts: {name: circuit}, claims: ["'page'"]}

  - rule: clear-symbols-make-a-circuit
    description: Clear symbols whose wires make up most of the line work are a circuit, whatever else is there.
    match: {glance: glance, page: page}
    where: [page.asked == auto, glance.clear >= 3, glance.clear > 0.6 * glance.symbols, glance.explained > 0.6]
    then: {post: domain, says: the page has a circuit, grade: 0.8, facts: {name: circuit}, claims: ["'page'"]}

  - rule: large-symbols-make-a-circuit
    description: A picture that a few large symbols fill is too plain to be an assembly.
    match: {glance: glance, page: page}
    where:
      - page.asked == auto
      - glance.symbols + 2 * glance.clear >= 3
      - glance.seen_unit > 37
      - glance.in_symbols > 0.15
      - glance.explained > 0.3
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
