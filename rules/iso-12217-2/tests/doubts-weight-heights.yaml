source: The example's canoe body has its bottom at about z = 0, and its waterline at about z = 0.5 m.

cases:
  - name: sails and deck gear in the bilge
    vessel: keelboat-from-hull
    set: {weights.5.z: 0.1}
    expect: {verdict: incomplete, doubts: [deck_gear_under_water@sails and deck gear]}
  - name: batteries half-way down the fin
    vessel: keelboat-from-hull
    set: {weights.6.z: -0.5}
    expect: {verdict: incomplete, doubts: [gear_under_the_canoe_body@batteries and anchor]}
  - name: spare sails and batteries on the bottom
    vessel: keelboat-from-hull
    set: {weights.5.name: spare sails, weights.5.z: 0.3, weights.6.z: 0.1}
    expect: {verdict: pass, no_doubts: true}
