checks:
  capsized_flotation:
    title: Time afloat when capsized
    clause: "6.10"
    when: option == 7
    require: tests.capsize_recovery.floated_capsized > 5
    evidence: single-source
  righting_time:
    title: Time for the least crew to right the boat
    clause: "6.10"
    when: option == 7
    require: tests.capsize_recovery.righting_time < 5
    evidence: single-source
  righting_attempts:
    title: Attempts needed to right the boat
    clause: "6.10"
    when: option == 7
    require: tests.capsize_recovery.attempts <= 3
    evidence: single-source
  bailing_after_capsize:
    title: With one person aboard the boat can be bailed
    clause: "6.10"
    when: option == 7
    require: tests.capsize_recovery.can_be_bailed
    evidence: single-source
  level_after_capsize:
    title: With the crew limit aboard the boat floats level
    clause: "6.10"
    when: option == 7
    require: tests.capsize_recovery.floats_level
    evidence: single-source
  periphery_after_capsize:
    title: Periphery above water with the crew limit aboard
    clause: "6.10"
    when: option == 7
    require: tests.capsize_recovery.periphery_dry >= 200 / 3
    evidence: single-source
  time_after_capsize:
    title: Time afloat with the crew limit aboard
    clause: "6.10"
    when: option == 7
    require: tests.capsize_recovery.floated_with_crew >= 5
    evidence: single-source
  capsize_sign:
    title: A sign warns of capsize, and the manual gives the crew mass needed
    clause: "6.10"
    kind: declaration
    when: option == 7
    require: declarations.capsize_sign
    only_if_given: true
    evidence: unconfirmed

warnings:
  capsize_declarations_not_made:
    code: declaration_not_made
    when: option == 7 and not (given(declarations.capsize_sign) and given(declarations.flotation_elements_comply))
    message: >-
      A boat that relies on recovering from a capsize needs a warning sign and sound flotation
      elements. Declare `capsize_sign` and `flotation_elements_comply`.
