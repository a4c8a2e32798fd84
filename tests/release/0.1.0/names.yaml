# Every name that a pack could use. `documented` are the kinds and facts of the manual.
rules: [a-bubble-inverts, a-bubble-raises-the-inverting-gate, a-corner-has-two-arms, a-corner-is-sharp, a-dash-is-no-one,
  a-dot-joins, a-dot-on-a-wire, a-hop-crosses, a-hop-is-no-symbol, a-level-dash-is-no-one, a-lone-character-is-text,
  a-photograph-is-no-drawing, a-rail-name-makes-a-supply, a-row-of-ink-is-no-line, a-small-part-by-its-name, a-step-of-the-usual-proportions,
  accept-a-branch, accept-contacts, accept-nodes, accept-the-best-caption, accept-the-callout, accept-the-leader,
  accept-the-likeliest, accept-the-region, accept-the-relation, accept-the-role, accept-the-row, accept-the-verdict,
  add-the-missing-wire, areas-are-hatch, arrow-means-the-cut-side, arrow-means-the-small-side, ball-between-discs,
  ball-between-races, balloon-marks-an-item, balloon-of-the-usual-size, bar-along-a-shaft, bar-below-is-ground,
  bar-elsewhere-is-a-supply, bare-end-after-a-slope-and-bend, bare-mark-on-a-picture, bare-number-is-weak, bare-number-needs-a-leader,
  bare-number-needs-space, bare-number-on-a-line, bare-supplies-are-joined, bearing-of-another-leader, bearing-supports-its-shaft,
  bend-after-a-slope, bend-inside-the-drawing, best-role-wins, between-extension-lines, binarise-the-page, blank-faces-repeat-by-chance,
  blank-mirror-must-be-exact, blobs-agree, bold-arrowhead, bore-ends-at-the-surface, bore-is-no-step, boxed-word,
  broken-line, c-space-agrees, called-out-part, callout-confirms-row, callout-without-row, cavity-is-no-step, chain-lines-are-centre-lines,
  check-the-structure, chord-of-other-strokes, circle-in-the-line-work, circle-of-another-size, clamps-through-a-washer,
  classifiers-agree, clear-symbols-make-a-circuit, close-gaps-in-line, close-gaps-with-ink, close-small-gaps, clutter-beside-the-circuit,
  coaxial, collar-is-no-key, common-hatching, compare-with-the-examples, constraint-broken, contact-works-both-ways,
  correct-the-component, correct-the-meeting, correct-the-number, correct-the-part, correct-the-pin, correct-the-tips,
  correction-not-applied, counting-column-holds-item-numbers, crossing-wires-run-straight, crowded-number, cut-off-by-the-dot,
  cut-out-blobs, cut-out-dense-ink, cut-out-the-c-space, cut-the-views-into-faces, dangling-pin, dash-is-no-number,
  dashed-lines-are-hidden, dashes-and-dots, dashes-end-in-the-open, density-agrees, digit-on-its-side, does-not-meet-the-mount,
  domain-as-asked, dot-at-the-edge-of-a-space, dot-covers-a-thin-part, dot-no-bolder-than-an-outline, doubles-back,
  doubtful-callout, doubtful-caption, doubtful-component, doubtful-kind, doubtful-leader, doubtful-reading, doubtful-row-number,
  doubtful-row-text, draft-the-entities, drawn-alike-named-alike, elbow-is-no-end, end-of-the-wrong-size, ends-at-another-number,
  enlarge-small-lettering, even-dashes, even-lines-that-fill-an-area, even-rows-about-an-axis, every-cut-face-is-some-parts,
  face-of-another-leader, face-that-two-arrows-reach, far-from-its-examples, far-hatching, far-larger-space, far-too-large,
  find-layout-and-text, find-lines-and-arcs, find-the-title-block, fine-lines-are-thin, first-a-cut-face-each, flat-ring,
  found-by-both, found-stroke-by-stroke, gap-in-the-count, gears-mesh, given-row-wins, given-rows-stand, glance-at-the-page,
  grounds-are-one-net, grounds-point-down, handwritten-value-without-a-unit, hard-to-read, hardly-seen, hatching-across-an-outline,
  headed-rod, heading-gives-the-meaning, heads-that-hang-are-grounds, heel-of-an-arrowhead, heel-of-the-sheets-arrowhead,
  hole-in-a-cut-part, hollow-ring, housing-supports-its-bearing, in-the-sheets-style, ink-goes-on, ink-left-over,
  item-column-needs-numbers, its-label-says-so, its-strokes-lie-here, join-the-nets, join-touching-pieces, keep-the-entity,
  keep-the-stroke, keyed-to-its-shaft, label-the-wires, labels-stand-close, large-symbols-make-a-circuit, leader-confirms-callout,
  leader-goes-on, leader-not-followed, leader-stops-at-a-seal, leaders-have-a-layer, leaders-slope, learn-the-sheets-ends,
  letter-or-unit-does-not-suit, letter-or-unit-suits, lettering-has-proportions, level-line-from-a-shelf, level-the-diagram,
  like-a-known-symbol, like-no-known-symbol, listed-more-than-once, listed-part, live-text-outranks-ocr, locate-the-symbols,
  long-and-short-dashes, long-rod, long-solid-body, look-alikes-if-a-constraint-breaks, look-along-slanting-wires,
  look-along-the-axes, look-closely-at-a-page-of-text, look-closely-for-small-symbols, look-for-a-bubble, look-for-dashes,
  look-for-hatching, look-for-islands, look-for-item-numbers, look-for-the-sheets-ends, look-inside-the-symbol,
  look-round-the-tip, looks-like-a-symbol, made-of-wires, many-bends, marked-end-confirms-callout, marks-cut-from-lines,
  measure-the-ink, measure-the-pointed-face, mirror-image-at-the-same-radii, mirrored-hatching, mirrored-in-a-chain-line,
  missing-number-found, mounted-number-may-be-a-callout, name-against-shape, name-agrees-with-shape, name-and-shape-agree,
  name-by-moments-alone, name-decides, name-gives-the-very-symbol, named-as-something-else, narrow-flat-ring, narrow-grid-is-no-table,
  neighbours-are-evidence, neighbours-merged, no-axis-to-turn-about, no-balloon-among-balloons, no-bubble-no-inversion,
  no-dot-on-a-sheet-with-dots, no-doubt-of-a-corrected-component, no-ground, no-hop-on-a-sheet-with-hops, no-steps-beyond-a-break,
  no-wire-leaves, node-is-no-component, none-of-the-symbols, not-the-corrected-kind, not-the-leader, nothing-to-add,
  nought, number-beside-a-dimension-arrow, number-in-a-phrase, number-in-the-line-work, number-not-in-the-list,
  number-on-a-dimension-line, number-on-two-rows, number-without-a-leader, nut-clamps, nut-on-its-thread, nut-rather-than-head,
  one-dash-of-many, one-step-of-many, only-a-housing-is-so-large, only-a-stroke, only-hexagons-have-facets, only-long-parts-have-steps,
  only-one-side-is-a-part, only-the-corrected-leaders, order-by-intricacy, order-by-item-number, other-lines-are-outline,
  otherwise-an-assembly, outline-is-no-shelf, outline-the-parts, paper-is-no-part, parse-the-nodes, parts-in-contact,
  piece-of-a-symbol, pieces-are-mostly-neighbours, pitch-line-on-an-uncut-wheel, plain-cross-in-a-sketch, plain-cross-in-print,
  plain-strokes-are-no-text, plain-strokes-make-only-figures, port-named-ground, ports-of-one-name-are-joined, positive-is-up,
  projection-bridges-wear, propose-strokes, ragged-gap, rail-name-beside-a-wire, read-live-text, read-mounted-words,
  read-the-parts-name, read-the-rows, read-the-tables, read-the-tables-with-live-text, read-the-words, reduce-a-fine-scan,
  remove-the-text, ring-retains, rods-are-not-cut, round-a-clearer-symbol, row-confirms-callout, row-continues-the-count,
  row-without-callout, row-without-callout-second-look, rows-of-cut-wire, scale-again, scale-the-diagram, scallops-are-no-break,
  scrap-beside-a-bare-number, scrap-on-an-outline, scrap-under-a-dot, screw-fastens, seal-seals, search-for-own-symbols,
  search-the-shelves, second-opinion-by-moments, section-letter, see-how-the-sheet-lies, seen-from-both-sides, separate-the-layers,
  set-the-sheet-level, set-the-sheet-upright, set-the-text-aside, settle-for-a-weak-leader, settle-the-domain, settle-the-layer,
  settle-the-line-type, several-characters-are-text, shaft-is-not-its-hub, shafts-are-stepped, shape-and-neighbours-decide,
  shape-decides, shape-of-the-corrected-kind, share-the-stacks-leader, sheet-beside-a-round-nut, shelf-without-a-free-end,
  shorted-source, signs-inside-a-symbol, slanting-teeth, slanting-wires-cross, sleeve, sliver, small-breaks-are-wear,
  small-by-its-other-leader, small-circle, small-head, small-numbers-are-quantities, small-parts-are-not-broken-out,
  small-parts-stay-small, small-plain-rod, smaller-than-other-text, soft-section, space-round-an-end, spare-row,
  speck-in-a-groove, spring-preloads, stacked-number, standard-parts-are-no-housing, standard-parts-repeat, start-from-the-leaders-tip,
  stops-short, stout-free-ring, stout-uncut-cylinder, strange-and-unsure, strokes-are-there, strokes-run-together,
  sudden-widening, supply-not-read, support-has-gone, sure-symbols-make-a-circuit, survey-the-paper, survey-the-style,
  sweep-for-a-faint-leader, sweep-for-an-unseen-leader, symbol-and-feature-agree, table-without-item-numbers, table-without-names,
  take-a-kindred-face, take-the-bearings-faces, take-the-pointed-face, take-the-symbols-faces, take-the-teeth, take-the-wires,
  tapering-shelf, teeth-on-a-cut-wheel, telling-details, text-has-a-baseline, text-has-a-layer, texture-is-no-drawing,
  the-locator-saw-nothing, the-other-outline-is-better, the-sheets-own-end, the-sheets-usual-end, the-sighted-outline-is-better,
  the-whole-is-a-better-symbol, the-whole-number, thin-disc-on-a-rod, thin-line-round-a-space, thin-line-to-a-neighbour,
  thin-the-strokes, thread-without-clearance, threaded-rod, through-a-bearing, through-a-hole, through-an-uncut-washer,
  tilted-roller, too-few-wires, too-little-for-a-symbol, too-little-for-it, too-short, too-small-to-read, too-small-to-tell,
  touching-at-a-corner, trace-the-assembly, trace-the-lines, trace-the-wires, track-an-outsiders-leader, track-on-from-a-face,
  track-the-leader, try-the-symbols, turns-into-an-outline, two-characters-are-text, uncut-by-its-name, uncut-nut-or-washer,
  unequal-plates-raise-the-battery, unheaded-table-needs-quantities, unheaded-table-needs-rows, unknown-if-a-constraint-breaks,
  unknown-symbol, unlike-and-ill-fitting, unlike-its-mirror-image, unlikely-segment, unlisted-second-look, unread-glyphs,
  unsure-repeat, unsure-second-cut, unusual-form, uphold-the-corrected-number, use-the-list-from-elsewhere, value-not-read,
  varied-words-are-names, wheel-on-a-wheel, wheel-on-a-wheel-the-other, wire-drawn-across-the-symbol, wire-is-no-face,
  wire-named-ground, wire-runs-on-to-the-next-gate, wires-of-one-name-are-joined, within-a-surer-symbol, word-at-a-free-end,
  words-in-the-list-are-no-callouts, words-under-item-are-names, wrong-height, wrong-mount, zone-mark]
