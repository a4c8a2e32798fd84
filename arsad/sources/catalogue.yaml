# What the knowledge sources post, so that rules can be checked without a drawing. A test keeps it true.
# links: facts that are other hypotheses. choices: the only texts that a fact takes.
agreement:
  sources: [compare_strokes]
  facts: [in_one, in_pieces, known, pieces]
  links: {projected: stroke}
artwork:
  sources: [set_text_aside]
axis:
  sources: [find_kindred_faces, find_teeth, measure_profile]
  facts: [chain]
body:
  sources: [link_parts]
  facts: [core, diameter, length]
  links: {part: part}
bubble:
  sources: [find_bubbles]
  facts: [pin, size]
  links: {segment: segment}
caption:
  sources: [read_labels]
  facts: [amount, bare, distance, has_amount, inside, mended, nearest, text]
  links: {component: component, label: label}
  choices:
    role: [name, value]
    suits: ['no', unsaid, 'yes']
circle:
  sources: [find_mounts]
coil:
  sources: [find_coils]
  facts: [apart, distance, likeness, on_axis, opposite, roundness, strokes, turns, uneven, wire]
  links: {part: part}
column:
  sources: [read_live_tables, read_tables]
  facts: [counting, distinct, filled, heading, heading_likeness, letters, numbers, place, small, width]
  links: {table: table}
  choices:
    heading_means: [description, material, name, number, other, part_number, quantity, unknown]
component:
  sources: [compare_features, compare_moments, correct_component, raise_look_alikes]
  facts: [form, kind, likeness, mirrored, needs_value, pins, symbol, turn]
  links: {segment: segment}
  choices:
    by: [correction, features, look-alike, moments]
    lead: [down, left, right, up]
contact:
  sources: [outline_parts]
  facts: [length, share]
  links: {a: part, b: part}
context:
  sources: [input]
correction:
  sources: [input]
  facts: [item]
  choices:
    what: [component, crossing, junction, number, part, pin, tips, wire]
dashes:
  sources: [find_dashes]
  facts: [alternating, count, dash, dotted, even_gaps, free, gap, inked, repeating]
diagram:
  sources: [deskew_diagram, rescale_diagram, scale_diagram]
  facts: [rescaled, skew, zoom]
face:
  sources: [claim_feature_faces, claim_symbol_faces, find_kindred_faces, find_pointed_faces]
  facts: [angle, fullness, on_axis, pitch, share, size, thickness]
  choices:
    fill: [blank, crossed, hatched, outside, solid]
fit:
  sources: [fit_structure]
  facts: [broken, explained, found]
  links: {component: component, segment: segment}
frame:
  sources: [find_layout]
gap:
  sources: [trace_wires]
  facts: [aim, end_to_end, ink, length]
glance:
  sources: [glance, look_closely]
  facts: [clear, close, explained, in_symbols, seen_unit, skew, sureness, symbols, unit, worded]
graphics:
  sources: [remove_text]
  facts: [text_height]
grid:
  sources: [find_layout]
  facts: [columns, rows, width]
habit:
  sources: [parse_nodes]
  facts: [dotted, hops, ruled, tees]
hatching:
  sources: [find_hatching]
  facts: [fullness, length, lines, unevenness]
identity:
  sources: [match_symbols, read_part_name]
  facts: [details, key_fill, key_size, kind, on_axis, symbol]
  links: {part: part}
  choices:
    by: [name, shape]
ink:
  sources: [binarise, enlarge, level, reduce, straighten]
  facts: [enlarged, reduced, share, turned]
island:
  sources: [find_islands]
  facts: [largest, likeness, members]
  links: {component: component}
joining:
  sources: [join_pieces]
  links: {first: segment, second: segment, whole: segment}
jumper:
  sources: [correct_pin, correct_wire]
label:
  sources: [read_labels]
  facts: [characters, name, powers, text, unit, value, volts, wide_end]
  choices:
    rail: ['', ground, supply]
