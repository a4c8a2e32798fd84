# Which words are item numbers. Lengths are in heights of the number, unless a rule says otherwise.
version: 1
limits:
  borne-out: {value: 0.5, unit: grade, why: A PDF's text that the ink does not show is graded far lower.}
  smallest-legible-number: {value: 7, unit: pixels, why: Below this the digits have too few pixels to differ.}
  crowding-round-a-bare-number: {value: 7, unit: number heights, why: Its own leader and a neighbour's bring less line than this near it.}
  small-for-a-number: {value: 0.7, unit: text heights, why: "Item numbers are drawn no smaller than other text, which is measured only roughly."}
  clutter-round-a-number: {value: 0.03, unit: share, why: A passing leader or a speck covers less of its margin.}
  uneven-ground: {value: 0.12, unit: share of the page, why: Shadows on a scan cover less; shaded views and photographs more.}
  crowding-round-a-number: {value: 8, unit: number heights, why: "Its shelf, its leader and a neighbour's bring less line than this near it."}
  widest-digit: {value: 0.98, unit: width over height, why: An upright digit is never as wide as it is high.}
  clear-letter: {value: 0.8, unit: grade, why: A worn digit seldom reads so surely as a letter.}
  convincing-leader: {value: 0.45, unit: grade, why: A bare end on a level line stays below this.}
  very-convincing-leader: {value: 0.6, unit: grade, why: "It takes a well-shaped dot or arrowhead, or a clear slope, to reach this."}
  long-leader: {value: 4, unit: number heights, why: A leader must reach into the view; the arrow of a narrow dimension is shorter.}
  likely-row: {value: 0.5, unit: grade, why: More likely than not.}
  numbers-for-a-style: {value: 3, unit: numbers, why: Two marks may be alike by chance.}
  same-number-height: {value: 0.12, unit: share of the height, why: "Digits of one size measure this differently, being round or square."}
  other-number-height: {value: 0.2, unit: share of the height, why: "Lettering comes in steps of about 1.4, so this is half way to the next size."}
  same-balloon-size: {value: 0.06, unit: share of the diameter, why: Balloons are drawn with one template.}
  smallest-balloon: {value: 0.8, unit: of the usual diameter, why: Even a balloon for one digit is hardly smaller than the others.}
  crowding-round-a-balloon: {value: 12, unit: number heights, why: "Its own ring, its leader and a touching balloon bring less line than this."}
  sure-reading: {value: 0.9, unit: grade, why: Clean print reads at least so well.}
  leap-in-numbers: {value: 2, unit: times the usual number, why: "Lists skip numbers, but seldom half of them."}
  gap-in-numbers: {value: 15, unit: numbers, why: "Added to that, so that a short list may skip a few too."}
  outside-chance: {value: 0.05, unit: grade, why: A good leader can still lift such a number to acceptance.}
  accepted-callout: {value: 0.6, unit: grade, why: "A little above even, as a false item misleads more than a missed one."}
  spotted: {value: 0.5, unit: share, why: The spotter then takes it for an item number rather than not.}
  not-spotted: {value: 0.15, unit: share, why: "On generated sheets, few item numbers get less from the spotter."}
  surely-no-item: {value: 0.02, unit: share, why: "On generated sheets, hardly any item number gets less."}
  whole-word: {value: 0.8, unit: share, why: The spotter's boxes are a little loose.}
  unsure-reading: {value: 0.97, unit: grade, why: Clean print reads better than this.}
  neighbouring-number: {value: 4, unit: numbers, why: Parts that look the same are numbered one after the other.}
  usual-count: {value: 12, unit: pieces, why: Few parts are needed more often.}
  worn-number-height: {value: 0.3, unit: share of the height, why: "A digit that has lost ink, or touches a line, measures this far off."}

rules:
  - rule: look-for-a-legend
    description: Where no ruled table is a parts list, there may be numbered lines or a caption that are.
    stage: survey
    match: {lettering: lettering, domain: accepted domain, table: no accepted table}
    where: domain.name == assembly
    then: {run: read_legends}

  - rule: find-the-title-block
    description: What is ruled in the frame's lower right corner, and is no parts list, is the title block.
    stage: survey
    match: {frame: frame, domain: accepted domain}
    where: domain.name == assembly
    then: {run: find_title_block}

  - rule: title-block-without-a-frame
    description: Where the frame is cropped off or was never drawn, it is in the corner of the page.
    stage: survey
    match: {lettering: lettering, domain: accepted domain, frame: no frame}
    where: domain.name == assembly
    then: {run: find_title_block}

  - rule: spot-the-numbers
    description: The number spotter sees item numbers among lines and in any hand, and tells them from other words.
    stage: survey
    match: {lettering: lettering, domain: accepted domain}
    where: domain.name == assembly
    then: {run: spot_numbers}

  - rule: look-for-item-numbers
    description: With the parts list out of the way, look for words in balloons, on shelves and at line ends.
    stage: survey
    match: {lettering: lettering, domain: accepted domain}
    where: domain.name == assembly
    then: {run: find_mounts}

  - rule: take-up-the-spots
    description: What only the spotter has seen is cut out and read as well.
    stage: survey
    match: {spotting: spotting}
    then: {run: mount_spots}

  - rule: words-in-the-list-are-no-callouts
    description: What stands in the parts list or the title block is not called out.
    stage: observe
    match: {word: word}
    where: word.in_table
    then: {reject: word}

  - rule: zone-mark
    description: A figure or letter outside the frame marks a zone of the sheet.
    stage: observe
    match: {word: word}
    where: word.in_margin
    then: {reject: word}

  - rule: too-small-to-read
    description: A mark under seven pixels high in the input cannot be told from a speck, unless it is set like an item number.
    stage: observe
    match: {word: word, scale: scale}
    where: [word.height * scale.text_height < $smallest-legible-number, word.item_like < $spotted]
    then: {reject: word}

  - rule: tiny-and-bare
    description: Only a balloon or a shelf tells so small a number from a speck.
    stage: observe
    match: {mount: mount, scale: scale}
    where: [mount.style == bare, mount.word.height * scale.text_height < $smallest-legible-number]
    then: {reject: mount}

  - rule: dash-is-no-number
    description: A plain stroke near a line's end is a dash of a centre line or hidden edge, not a bare 1.
    stage: observe
    match: {mount: mount}
    where: [mount.word.plain_strokes, mount.style == bare, mount.word.item_like < $spotted]
    then: {reject: mount}

  - rule: one-dash-of-many
    description: A plain stroke that goes on above itself belongs to a dashed line.
    stage: observe
    match: {word: word}
    where: [word.plain_strokes, word.in_line, word.item_like < $spotted]
    then: {reject: word}

  - rule: bare-number-needs-space
    description: With nothing to set it off, a bare number stands in clear space.
    stage: observe
    match: {mount: mount}
    where: [mount.style == bare, mount.word.crowding > $crowding-round-a-bare-number, mount.word.item_like < $spotted]
    then: {reject: mount}

  - rule: outline-is-no-shelf
    description: A plain stroke above a line that has no free end is part of the drawing.
    stage: observe
    match: {mount: mount}
    where: [mount.style == shelf, mount.free_ends == 0, mount.word.plain_strokes]
    then: {reject: mount}

  - rule: scrap-on-an-outline
    description: A mark that had to be cut from the line work, above a line with no free end, is part of the drawing.
    stage: observe
    match: {mount: mount}
    where: [mount.style == shelf, mount.free_ends == 0, mount.word.touches_lines]
    then: {reject: mount}

  - rule: read-mounted-words
    description: A word that has a balloon, a shelf or a line pointing at it is worth reading.
    stage: observe
    match: {mount: mount}
    then: {run: read_word, for: mount.word}

  - rule: spell-a-hard-word
    description: A spotted number that does not read cleanly is shown to the letter reader too.
    stage: observe
    match: {mount: mount}
    where: mount.word.item_like >= $not-spotted
    then: {run: spell_word, for: mount.word}

  - rule: read-live-text
    description: Where a PDF has live text, it gives one more reading of each mounted word.
    stage: observe
    match: {mount: mount, page: page}
    where: page.live_words > 0
    then: {run: read_live_word, for: mount.word}

  - rule: live-text-outranks-ocr
    description: The PDF's own text is exact where the ink bears it out, so other readings then give way.
    stage: observe
    match: {reading: reading}
    where: [reading.by == pdf, reading.grade >= $borne-out]
    then: {exclude_rivals: reading}

  - rule: mounted-number-may-be-a-callout
    description: A word that reads as an item number and has a mount may be a callout.
    stage: observe
    match: {reading: reading, mount: mount}
    where: [reading.is_number, mount.word == reading.word]
    then:
      post: callout
      says: "item {reading.number}"
      grade: 0.6 * reading.grade
      facts: {number: reading.number, value: reading.value, reading: reading, mount: mount, word: mount.word}
      claims: ["mount.word.seat, reading.place"]

  - rule: spotted-as-an-item
    description: It is set as item numbers are, and not as a size or a note is.
    match: {callout: callout, spot: spot}
    where: [callout.word.spot == spot, callout.word.item_like >= $spotted]
    then: {support: callout, by: clearly}

  - rule: spotted-as-something-else
    description: It is set like a size, a note or part of a longer word.
    match: {callout: callout, spotting: spotting}
    where: callout.word.item_like < $not-spotted
    then: {weaken: callout, by: markedly}

  - rule: seen-as-another-word
    description: It is plainly a word, and plainly not set like an item number.
    match: {callout: callout, spot: spot}
    where: [callout.word.spot == spot, spot.item < $surely-no-item]
    then: {weaken: callout, by: clearly}

  - rule: cut-short
    description: A cut that leaves out part of the word has lost a digit, a letter or a prime.
    match: {callout: callout}
    where: callout.word.covered < $whole-word
    then: {weaken: callout, by: strongly}

  - rule: read-alike-twice
    description: A hard number that reads the same in two ways is likely read right.
    match: {callout: callout, other: reading}
    where:
      - other.word == callout.word
      - other.number == callout.number
      - other.by == "letter reader"
      - callout.reading.by == ocr
      - callout.reading.grade < $unsure-reading
    then: {support: callout, by: 1 + 3 * other.grade}

  - rule: only-the-letter-reader
    description: Figures that show only when hand lettering is allowed for count for less.
    match: {callout: callout}
    where: callout.reading.by == "letter reader"
    then: {weaken: callout, by: somewhat}

  - rule: count-in-brackets
    description: A number in brackets says how many; only one that is near the first, as in 15 (16), is another item.
    stage: observe
    match: {reading: reading, row: no row}
    where:
      - row.number == reading.number
      - reading.follows > 0
      - not reading.suffixed
      - abs(reading.value - reading.follows) > $neighbouring-number
    then: {reject: reading}

  - rule: small-count-in-brackets
    description: A small number in brackets says how many, however near the first it is.
    stage: observe
    match: {reading: reading, row: no row}
    where: [reading.follows > 0, not reading.suffixed, reading.value <= $usual-count, row.number == reading.number]
    then: {reject: reading}

  - rule: count-as-listed
    description: A number in brackets is a count if it is the first item's quantity in the list.
    stage: observe
    match: {reading: reading, row: row}
    where: [reading.follows > 0, row.value == reading.follows, row.quantity == reading.value]
    then: {reject: reading}

  - rule: count-of-an-item-called-elsewhere
    description: A number in brackets is a count if the item of that number has its own callout.
    stage: close
    match: {callout: accepted callout, twin: accepted callout, row: accepted row}
    where: [callout.reading.follows > 0, twin.number == callout.number, twin.reading.follows == 0, row.number == callout.number]
    then: {reject: callout}

  - rule: letter-is-seldom-an-item
    description: Letters mostly mark sections, views, datums and radii.
    match: {callout: callout}
    where: callout.reading.lettered
    then: {weaken: callout, by: 30}

  - rule: lettered-in-the-list
    description: A letter is an item number where the parts list has it.
    match: {callout: callout, row: row}
    where: [callout.reading.lettered, row.number == callout.number]
    then: {support: callout, by: 30}

  - rule: lettered-throughout
    description: On a sheet with no numbers, letters that follow one another and have sloping leaders are the items.
    stage: decide
    match: {callout: callout, other: callout, leader: leader, numbered: no style}
    where:
      - numbered.count >= $numbers-for-a-style
      - callout.reading.lettered
      - other.reading.lettered
      - abs(callout.value - other.value) == 1
      - min(callout.word.item_like, other.word.item_like) >= $spotted
      - leader.mount == other.mount
      - leader.oblique
      - leader.grade >= $very-convincing-leader
    then: {support: callout, by: 30}

  - rule: track-a-letters-leader
    description: To tell that, the leaders of such letters are followed.
    stage: decide
    match: {callout: callout, numbered: no style}
    where: [callout.reading.lettered, callout.word.item_like >= $spotted, numbered.count >= $numbers-for-a-style]
    then: {run: follow_leaders, for: callout.mount}

  - rule: letter-among-numbers
    description: On a sheet of numbers, a letter that the list lacks is none of the items.
    match: {callout: callout, style: style, row: no row}
    where: [callout.reading.lettered, style.count >= $numbers-for-a-style, row.number == callout.number]
    then: {weaken: callout, by: decisively}

  - rule: balloon-marks-an-item
    description: Little else than item numbers is written in balloons.
    match: {callout: callout}
    where: callout.mount.style == balloon
    then: {support: callout, by: somewhat}

  - rule: boxed-word
    description: A frame that is not round may as well be a cell, a datum or a part.
    match: {callout: callout}
    where: [callout.mount.style == balloon, not callout.mount.round]
    then: {weaken: callout, by: 5}

  - rule: bare-number-is-weak
    description: A bare number near a line's end is more often a dimension or a note.
    match: {callout: callout}
    where: callout.mount.style == bare
    then: {weaken: callout, by: somewhat}

  - rule: smaller-than-other-text
    description: Item numbers are at least as high as the sheet's other lettering.
    match: {callout: callout}
    where: callout.word.height < $small-for-a-number
    then: {weaken: callout, by: clearly}

  - rule: number-in-a-phrase
    description: A number with words beside it belongs to a note or a dimension.
    match: {callout: callout}
    where: callout.word.in_phrase
    then: {weaken: callout, by: 25}

  - rule: number-in-the-line-work
    description: Item numbers stand in clear space; marks among the lines are mostly scraps of the drawing.
    match: {callout: callout}
    where: [callout.word.clutter > $clutter-round-a-number, callout.word.item_like < $spotted]
    then: {weaken: callout, by: 1 + 20 * callout.word.clutter}

  - rule: bare-mark-on-a-picture
    description: Where the ground is no even paper, a mark with neither balloon nor shelf is seldom a number.
    match: {callout: callout, paper: paper}
    where: [paper.shaded > $uneven-ground, callout.mount.style == bare]
    then: {weaken: callout, by: heavily}

  - rule: marks-cut-from-lines
    description: What had to be cut free of the lines may be no lettering at all.
    match: {callout: callout}
    where: callout.word.touches_lines
    then: {weaken: callout, by: clearly}

  - rule: crowded-number
    description: Item numbers stand outside the outline, with few lines about them.
    match: {callout: callout}
    where: [callout.word.crowding > $crowding-round-a-number, callout.mount.style != balloon, callout.word.item_like < $spotted]
    then: {weaken: callout, by: callout.word.crowding / 4}

  - rule: shelf-without-a-free-end
    description: A shelf stops in clear paper at one end; a dimension line or an outline does not.
    match: {callout: callout}
    where: [callout.mount.style == shelf, callout.mount.free_ends == 0]
    then: {weaken: callout, by: 8}

  - rule: number-on-a-dimension-line
    description: A number on a level line with an arrowhead at each end is a dimension.
    match: {callout: callout}
    where: callout.mount.arrowheads >= 2
    then: {weaken: callout, by: 50}

  - rule: bare-number-on-a-line
    description: A bare number that stands right on a long level line is a dimension.
    match: {callout: callout}
    where: callout.mount.on_long_line
    then: {weaken: callout, by: 12}

  - rule: between-extension-lines
    description: Two upright lines through the line under a number make it a narrow dimension.
    match: {callout: callout}
    where: callout.mount.uprights >= 2
    then: {weaken: callout, by: 12}

  - rule: only-a-stroke
    description: A plain stroke reads as 1, but is more often a dash or an edge.
    match: {callout: callout}
    where: [callout.word.plain_strokes, callout.word.item_like < $spotted]
    then: {weaken: callout, by: strongly}

  - rule: digit-on-its-side
    description: Digits are higher than wide. A wide one belongs to a dimension that is read from the right.
    match: {callout: callout}
    where: callout.reading.glyph_aspect > $widest-digit
    then: {weaken: callout, by: heavily}

  - rule: section-letter
    description: What reads clearly as a letter marks a section or a view, however like a digit it is.
    match: {callout: callout, letter: reading}
    where:
      - letter.word == callout.word
      - letter.is_letter
      - not callout.reading.lettered
      - letter.text not in [I, l, O, o]
      - letter.grade > $clear-letter
    then: {weaken: callout, by: 25}

  - rule: nought
    description: Few lists start at 0, and many holes look like one.
    match: {callout: callout, row: no row}
    where: [callout.value == 0, row.number == callout.number]
    then: {weaken: callout, by: markedly}

  - rule: bare-nought
    description: With no shelf or balloon, a nought is a hole or a washer.
    match: {callout: callout}
    where: [callout.value == 0, callout.mount.style == bare]
    then: {weaken: callout, by: heavily}

  - rule: unusual-form
    description: Decimals and leading noughts are commoner in dimensions than in item numbers.
    match: {callout: callout}
    where: [not callout.reading.plain, not callout.reading.lettered, not callout.reading.suffixed]
    then: {weaken: callout, by: markedly}

  - rule: letter-after-a-number
    description: A letter after a number is as often a tolerance, or a misread digit.
    match: {callout: callout}
    where: callout.reading.suffixed
    then: {weaken: callout, by: clearly}

  - rule: numbered-with-leading-noughts
    description: Some drafters write all their item numbers with two digits.
    match: {callout: callout, other: callout}
    where: [callout.reading.padded, other.reading.padded, callout.value != other.value]
    then: {support: callout, by: markedly}

  - rule: numbered-with-suffixes
    description: Some drafters mark the features of a part by its number and a letter or a prime.
    match: {callout: callout, other: callout}
    where:
      - callout.reading.suffixed
      - callout.reading.grade >= $clear-letter
      - other.reading.suffixed
      - other.reading.grade >= $clear-letter
      - other.word.seat != callout.word.seat
    then: {support: callout, by: clearly}

  - rule: unread-glyphs
    description: A reading with fewer characters than the word has glyphs has dropped something, such as a Ø.
    match: {callout: callout}
    where: callout.reading.missing_digits > 0
    then: {weaken: callout, by: markedly}

  - rule: leader-confirms-callout
    description: A number with a convincing leader is an item number.
    match: {callout: callout, leader: leader}
    where: [leader.mount == callout.mount, leader.grade >= $convincing-leader]
    then: {support: callout, by: markedly}

  - rule: marked-end-confirms-callout
    description: A number whose leader slopes and ends in a dot or an arrowhead is an item number.
    match: {callout: callout, leader: leader}
    where:
      - leader.mount == callout.mount
      - leader.end != bare
      - leader.oblique
      - leader.grade >= $very-convincing-leader
    then: {support: callout, by: clearly}

  - rule: number-beside-a-dimension-arrow
    description: A number on a level line that runs straight into an arrowhead is mostly a dimension.
    match: {callout: callout, leader: leader}
    where:
      - leader.mount == callout.mount
      - callout.mount.style == shelf
      - leader.end == arrow
      - not leader.oblique
      - leader.length < $long-leader
    then: {weaken: callout, by: strongly}

  - rule: row-confirms-callout
    description: A number that has a row in the parts list is the likelier reading.
    match: {callout: callout, row: row}
    where: [row.number == callout.number, row.grade >= $likely-row]
    then: {support: callout, by: clearly}

  - rule: number-not-in-the-list
    description: Where there is a parts list, a number that it lacks is less likely to be an item.
    match: {callout: callout, table: accepted table, row: no row}
    where: row.number == callout.number
    then: {weaken: callout, by: clearly}

  - rule: survey-the-style
    description: When all candidates are in, find stacked numbers and the style that the best ones share.
    stage: survey
    match: {lettering: lettering, domain: accepted domain}
    where: domain.name == assembly
    then:
      - run: find_stacks
      - run: survey_style

  - rule: in-the-sheets-style
    description: A number of the same height and mount as the sheet's other item numbers is one of them.
    match: {callout: callout, style: style}
    where:
      - style.count >= $numbers-for-a-style
      - callout.mount.style == style.mount
      - abs(callout.word.height / style.height - 1) <= $same-number-height
    then: {support: callout, by: clearly}

  - rule: wrong-height
    description: Item numbers on one sheet are of one height; dimensions are mostly smaller.
    match: {callout: callout, style: style}
    where:
      - style.count >= $numbers-for-a-style
      - abs(callout.word.height / style.height - 1) > $other-number-height
    then: {weaken: callout, by: 30}

  - rule: wrong-mount
    description: A sheet puts all its item numbers in balloons, or all on shelves, or none.
    match: {callout: callout, style: style}
    where: [style.count >= $numbers-for-a-style, callout.mount.style != style.mount]
    then: {weaken: callout, by: 12}

  - rule: bare-among-shelves
    description: Among numbers on shelves, a bare figure is a size or a note.
    match: {callout: callout, style: style}
    where: [style.count >= $numbers-for-a-style, style.mount == shelf, callout.mount.style == bare]
    then: {weaken: callout, by: clearly}

  - rule: no-balloon-among-balloons
    description: A drafter who uses balloons does not leave one out.
    match: {callout: callout, style: style}
    where: [style.count >= $numbers-for-a-style, style.mount == balloon, callout.mount.style != balloon]
    then: {weaken: callout, by: 5}

  - rule: balloon-of-the-usual-size
    description: The balloons of a sheet are of one size, whatever is written in them.
    match: {callout: callout, style: style}
    where:
      - style.count >= $numbers-for-a-style
      - style.mount == balloon
      - abs(callout.mount.size / style.size - 1) <= $same-balloon-size
    then: {support: callout, by: somewhat}

  - rule: circle-of-another-size
    description: A much smaller circle is a hole or a shaft.
    match: {callout: callout, style: style}
    where:
      - style.count >= $numbers-for-a-style
      - callout.mount.round
      - style.mount == balloon
      - callout.mount.size < $smallest-balloon * style.size
    then: {weaken: callout, by: strongly}

  - rule: circle-in-the-line-work
    description: A circle with lines all round it belongs to a part.
    match: {callout: callout}
    where: [callout.mount.style == balloon, callout.word.crowding > $crowding-round-a-balloon]
    then: {weaken: callout, by: strongly}

  - rule: search-the-shelves
    description: On a sheet with shelves, look again above every line that is like them.
    stage: survey
    match: {style: style}
    where: [style.count >= $numbers-for-a-style, style.mount == shelf]
    then: {run: search_shelves}

  - rule: unsure-second-cut
    description: What was cut from above a shelf on a second look must read clearly.
    match: {callout: callout}
    where: [callout.word.recut, callout.reading.grade < $sure-reading]
    then: {weaken: callout, by: clearly}

  - rule: the-whole-number
    description: A clear reading of all that stands on a shelf beats a reading of part of it.
    match: {callout: callout}
    where: [callout.word.recut, callout.reading.grade >= $sure-reading, callout.word.item_like >= $spotted]
    then: {support: callout, by: clearly}

  - rule: unsure-repeat
    description: Numbers are seldom called out twice, so an unsure reading that repeats one is suspect.
    match: {callout: callout, twin: accepted callout}
    where: [callout.number == twin.number, callout.reading.grade < $sure-reading]
    then: {weaken: callout, by: 5}

  - rule: far-too-large
    description: Item numbers run on without great leaps, so one far above the rest, and unlisted, is a dimension.
    match: {callout: callout, style: style, row: no row}
    where:
      - style.count >= $numbers-for-a-style
      - callout.value > $leap-in-numbers * style.usual_value + $gap-in-numbers
      - row.number == callout.number
    then: {weaken: callout, by: heavily}

  - rule: stacked-number
    description: A number stacked with a convincing one is an item number too.
    match: {stack: stack, callout: callout, neighbour: accepted callout}
    where: [callout.mount == stack.mount, neighbour.mount == stack.neighbour]
    then: {support: callout, by: strongly}

  - rule: track-an-outsiders-leader
    description: Once the sheet's style has been weighed, do so for every number that still has a chance.
    stage: decide
    match: {callout: callout}
    where: callout.grade >= $outside-chance
    then:
      - {run: track_leaders, for: callout.mount}
      - {run: follow_leaders, for: callout.mount}

  - rule: number-without-a-leader
    description: A number that no leader leaves is a dimension or a note, unless much else speaks for it.
    stage: decide
    match: {callout: callout, leader: no leader}
    where: [leader.mount == callout.mount, not callout.mount.underlined]
    then: {weaken: callout, by: markedly}

  - rule: accept-the-callout
    description: The best reading of a word is accepted as an item number once it is more likely than not.
    stage: decide
    match: {callout: callout}
    where: callout.grade >= $accepted-callout
    then: {accept: callout}

  - rule: row-without-callout-second-look
    description: When the list has a row that nothing calls out, read the unsettled words again, more ways.
    stage: revisit
    match: {mount: mount, style: style, row: accepted row, called: no accepted callout, taken: no accepted word}
    where:
      - mount.style == style.mount
      - abs(mount.word.height / style.height - 1) <= $worn-number-height
      - called.number == row.number
      - taken == mount.word
    then: {run: reread_word, for: mount.word}

  - rule: missing-number-found
    description: A weak reading is likely right if it gives the very number that the list still misses.
    stage: revisit
    match: {callout: callout, row: accepted row, called: no accepted callout}
    where: [callout.number == row.number, called.number == row.number]
    then: {support: callout, by: 8}

  - rule: unlisted-second-look
    description: With no list to say what is missing, read again whatever is mounted like the item numbers.
    stage: revisit
    match: {mount: mount, style: style, table: no accepted table, taken: no accepted word}
    where:
      - style.count >= $numbers-for-a-style
      - style.mount != bare
      - mount.style == style.mount
      - abs(mount.word.height / style.height - 1) <= $same-number-height
      - mount.word.crowding < $crowding-round-a-number
      - taken == mount.word
    then: {run: reread_word, for: mount.word}

  - rule: gap-in-the-count
    description: Item numbers run on, so a weak reading with a leader is likely right if it continues the count.
    stage: revisit
    match: {callout: callout, leader: leader, before: accepted callout, called: no accepted callout, table: no accepted table}
    where:
      - leader.mount == callout.mount
      - leader.oblique
      - leader.end != bare
      - leader.length > $long-leader
      - leader.grade >= $very-convincing-leader
      - abs(callout.value - before.value - 1.5) < 1
      - called.number == callout.number
    then: {support: callout, by: strongly}

  - rule: bare-number-needs-a-leader
    description: Only its leader, an underline or a row of the list tells a bare item number from any other figure.
    stage: close
    match: {callout: accepted callout, leader: no accepted leader, row: no accepted row}
    where:
      - callout.mount.style == bare
      - not callout.mount.underlined
      - leader.mount == callout.mount
      - row.number == callout.number
    then: {reject: callout}

  - rule: number-far-from-the-drawing
    description: A bare number with no leader stands on its part or right by it; elsewhere it numbers a page or a figure.
    stage: close
    match: {callout: accepted callout, leader: no accepted leader}
    where: [callout.mount.style == bare, not callout.word.by_the_drawing, leader.mount == callout.mount]
    then: {reject: callout}

  - rule: led-elsewhere
    description: A bare figure with no leader is no callout if the same number stands elsewhere with one.
    stage: close
    match: {callout: accepted callout, twin: accepted callout, led: accepted leader, leader: no accepted leader}
    where:
      - callout.mount.style == bare
      - not callout.mount.underlined
      - twin.number == callout.number
      - led.mount == twin.mount
      - leader.mount == callout.mount
    then: {reject: callout}

  - rule: too-little-for-it
    description: What is still not convincing after every second look is not an item number.
    stage: close
    match: {callout: callout, same: no accepted callout}
    where: [same == callout, callout.grade < $accepted-callout]
    then: {reject: callout}
