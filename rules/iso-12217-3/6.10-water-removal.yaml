# The clause's content is not known; these are the two declarations of part 1.
checks:
  water_removal:
    title: Water can be removed
    clause: "6.10"
    kind: declaration
    when: route > 0
    require: declarations.water_removal
    evidence: unconfirmed
  water_detection:
    title: Water can be detected from the helm
    clause: "6.10"
    kind: declaration
    when: route > 0
    require: declarations.water_detection
    evidence: unconfirmed
