# From a page to the places where components stand.
version: 1
limits:
  wrong-scale: {value: 1.25, unit: times, why: The models were trained on symbols within about this of one size.}
  slanting-wire: {value: 0.7, unit: units, why: The slanting strokes of a symbol come to less.}
  likeness-of-a-sighting: {value: 0.71, unit: likeness, why: Wires alone can happen to have a symbol's strokes.}
  clearly-more-alike: {value: 0.2, unit: likeness, why: Two cuts of one symbol differ by less.}
  mostly-wire: {value: 0.7, unit: share of its ink, why: The leads within a symbol's box come to less.}
  smallest-symbol: {value: 0.45, unit: units, why: "Only a port or a supply is smaller, and those have one wire."}
  hint-of-a-hop: {value: 0.25, unit: sureness, why: "The locator is unsure of a large hop, but sees none in a transistor."}
  wire-in-a-hop: {value: 0.2, unit: share of its ink, why: A wire runs right through a hop.}
  likeness-of-a-group: {value: 0.61, unit: likeness, why: Several symbols together are like no one of them.}
  smallest-in-a-group: {value: 0.6, unit: units, why: A smaller thing inside an outline is a detail of it.}
  close-likeness: {value: 0.81, unit: likeness, why: A tidy drawing of a known symbol comes so near its examples.}
  strange-symbol: {value: 0.56, unit: likeness, why: Scraps of wire and lettering come so near by chance.}
  gain-by-joining: {value: 0.05, unit: likeness, why: A slightly other box changes the likeness by about this.}
  likeness-of-a-whole: {value: 0.68, unit: likeness, why: The whole must be a fair symbol in its own right.}
  words-on-their-side: {value: 2, unit: words, why: One may read by chance.}
  hopeless-segment: {value: 0.2, unit: grade, why: No later evidence lifts such a place to acceptance.}

rules:
  - rule: level-the-diagram
    description: A circuit is brought to one scale, and turned until its wires are level and upright.
    stage: observe
    match: {glance: glance, domain: accepted domain}
    where: domain.name == circuit
    then: {run: deskew_diagram}

  - rule: scale-the-diagram
    description: A circuit that has not been levelled is at least brought to one scale.
    stage: observe
    match: {glance: glance, domain: accepted domain, diagram: no diagram}
    where: domain.name == circuit
    then: {run: scale_diagram}

  - rule: separate-the-layers
    description: The locator tells wires, words and symbols apart.
    stage: observe
    match: {diagram: diagram}
    then: {run: separate_layers}

  - rule: scale-again
    description: Where the symbols turn out much larger or smaller than they seemed at a glance, start again.
    stage: observe
    match: {layers: layers}
    where: [not layers.diagram.rescaled, "max(layers.unit, 1 / layers.unit) > $wrong-scale"]
    then: [{run: rescale_diagram}, {reject: layers.diagram}]

  - rule: thin-the-strokes
    description: The ink is thresholded so as to keep its moments, cleaned, closed and thinned.
    stage: observe
    match: {diagram: diagram}
    then: {run: thin_strokes}

  - rule: remove-the-text
    description: Words are set aside, so that they are not taken for components.
    stage: observe
    match: {strokes: strokes}
    then: {run: remove_text}

  - rule: see-which-way-up
    description: A photo may lie on its side, which its lettering shows.
    stage: observe
    match: {script: script, diagram: diagram}
    where: not diagram.turned
    then: {run: measure_slant}

  - rule: turn-the-diagram
    description: Where words read only when turned, and none as it stands, the whole circuit is turned.
    stage: observe
    match: {slant: slant}
    where: slant.words >= $words-on-their-side
    then: [{run: turn_diagram}, {reject: slant.diagram}]

  - rule: look-for-chips
    description: A closed rectangle with plain corners and several wires is a chip, however large.
    stage: observe
    match: {graphics: graphics}
    then: {run: find_boxes}

  - rule: a-box-is-no-loop-of-wire
    description: Such a rectangle is a symbol, though its sides look like wires.
    match: {segment: segment}
    where: segment.by == box
    then: {support: segment, by: 1000}

  - rule: locate-the-symbols
    description: Each place where the locator sees a symbol is a segment.
    stage: observe
    match: {layers: layers}
    then: {run: locate_symbols}

  - rule: join-touching-pieces
    description: Segments that touch are also tried as one.
    stage: observe
    match: {layers: layers}
    then: {run: join_pieces}

  - rule: look-along-slanting-wires
    description: Where wires run on a slant, as in a bridge, the symbols on them are looked for from that side.
    stage: observe
    match: {layers: layers}
    where: layers.slanting > $slanting-wire
    then: {run: locate_on_slants}

  - rule: node-is-no-component
    description: Ink that the node grammar accepts is a corner or a meeting of wires.
    stage: observe
    match: {segment: segment}
    where: segment.node
    then: {reject: segment}

  - rule: neighbours-merged
    description: A segment that covers two symbols has run close neighbours together.
    stage: observe
    match: {segment: segment}
    where: [segment.covers >= 2, "segment.by not in [locator, slant]"]
    then: {reject: segment}

  - rule: piece-of-a-symbol
    description: A segment inside a surer one, or across it, is a piece of it, such as one plate of a capacitor.
    stage: observe
    match: {segment: segment}
    where: [segment.overlaps, "segment.by not in [locator, slant]"]
    then: {reject: segment}

  - rule: cut-out-blobs
    description: Closing turns components into lumps, which are left when the wires are removed.
    stage: observe
    match: {graphics: graphics}
    then: {run: close_into_blobs}

  - rule: cut-out-dense-ink
    description: Components and nodes have more ink round each pixel than a wire has.
    stage: observe
    match: {graphics: graphics}
    then: {run: segment_by_density}

  - rule: cut-out-the-c-space
    description: What is left without the long level and upright lines belongs to components.
    stage: observe
    match: {graphics: graphics}
    then: {run: search_spaces}

  - rule: search-for-own-symbols
    description: The locator has never seen a user's own symbols, so those are also looked for stroke by stroke.
    stage: observe
    match: {graphics: graphics, page: page}
    where: page.own_symbols > 0
    then: {run: search_own_symbols}

  - rule: its-strokes-lie-here
    description: A place where all of a symbol's strokes lie, and which looks like a symbol, holds one.
    match: {sighting: sighting, look: look}
    where: [look.segment == sighting.segment, look.likeness > $likeness-of-a-sighting]
    then: {support: look.segment, by: 1000}

  - rule: the-sighted-outline-is-better
    description: Such a place beats the pieces that lie in it, and any other outline that is less like a symbol.
    match: {overlap: overlap, sighted: look, other: look}
    where:
      - sighted.segment == overlap.sighted
      - other.segment == overlap.other
      - sighted.likeness > max($likeness-of-a-sighting, other.likeness - $clearly-more-alike * (min(overlap.larger, 2) - 1))
    then: {weaken: overlap.other, by: 1e5}

  - rule: the-other-outline-is-better
    description: But strokes that are found within a clearer symbol are only a part of that.
    match: {overlap: overlap, sighted: look, other: look}
    where:
      - sighted.segment == overlap.sighted
      - other.segment == overlap.other
      - sighted.likeness <= max($likeness-of-a-sighting, other.likeness - $clearly-more-alike * (min(overlap.larger, 2) - 1))
    then: {weaken: overlap.sighted, by: 1e5}

  - rule: seen-from-the-side-too
    description: A place where the locator also sees a symbol from 45 degrees is likelier to hold one.
    match: {seconding: seconding}
    where: seconding.by == slant
    then: {support: seconding.segment, by: clearly}

  - rule: blobs-agree
    description: A place that closing turns into a lump is likelier to hold a component.
    match: {seconding: seconding}
    where: seconding.by == blobs
    then: {support: seconding.segment, by: slightly}

  - rule: density-agrees
    description: A place of dense ink is likelier to hold a component.
    match: {seconding: seconding}
    where: seconding.by == density
    then: {support: seconding.segment, by: slightly}

  - rule: c-space-agrees
    description: A place that the long lines leave over is likelier to hold a component.
    match: {seconding: seconding}
    where: seconding.by == spaces
    then: {support: seconding.segment, by: slightly}

  - rule: the-locator-saw-nothing
    description: The locator misses little, so a place that only another source cuts out needs more evidence.
    match: {segment: segment, layers: layers}
    where: segment.by not in [locator, slant, joining, search, box]
    then: {weaken: segment, by: clearly}

  - rule: no-wire-leaves
    description: A component has wires.
    match: {segment: segment}
    where: segment.leads == 0
    then: {weaken: segment, by: 12}

  - rule: made-of-wires
    description: An outline that is mostly wire is a loop of the circuit, and no symbol.
    match: {segment: segment}
    where: segment.on_wire > $mostly-wire
    then: {weaken: segment, by: heavily}

  - rule: a-dot-on-a-wire
    description: Something very small with a wire on both sides is a dot or an arrowhead.
    match: {segment: segment}
    where: [segment.size < $smallest-symbol, segment.leads >= 2]
    then: {weaken: segment, by: heavily}

  - rule: a-hop-is-no-symbol
    description: A large hop looks like a transistor without an arrow.
    match: {segment: segment}
    where: [segment.hop > $hint-of-a-hop, segment.on_wire > $wire-in-a-hop]
    then: {weaken: segment, by: 30}

  - rule: within-a-surer-symbol
    description: Symbols do not overlap; this is a part of the other, such as a transistor's arrow.
    match: {look: look, outer: look}
    where:
      - look.overlaps == outer.segment
      - outer.segment.grade > $accepted-segment
      - outer.likeness > look.likeness - $clearly-more-alike
    then: {weaken: look.segment, by: 25}

  - rule: round-a-clearer-symbol
    description: A strange outline round a well-known symbol is a group, such as a bridge of diodes.
    match: {look: look, outer: look}
    where:
      - look.overlaps == outer.segment
      - outer.likeness < min($likeness-of-a-group, look.likeness - $clearly-more-alike)
      - look.segment.size > $smallest-in-a-group
    then: {weaken: outer.segment, by: 50}

  - rule: looks-like-a-symbol
    description: The classifier says how much a patch is like any symbol, rather than wires or words.
    match: {look: look}
    then: {support: look.segment, by: "min(max(look.symbol_odds / 4, 0.1), 4)"}

  - rule: like-a-known-symbol
    description: A close likeness to examples of a known symbol is seldom chance.
    match: {look: look}
    where: look.likeness > $close-likeness
    then: {support: look.segment, by: clearly}

  - rule: strange-and-unsure
    description: An unknown symbol needs a surer place than a known one.
    match: {look: look}
    where: look.likeness < $strange-symbol
    then: {weaken: look.segment, by: markedly}

  - rule: the-whole-is-a-better-symbol
    description: Two pieces are one symbol if together they are clearly more like a known one than either alone.
    match: {joining: joining, look: look}
    where:
      - look.segment == joining.whole
      - look.likeness > max(look.pieces_likeness + $gain-by-joining, $likeness-of-a-whole)
    then: [{support: joining.whole, by: 300}, {weaken: joining.first, by: 300}, {weaken: joining.second, by: 300}]

  - rule: pieces-are-mostly-neighbours
    description: Most segments that touch are two symbols.
    match: {joining: joining}
    then: {weaken: joining.whole, by: 30}

  - rule: too-little-for-a-symbol
    description: A place that stays unlikely after it has been looked at holds no symbol.
    stage: survey
    match: {segment: segment}
    where: segment.grade < $hopeless-segment
    then: {reject: segment}
