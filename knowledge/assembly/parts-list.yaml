# Which table is a parts list, what its columns mean, and which rows it has.
version: 1
limits:
  narrowest-table: {value: 6, unit: text heights, why: A number and a short name need this much.}
  column-counts: {value: 0.6, unit: share of the steps, why: Lists skip some numbers.}
  item-cells-with-numbers: {value: 0.7, unit: share, why: "Some rows are headings of a section, or are misread."}
  distinct-item-numbers: {value: 0.7, unit: share, why: "Each item has its own, but for misreadings."}
  quantity-cells-with-numbers: {value: 0.8, unit: share, why: "A few say \"as required\" or the like."}
  small-quantities: {value: 0.6, unit: share, why: Most parts are needed twenty times or fewer.}
  full-column: {value: 0.6, unit: share of the rows, why: Remarks and materials are often left out; names and quantities are not.}
  letters-in-names: {value: 0.4, unit: share of the characters, why: "Names carry sizes and standards, which are digits."}
  hardly-any-numbers: {value: 0.3, unit: share, why: A misread name may pass for a number now and then.}
  mostly-letters: {value: 0.6, unit: share of the characters, why: Part numbers have fewer.}
  fewest-numbers: {value: 0.4, unit: share, why: Even a badly read column of numbers shows this many.}
  accepted-role: {value: 0.4, unit: grade, why: A guess from the cells alone reaches this only if they clearly suit.}
  headings-of-a-list: {value: 2, unit: headings, why: One known word may stand in any title block.}
  rows-of-an-unheaded-list: {value: 3, unit: rows, why: A title block has one or two numbered lines.}
  words-of-a-script: {value: 2, unit: words, why: One may be misread.}
  share-of-a-script: {value: 0.35, unit: share of the words, why: "Many words have no telling letter, and standards and makes are in Latin."}
  column-rises: {value: 0.85, unit: share of the steps, why: A list that skips numbers still has them in order.}
  some-part-names: {value: 0.2, unit: share of the rows, why: "Nearly every assembly has a screw, a seal or a cover."}
  rows-of-a-long-legend: {value: 6, unit: rows, why: Notes that are so many are not all as short as names.}
  mostly-sentences: {value: 0.5, unit: share of the rows, why: A few names are long.}
  confirming-callout: {value: 0.8, unit: grade, why: Weaker ones may lean on that very row.}
  accepted-row: {value: 0.2, unit: grade, why: "A ruled row is there whatever it reads, so even a poor reading is kept."}