layers:
  sources: [separate_layers]
  facts: [slanting, unit]
  links: {diagram: diagram}
leader:
  sources: [correct_tips, match_stencil, share_leader, sweep_for_leaders, track_leaders]
  facts: [bearing, bends, bends_after_slope, breaks, by_stencil, clean, corrected, crossings,
    crossings_before_bend, doubles_back, end_boldness, end_fit, end_size, ends_at_number, gaps, in_arrowhead,
    ink_beyond, last_stretch, length, line_beyond, oblique, offset, shared, turns, widening, width]
  links: {mount: mount}
  choices:
    end: [arrow, bare, dot, ring]
    side: [left, right]
    slope: [down, up]
lettering:
  sources: [separate_text]
  facts: [words]
line:
  sources: [find_mounts, search_shelves, track_leaders]
linework:
  sources: [find_primitives]
  facts: [arcs, circles, lines]
link:
  sources: [link_parts]
  facts: [bored, clearance, cut, first, thread, within]
  links: {a: part, b: part}
  choices:
    how: [coaxial, rolling, surrounded]
look:
  sources: [compare_features]
  facts: [constrained, likeness, pieces_likeness, symbol_odds, twin_likeness]
  links: {overlaps: segment, segment: segment, twin: segment}
meeting:
  sources: [parse_nodes]
  facts: [crossing, dot, hop, sentence, slanted, split, straight]
  choices:
    shape: [cross, split_cross, star, tee]
mention:
  sources: [post_given_rows]
  facts: [number]
mesh:
  sources: [parse_nodes]
mount:
  sources: [correct_number, find_mounts, search_shelves]
  facts: [arrowheads, free_ends, on_long_line, round, size, split, uprights]
  links: {word: word}
  choices:
    style: [balloon, bare, shelf]
net:
  sources: [join_nets]
  facts: [labelled, name, pins, rail, supply]
node:
  sources: [correct_meeting, parse_nodes]
  facts: [arm, bend, joint, kind]
  links: {meeting: meeting}
  choices:
    shape: [corner, cross, end, split_cross, star, tee]
overlap:
  sources: [search_own_symbols]
  facts: [larger]
  links: {other: segment, sighted: segment}
page:
  sources: [input]
  facts: [asked, geometry, live_words, megapixels, own_symbols]
paper:
  sources: [survey_paper]
  facts: [clear, marked, shaded]
patch:
  sources: [claim_feature_faces]
  links: {part: part}
pen:
  sources: [draft_entities]
  facts: [boldest, style, width]
  choices:
    use: [hatch, leader, line, solid, text]
piece:
  sources: [claim_feature_faces, claim_symbol_faces, find_kindred_faces, find_pointed_faces]
  facts: [after, chain_axis, cut_size, distance, flush, from_fill, in_ends, kind, overlap, pointed,
    relative_size, same_fill, same_radii, scrap, shared_outline, sharers, walls, widening, wraps]
  links: {face: face, part: part}
  choices:
    end: ['', arrow, bare, dot, ring]
    why: [before, behind, beyond, body, break, copy, dot, feature, flank, hatch, mirror, seam, step, symbol]
pin_contact:
  sources: [correct_pin, trace_wires]
  facts: [distance, inked_across, leads_on, pin, through, wired]
  links: {component: component}
portion:
  sources: [compare_strokes]
  links: {of: stroke, stroke: stroke}
posture:
  sources: [measure_posture]
  facts: [lead, sharpness, skew, turn]
  links: {scale: scale}
primitive:
  sources: [draft_entities]
  links: {part: part, pen: pen}
  choices:
    shape: [arc, circle, curve, hatch, line, solid, text]
reading:
  sources: [correct_number, read_live_word, read_word, reread_word]
  facts: [glyph_aspect, is_letter, is_number, missing_digits, number, place, plain, text, value]
  links: {word: word}
  choices:
    by: [correction, ocr, pdf, second look]
