# When line work is traced, and which marks are text. What is not text is traced as strokes.
version: 1
limits:
  letters-on-the-baseline: {value: 0.5, unit: share, why: Some letters hang below it.}
  middle-character-width: {value: 1.06, unit: heights, why: Half way between an I and a wide-spaced W.}
  spread-of-character-width: {value: 0.94, unit: heights, why: From there to either.}
  legible-word: {value: 0.8, unit: sureness, why: Line work seldom reads as three characters at all.}
  lines-through-a-word: {value: 0.6, unit: share of the ink, why: A word on hatching still has much of its box's ink.}
  legible-pair: {value: 0.9, unit: sureness, why: Two scraps may read as two characters.}
  lowest-pair: {value: 0.55, unit: text heights, why: Smaller marks are dots and ticks.}
  pair-cut-free: {value: 0.6, unit: share of its letters, why: One of the two may touch a line.}
  legible-character: {value: 0.93, unit: sureness, why: Almost any small shape reads as some character.}
  middle-character-height: {value: 1.6, unit: text heights, why: A lone letter is within one text height of this.}
  widest-lone-character: {value: 1.1, unit: heights, why: A wider mark is a part or a symbol.}
  densest-character: {value: 0.52, unit: share of its box, why: An arrowhead or a dot is denser.}
  sure-character: {value: 0.85, unit: sureness, why: "On generated sheets, texts with a less sure one are often wrong."}
  more-than-a-speck: {value: 0.15, unit: heights, why: A scan leaves smaller marks anywhere.}
  lines-through-a-figure: {value: 0.2, unit: share of the ink, why: A line that only grazes it comes to less.}
  lines-through-a-character: {value: 0.1, unit: share of the ink, why: It must stand all but free.}

rules:
  - rule: trace-the-lines
    description: Line work is traced after its text has been found.
    stage: observe
    match: {lettering: lettering, domain: accepted domain}
    where: domain.name == lines
    then: {run: find_texts}

  - rule: trace-the-assembly
    description: For a CAD file, an assembly is traced once its parts and leaders are known.
    stage: report
    match: {lettering: lettering, page: page, domain: accepted domain}
    where: [page.geometry, domain.name == assembly]
    then: {run: find_texts}

  - rule: plain-strokes-are-no-text
    description: Marks that are each one line or one arc are line work, unless the sheet has lettering of their height.
    match: {text: text}
    where: [text.shaped == 0, text.company == 0]
    then: {reject: text}

  - rule: a-dash-is-no-one
    description: Even beside lettering of its height, a plain stroke that goes on beyond itself is a dash.
    match: {text: text}
    where: [text.shaped == 0, text.in_line]
    then: {reject: text}

  - rule: plain-strokes-make-only-figures
    description: Of all that plain strokes resemble, only figures such as 1 and 10 are common on a drawing.
    match: {text: text}
    where: [text.shaped == 0, text.digits < text.characters]
    then: {reject: text}

  - rule: a-level-dash-is-no-one
    description: A lone plain stroke is not read on its side.
    match: {text: text}
    where: [text.shaped == 0, text.upright, text.characters == 1]
    then: {reject: text}

  - rule: a-hole-is-no-letter
    description: A small circle or box by itself is a hole or a slot.
    match: {text: text}
    where: text.round
    then: {reject: text}

  - rule: text-has-a-baseline
    description: Letters that follow a curve cannot be one TEXT, so their shapes are kept.
    match: {text: text}
    where: [text.seated < $letters-on-the-baseline, text.characters > 2]
    then: {reject: text}

  - rule: lettering-has-proportions
    description: A character takes between an eighth of its height and twice its height.
    match: {text: text}
    where: abs(text.room - $middle-character-width) > $spread-of-character-width
    then: {reject: text}

  - rule: several-characters-are-text
    description: Several characters that are read well are text, even where a line runs through them.
    stage: choose
    match: {text: text}
    where: [text.letters >= 3, text.confidence > $legible-word, text.clutter < $lines-through-a-word]
    then: {accept: text}

  - rule: two-characters-are-text
    description: Two characters must be read surely, and be of a letter's height.
    stage: choose
    match: {text: text}
    where:
      - text.letters >= 2
      - text.confidence > $legible-pair
      - text.height > $lowest-pair
      - text.cut_free < $pair-cut-free
    then: {accept: text}

  - rule: a-lone-character-is-text
    description: A character by itself must be sure, stand free, and be no wider than it is high.
    stage: choose
    match: {text: text}
    where:
      - text.letters == 1
      - text.confidence > $legible-character
      - abs(text.height - $middle-character-height) < 1
      - text.room < $widest-lone-character
      - text.density < $densest-character
      - text.cut_free == 0
      - text.clutter < $lines-through-a-character
    then: {accept: text}

  - rule: unsure-character
    description: A wrong figure is worse than none, so a text with an unsure character stays as strokes.
    match: {text: accepted text, told: no unread}
    where: [text.weakest < $sure-character, told.about == text]
    then: {post: unread, says: "'{text.text}' is not sure enough to be written as text", at: text, facts: {about: text}}

  - rule: looks-disagree
    description: So does one that reads differently on another look.
    match: {text: accepted text, told: no unread}
    where: [not text.agreed, told.about == text]
    then: {post: unread, says: "'{text.text}' is not sure enough to be written as text", at: text, facts: {about: text}}

  - rule: point-in-doubt
    description: And a figure whose ink has a decimal point that was not read, or the room for one.
    match: {text: accepted text, told: no unread}
    where: [text.stray_points > 0, told.about == text]
    then: {post: unread, says: "'{text.text}' is not sure enough to be written as text", at: text, facts: {about: text}}

  - rule: point-among-commas
    description: A sheet has one decimal sign, and a worn comma looks like a point.
    match: {text: accepted text, told: no unread}
    where: [text.point, text.commas > 0, told.about == text]
    then: {post: unread, says: "'{text.text}' is not sure enough to be written as text", at: text, facts: {about: text}}

  - rule: piece-of-a-text
    description: A figure with more lettering close beside it may be only a piece of the dimension.
    match: {text: accepted text, told: no unread}
    where: [text.beside, text.digits > 0, told.about == text]
    then: {post: unread, says: "'{text.text}' is not sure enough to be written as text", at: text, facts: {about: text}}

  - rule: ink-at-the-end-of-a-figure
    description: So may one with a mark just before or after it that was not read with it.
    match: {text: accepted text, told: no unread}
    where: [text.ink_at_its_ends > $more-than-a-speck, text.digits > 0, told.about == text]
    then: {post: unread, says: "'{text.text}' is not sure enough to be written as text", at: text, facts: {about: text}}

  - rule: line-through-a-figure
    description: A line through a figure turns one digit into another.
    match: {text: accepted text, told: no unread}
    where: [text.clutter > $lines-through-a-figure, text.digits > 0, text.confidence < 1, told.about == text]
    then: {post: unread, says: "'{text.text}' is not sure enough to be written as text", at: text, facts: {about: text}}

  - rule: odd-figure
    description: A dimension has no leading nought, and no letter amid its digits.
    match: {text: accepted text, told: no unread}
    where: [text.odd, told.about == text]
    then: {post: unread, says: "'{text.text}' is not sure enough to be written as text", at: text, facts: {about: text}}

  - rule: set-the-text-aside
    description: The ink that is not text is the artwork.
    stage: survey
    match: {tracing: tracing}
    then: {run: set_text_aside}
