source: >-
  Invented vessels of kinds that exist, far from the usual proportions. None may raise a doubt.

cases:
  - name: a laden ore carrier
    set:
      hull: {type: monohull, length: 360, beam: 65, depth: 30.4}
      conditions.it: {mass: 455000000, draught: 23, vcg: 13, gm: 14, windage_area: 3600, windage_centre_height: 6.5}
    expect: {no_doubts: true}
  - name: a car carrier
    set:
      hull: {type: monohull, length: 200, beam: 32.2, depth: 35}
      conditions.it: {mass: 30000000, draught: 9, vcg: 14.5, gm: 1.2, windage_area: 5400, windage_centre_height: 14}
    expect: {no_doubts: true}
  - name: a narrowboat
    set:
      hull: {type: monohull, length: 21.9, beam: 2.08, depth: 1.1}
      conditions.it: {mass: 22000, draught: 0.6, vcg: 0.55, gm: 0.35, windage_area: 33, windage_centre_height: 0.85}
    expect: {no_doubts: true}
  - name: a floating stage
    set:
      hull: {type: monohull, length: 30, beam: 30, depth: 0.8}
      conditions.it: {mass: 360000, draught: 0.39, vcg: 1.5, gm: 190, windage_area: 60, windage_centre_height: 2.5}
    expect: {no_doubts: true}
  - name: a floating walkway
    set:
      hull: {type: monohull, length: 200, beam: 3, depth: 0.7}
      conditions.it: {mass: 120000, draught: 0.2, vcg: 0.5, gm: 3.3, windage_area: 110, windage_centre_height: 0.4}
    expect: {no_doubts: true}
  - name: a small-waterplane twin hull
    set:
      hull: {type: catamaran, length: 25, beam: 13, depth: 6}
      conditions.it: {mass: 125000, draught: 2.7, vcg: 4.2, gm: 1.5, windage_area: 120, windage_centre_height: 3.6}
    expect: {no_doubts: true}
  - name: an ocean racing trimaran
    set:
      hull: {type: trimaran, length: 32, beam: 23, depth: 2.6}
      conditions.it: {mass: 15000, draught: 0.6, vcg: 3.5, gm: 60, windage_area: 75, windage_centre_height: 8}
      sails.area: 450
    expect: {no_doubts: true}
  - name: a racing sloop, with its keel in the draught
    set:
      hull: {type: monohull, length: 30.5, beam: 5.8, depth: 8}
      conditions.it: {mass: 28000, draught: 5.9, vcg: 4.3, gm: 3, windage_area: 80, windage_centre_height: 9}
      sails.area: 700
    expect: {no_doubts: true}
  - name: a floating crane, with its load far out
    set:
      hull: {type: monohull, length: 40, beam: 20, depth: 3.5}
      conditions.it: {mass: 1500000, draught: 2, vcg: 6.3, gm: 10, windage_area: 420, windage_centre_height: 11}
      conditions.it.working_moment: 0
      tanks: []
      weights:
        - {name: pontoon, mass: 1400000, x: 18, y: -1, z: 4, conditions: all}
        - {name: load, mass: 100000, x: 58, y: 25, z: 38.5, conditions: all}
    expect: {no_doubts: true}
  - name: a beam trawler, with its gear at the booms
    set:
      hull: {type: monohull, length: 40, beam: 8.5, depth: 4.7}
      conditions.it: {mass: 700000, draught: 3.6, vcg: 3.6, gm: 0.7, windage_area: 150, windage_centre_height: 2.6}
      tanks: []
      weights:
        - {name: ship, mass: 686000, x: 19, y: 0, z: 3.5, conditions: all}
        - {name: port gear, mass: 7000, x: 22, y: -13, z: 8.5, conditions: all}
        - {name: starboard gear, mass: 7000, x: 22, y: 13, z: 8.5, conditions: all}
    expect: {no_doubts: true}
