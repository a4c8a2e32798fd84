version: 1
rules:
  - {rule: cut-the-views-into-faces, enabled: false}