sources: [binarise, claim_feature_faces, claim_symbol_faces, close_into_blobs, compare_features, compare_moments,
  compare_strokes, correct_component, correct_meeting, correct_number, correct_part, correct_pin, correct_tips,
  correct_wire, deskew_diagram, draft_entities, enlarge, find_bubbles, find_coils, find_dashes, find_faces, find_hatching,
  find_islands, find_kindred_faces, find_layout, find_mounts, find_pointed_faces, find_primitives, find_rollers,
  find_stacks, find_teeth, find_texts, find_title_block, fit_structure, glance, grow_strokes, join_nets, join_pieces,
  label_wires, learn_leader_ends, level, link_parts, locate_on_slants, locate_symbols, look_closely, match_stencil,
  match_symbols, measure_posture, measure_profile, measure_scale, order_by_phf, outline_parts, parse_nodes, post_given_rows,
  project_lines, raise_look_alikes, read_labels, read_live_tables, read_live_word, read_part_name, read_rows, read_tables,
  read_word, reduce, remove_text, reread_word, rescale_diagram, scale_diagram, search_own_symbols, search_shelves,
  search_spaces, segment_by_density, separate_layers, separate_text, set_text_aside, share_leader, straighten, survey_paper,
  survey_style, sweep_for_leaders, thin_strokes, trace_wires, track_leaders]
