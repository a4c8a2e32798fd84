# A user's corrections of a circuit. Each is set against the reading just before anything comes to depend on it,
# so this file is named to come last in its folder.
version: 1
rules:
  - rule: correct-the-component
    description: A corrected kind outranks every reading of that symbol.
    stage: choose
    match: {correction: correction, diagram: diagram}
    where: correction.what == component
    then: {run: correct_component}

  - rule: no-doubt-of-a-corrected-component
    description: Nothing that speaks against a corrected component counts.
    match: {component: component}
    where: component.by == correction
    then: {support: component, by: 1e9}

  - rule: correct-the-meeting
    description: Wires are joined, or cross, as the user says.
    stage: grow
    match: {correction: correction, mesh: mesh}
    where: correction.what in [junction, crossing]
    then: {run: correct_meeting}

  - rule: correct-the-pin
    description: A pin is connected where the user says, and nowhere else.
    stage: relate
    match: {correction: correction, mesh: mesh}
    where: correction.what == pin
    then: {run: correct_pin}

  - rule: add-the-missing-wire
    description: Two places that the user connects are one net.
    stage: relate
    match: {correction: correction, mesh: mesh}
    where: correction.what == wire
    then: {run: correct_wire}