rules:
  - rule: narrow-grid-is-no-table
    description: A grid with no room for a number and a name is line work, not a table.
    stage: observe
    match: {grid: grid}
    where: grid.width < $narrowest-table
    then: {reject: grid}

  - rule: use-the-list-from-elsewhere
    description: A parts list on another page, or in a file of its own, serves this sheet.
    stage: observe
    match: {context: context, domain: accepted domain}
    where: domain.name == assembly
    then: {run: post_given_rows}

  - rule: given-rows-stand
    description: A row from elsewhere is not read again, so nothing on this sheet can speak against it.
    stage: observe
    match: {row: row}
    where: row.given
    then: {uphold: row}

  - rule: given-row-wins
    description: Where the list that was given and the sheet's own have one number, the given row counts.
    stage: observe
    match: {given: accepted row, own: row}
    where: [given.given, not own.given, own.number == given.number]
    then: {reject: own}

  - rule: survey-the-script
    description: A sample of the sheet's words shows which script it is lettered in.
    stage: observe
    match: {lettering: lettering, domain: accepted domain}
    where: domain.name == assembly
    then: {run: survey_alphabet}

  - rule: the-sheets-script
    description: In the sheet's own script, even a word is read whose letters could all be Latin.
    stage: observe
    match: {alphabet: alphabet}
    where: [alphabet.words >= $words-of-a-script, alphabet.share >= $share-of-a-script]
    then: {accept: alphabet}

  - rule: read-the-tables
    description: Grids that have a column of numbers are read, cell by cell.
    stage: observe
    match: {lettering: lettering, page: page, domain: accepted domain}
    where: [page.live_words == 0, domain.name == assembly]
    then: {run: read_tables}

  - rule: read-the-tables-with-live-text
    description: The same in a PDF that has live text, which is taken for each line that the ink bears out.
    stage: observe
    match: {lettering: lettering, page: page, domain: accepted domain}
    where: [page.live_words > 0, domain.name == assembly]
    then: {run: read_live_tables}

  - rule: heading-gives-the-meaning
    description: A heading that is in the vocabulary says what its column holds.
    stage: observe
    match: {column: column}
    where: column.heading_means not in [unknown, other]
    then:
      post: role
      says: "{column} holds the {column.heading_means}"
      grade: 0.9 * column.heading_likeness
      facts: {column: column, table: column.table, meaning: column.heading_means}
      claims: [column, "column.table, column.heading_means"]

  - rule: counting-column-holds-item-numbers
    description: Whatever its heading, a column that counts up or down in ones probably holds item numbers.
    stage: observe
    match: {column: column}
    where:
      - column.counting >= $column-counts
      - column.numbers >= $item-cells-with-numbers
      - column.distinct >= $distinct-item-numbers
      - column.heading_means != number
    then:
      post: role
      says: "{column} counts the items"
      grade: 0.55 + 0.2 * column.counting - 0.01 * column.place
      facts: {column: column, table: column.table, meaning: number}
      claims: [column, "column.table, number"]

  - rule: rising-first-column
    description: So does a first column whose numbers go up with gaps, as in patents and in lists of spares.
    stage: observe
    match: {column: column}
    where:
      - column.place == 1
      - column.rising >= $column-rises
      - column.counting < $column-counts
      - column.numbers >= $item-cells-with-numbers
      - column.heading_means == unknown
    then:
      post: role
      says: "{column} numbers the items, with gaps"
      grade: 0.6
      facts: {column: column, table: column.table, meaning: number}
      claims: [column, "column.table, number"]

  - rule: small-numbers-are-quantities
    description: Under an unknown heading, a full column of small whole numbers probably holds quantities.
    stage: observe
    match: {column: column}
    where:
      - column.heading_means == unknown
      - column.numbers >= $quantity-cells-with-numbers
      - column.small >= $small-quantities
      - column.filled >= $full-column
    then:
      post: role
      says: "{column} has small numbers, as quantities are"
      grade: 0.3 + 0.15 * column.small + 0.1 * column.filled
      facts: {column: column, table: column.table, meaning: quantity}
      claims: [column, "column.table, quantity"]

  - rule: varied-words-are-names
    description: Under an unknown heading, a wide column of words that seldom repeat probably holds names.
    stage: observe
    match: {column: column, described: no column}
    where:
      - column.heading_means == unknown
      - column.letters >= $letters-in-names
      - column.filled >= $full-column
      - described.table == column.table
      - described.heading_means == description
    then:
      post: role
      says: "{column} has varied words, as names are"
      grade: 0.15 + 0.2 * column.distinct + 0.15 * column.letters + 0.1 * column.width + 0.1 / column.place
      facts: {column: column, table: column.table, meaning: name}
      claims: [column, "column.table, name"]

  - rule: words-under-item-are-names
    description: Some lists put the parts' names under a heading such as "Item".
    stage: observe
    match: {column: column}
    where:
      - column.heading_means == number
      - column.numbers < $hardly-any-numbers
      - column.letters >= $mostly-letters
    then:
      post: role
      says: "{column} has words, not item numbers"
      grade: 0.6
      facts: {column: column, table: column.table, meaning: name}
      claims: [column, "column.table, name"]

  - rule: item-column-needs-numbers
    description: A column of item numbers or quantities mostly holds numbers.
    match: {role: role}
    where:
      - role.meaning in [number, quantity]
      - role.column.numbers < $fewest-numbers
      - role.column.amounts < $fewest-numbers
    then: {reject: role}

  - rule: amounts-are-no-item-numbers
    description: Cells such as "2 pcs" or "0.5 m" are no item numbers.
    match: {role: role}
    where: [role.meaning == number, role.column.numbers < $fewest-numbers]
    then: {reject: role}

  - rule: best-role-wins
    description: Each column has one meaning, and each meaning one column; the likeliest is settled first.
    stage: choose
    match: {role: role}
    where: role.grade >= $accepted-role
    then: {exclude_rivals: role}

  - rule: table-without-item-numbers
    description: A table with no column of item numbers is not a parts list.
    stage: choose
    match: {table: table, numbers: no role}
    where: [numbers.table == table, numbers.meaning == number]
    then: {reject: table}

  - rule: table-without-names
    description: A table with no names, descriptions or part numbers is not a parts list.
    stage: choose
    match: {table: table, names: no role}
    where: [names.table == table, "names.meaning in [name, description, part_number]"]
    then: {reject: table}

  - rule: unheaded-table-needs-quantities
    description: Without known headings, ruled lines are a parts list only if they have quantities or name known parts.
    stage: choose
    match: {table: table, quantities: no role}
    where:
      - table.known_headings < $headings-of-a-list
      - table.ruled
      - table.named < $some-part-names
      - quantities.table == table
      - quantities.meaning == quantity
    then: {reject: table}

  - rule: notes-are-no-list
    description: Numbered lines under a heading such as "Notes" are no parts.
    stage: choose
    match: {table: table}
    where: [table.known_headings < $headings-of-a-list, table.cue == "notes"]
    then: {reject: table}

  - rule: sentences-are-no-names
    description: Numbered sentences are notes, or the steps of an instruction.
    stage: choose
    match: {table: table, quantities: no role}
    where:
      - table.known_headings < $headings-of-a-list
      - table.sentences >= $mostly-sentences
      - quantities.table == table
      - quantities.meaning == quantity
    then: {reject: table}

  - rule: short-legend-names-parts
    description: A few numbered lines are a legend only if they name known parts, or are headed as one.
    stage: choose
    match: {table: table}
    where:
      - not table.ruled
      - table.known_headings < $headings-of-a-list
      - table.rows < $rows-of-a-long-legend
      - table.named < $some-part-names
      - table.cue != "legends"
    then: {reject: table}

  - rule: numbered-lines-in-a-frame
    description: A drawing office rules its list. Its numbered lines are requirements, unless they name known parts.
    stage: choose
    match: {table: table, frame: frame}
    where: [not table.ruled, table.known_headings < $headings-of-a-list, table.named < $some-part-names, table.cue != "legends"]
    then: {reject: table}

  - rule: unheaded-table-needs-rows
    description: Without known headings, two rows are too few to tell a parts list from a title block.
    stage: choose
    match: {table: table}
    where: [table.known_headings < $headings-of-a-list, table.rows < $rows-of-an-unheaded-list]
    then: {reject: table}

  - rule: accept-the-role
    description: A meaning that has outlasted its rivals is accepted, and its table with it.
    stage: choose
    match: {role: role}
    where: role.grade >= $accepted-role
    then: {accept: role}

  - rule: read-the-rows
    description: Once its columns are understood, a parts list is read row by row.
    stage: choose
    match: {table: accepted table}
    then: {run: read_rows}

  - rule: row-continues-the-count
    description: Rows are numbered in order, so a reading one away from the next row's is likely.
    match: {row: row}
    where: row.in_sequence > 0
    then: {support: row, by: 5 * row.in_sequence * row.in_sequence}

  - rule: callout-confirms-row
    description: A number that is also called out on the drawing is the likelier reading of a row.
    match: {row: row, callout: callout}
    where: [callout.number == row.number, callout.grade >= $confirming-callout]
    then: {support: row, by: somewhat}

  - rule: struck-row
    description: A row with a line through it has been withdrawn.
    match: {row: row}
    where: row.struck
    then: {reject: row}

  - rule: spare-row
    description: A row that holds nothing but its number is a spare line of the form.
    match: {row: row}
    where: row.filled_cells < 2
    then: {reject: row}

  - rule: accept-the-row
    description: The best reading of each row is accepted.
    stage: decide
    match: {row: row}
    where: row.grade >= $accepted-row
    then: {accept: row}
