source: >-
  Arithmetic apart from the pack, on a box of 40 by 8 by 2.5 m at 1 m draught whose GZ rises by 0.05 m a degree.
  The crane heels 1.2°, and the ferry 4.3°.

cases:
  - name: a slight list is not the crowd
    vessel: ferry
    set: {conditions.arrival.crowding_offset: 0, conditions.arrival.tcg: 0.002}
    expect: {checks: {passenger_conditions@arrival: fail}}
  - name: a deck edge that goes under before the freeboard says
    vessel: ferry
    set: {conditions.arrival.deck_edge_angle: 4}
    expect: {doubts: [freeboard_past_the_deck_edge@arrival]}
  - name: which is harmless at 15°
    vessel: ferry
    set: {conditions.arrival.deck_edge_angle: 15}
    expect: {no_doubts: true}
  - name: equipment that floods before it comes to rest
    vessel: crane
    set: {conditions.lifting.downflooding_angle: 1.15}
    expect: {doubts: [floods_under_the_moments@lifting]}
  - name: and just after
    vessel: crane
    set: {conditions.lifting.downflooding_angle: 1.25}
    expect: {no_doubts: true}
  - name: a stage for 600 that is tried with four, where the arm is 0.56 m
    vessel: crane
    set: {crew_limit: 600}
    expect: {doubts: [crowd_not_tried]}
  - name: twenty would do no harm
    vessel: crane
    set: {crew_limit: 20}
    expect: {verdict: pass, no_doubts: true}
  - name: engines, but under way in no condition
    vessel: crane
    set: {propulsion.speed: 14, conditions.lifting.turning_moment: 0, conditions.lifting.working_moment: 1300}
    expect: {doubts: [turn_not_tried]}
