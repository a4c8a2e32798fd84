# What holds for all corrections. Each kind of drawing applies its own, in your-corrections.yaml.
version: 1
rules:
  - rule: correction-not-applied
    description: A correction that finds nothing to correct is reported, so that none is lost unnoticed.
    stage: report
    match: {correction: correction, applied: no accepted correction}
    where: applied == correction
    then: {post: finding, says: "This correction could not be applied: {correction}."}
    fires_on: [{correction: {}}]
    not_on: [{applied: {}}]
