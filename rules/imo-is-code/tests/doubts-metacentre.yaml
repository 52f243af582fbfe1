source: >-
  Closed forms. For the ship, KB is at most 3 − 585.37 / (2 × 42 × 8.4) = 2.1704 and BM at most
  40 × 8.4³ / 12 / 585.37 = 3.3751. For the box, KM = T / 2 + B² / 12 T, and on its side KN = D / 2.

vessels:
  plain_box:
    set:
      hull: {type: monohull, length: 40, beam: 8, depth: 2.5}
      water_density: 1000
      conditions.it: {mass: 320000, draught: 1, vcg: 2.5, gm: 3.3333, length_waterline: 40, beam_waterline: 8}

cases:
  - name: a box has the highest metacentre that there is
    vessel: plain_box
    expect: {values: {KM_at_most@it: [5.8333, 0.0001]}, no_doubts: true}
  - name: a GM of 0.2 m, typed in feet
    vessel: plain_box
    set: {conditions.it.vcg: 5.63, conditions.it.gm: 0.656}
    expect: {doubts: [metacentre_too_high@it]}
  - name: a stated waterplane is the bound, 0.5 + 1200 / 320
    vessel: plain_box
    set: {conditions.it.waterplane_inertia: 1200}
    expect: {values: {KM_at_most@it: [4.25, 0.0001]}, doubts: [metacentre_too_high@it]}
  - name: a catamaran's waterline beam is that of its hulls, and no bound
    vessel: plain_box
    set: {hull.type: catamaran, conditions.it: {mass: 160000, draught: 1, vcg: 2.5, gm: 7.33, beam_waterline: 4}}
    expect: {no_doubts: true}
  - name: a box's own curve with no GM, sin φ (GM + BM tan² φ / 2), to its side
    vessel: plain_box
    remove: [conditions.it.gm]
    set: {conditions.it.gz: [[0, 0], [10, 0.5932], [90, -1.25]]}
    expect: {values: {KN_on_its_side@it: [1.25, 0.0001]}, no_doubts: true}
  - name: a curve too steep for the box, with no GM
    vessel: plain_box
    remove: [conditions.it.gm]
    set: {conditions.it.gz: [[0, 0], [10, 0.73], [90, -1.25]]}
    expect: {doubts: [metacentre_too_high@it]}
  - name: KN of 0.88 m on its side is over 0.35 of the depth
    vessel: plain_box
    set: {conditions.it.gz: [[0, 0], [10, 0.5932], [90, -1.62]]}
    expect: {no_doubts: true}
  - name: and 0.87 m is not
    vessel: plain_box
    set: {conditions.it.gz: [[0, 0], [10, 0.5932], [90, -1.63]]}
    expect: {doubts: [curve_falls_too_far@it]}
  - name: KG of 3.3 m and nine tenths of a GM of 2.70 m are within 1.03 × 5.5455 + 0.02
    vessel: ship
    remove: [conditions.departure.gz]
    set: {conditions.departure.gm: 2.70}
    expect: {values: {KM_at_most@departure: [5.5455, 0.0001]}, no_doubts: true}
  - name: and with a GM of 2.71 m they are not
    vessel: ship
    remove: [conditions.departure.gz]
    set: {conditions.departure.gm: 2.71}
    expect: {doubts: [metacentre_too_high@departure]}
