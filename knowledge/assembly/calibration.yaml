version: 1
calibration:
  number: {grade: 1}
  leader: {grade: 1}
  place: {face: 1}
  kind: {grade: 1, named: 4}
  contact: {grade: 1}
  joint: {grade: 1}
