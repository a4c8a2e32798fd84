# Checks that a drawing office might make on every assembly. Copy the folder, and change what is not your habit.
version: 1
limits:
  most-of-one-item: {value: 100, unit: pieces, why: More is usually a slip of the keys.}

rules:
  - rule: fasteners-cite-a-standard
    description: Bought fasteners are ordered by their standard.
    match: {item: item}
    where:
      - item.kind in [screw, nut, washer]
      - item.listed
      - not item.name contains [ISO, DIN, ASME, GOST]
    then: {report: "Item {item.number} cites no standard."}
    fires_on: {item: {kind: nut, listed: true, name: Hex nut M8}}
    not_on: [{item: {name: Nut ISO 4032-M8}}, {item: {kind: shaft}}]

  - rule: nuts-need-washers
    description: We put a washer under every nut.
    match: {nut: item, washer: no item}
    where: ['nut.kind == "nut"', 'washer.kind == "washer"', nut contacts washer]
    then: {report: "Nut {nut.number} has no washer."}
    fires_on: {nut: {kind: nut}}
    not_on: {nut: {contacts: washer}, washer: {kind: washer}}

  - rule: as-many-washers-as-nuts
    description: A nut and the washer under it are needed equally often.
    match: {nut: item, washer: item}
    where: ['nut.kind == "nut"', 'washer.kind == "washer"', nut contacts washer, nut.quantity > washer.quantity]
    then: {report: "There are {nut.quantity} of nut {nut.number}, but {washer.quantity} of washer {washer.number}."}
    fires_on: {nut: {kind: nut, contacts: washer, quantity: 4}, washer: {kind: washer, quantity: 2}}
    not_on: {washer: {quantity: 4}}

  - rule: made-parts-name-a-material
    description: The workshop cannot make a part without knowing from what.
    match: {item: item}
    where: ["item.kind in [other, shaft, gear, bush]", item.listed, not item.material]
    then: {report: "Item {item.number}, {item.name}, has no material."}
    fires_on: {item: {kind: shaft, listed: true, material: ""}}
    not_on: [{item: {material: C45}}, {item: {kind: screw}}]

  - rule: every-row-has-a-quantity
    description: The store picks by quantity.
    match: {item: item}
    where: [item.listed, not item.quantity]
    then: {report: "Item {item.number} has no quantity."}
    fires_on: {item: {listed: true, quantity: none}}
    not_on: {item: {quantity: 2}}

  - rule: believable-quantity
    description: A very large quantity is usually a size in the wrong column.
    match: {item: item}
    where: item.quantity > $most-of-one-item
    then: {report: "Are there really {item.quantity} of item {item.number}?"}
    fires_on: {item: {quantity: 816}}
    not_on: {item: {quantity: 8}}

  - rule: one-part-one-number
    description: Equal parts share one item number.
    match: {first: item, second: item}
    where: [first.name, first.name == second.name, first.material == second.material, first.value < second.value]
    then: {report: "Items {first.number} and {second.number} are both {first.name}."}
    fires_on: {first: {name: Pin, value: 3}, second: {value: 7}}
    not_on: {second: {name: Stud}}

  - rule: no-steel-thread-in-aluminium
    description: A steel screw strips a thread in aluminium, so we use an insert.
    match: {screw: item, part: item}
    where: ['screw.kind == "screw"', screw thread-engaged part, "part.material contains [alumin, AlSi, AlMg]"]
    then: {report: "Screw {screw.number} is threaded straight into the aluminium of item {part.number}."}
    fires_on: {screw: {kind: screw, thread-engaged: part}, part: {material: EN AC-AlSi12}}
    not_on: {part: {material: GJL-250}}

  - rule: welds-give-their-size
    description: A fillet weld without its throat cannot be inspected.
    match: {weld: mark}
    where: ['weld.symbol == "fillet-weld"', not weld.text]
    then: {report: A fillet weld has no size.}
    fires_on: {weld: {symbol: fillet-weld, text: ""}}
    not_on: {weld: {text: a5}}

  - rule: projection-is-shown
    description: Views may be misread abroad unless the sheet shows first or third angle.
    match: {sheet: sheet, sign: no mark}
    where: [sheet.domain == assembly, sign.kind == projection]
    then: {report: The sheet has no projection symbol.}
    fires_on: {sheet: {domain: assembly}}
    not_on: {sign: {kind: projection}}

  - rule: sheet-has-a-revision
    description: Nothing is released without a revision.
    match: {sheet: sheet}
    where: [sheet.domain == assembly, not sheet.revision]
    then: {report: The title block gives no revision.}
    fires_on: {sheet: {domain: assembly, revision: ""}}
    not_on: {sheet: {revision: B}}
