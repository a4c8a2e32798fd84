# What house rules speak of. This file is named to come last of all.
version: 1
rules:
  - rule: sum-up-the-sheet
    description: When all is read, each item is put together from its row, its callouts and its part.
    stage: report
    match: {page: page}
    then: {run: sum_up}
