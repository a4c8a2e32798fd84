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

  - rule: dashes-are-no-text
    description: Plain strokes in a row are a dashed line or hatching, however much they look like 1 or a hyphen.
    match: {text: text}
    where: [text.strokes, text.telling == 0]
    then: {reject: text}

  - rule: lettering-has-proportions
    description: A character takes between a quarter of its height and about twice that.
    match: {text: text}
    where: abs(text.room - 1.1) > 0.88
    then: {reject: text}

  - rule: several-characters-are-text
    description: Several characters that are read well, and are more than rings and strokes, are text.
    stage: choose
    match: {text: text}
    where: [text.telling >= 2, text.confidence > 0.8, text.clutter < 0.6]
    then: {accept: text}

  - rule: a-figure-is-text
    description: A figure such as 10 may be all rings and strokes, but is read surely and has the usual height.
    stage: choose
    match: {text: text}
    where:
      - text.characters >= 2
      - text.digits + text.telling >= 2
      - text.confidence > 0.93
      - text.height > 0.6
      - text.cut_free < 0.6
    then: {accept: text}

  - rule: a-lone-character-is-text
    description: A character by itself must be sure, stand free, and be neither a ring nor a stroke.
    stage: choose
    match: {text: text}
    where:
      - text.telling == 1
      - text.confidence > 0.95
      - abs(text.height - 1.5) < 0.9
      - text.room < 1.1
      - text.cut_free == 0
      - not text.upright
    then: {accept: text}

  - rule: a-lone-one-is-text
    description: A 1 that has its flag is more than a stroke.
    stage: choose
    match: {text: text}
    where:
      - text.text == '1'
      - text.confidence > 0.97
      - abs(text.height - 1.5) < 0.9
      - text.cut_free == 0
      - not text.upright
    then: {accept: text}

  - rule: set-the-text-aside
    description: The ink that is not text is the artwork.
    stage: survey
    match: {tracing: tracing}
    then: {run: set_text_aside}
