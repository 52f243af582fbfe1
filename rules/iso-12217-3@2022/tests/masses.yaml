source: >-
  Sums of the example's masses: 4 × 75 kg of crew and 60 kg of other load, on a light craft of 340 kg.

vessels:
  dinghy:
    vessel: open-dinghy
    remove: [masses.plate_load]
    set: {assess: {iso-12217-3: {edition: '2022'}}, masses.load.optional_equipment: 25}

cases:
  - name: optional equipment is in the loaded mass, but not in the maximum load
    vessel: dinghy
    expect:
      verdict: pass
      best_category: C
      no_doubts: true
      values: {m_L: [360, 0.07], m_OPT: [25, 0.005], m_LDC: [725, 0.1], m_MBP: [360, 0.07], m_LA: [705, 0.1]}
  - name: fixed tanks are in the maximum load, but not on the plate
    vessel: dinghy
    set: {masses.load.fuel: 20}
    expect: {values: {m_L: [380, 0.08], m_LDC: [745, 0.1], m_MBP: [360, 0.07]}}
  - name: the rules of 2017 still decide
    vessel: dinghy
    set: {openings.1.height: 0.29}
    expect: {verdict: fail, best_category: D}
  - name: light craft 341.53 is within the most, 341.7
    vessel: dinghy
    set: {masses.light_craft: 341.53}
    expect: {no_warnings: [mass_disagrees]}
  - name: light craft 341.87 is over the most, 341.7
    vessel: dinghy
    set: {masses.light_craft: 341.87}
    expect: {warnings: [mass_disagrees]}
  - name: maximum load 361.62 is within the most, 361.8
    vessel: dinghy
    set: {masses.maximum_load: 361.62}
    expect: {no_warnings: [mass_disagrees]}
  - name: maximum load 361.98 is over the most, 361.8
    vessel: dinghy
    set: {masses.maximum_load: 361.98}
    expect: {warnings: [mass_disagrees]}
  - name: loaded displacement 728.26 is within the most, 728.62
    vessel: dinghy
    set: {masses.loaded_displacement: 728.26}
    expect: {no_warnings: [mass_disagrees]}
  - name: loaded displacement 728.99 is over the most, 728.62
    vessel: dinghy
    set: {masses.loaded_displacement: 728.99}
    expect: {warnings: [mass_disagrees]}
