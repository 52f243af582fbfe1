checks:
  water_removal:
    title: Water can be removed
    clause: "6.11"
    kind: declaration
    require: declarations.water_removal
    evidence: single-source
  water_detection:
    title: Water can be detected from the helm
    clause: "6.11"
    kind: declaration
    require: declarations.water_detection
    evidence: single-source
