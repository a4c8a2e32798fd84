version: 1

# Electrical symbols that look like ours.
switch_off:
  symbols: [ground, ground-bar]

kinds:
  pump: {letters: [P]}
  filter: {letters: [F]}
  check-valve: {letters: [V]}
  shut-off-valve: {letters: [V]}

rules:
  - rule: pump-without-a-filter
    description: Dirt ruins a pump, so it must draw its oil through a filter.
    stage: report
    match: {inlet: terminal, before: no terminal}
    where:
      - inlet.component.kind == pump
      - inlet.pin == "inlet"
      - before.net == inlet.net
      - before.component.kind == filter
    then: {post: finding, says: "Pump {inlet.component.id} has no filter before it.", at: inlet.component}
