# The chance that a reading is right: its odds are e to the power of `base` plus each of its terms times its weight.
# These weights are fitted on generated sheets; see docs/training.md.
version: 1
calibration:
  number: {base: -0.79, grade: 0.58, lead: 0.31, legibility: 0.07, spotted: 0.74}
  leader: {base: -0.58, bare_end: -0.36, followed: 0.44, grade: 0.56, lead: 0.25, tracked: 1.06}
  place: {base: -0.07, face: 0.38, face_lead: 0.13, followed: 0.2, leader: 0.3}
  kind: {base: -0.85, face: 0.23, face_lead: 0.06, grade: 0.09, lead: 0.25, named: 3.56, named_and_drawn: 1}
  contact: {base: -0.32, bearing: 0.18, face: 0.08, few_contacts: 0.23, followed: 0.07, grade: 0.24, leader: 0.32, small: 0.21}
  joint: {base: -0.37, face: 0.19, followed: 0.08, grade: 0.03, leader: 0.27, small: 0.27, threaded: 0.2}
