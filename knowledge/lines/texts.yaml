# When line work is traced, and which marks are text. What is not text is traced as strokes.
version: 1
rules:
  - rule: trace-the-lines
    description: Line work is traced after its text has been found.
    stage: observe
    match: {lettering: lettering, page: page}
    where: page.asked == lines
    then: {run: find_texts}

  - rule: trace-the-assembly
    description: For a CAD file, an assembly is traced once its parts and leaders are known.
    stage: report
    match: {lettering: lettering, page: page}
    where: [page.geometry, page.asked != lines]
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

  - rule: text-has-a-baseline
    description: Letters that follow a curve cannot be one TEXT, so their shapes are kept.
    match: {text: text}
    where: [text.seated < 0.5, text.characters > 2]
    then: {reject: text}

  - rule: lettering-has-proportions
    description: A character takes between an eighth of its height and twice its height.
    match: {text: text}
    where: abs(text.room - 1.06) > 0.94
    then: {reject: text}

  - rule: several-characters-are-text
    description: Several characters that are read well are text, even where a line runs through them.
    stage: choose
    match: {text: text}
    where: [text.letters >= 3, text.confidence > 0.8, text.clutter < 0.6]
    then: {accept: text}

  - rule: two-characters-are-text
    description: Two characters must be read surely, and be of a letter's height.
    stage: choose
    match: {text: text}
    where: [text.letters >= 2, text.confidence > 0.9, text.height > 0.55, text.cut_free < 0.6]
    then: {accept: text}

  - rule: a-lone-character-is-text
    description: A character by itself must be sure, stand free, and be no wider than it is high.
    stage: choose
    match: {text: text}
    where:
      - text.letters == 1
      - text.confidence > 0.93
      - abs(text.height - 1.6) < 1
      - text.room < 1.1
      - text.density < 0.52
      - text.cut_free == 0
      - text.clutter < 0.1
    then: {accept: text}

  - rule: set-the-text-aside
    description: The ink that is not text is the artwork.
    stage: survey
    match: {tracing: tracing}
    then: {run: set_text_aside}
