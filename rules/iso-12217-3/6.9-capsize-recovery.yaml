values:
  needs_capsize_test:
    title: The capsize recovery test applies
    clause: "6.9, 7.5"
    formula: option == 7 or route == 3
    evidence: mathematics
    report: never
  recovers_from_capsize:
    title: The boat meets the capsize recovery test
    formula: >-
      tests.capsize_recovery.floated_capsized >= 5 and tests.capsize_recovery.righting_time <= 5
      and tests.capsize_recovery.attempts <= 3 and tests.capsize_recovery.can_be_bailed
      and tests.capsize_recovery.periphery_dry >= 200 / 3
      and tests.capsize_recovery.floated_with_crew >= 5
      and declarations.capsize_sign and declarations.flotation_elements_comply
    evidence: unconfirmed
    report: never

checks:
  capsized_flotation:
    title: Time afloat when capsized
    clause: "6.9, 7.5"
    when: needs_capsize_test
    require: tests.capsize_recovery.floated_capsized >= 5
    evidence: unconfirmed
  righting_time:
    title: Time for the least crew to right the boat
    clause: "6.9, 7.5"
    when: needs_capsize_test
    require: tests.capsize_recovery.righting_time <= 5
    evidence: unconfirmed
  righting_attempts:
    title: Attempts needed to right the boat
    clause: "6.9, 7.5"
    when: needs_capsize_test
    require: tests.capsize_recovery.attempts <= 3
    evidence: unconfirmed
  bailing_after_capsize:
    title: With one person of 75 kg aboard the boat can be bailed
    clause: "6.9, 7.5"
    when: needs_capsize_test
    require: tests.capsize_recovery.can_be_bailed
    evidence: single-source
  periphery_after_capsize:
    title: Deck or gunwale above water with the crew limit aboard
    clause: "6.9, 7.5"
    when: needs_capsize_test
    require: tests.capsize_recovery.periphery_dry >= 200 / 3
    evidence: single-source
  time_after_capsize:
    title: Time afloat with the crew limit aboard
    clause: "6.9, 7.5"
    when: needs_capsize_test
    require: tests.capsize_recovery.floated_with_crew >= 5
    evidence: unconfirmed
  capsize_sign:
    title: A sign warns of capsize, and the manual gives the crew mass needed
    clause: "6.9, 7.5"
    kind: declaration
    when: needs_capsize_test
    require: declarations.capsize_sign
    evidence: unconfirmed
