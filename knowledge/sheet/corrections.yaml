# What holds for all corrections. Each kind of drawing applies its own, in your-corrections.yaml.
version: 1
rules:
  - rule: confirm-the-reading
    description: What a user has confirmed is looked up among the readings.
    stage: report
    match: {correction: correction}
    where: correction.what == confirm
    then: {run: confirm_reading}

  - rule: confirmed-beyond-doubt
    description: A reading that a user has checked needs no further check, and neither does what only followed from that doubt.
    stage: observe
    match: {confirmation: confirmation, doubt: doubt}
    where: doubt.about == confirmation.about
    then: {reject: doubt}

  - rule: correction-not-applied
    description: A correction that finds nothing to correct is reported, so that none is lost unnoticed.
    stage: report
    match: {correction: correction, applied: no accepted correction}
    where: applied == correction
    then: {post: finding, says: "This correction could not be applied: {correction}."}
    fires_on: [{correction: {}}]
    not_on: [{applied: {}}]
