source: >-
  Independent calculation. Across the grain, plywood of 600 kg/m³ has 28.27 N/mm² with 5 plies and 37.50 with 15.
  The bulkhead needs 300 √(35 × 0.5 / (500 σ)): 10.56 mm and 9.17 mm. A 450 mm one needs 15.8 mm and 13.7 mm.

vessels:
  ply_wall:
    vessel: wall
    set: {structure.panels.0.material: plywood, structure.panels.0.thickness: 10}

cases:
  - name: 10 mm of seven plies
    vessel: ply_wall
    expect: {checks: {plating_strength@it: pass}, no_doubts: true}
  - name: 15 mm typed as fifteen plies, where five would fail
    vessel: ply_wall
    set:
      {structure.materials.0.veneers: 15, structure.panels.0.thickness: 15, structure.panels.0.width: 450,
       structure.panels.0.length: 1350}
    expect: {checks: {plating_strength@it: pass}, doubts: [veneers_unlike_thickness@plywood]}
  - name: thin plies, where the count does not decide
    vessel: ply_wall
    set: {structure.materials.0.veneers: 15, structure.panels.0.thickness: 15}
    expect: {checks: {plating_strength@it: pass}, no_doubts: true}
  - name: a wash plate that is nine tenths open
    vessel: wall
    set: {structure.panels.0.zone: wash_plate, structure.panels.0.open_area: 0.9}
    expect: {no_doubts: true}
  - name: a hole of 1 m² typed as its share
    vessel: wall
    set: {structure.panels.0.zone: wash_plate, structure.panels.0.open_area: 1}
    expect: {doubts: [wash_plate_all_holes@it]}
  - name: a top speed far under the measured one
    vessel: boat
    set: {tests.speed: 14.4}
    expect: {doubts: [speed_unlikely]}
  - name: and one that is 0.7 of it
    vessel: boat
    set: {tests.speed: 14.2}
    expect: {no_doubts: true}