symbols: [ac-source, ammeter, and, ball, ball-bearing, battery, bevel-gear, buffer, capacitor, cheese-head-screw,
  compression-spring, countersunk-screw, current-source, dc-source, dependent-current-source, dependent-voltage-source,
  diode, fuse, gasket, ground, ground-bar, hex-bolt, hex-nut, ic, inductor, inverter, lamp, led, lip-seal, n-jfet,
  nand, nmos, nor, npn, o-ring, opamp, or, p-jfet, parallel-key, parallel-pin, plain-bush, plain-washer, pmos, pnp,
  port, rail, resistor, retaining-ring, rivet, roller-bearing, screw-plug, set-screw, shaft, slotted-round-nut,
  socket-head-screw, split-pin, spring-washer, spur-gear, stud, supply, switch, taper-pin, tapered-roller-bearing,
  thrust-bearing, transformer, voltmeter, woodruff-key, xnor, xor, zener]
kinds:
  agreement: [in_one, in_pieces, known, pieces, projected]
  artwork: []
  axis: [chain]
  beside: [other, part]
  body: [core, diameter, length, part]
  bubble: [pin, segment, size]
  callout: [mount, number, reading, value, word]
  caption: [amount, bare, component, distance, has_amount, inside, label, mended, nearest, role, suits, text]
  circle: []
  coil: [apart, distance, likeness, on_axis, opposite, part, roundness, strokes, turns, uneven, wire]
  column: [counting, distinct, filled, heading, heading_likeness, heading_means, letters, numbers, place, small,
    table, width]
  component: [by, form, kind, lead, likeness, mirrored, needs_value, pins, segment, symbol, turn]
  contact: [a, b, length, share]
  context: []
  correction: [item, what]
  dashes: [alternating, count, dash, dotted, even_gaps, free, gap, inked, repeating]
  diagram: [rescaled, skew, zoom]
  domain: [name]
  doubt: [about]
  face: [angle, fill, fullness, on_axis, pitch, share, size, thickness]
  finding: [about, number, repeated]
  fit: [broken, component, explained, found, segment]
  frame: []
  gap: [aim, end_to_end, ink, length]
  glance: [clear, close, explained, in_symbols, seen_unit, skew, sureness, symbols, unit, worded]
  graphics: [text_height]
  grid: [columns, rows, width]
  habit: [dotted, hops, ruled, tees]
  hatching: [fullness, length, lines, unevenness]
  identity: [by, details, key_fill, key_size, kind, on_axis, part, symbol]
  ink: [enlarged, reduced, share, turned]
  island: [component, largest, likeness, members]
  joining: [first, second, whole]
  jumper: []
  label: [characters, name, powers, rail, text, unit, value, volts, wide_end]
  layer: [name, pen]
  layers: [diagram, slanting, unit]
  leader: [bearing, bends, bends_after_slope, breaks, by_stencil, clean, corrected, crossings, crossings_before_bend,
    doubles_back, end, end_boldness, end_fit, end_size, ends_at_number, gaps, in_arrowhead, ink_beyond, last_stretch,
    length, line_beyond, mount, oblique, offset, shared, side, slope, turns, widening, width]
  lettering: [words]
  line: []
  linetype: [dashes, style]
  linework: [arcs, circles, lines]
  link: [a, b, bored, clearance, cut, first, how, thread, within]
  look: [constrained, likeness, overlaps, pieces_likeness, segment, symbol_odds, twin, twin_likeness]
  meeting: [crossing, dot, hop, sentence, shape, slanted, split, straight]
  mention: [number]
  mesh: []
  mount: [arrowheads, free_ends, on_long_line, round, size, split, style, uprights, word]
  net: [labelled, name, pins, rail, supply]
  node: [arm, bend, joint, kind, meeting, shape]
  overlap: [larger, other, sighted]
  page: [asked, geometry, live_words, megapixels, own_symbols]
  paper: [clear, marked, shaded]
  part: [number, value]
  patch: [part]
  pen: [boldest, style, use, width]
  piece: [after, chain_axis, cut_size, distance, end, face, flush, from_fill, in_ends, kind, overlap, part, pointed,
    relative_size, same_fill, same_radii, scrap, shared_outline, sharers, walls, why, widening, wraps]
  pin_contact: [component, distance, inked_across, leads_on, pin, through, wired]
  portion: [of, stroke]
  posture: [lead, scale, sharpness, skew, turn]
  primitive: [part, pen, shape]
  reading: [by, glyph_aspect, is_letter, is_number, missing_digits, number, place, plain, text, value, word]
  region: [faces, part]
  relation: [from, graph, to, verb]
  remainder: [share]
  ring: [bore, embedded, fill, fullness, has_axis, length, part, slenderness, thickness, twin, wall, width]
  rod: [chain_axis, diameter, fill, fullness, head, held, length, own_diameter, own_length, part, steps, threaded]
  role: [column, meaning, table]
  roller: [copies, distance, longest_race, outside, part, place, races, shape, size, thrust, tilt]
  row: [borrowed, filled_cells, given, in_sequence, legibility, name, number, quantity, table, value]
  scale: [ink, text_height, thick, thin]
  script: []
  seconding: [by, segment]
  section: [coarseness, faces, hatched, two_line_widths]
  segment: [by, covers, hop, leads, node, on_wire, overlaps, size]
  sighting: [segment, symbol]
  sleeve: [part]
  stack: [mount, neighbour]
  stencil: [end, examples, size]
  stroke: [alone, by, shape]
  strokes: [diagram, width]
  style: [count, end, height, mount, shelf_drop, shelf_length, size, usual_value, width]
  table: [columns, known_headings, rows]
  tag: [at_end, label, place, text]
  terminal: [component, net, own_pins, pin]
  text: [characters, clutter, company, confidence, cut_free, density, digits, height, in_line, letters, room, seated,
    shaped, text, upright]
  tie: [name, place, rail, volts]
  title_block: []
  tooth: [chain, cut, depth, fullness, overhang, part, root, size, slanting, walled, width]
  touch: [a, b]
  tracing: []
  turn: [part, phf]
  verdict: [by, kind, part, shape, symbol]
  view: []
  wire: []
  wiring: [components]
  word: [aspect, clutter, crowding, glyphs, height, in_line, in_margin, in_phrase, in_table, plain_strokes, recut,
    seat, touches_lines]
