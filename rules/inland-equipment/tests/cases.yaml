source: Arithmetic on articles 10.01 and 10.02, apart from the pack. The pontoon is that of Omnimont 2017.
vessels:
  pontoon:
    set:
      assess.inland-equipment: {service: other, may_tow: false}
      hull: {length: 60, beam: 8, draught: 1, displacement_volume: 329}
      ground_tackle:
        anchors:
          - {name: a, position: bow, mass: 420, cast_iron: false, marked: true, windlass: true, cable: chain,
             cable_length: 60, cable_breaking_load: 150, connection_breaking_load: 180}
        lines:
          - {name: first, use: mooring, length: 80, breaking_load: 110}
          - {name: second, use: mooring, length: 54, breaking_load: 110}
          - {name: third, use: mooring, length: 27, breaking_load: 110}
  cabin_vessel:
    vessel: pontoon
    set:
      assess.inland-equipment: {service: passenger, below_emmerich: false, stops_heading_downstream: true, may_tow: false}
      hull: {length: 135, beam: 11.5, draught_max: 1.6}
      masses.loaded_displacement: 1900000
      ground_tackle.anchors:
        - {name: a, position: bow, mass: 800}
        - {name: b, position: bow, mass: 800}
        - {name: c, position: stern, mass: 790}
  barge:
    vessel: pontoon
    set:
      assess.inland-equipment: {service: cargo, deadweight: 980, stops_heading_downstream: false, may_tow: true}
      hull: {length: 84.5, beam: 8, draught: 2}
      propulsion: {engines: 2, power_each: 300}
      ground_tackle.anchors: [{name: a, position: bow, mass: 2100}, {name: c, position: stern, mass: 200, cable: wire}]
      ground_tackle.lines: [{name: tow, use: towing, length: 100, breaking_load: 150}]
  small:
    vessel: pontoon
    set:
      assess.inland-equipment: {service: cargo, deadweight: 390, may_tow: false}
      hull: {length: 40, beam: 5, draught: 2.5}
  pusher:
    vessel: pontoon
    set:
      assess.inland-equipment:
        {service: pusher, may_tow: false, convoy_length: 80, convoy_beam: 10, convoy_draught: 2, convoy_deadweight: 1050}
      hull: {length: 19, beam: 8, draught: 1.5, displacement_volume: 150}
      ground_tackle.lines:
        [{name: first, use: mooring, length: 39, breaking_load: 90}, {name: second, use: mooring, length: 26, breaking_load: 90}]
