source: >-
  Arithmetic apart from the pack. The barge's greatest load is √(34.256² + 5.951²) = 34.769 kN, and a stockless
  anchor needs a factor of 1.5, or 1.125 with a member lost.

cases:
  - name: anchors that take what their chains do
    vessel: barge
    remove: [mooring.bollard_load]
    set:
      mooring.has_bollards: false
      mooring.holdings:
        - {name: head, type: chain, breaking_load: 120, tension: 20, tension_with_one_lost: 36}
        - {name: stern, type: chain, breaking_load: 120, tension: 20, tension_with_one_lost: 36}
        - {name: fore, type: stockless_anchor, breaking_load: 45, tension: 20, tension_with_one_lost: 36}
        - {name: aft, type: stockless_anchor, breaking_load: 45, tension: 20, tension_with_one_lost: 36}
    expect: {verdict: pass, no_doubts: true, values: {F_berth: [34.769, 0.001]}}
  - name: anchors that are said to take a tenth of it
    vessel: barge
    remove: [mooring.bollard_load]
    set:
      mooring.has_bollards: false
      mooring.holdings:
        - {name: head, type: chain, breaking_load: 120, tension: 20, tension_with_one_lost: 36}
        - {name: stern, type: chain, breaking_load: 120, tension: 20, tension_with_one_lost: 36}
        - {name: fore, type: stockless_anchor, breaking_load: 5, tension: 2, tension_with_one_lost: 3.6}
        - {name: aft, type: stockless_anchor, breaking_load: 5, tension: 2, tension_with_one_lost: 3.6}
    expect: {verdict: incomplete, doubts: [anchors_short_of_the_load], values: {T_anchors: [4, 0], T_anchors_lost: [3.6, 1.0e-9]}}
  - name: an anchor that is said to take no more when the other is lost
    vessel: barge
    remove: [mooring.bollard_load]
    set:
      mooring.has_bollards: false
      mooring.holdings:
        - {name: head, type: chain, breaking_load: 120, tension: 20, tension_with_one_lost: 36}
        - {name: stern, type: chain, breaking_load: 120, tension: 20, tension_with_one_lost: 36}
        - {name: fore, type: stockless_anchor, breaking_load: 35, tension: 20, tension_with_one_lost: 20}
        - {name: aft, type: stockless_anchor, breaking_load: 35, tension: 20, tension_with_one_lost: 20}
    expect: {verdict: incomplete, doubts: [anchors_short_of_the_load]}
  - name: lines to the bank, and an anchor that could hold the whole load, 53 > 1.5 × 34.769
    vessel: barge
    set:
      mooring.bollard_load: 470
      mooring.holdings:
        - {name: head, type: chain, breaking_load: 120, tension: 20, tension_with_one_lost: 36}
        - {name: stern, type: chain, breaking_load: 120, tension: 20, tension_with_one_lost: 36}
        - {name: kedge, type: stockless_anchor, breaking_load: 53, tension: 10, tension_with_one_lost: 15}
    expect: {verdict: pass, no_doubts: true}
  - name: and one that could not
    vessel: barge
    set:
      mooring.bollard_load: 470
      mooring.holdings:
        - {name: head, type: chain, breaking_load: 120, tension: 20, tension_with_one_lost: 36}
        - {name: stern, type: chain, breaking_load: 120, tension: 20, tension_with_one_lost: 36}
        - {name: kedge, type: stockless_anchor, breaking_load: 52, tension: 10, tension_with_one_lost: 15}
    expect: {verdict: incomplete, doubts: [anchors_short_of_the_load]}
  - name: two chains to one anchor
    vessel: barge
    remove: [mooring.bollard_load]
    set:
      mooring.has_bollards: false
      mooring.holdings:
        - {name: head, type: chain, breaking_load: 120, tension: 20, tension_with_one_lost: 36}
        - {name: stern, type: chain, breaking_load: 120, tension: 20, tension_with_one_lost: 36}
        - {name: only, type: stockless_anchor, breaking_load: 100, tension: 40, tension_with_one_lost: 40}
    expect: {verdict: incomplete, doubts: [only_anchor_may_be_lost]}
  - name: a line with no tension at all
    vessel: barge
    set: {mooring.holdings.0.tension: 0}
    expect: {checks: {tension_too_small@head: missing}}
