source: The example's light craft is 340 kg, its load besides stores 350 kg and its plate 360 kg. 1.5 × 340 = 510.

cases:
  - name: 800 kg of stores in a dinghy
    vessel: open-dinghy
    set: {masses.load.stores: 800}
    expect: {verdict: incomplete, doubts: [load_far_over_the_plate]}
  - name: 521 kg is 511 kg over the plate
    vessel: open-dinghy
    set: {masses.load.stores: 521}
    expect: {doubts: [load_far_over_the_plate]}
  - name: 519 kg is 509 kg over it
    vessel: open-dinghy
    set: {masses.load.stores: 519}
    expect: {no_doubts: true}
  - name: a work boat whose plate shows its cargo
    vessel: open-dinghy
    set: {masses.load.stores: 600, masses.plate_load: 950}
    expect: {no_doubts: true}