cases:
  - name: the pontoon, with 60 m of chain
    vessel: pontoon
    expect:
      verdict: pass
      values:
        {k: [43.57, 0.01], P_bow: [348.6, 0.2], P_stern: [0, 0], l_chain@a: [60, 0.01], R_chain@a: [147, 0.2],
         l_1: [80, 0.05], l_2: [53.3, 0.05], l_3: [26.7, 0.05], R_line: [108, 0.1]}
      required: {connection_strength@a: [180, 0.001]}
      checks:
        {bow_anchor_mass: pass, anchor_make@a: pass, anchor_windlass@a: pass, cable_length@a: pass, cable_strength@a: pass,
         connection_strength@a: pass, mooring_line_lengths: pass, mooring_line_strength@first: pass}
  - name: two shots of chain are too short, and all else falls short too
    vessel: pontoon
    set:
      ground_tackle.anchors.0:
        {name: a, position: bow, mass: 51, cast_iron: true, marked: true, windlass: false, cable: chain, cable_length: 55,
         cable_breaking_load: 120, connection_breaking_load: 140}
      ground_tackle.lines.2: {name: third, use: mooring, length: 26, breaking_load: 100}
    expect:
      values: {P_each@a: [348.6, 0.2]}
      checks:
        {bow_anchor_mass: fail, anchor_make@a: fail, anchor_windlass@a: fail, cable_length@a: fail, cable_strength@a: fail,
         connection_strength@a: fail, mooring_line_lengths: fail, mooring_line_strength@third: fail}
  - name: nothing is stated but names
    vessel: cabin_vessel
    set:
      assess.inland-equipment.may_tow: null
      ground_tackle: {anchors: [{name: a, position: bow}, {name: c, position: stern}], lines: [{name: first, use: mooring}]}
    expect:
      verdict: incomplete
      checks:
        {bow_anchor_mass: missing, stern_anchor_mass: missing, anchors_alike@a: missing, anchor_make@a: missing,
         anchor_windlass@a: missing, cable_length@a: missing, cable_strength@a: missing, connection_strength@a: missing,
         mooring_line_lengths: missing, mooring_line_strength@first: missing, tow_line: missing}
  - name: a cabin vessel of 135 m
    vessel: cabin_vessel
    expect:
      values:
        {k: [84.8, 0.01], P_bow: [1560.2, 0.2], P_stern: [780.1, 0.2], l_chain@a: [60, 0.01], l_chain@c: [60, 0],
         R_chain@a: [264, 0.2], l_1: [100, 0.05], l_2: [66.7, 0.05], l_3: [33.3, 0.05], R_line: [174.8, 0.1], V: [1900, 0]}
      required: {anchors_alike@a: [720, 0.001]}
      checks: {stern_anchor_mass: pass, anchors_alike@a: pass}
  - name: below Emmerich, with an uneven pair
    vessel: cabin_vessel
    set:
      {assess.inland-equipment.below_emmerich: true, assess.inland-equipment.frontal_windage: 70,
       assess.inland-equipment.hawse_on_centreline: true, ground_tackle.anchors.1.mass: 1950, ground_tackle.anchors.0.mass: 520}
    expect:
      values: {P_bow: [1840.2, 0.2], R_chain@b: [494, 0.01], R_chain@a: [181.307, 0.01]}
      checks: {stern_anchor_mass: fail, anchors_alike@a: fail}
  - name: a cargo vessel under 86 m that may tow
    vessel: barge
    set: {assess.inland-equipment.hawse_on_centreline: true}
    expect:
      values:
        {P: [1195.0, 0.1], P_bow: [1015.76, 0.1], P_stern: [298.75, 0.05], R_chain@a: [525, 0.001], R_tow: [150, 0.001]}
      required: {cable_length@c: [48, 0.001]}
      checks: {tow_line: pass}
  - name: the same at 88 m, with too short a tow line
    vessel: barge
    set: {hull.length: 88, assess.inland-equipment.deadweight: 640, ground_tackle.lines.0.length: 95}
    expect: {values: {P: [1031.89, 0.05], P_stern: [515.95, 0.05]}, checks: {tow_line: fail}}
  - name: a lighter takes no root and no stern anchor
    vessel: barge
    set: {assess.inland-equipment: {service: pushed_lighter, deadweight: 660}, hull.draught: 1.5, ground_tackle.anchors.0.mass: 480}
    expect: {values: {P: [780, 0.001], P_stern: [0, 0], R_line: [160.14, 0.001]}}
  - name: a tug
    vessel: barge
    set: {assess.inland-equipment: {service: tug}, hull: {length: 25, beam: 8, draught: 4.9, displacement_volume: 410}}
    expect: {values: {R_tow: [200, 0.001], l_chain@a: [40, 0], P: [1347.5, 0.01], R_line: [158, 0.001]}}
  - name: stern anchors just under 150 kg are waived
    vessel: small
    set: {ground_tackle.anchors.0.mass: 49}
    expect:
      values: {P: [562.5, 0.001], P_stern: [0, 0], l_chain@a: [50, 0]}
      checks: {anchor_windlass@a: not_applicable}
  - name: short set routes
    vessel: small
    set: {assess.inland-equipment.short_routes_allowed: true, hull.draught: 2.7, ground_tackle.anchors.0.mass: 480}
    expect: {values: {P_bow: [405, 0.001], P_stern: [151.875, 0.001], R_chain@a: [168, 0.001]}}
  - name: short routes count for nothing over 400 t
    vessel: small
    set: {assess.inland-equipment.short_routes_allowed: true, assess.inland-equipment.deadweight: 410}
    expect: {values: {P_bow: [687.5, 0.001]}}
  - name: a pusher of a short convoy, which needs only two lines
    vessel: pusher
    expect: {values: {P_convoy: [1400, 0.001], P_stern: [350, 0.001]}, checks: {mooring_line_lengths: pass}}
  - name: a longer pusher of a longer convoy
    vessel: pusher
    set: {assess.inland-equipment.convoy_length: 88.2, hull.length: 20, ground_tackle.lines.0.length: 41, ground_tackle.lines.1.length: 28}
    expect: {values: {P_stern: [735, 0.001], l_3: [13.333, 0.001]}, checks: {mooring_line_lengths: fail}}
  - name: figures just past what can be believed
    vessel: pontoon
    set:
      assess.inland-equipment: {service: other, may_tow: true, frontal_windage: 1.4, deadweight: 5}
      hull: {length: 60, beam: 2.9, draught: 0.195, displacement_volume: 6.5}
      propulsion: {engines: 1, power_each: 1}
      ground_tackle.anchors.0: {name: a, position: bow, mass: 250, cable_length: 310, cable_breaking_load: 805, connection_breaking_load: 6500}
      ground_tackle.lines: [{name: first, use: mooring, length: 510, breaking_load: 612}]
    expect:
      doubts:
        [length_unlike_beam, draught_too_small, displacement_unlike_size, deadweight_unlike_size, frontal_windage_too_small,
         tow_power_too_small, anchor_too_heavy@a, cable_too_long@a, cable_too_strong@a, connection_too_strong@a,
         line_too_long@first, line_too_strong@first]
  - name: figures just within it
    vessel: pontoon
    set:
      assess.inland-equipment: {service: other, may_tow: true, frontal_windage: 1.6, deadweight: 6}
      hull: {length: 60, beam: 3.1, draught: 0.205, displacement_volume: 8}
      propulsion: {engines: 1, power_each: 1.2}
      ground_tackle.anchors.0: {name: a, position: bow, mass: 250, cable_length: 290, cable_breaking_load: 795, connection_breaking_load: 6300}
      ground_tackle.lines: [{name: first, use: mooring, length: 490, breaking_load: 605}]
    expect: {no_doubts: true}
  - name: more than the box holds
    vessel: pontoon
    set: {hull.displacement_volume: 500, assess.inland-equipment.deadweight: 490}
    expect: {doubts: [displacement_unlike_size, deadweight_unlike_size]}
  - name: just what the box holds
    vessel: pontoon
    set: {hull.displacement_volume: 480, assess.inland-equipment.deadweight: 470}
    expect: {no_doubts: true}
  - name: a convoy's deadweight in hundreds of tonnes
    vessel: pusher
    set: {assess.inland-equipment.convoy_deadweight: 230}
    expect: {doubts: [convoy_smaller_than_pusher]}
  - name: the light draught given for the greatest
    vessel: pontoon
    set: {conditions: {light: {draught: 1.01}, laden: {draught: 1.03}}}
    expect: {doubts: [draught_under_a_condition@laden]}
  - name: a draught of nothing leaves no box to hold the displacement or the deadweight
    vessel: pontoon
    set: {hull.draught: 0, assess.inland-equipment.deadweight: 200}
    expect: {checks: {displacement_unlike_size: missing, deadweight_unlike_size: missing}}
