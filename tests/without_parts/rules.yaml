version: 1
rules:
  - {rule: cut-the-views-into-faces, enabled: false}
  - {rule: look-for-marks, enabled: false}
