version: 1
rules:
  - rule: NAME
    description: Bought fasteners are ordered by their standard.
    match: {item: item}
    where:
      - item.kind in [screw, nut, washer]
      - not item.name contains "ISO"
    then: {report: "Item {item.number} cites no standard."}
