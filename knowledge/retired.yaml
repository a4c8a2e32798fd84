# Names that a release had, each with what took its place. A pack that uses one still loads, with this notice.
version: 1
retired:
  rules:
    ball-between-discs: The part namer and the rules of features.yaml take its place.
    bar-along-a-shaft: The part namer and the rules of features.yaml take its place.
    bearing-of-another-leader: The part namer and the rules of features.yaml take its place.
    collar-is-no-key: The part namer and the rules of features.yaml take its place.
    even-rows-about-an-axis: The part namer and the rules of features.yaml take its place.
    flat-ring: The part namer and the rules of features.yaml take its place.
    headed-rod: The part namer and the rules of features.yaml take its place.
    hollow-ring: The part namer and the rules of features.yaml take its place.
    long-rod: The part namer and the rules of features.yaml take its place.
    long-solid-body: The part namer and the rules of features.yaml take its place.
    look-round-the-tip: The part namer and the rules of features.yaml take its place.
    measure-the-pointed-face: The part namer and the rules of features.yaml take its place.
    narrow-flat-ring: The part namer and the rules of features.yaml take its place.
    neighbours-are-evidence: The part namer and the rules of features.yaml take its place.
    one-step-of-many: The part namer and the rules of features.yaml take its place.
    pitch-line-on-an-uncut-wheel: The part namer and the rules of features.yaml take its place.
    sheet-beside-a-round-nut: The part namer and the rules of features.yaml take its place.
    slanting-teeth: The part namer and the rules of features.yaml take its place.
    sleeve: The part namer and the rules of features.yaml take its place.
    small-circle: The part namer and the rules of features.yaml take its place.
    small-head: The part namer and the rules of features.yaml take its place.
    small-plain-rod: The part namer and the rules of features.yaml take its place.
    soft-section: The part namer and the rules of features.yaml take its place.
    speck-in-a-groove: The part namer and the rules of features.yaml take its place.
    stout-free-ring: The part namer and the rules of features.yaml take its place.
    stout-uncut-cylinder: The part namer and the rules of features.yaml take its place.
    strokes-run-together: The part namer and the rules of features.yaml take its place.
    symbol-and-feature-agree: The part namer and the rules of features.yaml take its place.
    take-the-bearings-faces: The part namer and the rules of features.yaml take its place.
    take-the-teeth: The part namer and the rules of features.yaml take its place.
    take-the-wires: The part namer and the rules of features.yaml take its place.
    thin-disc-on-a-rod: The part namer and the rules of features.yaml take its place.
    threaded-rod: The part namer and the rules of features.yaml take its place.
    wheel-on-a-wheel-the-other: The part namer and the rules of features.yaml take its place.
    wire-is-no-face: The part namer and the rules of features.yaml take its place.
    a-small-part-by-its-name: The rules of pointing.yaml take its place.
    arrow-means-the-cut-side: The rules of pointing.yaml take its place.
    cut-off-by-the-dot: The rules of pointing.yaml take its place.
    dot-at-the-edge-of-a-space: The rules of pointing.yaml take its place.
    dot-covers-a-thin-part: The rules of pointing.yaml take its place.
    face-that-two-arrows-reach: The rules of pointing.yaml take its place.
    leader-stops-at-a-seal: The rules of pointing.yaml take its place.
    only-one-side-is-a-part: The rules of pointing.yaml take its place.
    scrap-under-a-dot: The rules of pointing.yaml take its place.
    sliver: The rules of pointing.yaml take its place.
    small-by-its-other-leader: The rules of pointing.yaml take its place.
    a-step-of-the-usual-proportions: The rules of regions.yaml take its place.
    blank-faces-repeat-by-chance: The rules of regions.yaml take its place.
    blank-mirror-must-be-exact: The rules of regions.yaml take its place.
    bore-is-no-step: The rules of regions.yaml take its place.
    far-larger-space: The rules of regions.yaml take its place.
    first-a-cut-face-each: The rules of regions.yaml take its place.
    hole-in-a-cut-part: The rules of regions.yaml take its place.
    listed-more-than-once: The rules of regions.yaml take its place.
    mirror-image-at-the-same-radii: The rules of regions.yaml take its place.
    mirrored-hatching: The rules of regions.yaml take its place.
    no-steps-beyond-a-break: The rules of regions.yaml take its place.
    only-a-housing-is-so-large: The rules of regions.yaml take its place.
    only-hexagons-have-facets: The rules of regions.yaml take its place.
    rods-are-not-cut: The rules of regions.yaml take its place.
    scallops-are-no-break: The rules of regions.yaml take its place.
    small-parts-are-not-broken-out: The rules of regions.yaml take its place.
    space-round-an-end: The rules of regions.yaml take its place.
    standard-parts-are-no-housing: The rules of regions.yaml take its place.
    sudden-widening: The rules of regions.yaml take its place.
    thin-line-round-a-space: The rules of regions.yaml take its place.
    thin-line-to-a-neighbour: The rules of regions.yaml take its place.
    uncut-nut-or-washer: The rules of regions.yaml take its place.
    unlike-its-mirror-image: The rules of regions.yaml take its place.
    look-closely-at-a-page-of-text: The rule look-closely-for-small-symbols asks for a closer look.
    arrow-means-the-small-side: The part gatherer and the rules of pointing.yaml take its place.
    cavity-is-no-step: The part gatherer and the rules of regions.yaml take its place.
    far-hatching: The part gatherer and the rules of regions.yaml take its place.
    mirrored-in-a-chain-line: The part gatherer and the rules of regions.yaml take its place.
    only-long-parts-have-steps: The part gatherer and the rules of regions.yaml take its place.
    ragged-gap: The part gatherer and the rules of pointing.yaml take its place.
    shaft-is-not-its-hub: The part gatherer and the rules of regions.yaml take its place.
    small-parts-stay-small: The part gatherer and the rules of regions.yaml take its place.
    standard-parts-repeat: The part gatherer and the rules of regions.yaml take its place.
    seen-from-both-sides: Nothing; it changed no reading.
    hatching-across-an-outline: The part gatherer and the rules of regions.yaml take its place.
  sources:
    claim_feature_faces: measure_features posts coil, roller, tooth, rod and ring for a region, which has its faces already.
    find_coils: measure_features posts coil, roller, tooth, rod and ring for a region, which has its faces already.
    find_rollers: measure_features posts coil, roller, tooth, rod and ring for a region, which has its faces already.
    find_teeth: measure_features posts coil, roller, tooth, rod and ring for a region, which has its faces already.
    measure_profile: measure_features posts coil, roller, tooth, rod and ring for a region, which has its faces already.
  kinds:
    beside: Match contact, which joins the same two parts.
    patch: A face of the face finder needs no closing.
    sleeve: The part gatherer follows a rod behind what hides it.
  facts:
    coil.apart: Features are measured on a whole region; see docs/facts.md.
    coil.distance: Features are measured on a whole region; see docs/facts.md.
    coil.strokes: Features are measured on a whole region; see docs/facts.md.
    coil.uneven: Features are measured on a whole region; see docs/facts.md.
    piece.cut_size: The part gatherer weighs this, and gives the piece's first grade.
    piece.flush: The part gatherer weighs this, and gives the piece's first grade.
    piece.in_ends: The part gatherer weighs this, and gives the piece's first grade.
    piece.same_radii: The part gatherer weighs this, and gives the piece's first grade.
    piece.scrap: The part gatherer weighs this, and gives the piece's first grade.
    piece.shared_outline: The part gatherer weighs this, and gives the piece's first grade.
    piece.walls: The part gatherer weighs this, and gives the piece's first grade.
    piece.widening: The part gatherer weighs this, and gives the piece's first grade.
    piece.wraps: The part gatherer weighs this, and gives the piece's first grade.
    roller.distance: Features are measured on a whole region; see docs/facts.md.
    roller.longest_race: Features are measured on a whole region; see docs/facts.md.
    roller.place: Features are measured on a whole region; see docs/facts.md.
    roller.thrust: Features are measured on a whole region; see docs/facts.md.
    section.coarseness: Use the widths of strokes, which are facts of scale.
    section.two_line_widths: Use the widths of strokes, which are facts of scale.
    tooth.chain: Features are measured on a whole region; see docs/facts.md.
    tooth.fullness: Features are measured on a whole region; see docs/facts.md.
    tooth.overhang: Features are measured on a whole region; see docs/facts.md.
    tooth.root: Features are measured on a whole region; see docs/facts.md.
    tooth.size: Features are measured on a whole region; see docs/facts.md.
    tooth.walled: Features are measured on a whole region; see docs/facts.md.
    piece.after: The part gatherer weighs this, and gives the piece's first grade.
    piece.chain_axis: The part gatherer weighs this, and gives the piece's first grade.
    piece.from_fill: The part gatherer weighs this, and gives the piece's first grade.
    piece.relative_size: The part gatherer weighs this, and gives the piece's first grade.
