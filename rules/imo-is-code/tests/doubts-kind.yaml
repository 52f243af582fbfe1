source: An invented curve that starts at a GM of 0.30 m, between the general 0.15 m and a fishing vessel's 0.35 m.

vessels:
  unnamed:
    vessel: ship
    set:
      conditions.departure.gm: 0.3
      conditions.departure.windage_area: 60
      conditions.departure.gz: [[0, 0], [5, 0.027], [10, 0.06], [20, 0.17], [30, 0.33], [40, 0.45], [50, 0.47], [60, 0.4], [90, 0]]
  named_as_cargo:
    vessel: ship
    set:
      conditions:
        full_load_departure:
          {mass: 600000, vcg: 3.3, gm: 1, draught: 3, length_waterline: 40, block_coefficient: 0.6, windage_area: 150,
           windage_centre_height: 2.5, downflooding_angle: 55, deck_edge_angle: 18,
           gz: [[0, 0], [5, 0.087], [15, 0.25], [30, 0.433], [45, 0.5], [60, 0.433], [90, 0]]}

cases:
  - name: no kind, and a GM too small for a fishing vessel
    vessel: unnamed
    expect: {verdict: incomplete, doubts: [may_be_a_fishing_vessel]}
  - name: the same as a work boat
    vessel: unnamed
    set: {assess.imo-is-code.ship_type: other}
    expect: {verdict: pass, no_doubts: true}
  - name: the same as a fishing vessel
    vessel: unnamed
    set: {assess.imo-is-code.ship_type: fishing}
    expect: {verdict: fail, no_doubts: true}
  - name: no kind, with a superstructure that brings the least GM down to 0.15 m
    vessel: unnamed
    set: {assess.imo-is-code.complete_superstructure: true}
    expect: {verdict: pass, no_doubts: true}
  - name: no kind, and a GM that is enough for any
    vessel: ship
    expect: {verdict: pass, no_doubts: true, warnings: [ship_type_not_stated]}
  - name: no kind, and timber on deck, which gives a fishing vessel no relief from the peak at 25°
    vessel: early
    set: {conditions.departure.timber_on_deck: true, conditions.departure.gm: 2.4}
    expect: {checks: {may_be_a_fishing_vessel: missing}}
  - name: no kind, and one of a cargo ship's four conditions
    vessel: named_as_cargo
    expect: {verdict: incomplete, doubts: [may_be_a_cargo_ship]}
  - name: the same as a work boat
    vessel: named_as_cargo
    set: {assess.imo-is-code.ship_type: other}
    expect: {verdict: pass, no_doubts: true}