documented:
  word: [clutter, crowding, glyphs, height, in_margin, in_phrase, in_table, plain_strokes, touches_lines]
  mount: [arrowheads, free_ends, round, size, split, style, uprights, word]
  reading: [by, is_number, number, text, word]
  callout: [mount, number, reading, value, word]
  leader: [bends, crossings, end, end_fit, end_size, gaps, ink_beyond, length, line_beyond, mount, oblique, offset,
    shared, side, slope]
  style: [count, end, height, mount, size, usual_value]
  table: [columns, known_headings, rows]
  column: [counting, distinct, filled, heading, heading_means, letters, numbers, place, small, table]
  role: [column, meaning, table]
  row: [given, in_sequence, legibility, name, number, quantity, table, value]
  part: [number, value]
  face: [angle, fill, fullness, on_axis, pitch, share, size]
  piece: [distance, face, kind, part, pointed, why]
  coil: [likeness, on_axis, opposite, part, roundness, turns]
  roller: [copies, outside, part, races, shape, tilt]
  tooth: [cut, depth, part, slanting, width]
  rod: [diameter, fill, head, held, length, own_diameter, own_length, part, steps, threaded]
  ring: [bore, embedded, fill, length, part, twin, wall]
  body: [core, diameter, length, part]
  identity: [by, kind, part, symbol]
  verdict: [by, kind, part, symbol]
  touch: [a, b]
  link: [a, b, clearance, how, thread]
  relation: [from, graph, to, verb]
  glance: [clear, explained, in_symbols, seen_unit, skew, sureness, symbols, worded]
  segment: [by, covers, leads, node, on_wire, overlaps, size]
  look: [likeness, segment, symbol_odds, twin, twin_likeness]
  component: [by, form, kind, lead, likeness, mirrored, needs_value, pins, segment, symbol, turn]
  fit: [broken, component, explained, found]
  label: [name, rail, text, unit, value, volts]
  caption: [amount, component, distance, inside, label, nearest, role, suits, text]
  gap: [aim, end_to_end, ink, length]
  meeting: [dot, hop, sentence, shape, slanted, split, straight]
  node: [kind, meeting, shape]
  habit: [dotted, hops, ruled, tees]
  tie: [name, place]
  net: [labelled, name, pins, rail, supply]
  terminal: [component, net, pin]
  finding: [number]
  doubt: [about]
  pen: []
  layer: []
  page: []
  ink: []
  scale: []
  posture: []
  linework: []
  frame: []
  lettering: []
  context: []
  stack: []
  stencil: []
  section: []
  layers: []
  diagram: []
  strokes: []
  graphics: []
  script: []
  mesh: []
  wiring: []
  tracing: []
  artwork: []
  correction: []
