# Which word belongs to which component or wire.
version: 1
limits:
  sign-in-a-symbol: {value: 2, unit: characters, why: "Such as A, V, + or a pin's name."}
  illegible-word: {value: 0.5, unit: grade, why: It is more likely wrong than right.}
  beside-a-component: {value: 0.9, unit: units, why: "Further off, a word may be a neighbour's."}
  telling-word: {value: 0.7, unit: grade, why: A guessed letter must not rename a symbol.}
  accepted-caption: {value: 0.45, unit: grade, why: A word that says nothing of its kind reaches this when it stands close.}
  on-a-wire: {value: 0.25, unit: units, why: An editor sets a net's label right on its wire.}
  sure-net-name: {value: 0.9, unit: grade, why: A word beside a wire is often a remark.}
  legible-net-name: {value: 0.6, unit: grade, why: A wrong name would join or part two nets.}

rules:
  - rule: read-the-words
    description: Words are read, and each is tried as the name or value of the components near it.
    stage: survey
    match: {script: script}
    then: {run: read_labels}

  - rule: letter-or-unit-suits
    description: R1 and 4.7 kΩ go with a resistor, and each kind has its own letters and units.
    match: {caption: caption}
    where: caption.suits == yes
    then: {support: caption, by: strongly}

  - rule: letter-or-unit-does-not-suit
    description: A letter or unit of another kind is meant for something else.
    match: {caption: caption}
    where: caption.suits == no
    then: {weaken: caption, by: 12}

  - rule: labels-stand-close
    description: A label stands close beside its component.
    match: {caption: caption}
    then: {support: caption, by: "3 / (0.5 + 3 * caption.distance * caption.distance)"}

  - rule: signs-inside-a-symbol
    description: A lone letter or sign inside a symbol is a part of it, or marks a pin.
    match: {caption: caption}
    where: [caption.inside, caption.label.characters <= $sign-in-a-symbol, caption.suits != yes]
    then: {weaken: caption, by: 20}

  - rule: words-at-pins
    description: A small number at a chip's edge, or a word against its inside, belongs to a pin.
    match: {caption: caption}
    where: caption.label.pin_like
    then: {weaken: caption, by: decisively}

  - rule: a-designator-is-the-better-name
    description: A letter with a number, such as R12, is a likelier name than any other word.
    match: {caption: caption}
    where: [caption.role == name, caption.label.designator]
    then: {support: caption, by: somewhat}

  - rule: the-value-stands-under-the-name
    description: An editor sets a part's value, or its type, right under its designator.
    stage: close
    match: {value: caption, name: caption}
    where: [value.partner == name.label, value.component == name.component, name.suits == yes, name.nearest]
    then: {support: value, by: 30}

  - rule: a-bare-number-among-values
    description: Where a value with its unit stands near, a lone figure is the number of a node or a pin.
    match: {bare: caption, full: caption}
    where:
      - bare.component == full.component
      - bare.has_amount
      - bare.bare
      - bare.label.characters <= $sign-in-a-symbol
      - full.role == value
      - full.suits == yes
      - full.nearest
    then: {weaken: bare, by: decisively}

  - rule: hard-to-read
    description: A word that could hardly be read names nothing.
    match: {caption: caption}
    where: caption.label.grade < $illegible-word
    then: {weaken: caption, by: 20}

  - rule: its-label-says-so
    description: Of two readings of a symbol, the one that suits the word beside it is likelier.
    match: {caption: caption}
    where:
      - caption.suits == yes
      - caption.nearest
      - caption.distance < $beside-a-component
      - caption.label.grade > $telling-word
    then: {support: caption.component, by: 5}

  - rule: share-out-the-words
    description: All the words are weighed together, so that one between two components goes to that which has no other.
    stage: close
    match: {script: script}
    then: {run: allot_words}

  - rule: the-sheets-best-sharing
    description: A word goes where it suits the whole sheet best.
    match: {sharing: sharing}
    then: {support: sharing.caption, by: decisively}

  - rule: accept-the-best-caption
    description: Each word goes to the component that it suits best, and each component takes one name and one value.
    stage: close
    match: {caption: caption, component: accepted component}
    where: [caption.component == component, caption.grade >= $accepted-caption]
    then: {accept: caption}

  - rule: label-the-wires
    description: A word that no component has taken may name the wire beside it.
    stage: grow
    match: {mesh: mesh}
    then: {run: label_wires}

  - rule: word-at-a-free-end
    description: A word at the free end of a wire names its net.
    stage: relate
    match: {tag: tag}
    where: [tag.at_end, tag.label.grade > $legible-net-name, not tag.label.pin_like]
    then: {accept: tag}

  - rule: rail-name-beside-a-wire
    description: A name such as VDD or GND names the wire that it stands beside.
    stage: relate
    match: {tag: tag}
    where: [not tag.at_end, tag.label.rail, not tag.label.pin_like]
    then: {accept: tag}

  - rule: label-on-a-wire
    description: In print, a word that stands right on a wire names its net.
    stage: relate
    match: {tag: tag, habit: habit}
    where:
      - tag.along
      - tag.gap < $on-a-wire
      - tag.label.name
      - tag.label.characters > 1
      - tag.label.grade > $sure-net-name
      - not tag.label.pin_like
      - habit.ruled >= $ruled-wires
    then: {accept: tag}
