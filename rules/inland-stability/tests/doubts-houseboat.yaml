source: An invented houseboat. With no house an opening is at most 0.9 + 4.5 = 5.4 m up.

cases:
  - name: a houseboat's roof vent, under twice its mean height of 62 / 12
    set:
      assess: {inland-stability: {criteria: pontoon}}
      hull: {length: 12, beam: 4.5, depth: 0.9}
      conditions.it: {mass: 22000, draught: 0.45, windage_area: 62, windage_centre_height: 2.8}
      openings: [{name: door, height: 0.6}, {name: vent, height: 6.2, z: 6.65}]
    expect: {no_doubts: true}
  - name: the same vent with no house under it
    set:
      assess: {inland-stability: {criteria: pontoon}}
      hull: {length: 12, beam: 4.5, depth: 0.9}
      conditions.it: {mass: 22000, draught: 0.45, windage_area: 12, windage_centre_height: 0.6}
      openings: [{name: door, height: 0.6}, {name: vent, height: 6.2, z: 6.65}]
    expect: {doubts: [opening_far_above_the_deck@vent, opening_far_above_the_water@vent]}
  - name: and with no condition to show one
    set:
      assess: {inland-stability: {criteria: pontoon}}
      hull: {length: 12, beam: 4.5, depth: 0.9}
      openings: [{name: vent, height: 6.2, z: 6.65}]
    expect: {doubts: [opening_far_above_the_deck@vent, opening_far_above_the_water@vent]}
