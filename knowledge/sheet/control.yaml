# From a page to ink, lines and lettering.
version: 1
limits:
  filled-sections: {value: 0.01, unit: share of the page, why: A shaded heading or a logo covers less.}
  one-highlight: {value: 0.00005, unit: share of the page, why: One item number on an A1 sheet covers this much.}
  white-paper: {value: 0.2, unit: share of the page, why: The tones of a scan or a photograph are no fills.}
  small-lettering: {value: 18, unit: pixels, why: The strokes of smaller letters are under two pixels wide.}
  very-large-page: {value: 40, unit: megapixels, why: "Smaller pages read better at their own size, and fast enough."}
  huge-page: {value: 75, unit: megapixels, why: Larger than A1 at 300 dpi.}
  lettering-to-spare: {value: 22, unit: pixels, why: Reducing must leave it 18 high.}
  ample-lettering: {value: 54, unit: pixels, why: Twice what reads well.}
  ample-line-width: {value: 4, unit: pixels, why: Reducing must leave a thin line three wide.}
  reads-better-turned: {value: 0.7, unit: figures, why: Nearly one whole figure that reads only that way.}

rules:
  - rule: look-for-fills
    description: CAD programs often fill the sections of parts with colour or grey.
    stage: observe
    match: {page: page}
    where: page.asked in [auto, assembly]
    then: {run: find_fills}

  - rule: lift-the-fills
    description: Such a fill is no ink. The outlines, hatching and leaders that are drawn over it are.
    stage: observe
    match: {fills: fills}
    where: [fills.share > $filled-sections, fills.white > $white-paper]
    then: {run: lift_fills}

  - rule: lift-the-highlighter
    description: A checker's highlighter is no ink either.
    stage: observe
    match: {fills: fills}
    where: [fills.share <= $filled-sections, fills.bright > $one-highlight, fills.white > $white-paper]
    then: {run: lift_fills}

  - rule: look-for-shaded-bands
    description: The headings of a data sheet stand on grey, or in white on a dark band.
    stage: observe
    match: {page: page}
    where: page.asked in [auto, assembly]
    then: {run: look_for_bands}

  - rule: lift-the-bands
    description: Such a band is no ink; its lettering is.
    stage: observe
    match: {bands: bands}
    then: {run: lift_bands}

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
      - scale.text_height < $small-lettering
      - not scale.ink.enlarged
      - scale.ink.share > 0
    then:
      - run: enlarge
      - reject: scale.ink

  - rule: reduce-a-fine-scan
    description: A very large page, with lettering and lines to spare, is read at a smaller size.
    stage: observe
    match: {scale: scale, page: page, domain: accepted domain}
    where:
      - page.megapixels > $very-large-page
      - scale.text_height > $ample-lettering
      - scale.thin >= $ample-line-width
      - not scale.ink.reduced
      - domain.name == assembly
    then:
      - run: reduce
      - reject: scale.ink

  - rule: reduce-a-huge-page
    description: An A0 scan is read at a size that an office computer has room for, if its lettering allows.
    stage: observe
    match: {scale: scale, page: page, domain: accepted domain}
    where:
      - page.megapixels > $huge-page
      - scale.text_height > $lettering-to-spare
      - not scale.ink.reduced
      - domain.name == assembly
    then:
      - run: reduce
      - reject: scale.ink

  - rule: see-how-the-sheet-lies
    description: A sheet may have been scanned askew, on its side or upside down.
    stage: observe
    match: {scale: scale, domain: accepted domain}
    where: [scale.ink.turned == 0, scale.ink.share > 0, domain.name == assembly]
    then: {run: measure_posture}

  - rule: set-the-sheet-upright
    description: Where the lettering reads clearly better another way up, start again from the turned page.
    stage: observe
    match: {posture: posture}
    where: [posture.turn != 0, posture.lead > $reads-better-turned]
    then:
      - run: straighten
      - reject: posture.scale.ink

  - rule: set-the-sheet-level
    description: Where the ruled lines are askew, start again from a level page.
    stage: observe
    match: {posture: posture}
    where: posture.skew != 0
    then:
      - run: level
      - reject: posture.scale.ink

  - rule: take-the-pdfs-own-lines
    description: A vector PDF has its lines already. Those that the page shows need not be found again.
    stage: observe
    match: {scale: scale, page: page, domain: accepted domain}
    where: [scale.ink.share > 0, page.live_lines > 0, not page.geometry, domain.name == assembly]
    then: {run: take_pdf_lines}

  - rule: find-lines-and-arcs
    description: Strokes are thinned, and lines, arcs and circles are generated and tested.
    stage: observe
    match: {scale: scale, known: no linework}
    where: scale.ink.share > 0
    then: {run: find_primitives}

  - rule: find-layout-and-text
    description: With the lines known, find the frame and the ruled grids, and tell text from graphics.
    stage: observe
    match: {linework: linework}
    then:
      - run: find_layout
      - run: separate_text
