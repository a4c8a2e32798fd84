# What each part is. Shape and name are separate witnesses; a `verdict` records which of them decided.
version: 1
limits:
  smallest-telling-face: {value: 3, unit: thick lines, why: "In less room, the outline's own width hides its shape."}
  possible-shape: {value: 0.25, unit: grade, why: Weaker fits are found at almost any face.}
  good-shape: {value: 0.6, unit: grade, why: Such a fit need not wait for the part's neighbours.}
  surely-read-name: {value: 0.9, unit: share, why: A misread name may hide a usual one.}
  face-in-a-symbol: {value: 0.5, unit: grade, why: More likely than not.}
  unmistakable-details: {value: 6, unit: strokes, why: "A plain box fits many things, and must not contradict the list."}
  whole-symbol: {value: 0.45, unit: merit, why: "On generated sheets, what has less is mostly a piece of something else."}
  telling-symbol: {value: 0.7, unit: merit, why: It takes more to go against the parts list.}
  more-exact: {value: 1.2, unit: times the merit, why: Of two symbols that fit about as well it is yours that is meant.}
  sure-shape: {value: 0.85, unit: grade, why: It takes a whole symbol with its details to reach this.}

# The PHF heuristic: parts whose likeliest symbol scores highest claim their faces first.
phf:
  disconnected_branches: 0.5
  closed_loops: 1.0
  cross_points: 0.6
  branch_points: 0.3
  end_points: 1.0     # times 1 / (ends + 1)
  item_number: 0.1    # times 1 / number, which only breaks ties

rules:
  - rule: read-the-parts-name
    description: A row's name, or the standard that it cites, says what its part is.
    stage: observe
    match: {row: accepted row, part: part}
    where: row.number == part.number
    then: {run: read_part_name}

  - rule: try-the-symbols
    description: Every symbol is tracked and matched from the face at each leader's tip.
    stage: identify
    match: {section: accepted section}
    then: {run: match_symbols}

  - rule: telling-details
    description: The more of a symbol is found beyond the face itself, the less likely is a chance fit.
    match: {identity: identity}
    where: [identity.by == shape, identity.details >= 1]
    then: {support: identity, by: "min(1 + identity.details / 6, 3)"}

  - rule: too-small-to-tell
    description: In a face only a few strokes wide, any outline seems to fit.
    match: {identity: identity}
    where: [identity.by == shape, identity.key_size < $smallest-telling-face, identity.key_fill == blank]
    then: {weaken: identity, by: 2.5}

  - rule: no-axis-to-turn-about
    description: Turned parts lie on a centre line, or show a second section across one.
    match: {identity: identity}
    where: [identity.by == shape, not identity.on_axis]
    then: {weaken: identity, by: 2.5}

  - rule: fits-by-chance
    description: A built-in symbol fits by chance where the part and its neighbours look nothing like that kind.
    match: {identity: identity}
    where:
      - identity.by == shape
      - not identity.own
      - identity.likeness < $like-its-kind
      - identity.details < $unmistakable-details
    then: {weaken: identity, by: "0.5 / (0.02 + identity.likeness)"}

  - rule: your-symbol-fits-only-a-piece
    description: One of your symbols that leaves much of the part over, or has no outline round its areas, fits by chance.
    match: {identity: identity}
    where: [identity.own, identity.merit < $whole-symbol]
    then: {weaken: identity, by: strongly}

  - rule: another-symbol-is-more-exact
    description: One of your symbols gives way to a symbol that accounts for clearly more of the part.
    match: {identity: identity, rival: identity}
    where: [identity.own, rival.part == identity.part, rival.merit > $more-exact * identity.merit]
    then: {weaken: identity, by: heavily}

  - rule: your-plain-symbol-fits-by-chance
    description: A lone box or circle of yours fits many things, so the part must not look unlike its kind.
    match: {identity: identity}
    where: [identity.own, identity.plain, identity.likeness < $unlike-its-kind]
    then: {weaken: identity, by: strongly}

  - rule: nut-rather-than-head
    description: A hexagon with the end of a bolt showing beyond it is a nut, though it looks like a head too.
    match: {nut: identity, head: identity}
    where: [nut.part == head.part, nut.symbol == "hex-nut", head.symbol == "hex-bolt", nut.grade >= $good-shape]
    then: {weaken: head, by: clearly}

  - rule: name-agrees-with-shape
    description: Of the shapes that fit, the one that the parts list names is the likeliest.
    match: {shape: identity, name: identity}
    where: [shape.part == name.part, shape.kind == name.kind, shape.by != "name", name.by == "name"]
    then: {support: shape, by: 12}

  - rule: named-as-something-else
    description: Standard parts go by their usual names, so one that is listed under another is seldom one of them.
    match: {shape: identity, row: accepted row, name: no identity}
    where:
      - shape.part.number == row.number
      - shape.by != "name"
      - name.part == shape.part
      - name.by == "name"
      - shape.kind != other
      - shape.usual_kind
      - row.legibility > $surely-read-name
    then: {weaken: shape, by: clearly}

  - rule: name-gives-the-very-symbol
    description: A shape is all the likelier if the list names that very symbol.
    match: {shape: identity, name: identity}
    where: [shape.part == name.part, shape.symbol == name.symbol, shape.by != "name", name.by == "name"]
    then: {support: shape, by: 5}

  - rule: order-by-intricacy
    description: Intricate symbols are seldom matched by chance, so they take their turn first.
    stage: identify
    match: {section: accepted section}
    then: {run: order_by_phf}

  - rule: order-by-item-number
    description: A part that has been given no turn comes in the order of its number.
    stage: identify
    match: {part: part, turn: no turn}
    where: turn.part == part
    then:
      post: turn
      says: "item {part.number} comes in its place in the list"
      grade: 1 / (2 + part.value / 20)
      facts: {part: part}

  - rule: your-symbol-decides
    description: One of your symbols that fits well goes before a built-in one and before the look of the part.
    stage: identify
    match: {turn: turn, shape: identity, name: no identity, rival: no identity, known: no verdict}
    where:
      - shape.part == turn.part
      - known.part == turn.part
      - shape.own
      - shape.merit >= $whole-symbol
      - shape.grade >= $possible-shape
      - rival.part == turn.part
      - rival.merit > $more-exact * shape.merit
      - name.part == turn.part
      - name.by == "name"
    then:
      - accept: shape
      - post: verdict
        says: "item {turn.part.number} is a {shape.symbol}, by the shape of your symbol"
        at: shape
        facts: {part: turn.part, kind: shape.kind, symbol: shape.symbol, shape: shape.symbol, by: '"shape"'}

  - rule: your-symbol-is-more-exact
    description: Where the list gives the kind, and one of your symbols of that kind fits, it is that symbol.
    stage: identify
    match: {turn: turn, shape: identity, name: identity, known: no verdict}
    where:
      - shape.part == turn.part
      - name.part == turn.part
      - known.part == turn.part
      - shape.own
      - shape.merit >= $whole-symbol
      - shape.grade >= $possible-shape
      - name.by == "name"
      - name.kind == shape.kind
    then:
      - accept: shape
      - post: verdict
        says: "item {turn.part.number} is a {shape.symbol}, by the shape of your symbol"
        at: shape
        facts: {part: turn.part, kind: shape.kind, symbol: shape.symbol, shape: shape.symbol, by: '"shape"'}

  - rule: your-symbol-is-a-new-kind
    description: A list may call a part of a kind of your own by a vaguer word, such as ring or seal.
    stage: identify
    match: {turn: turn, shape: identity, known: no verdict}
    where:
      - shape.part == turn.part
      - known.part == turn.part
      - shape.own
      - not shape.usual_kind
      - not shape.plain
      - shape.merit >= $telling-symbol
      - shape.grade >= $possible-shape
    then:
      - accept: shape
      - post: verdict
        says: "item {turn.part.number} is a {shape.symbol}, by the shape of your symbol"
        at: shape
        facts: {part: turn.part, kind: shape.kind, symbol: shape.symbol, shape: shape.symbol, by: '"shape"'}

  - rule: name-and-shape-agree
    description: Where the parts list and the drawing say the same, that is what the part is.
    stage: identify
    match: {turn: turn, shape: identity, name: identity, known: no verdict}
    where:
      - shape.part == turn.part
      - name.part == turn.part
      - known.part == turn.part
      - shape.kind == name.kind
      - shape.by != "name"
      - name.by == "name"
    then:
      - accept: shape
      - post: verdict
        says: "item {turn.part.number} is of kind {shape.kind}, by its name and its shape"
        at: shape
        facts: {part: turn.part, kind: shape.kind, symbol: name.symbol, shape: shape.symbol, by: "'name and shape'"}

  - rule: name-decides
    description: A name in the parts list outweighs a shape that does not agree with it.
    stage: identify
    match: {turn: turn, name: identity, known: no verdict}
    where: [name.part == turn.part, known.part == turn.part, name.by == "name"]
    then:
      post: verdict
      says: "item {turn.part.number} is of kind {name.kind}, by its name"
      at: name
      facts: {part: turn.part, kind: name.kind, symbol: name.symbol, shape: "''", by: '"name"'}

  - rule: shape-decides
    description: Without a telling name, a part is the symbol that fits best, if that fits well.
    stage: identify
    match: {turn: turn, shape: identity, known: no verdict}
    where: [shape.part == turn.part, known.part == turn.part, shape.by != look, shape.grade >= $good-shape]
    then:
      - accept: shape
      - post: verdict
        says: "item {turn.part.number} is of kind {shape.kind}, by its shape"
        at: shape
        grade: shape.grade
        facts: {part: turn.part, kind: shape.kind, symbol: shape.symbol, shape: shape.symbol, by: '"shape"'}

  - rule: shape-and-neighbours-decide
    description: Any other part waits until the regions show what it touches; then its likeliest kind is taken.
    stage: relate
    match: {shape: identity, region: region, known: no verdict}
    where: [shape.part == region.part, known.part == shape.part]
    then:
      - accept: shape
      - post: verdict
        says: "item {shape.part.number} is of kind {shape.kind}, by its look and its place"
        grade: shape.grade
        facts: {part: shape.part, kind: shape.kind, symbol: shape.symbol, shape: shape.symbol, by: '"shape"'}

  - rule: none-of-the-symbols
    description: A part that neither name nor shape makes out is of kind other.
    stage: conclude
    match: {part: part, known: no verdict}
    where: known.part == part
    then:
      post: verdict
      says: "item {part.number} is none of the known symbols"
      facts: {part: part, kind: other, symbol: "''", shape: "''", by: "''"}

  - rule: look-inside-the-symbol
    description: An accepted symbol shows which faces are its part's.
    stage: choose
    match: {identity: accepted identity, outlined: no region}
    where: [identity.by == shape]
    then: {run: claim_symbol_faces}

  - rule: take-the-symbols-faces
    description: The faces inside an accepted symbol are its part's, unless an earlier turn has taken them.
    stage: choose
    match: {piece: piece}
    where: [piece.why == symbol, piece.grade >= $face-in-a-symbol]
    then: {accept: piece}

  - rule: accept-the-verdict
    description: Each part has one verdict.
    stage: choose
    match: {verdict: verdict}
    then: {accept: verdict}

  - rule: name-against-shape
    description: A part that is clearly drawn as one thing and named as another may be numbered wrongly.
    stage: report
    match: {verdict: accepted verdict, shape: identity}
    where:
      - shape.part == verdict.part
      - verdict.by == "name"
      - shape.kind != verdict.kind
      - shape.by == "shape"
      - shape.details >= $unmistakable-details
      - shape.grade >= $sure-shape
    then:
      post: finding
      says: "Item {verdict.part.number} is named as {verdict.kind} but is drawn as {shape.symbol}."
      at: shape
      facts: {number: verdict.part.number}
    fires_on: [{verdict: {by: name, kind: nut}, shape: {by: shape, kind: bearing, details: 8, grade: 0.9}}]
    not_on: [{shape: {kind: nut}}, {shape: {details: 2}}, {shape: {grade: 0.6}}]
