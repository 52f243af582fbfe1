source: >-
  The scope clauses of the three parts.

vessels:
  # With its list taken out and a little more stability, so that both sides meet category B.
  cruiser:
    vessel: motor-cruiser
    set:
      design_category: B
      assess.iso-12217.option: 1
      conditions.loaded_arrival.gz: [[0, 0], [10, 0.12], [30, 0.22], [50, 0.363], [65, 0.456], [70, 0.436]]

cases:
  - name: a motor boat
    vessel: cruiser
    expect:
      selects: iso-12217-1
      verdict: pass
  - name: ISO 8666 comes too
    vessel: cruiser
    expect:
      selects: iso-8666
      verdict: pass
  - name: a sailing boat
    vessel: open-keelboat
    expect:
      selects: iso-12217-2
      verdict: pass
  - name: 0.07 × 6155.5^(2/3) is 23.51 m², so 23.5 is still a motor boat
    vessel: cruiser
    set: {sails.area: 23.5}
    expect:
      selects: iso-12217-1
      checks: {scope_type: pass}
  - name: and 23.6 is not
    vessel: cruiser
    set: {sails.area: 23.6}
    expect:
      selects: iso-12217-2
      checks: {scope_type: pass}
  - name: under 6 m
    vessel: open-keelboat
    remove: [assess.iso-12217.option]
    set: {hull.length: 5.99}
    expect:
      selects: iso-12217-3
      values: {m_LC: [970, 0.01]}
  - name: under 6 m, fully enclosed, for category B
    vessel: cruiser
    set: {hull.length: 5.9, recesses: []}
    expect:
      selects: iso-12217-1
      checks: {scope_length: pass}
  - name: a habitable sailing multihull under 6 m
    vessel: cruising-catamaran
    set: {hull.length: 5.9, design_category: C}
    expect:
      selects: iso-12217-2
      checks: {scope_length: pass}
  - name: no length
    vessel: cruiser
    remove: [hull.length]
    set: {design_category: C}
    expect:
      verdict: incomplete
      missing: {part: [/hull/length]}
  - name: sails of no stated area
    vessel: cruiser
    set: {sails: {}}
    expect:
      verdict: incomplete
      missing: {part: [/sails/area]}
  - name: 6 m is no longer small
    vessel: open-keelboat
    set: {hull.length: 6}
    expect:
      selects: iso-12217-2
      checks: {scope_length: pass}
  - name: but 5.9 m is
    vessel: motor-cruiser
    set: {hull.length: 5.9}
    expect:
      selects: iso-12217-3
      checks: {scope_length: pass}
