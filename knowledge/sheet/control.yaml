# From a page to ink, lines and lettering.
version: 1
rules:
  - rule: binarise-the-page
    description: The page of an assembly drawing, or of plain line work, is turned into ink.
    stage: observe
    match: {page: page, domain: accepted domain}
    where: domain.name in [assembly, lines]
    then: {run: binarise}

  - rule: measure-the-ink
    description: Stroke widths and text height are measured, as the units of every later tolerance.
    stage: observe
    match: {ink: ink}
    then: {run: measure_scale}

  - rule: enlarge-small-lettering
    description: Where text is so small that its strokes run together, start again from an enlarged page.
    stage: observe
    match: {scale: scale}
    where:
      - scale.text_height < 18
      - not scale.ink.enlarged
      - scale.ink.share > 0
    then:
      - run: enlarge
      - reject: scale.ink

  - rule: find-lines-and-arcs
    description: Strokes are thinned, and lines, arcs and circles are generated and tested.
    stage: observe
    match: {scale: scale}
    where: scale.ink.share > 0
    then: {run: find_primitives}

  - rule: find-layout-and-text
    description: With the lines known, find the frame and the ruled grids, and tell text from graphics.
    stage: observe
    match: {linework: linework}
    then:
      - run: find_layout
      - run: separate_text
