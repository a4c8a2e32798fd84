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
  well-explained: {value: 0.7, unit: share of the line work, why: "Outlines and hatching that pass for wires make up less."}
  plain-items: {value: 3, unit: item numbers, why: A current's arrow or a loop's number may pass for one or two.}
  plain-symbols: {value: 2, unit: symbols, why: A balloon on a line may pass for one.}
  fairly-explained: {value: 0.4, unit: share of the line work, why: "A frame, a grid or a table beside a circuit may take the rest."}
  tiny-lettering: {value: 8, unit: pixels, why: Figures that are lower can hardly be told apart.}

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

  - rule: weigh-the-assembly
    description: When the page has been read as an assembly, see how much came of that.
    stage: conclude
    match: {domain: accepted domain, ink: ink}
    where: domain.name == assembly
    then: {run: harvest_assembly}

  - rule: weigh-the-circuit
    description: And likewise when it has been read as a circuit.
    stage: conclude
    match: {domain: accepted domain, diagram: diagram}
    where: domain.name == circuit
    then: {run: harvest_circuit}

  - rule: try-an-assembly
    description: Where symbols and wires explain little of the ink, read the page as an assembly too.
    stage: conclude
    match: {harvest: harvest, page: page}
    where:
      - page.asked == auto
      - harvest.domain.name == circuit
      - not harvest.second
      - harvest.explained < $well-explained
    then: {post: domain, says: the page may be an assembly after all, facts: {name: assembly}}

  - rule: try-an-assembly-for-want-of-symbols
    description: Likewise where not one symbol is sure and wired, as outlines pass for wires.
    stage: conclude
    match: {harvest: harvest, page: page}
    where:
      - page.asked == auto
      - harvest.domain.name == circuit
      - not harvest.second
      - harvest.plain == 0
      - harvest.explained >= $well-explained
    then: {post: domain, says: the page may be an assembly after all, facts: {name: assembly}}

  - rule: try-a-circuit
    description: Where hardly an item number was found, and the glance saw a symbol, read the page as a circuit too.
    stage: conclude
    match: {harvest: harvest, page: page, glance: glance}
    where:
      - page.asked == auto
      - harvest.domain.name == assembly
      - not harvest.second
      - harvest.plain < $plain-items
      - glance.symbols > 0
    then: {post: domain, says: the page may be a circuit after all, facts: {name: circuit}}

  - rule: item-numbers-make-an-assembly
    description: Several numbers with sloping leaders make an assembly, unless sure symbols are more.
    stage: conclude
    match: {parts: harvest, wires: harvest}
    where: [parts.domain.name == assembly, wires.domain.name == circuit, parts.plain >= $plain-items, parts.plain > wires.plain]
    then: [{reject: wires.root}, {reject: wires.domain}]

  - rule: some-items-and-no-symbols
    description: Fewer will do where not one symbol is sure and wired.
    stage: conclude
    match: {parts: harvest, wires: harvest}
    where: [parts.domain.name == assembly, wires.domain.name == circuit, wires.plain == 0, parts.found + parts.rows >= $plain-items, parts.plain > 0]
    then: [{reject: wires.root}, {reject: wires.domain}]

  - rule: wired-symbols-make-a-circuit
    description: Otherwise, sure symbols whose wires explain much of the ink are a circuit.
    stage: conclude
    match: {parts: harvest, wires: harvest}
    where:
      - parts.domain.name == assembly
      - wires.domain.name == circuit
      - parts.plain <= wires.plain
      - wires.plain >= $plain-symbols
      - wires.explained > $fairly-explained
    then: [{reject: parts.root}, {reject: parts.domain}]

  - rule: nothing-but-symbols-and-wires
    description: One sure symbol will do where symbols and wires explain nearly all, and no item number is sure.
    stage: conclude
    match: {parts: harvest, wires: harvest}
    where: [parts.domain.name == assembly, wires.domain.name == circuit, parts.plain + parts.rows == 0, wires.plain > 0, wires.explained > $well-explained]
    then: [{reject: parts.root}, {reject: parts.domain}]

  - rule: first-look-stands
    description: Where neither reading is clearly the better, the first is kept.
    stage: conclude
    match: {second: harvest, first: harvest, kept: accepted domain}
    where: [second.second, not first.second, first.domain == kept]
    then: [{reject: second.root}, {reject: second.domain}]

  - rule: page-not-read
    description: A page that is refused says why.
    stage: report
    match: {domain: accepted domain}
    where: domain.name == nothing
    then:
      post: finding
      says: "This was not read: {domain}. If it is a drawing, crop it to the sheet, or say what it is with --domain."
    fires_on: [{domain: {name: nothing}}]
    not_on: [{domain: {name: circuit}}]

  - rule: blank-page
    description: So does a page with nothing on it.
    stage: report
    match: {ink: ink}
    where: ink.share == 0
    then: {post: finding, says: "The page is blank, or too pale to read. Scan it darker, or choose another with --pages."}
    fires_on: [{ink: {share: 0}}]
    not_on: [{ink: {share: 0.02}}]

  - rule: too-small-a-picture
    description: Where nothing was found and the lettering is tiny, that is the likely cause.
    stage: report
    match: {harvest: harvest, scale: scale, domain: accepted domain}
    where:
      - harvest.domain == domain
      - domain.name == assembly
      - harvest.found + harvest.rows == 0
      - scale.ink.share > 0
      - scale.text_height < $tiny-lettering
    then:
      post: finding
      says: "No item numbers were found, and the lettering is too small to read. Try a picture of twice the size or more."
      facts: {about: domain}
    fires_on: [{harvest: {found: 0, rows: 0, domain: {name: assembly}}, domain: {name: assembly}, scale: {text_height: 6, ink: {share: 0.1}}}]
    not_on: [{scale: {text_height: 20}}]

  - rule: no-items-found
    description: Otherwise the page may be no assembly drawing.
    stage: report
    match: {harvest: harvest, domain: accepted domain, ink: ink, told: no finding}
    where: [harvest.domain == domain, domain.name == assembly, harvest.found + harvest.rows == 0, ink.share > 0, told.about == domain]
    then:
      post: finding
      says: "No item numbers and no parts list were found. For a circuit try --domain circuit; for a single part, --domain lines traces it."
    fires_on: [{harvest: {found: 0, rows: 0, domain: {name: assembly}}, ink: {share: 0.1}, domain: {name: assembly}, told: none}]
    not_on: [{harvest: {rows: 5}}]

  - rule: no-symbols-found
    description: Or no circuit.
    stage: report
    match: {harvest: harvest, domain: accepted domain}
    where: [harvest.domain == domain, domain.name == circuit, harvest.found == 0]
    then:
      post: finding
      says: "No circuit symbols were found. Crop the picture to the circuit; for a machine drawing try --domain assembly."
    fires_on: [{harvest: {found: 0}, domain: {name: circuit}}]
    not_on: [{harvest: {found: 2}}]
