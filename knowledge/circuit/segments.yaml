# From a page to the places where components stand.
version: 1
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
    where: [not layers.diagram.rescaled, "max(layers.unit, 1 / layers.unit) > 1.25"]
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
    where: layers.slanting > 0.7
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
    where: [look.segment == sighting.segment, look.likeness > 0.75]
    then: {support: look.segment, by: 1000}

  - rule: the-sighted-outline-is-better
    description: Such a place beats the pieces that lie in it, and any other outline that is less like a symbol.
    match: {overlap: overlap, sighted: look, other: look}
    where:
      - sighted.segment == overlap.sighted
      - other.segment == overlap.other
      - sighted.likeness > max(0.75, other.likeness - 0.2 * (min(overlap.larger, 2) - 1))
    then: {weaken: overlap.other, by: 1e5}

  - rule: the-other-outline-is-better
    description: But strokes that are found within a clearer symbol are only a part of that.
    match: {overlap: overlap, sighted: look, other: look}
    where:
      - sighted.segment == overlap.sighted
      - other.segment == overlap.other
      - sighted.likeness <= max(0.75, other.likeness - 0.2 * (min(overlap.larger, 2) - 1))
    then: {weaken: overlap.sighted, by: 1e5}

  - rule: seen-from-both-sides
    description: A symbol that the locator also finds from 45 degrees is likelier.
    match: {seconding: seconding}
    where: seconding.by == slant
    then: {support: seconding.segment, by: 4}

  - rule: blobs-agree
    description: A place that closing turns into a lump is likelier to hold a component.
    match: {seconding: seconding}
    where: seconding.by == blobs
    then: {support: seconding.segment, by: 1.5}

  - rule: density-agrees
    description: A place of dense ink is likelier to hold a component.
    match: {seconding: seconding}
    where: seconding.by == density
    then: {support: seconding.segment, by: 1.5}

  - rule: c-space-agrees
    description: A place that the long lines leave over is likelier to hold a component.
    match: {seconding: seconding}
    where: seconding.by == spaces
    then: {support: seconding.segment, by: 1.5}

  - rule: the-locator-saw-nothing
    description: The locator misses little, so a place that only another source cuts out needs more evidence.
    match: {segment: segment, layers: layers}
    where: segment.by not in [locator, slant, joining, search]
    then: {weaken: segment, by: 3}

  - rule: no-wire-leaves
    description: A component has wires.
    match: {segment: segment}
    where: segment.leads == 0
    then: {weaken: segment, by: 12}

  - rule: made-of-wires
    description: An outline that is mostly wire is a loop of the circuit, and no symbol.
    match: {segment: segment}
    where: segment.on_wire > 0.7
    then: {weaken: segment, by: 10}

  - rule: a-dot-on-a-wire
    description: Something very small with a wire on both sides is a dot or an arrowhead.
    match: {segment: segment}
    where: [segment.size < 0.45, segment.leads >= 2]
    then: {weaken: segment, by: 10}

  - rule: a-hop-is-no-symbol
    description: A large hop looks like a transistor without an arrow.
    match: {segment: segment}
    where: [segment.hop > 0.25, segment.on_wire > 0.2]
    then: {weaken: segment, by: 30}

  - rule: within-a-surer-symbol
    description: Symbols do not overlap; this is a part of the other, such as a transistor's arrow.
    match: {look: look, outer: look}
    where: [look.overlaps == outer.segment, outer.segment.grade > 0.5, outer.likeness > look.likeness - 0.2]
    then: {weaken: look.segment, by: 25}

  - rule: round-a-clearer-symbol
    description: A strange outline round a well-known symbol is a group, such as a bridge of diodes.
    match: {look: look, outer: look}
    where:
      - look.overlaps == outer.segment
      - outer.likeness < min(0.65, look.likeness - 0.2)
      - look.segment.size > 0.6
    then: {weaken: outer.segment, by: 50}

  - rule: looks-like-a-symbol
    description: The classifier says how much a patch is like any symbol, rather than wires or words.
    match: {look: look}
    then: {support: look.segment, by: "min(max(look.symbol_odds / 4, 0.1), 4)"}

  - rule: like-a-known-symbol
    description: A close likeness to examples of a known symbol is seldom chance.
    match: {look: look}
    where: look.likeness > 0.85
    then: {support: look.segment, by: 3}

  - rule: strange-and-unsure
    description: An unknown symbol needs a surer place than a known one.
    match: {look: look}
    where: look.likeness < 0.6
    then: {weaken: look.segment, by: 4}

  - rule: the-whole-is-a-better-symbol
    description: Two pieces are one symbol if together they are clearly more like a known one than either alone.
    match: {joining: joining, look: look}
    where: [look.segment == joining.whole, "look.likeness > max(look.pieces_likeness + 0.05, 0.72)"]
    then: [{support: joining.whole, by: 300}, {weaken: joining.first, by: 300}, {weaken: joining.second, by: 300}]

  - rule: pieces-are-mostly-neighbours
    description: Most segments that touch are two symbols.
    match: {joining: joining}
    then: {weaken: joining.whole, by: 30}

  - rule: too-little-for-a-symbol
    description: A place that stays unlikely after it has been looked at holds no symbol.
    stage: survey
    match: {segment: segment}
    where: segment.grade < 0.2
    then: {reject: segment}
