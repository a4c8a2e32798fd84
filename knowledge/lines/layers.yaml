# The layer for each pen. Of two layers for one pen, the better graded wins.
version: 1
limits:
  bolder-pen: {value: 1.35, unit: times the finest, why: Pens come in steps of about 1.4.}

rules:
  - rule: chain-lines-are-centre-lines
    description: A chain line marks an axis.
    match: {pen: pen}
    where: pen.style == chain
    then: {post: layer, says: layer centre, grade: 0.8, facts: {pen: pen, name: centre}, claims: [pen]}

  - rule: dashed-lines-are-hidden
    description: A dashed line is a hidden edge.
    match: {pen: pen}
    where: pen.style == dashed
    then: {post: layer, says: layer hidden, grade: 0.8, facts: {pen: pen, name: hidden}, claims: [pen]}

  - rule: leaders-have-a-layer
    description: The leader of an item is kept apart from the parts.
    match: {pen: pen}
    where: pen.use == leader
    then: {post: layer, says: layer leaders, grade: 0.85, facts: {pen: pen, name: leaders}, claims: [pen]}

  - rule: areas-are-hatch
    description: Hatched and filled areas share a layer.
    match: {pen: pen}
    where: pen.use in [hatch, solid]
    then: {post: layer, says: layer hatch, grade: 0.8, facts: {pen: pen, name: hatch}, claims: [pen]}

  - rule: text-has-a-layer
    description: Text is kept apart from the lines.
    match: {pen: pen}
    where: pen.use == 'text'
    then: {post: layer, says: layer text, grade: 0.8, facts: {pen: pen, name: "'text'"}, claims: [pen]}

  - rule: unread-text-has-a-layer
    description: Lettering that is kept as strokes has a layer of its own, to be typed over.
    match: {pen: pen}
    where: pen.use == lettering
    then: {post: layer, says: layer unread-text, grade: 0.8, facts: {pen: pen, name: "'unread-text'"}, claims: [pen]}

  - rule: arrowheads-have-a-layer
    description: Arrowheads are kept apart from the lines.
    match: {pen: pen}
    where: pen.use == arrowhead
    then: {post: layer, says: layer arrowheads, grade: 0.8, facts: {pen: pen, name: arrowheads}, claims: [pen]}

  - rule: fine-lines-are-thin
    description: Where a sheet has a bolder pen, the finest one draws what is no edge.
    match: {pen: pen}
    where: [pen.use == line, pen.boldest > $bolder-pen, pen.width * pen.width < pen.boldest]
    then: {post: layer, says: layer thin, grade: 0.7, facts: {pen: pen, name: thin}, claims: [pen]}

  - rule: other-lines-are-outline
    description: Any other line is a visible edge.
    match: {pen: pen}
    where: pen.use == line
    then: {post: layer, says: layer outline, grade: 0.5, facts: {pen: pen, name: outline}, claims: [pen]}

  - rule: settle-the-layer
    description: The best graded layer is the pen's.
    stage: choose
    match: {layer: layer}
    then: {accept: layer}