region:
  sources: [outline_parts]
  facts: [faces]
  links: {part: part}
remainder:
  sources: [draft_entities]
  facts: [share]
ring:
  sources: [measure_profile]
  facts: [bore, embedded, fullness, has_axis, length, slenderness, thickness, twin, wall, width]
  links: {part: part}
  choices:
    fill: [blank, crossed, hatched, solid]
rod:
  sources: [measure_profile]
  facts: [chain_axis, diameter, fullness, head, held, length, own_diameter, own_length, steps, threaded]
  links: {part: part}
  choices:
    fill: [blank, crossed, hatched, solid]
roller:
  sources: [find_rollers]
  facts: [copies, distance, longest_race, outside, place, races, size, thrust, tilt]
  links: {part: part}
  choices:
    shape: [round, square]
row:
  sources: [post_given_rows, read_rows]
  facts: [borrowed, filled_cells, given, in_sequence, legibility, name, number, quantity, value]
  links: {table: table}
scale:
  sources: [measure_scale]
  facts: [text_height, thick, thin]
  links: {ink: ink}
script:
  sources: [remove_text]
seconding:
  sources: [close_into_blobs, locate_on_slants, search_spaces, segment_by_density]
  links: {segment: segment}
  choices:
    by: [blobs, density, slant, spaces]
section:
  sources: [find_faces]
  facts: [coarseness, faces, hatched, two_line_widths]
segment:
  sources: [close_into_blobs, correct_component, join_pieces, locate_on_slants, locate_symbols, search_spaces,
    search_own_symbols, segment_by_density]
  facts: [covers, hop, leads, node, on_wire, size]
  links: {overlaps: segment}
  choices:
    by: [blobs, correction, density, joining, locator, search, slant, spaces]
sighting:
  sources: [search_own_symbols]
  facts: [symbol]
  links: {segment: segment}
stack:
  sources: [find_stacks]
  links: {mount: mount, neighbour: mount}
stencil:
  sources: [learn_leader_ends]
  facts: [examples, size]
  choices:
    end: [arrow, dot, ring]
stroke:
  sources: [grow_strokes, project_lines]
  facts: [alone]
  choices:
    by: [growing, projection]
    shape: [arc, circle, line]
strokes:
  sources: [thin_strokes]
  facts: [width]
  links: {diagram: diagram}
style:
  sources: [survey_style]
  facts: [count, height, shelf_drop, shelf_length, size, usual_value, width]
  choices:
    end: [arrow, bare, dot, ring]
    mount: [balloon, bare, shelf]
table:
  sources: [post_given_rows, read_live_tables, read_tables]
  facts: [columns, known_headings, rows]
tag:
  sources: [label_wires]
  facts: [at_end, text]
  links: {label: label, place: node or wire}
terminal:
  sources: [join_nets]
  facts: [own_pins, pin]
  links: {component: component, net: net}
text:
  sources: [find_texts]
  facts: [characters, clutter, company, confidence, cut_free, density, digits, height, in_line, letters, room,
          seated, shaped, text, upright]
title_block:
  sources: [find_title_block]
tooth:
  sources: [find_teeth]
  facts: [chain, cut, depth, fullness, overhang, root, size, slanting, walled, width]
  links: {part: part}
tracing:
  sources: [find_texts]
turn:
  sources: [order_by_phf]
  facts: [phf]
  links: {part: part}
verdict:
  sources: [correct_part]
  facts: [kind, shape, symbol]
  links: {part: part}
  choices:
    by: [correction]
view:
  sources: [outline_parts]
wire:
  sources: [parse_nodes]
wiring:
  sources: [trace_wires]
  facts: [components]
word:
  sources: [correct_number, find_mounts, search_shelves]
  facts: [aspect, clutter, crowding, glyphs, height, in_line, in_margin, in_phrase, in_table, plain_strokes,
    recut, seat, touches_lines]
