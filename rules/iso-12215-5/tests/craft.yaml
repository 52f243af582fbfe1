source: >-
  Expected values are independent calculations from the formulas. For this boat M = 5000^0.33 =
  16.621. A watertight bulkhead under 5 m of water has P = 35 kN/m².

vessels:
  boat:
    set:
      design_category: A
      assess.iso-12215-5: {chine_beam: 2.8}
      hull: {type: monohull, length: 10, length_waterline: 9, deadrise: 20}
      propulsion.speed: 10
      masses.loaded_displacement: 5000
      structure:
        materials:
          - {name: plywood, type: plywood, density: 600, veneers: 7}
          - {name: spruce, type: softwood, density: 400, construction: solid}
        laminates:
          - {name: mat, fibre: glass, reinforcement: chopped_mat, fibre_mass: 6, fibre_content: 0.3, content_measured: true}
          - {name: outer, fibre: glass, reinforcement: biaxial, fibre_mass: 2, fibre_content: 0.5, content_measured: true}
          - {name: inner, fibre: glass, reinforcement: biaxial, fibre_mass: 2, fibre_content: 0.5, content_measured: true}
        sandwiches:
          - {name: foam, outer_skin: outer, inner_skin: inner, core: pvc_1, core_density: 130, core_thickness: 30}
        panels:
          - {name: it, zone: bottom, material: 5083 H32, position: 6, width: 300, length: 900, thickness: 6}
          - {name: topsides, zone: side, material: 5083 H32, position: 6, freeboard: 1.2, height_above_water: 0.6, width: 300, length: 900, thickness: 6}
          - {name: foredeck, zone: deck, material: 5083 H32, position: 6, width: 300, length: 900, thickness: 6}
        stiffeners: []
        bulkheads: []
  wall:
    vessel: boat
    set: {structure.panels.0.zone: watertight_bulkhead, structure.panels.0.head: 5}

cases:
  - name: a boat in scope passes
    vessel: boat
    expect:
      verdict: pass
      best_category: A
      checks: {scope_hull: pass, scope_speed: pass, scope_plating: pass}
      no_doubts: true
  - name: a catamaran at 51 kn is out of scope
    vessel: boat
    set: {hull.type: catamaran, propulsion.speed: 51}
    expect: {verdict: fail, checks: {scope_hull: fail, scope_speed: fail}}
  - name: no length and no speed
    vessel: boat
    remove: [hull.length, propulsion.speed]
    expect: {verdict: incomplete, checks: {scope_hull: missing, scope_speed: missing}}
  - name: a structure with no panels cannot pass
    vessel: boat
    set: {structure.panels: []}
    expect: {verdict: fail, checks: {scope_plating: fail}}
  - name: no structure
    vessel: boat
    remove: [structure]
    expect: {verdict: incomplete, checks: {scope_plating: missing}, missing: {scope_plating: [/structure/panels]}}
  - name: stiffeners that are not listed are unknown
    vessel: boat
    remove: [structure.stiffeners]
    expect: {verdict: incomplete, missing: {stiffener_modulus: [/structure/stiffeners]}}
  - name: the greater of a stated and a summed mass is used
    vessel: boat
    set: {crew_limit: 4, masses.empty_craft: 5000, masses.standard_equipment: 200}
    expect: {values: {mLDC: [5500, 0.001]}, warnings: [displacement_disagrees]}
  - name: a slow boat is raised to 2.36 √9 knots
    vessel: boat
    set: {propulsion.speed: 4}
    expect: {values: {V: [7.08, 0.001]}}
  - name: a light sailing boat needs its righting lever
    vessel: boat
    set: {sails.area: 50, masses.loaded_displacement: 3000}
    expect: {missing: {plating_strength@it: [/assess/iso-12215-5/righting_lever_60]}}
  - name: pillars are said not to be assessed
    vessel: boat
    set: {structure.pillars: [{name: post}]}
    expect: {warnings: [members_not_assessed]}

  - name: a tank's overflow counts as at least 2 m, so 10 × (0.5 + 2)
    vessel: wall
    set: {structure.panels.0.zone: tank, structure.panels.0.head: 0.5, structure.panels.0.overflow_height: 1}
    expect: {values: {P@it: [25, 0.001]}}
  - name: a collision bulkhead takes a tank's pressure
    vessel: wall
    set: {structure.panels.0.zone: collision_bulkhead}
    expect: {values: {P@it: [50, 0.001]}}
  - name: a bulwark takes 0.9 × 9
    vessel: boat
    set: {structure.panels.0.zone: bulwark}
    expect: {values: {P@it: [8.1, 0.001]}}
  - name: an upper tier that is not walked on takes 5
    vessel: boat
    set: {structure.panels.0.zone: superstructure, structure.panels.0.face: upper_top, structure.panels.0.walked_on: false}
    expect: {values: {P@it: [5, 0.001]}}
  - name: a transom must say how much of it is wet
    vessel: boat
    set: {structure.panels.0.zone: transom}
    expect: {missing: {plating_strength@it: [/structure/panels/0/bottom_fraction]}}
  - name: a zone that the standard lacks is never passed
    vessel: boat
    set: {structure.panels.0.zone: wet_deck}
    expect: {verdict: incomplete, warnings: [zone_not_covered]}
  - name: a stated pressure cannot lower the rule's
    vessel: wall
    set: {structure.panels.0.design_pressure: 10}
    expect: {values: {P@it: [35, 0.001]}}
  - name: a stated pressure can raise it
    vessel: wall
    set: {structure.panels.0.design_pressure: 50}
    expect: {values: {P@it: [50, 0.001]}}
  - name: a panel over 0.3 × 9 × 2.8 m² is very large, and takes 0.45 M
    vessel: boat
    set: {hull.beam_waterline: 2.8, structure.panels.0.width: 2400, structure.panels.0.length: 4000}
    expect: {values: {P@it: [7.4795, 0.001], l@it: [3300, 0.001]}, evidence: {P@it: single-source}}
  - name: without the waterline beam it keeps the least bottom pressure, 0.45 M + 8.1
    vessel: boat
    set: {structure.panels.0.width: 2000, structure.panels.0.length: 4000}
    expect: {values: {P@it: [15.5795, 0.001]}}
  - name: length past 330 LH is not sized for, so it cannot make a panel very large either
    vessel: boat
    set: {hull.beam_waterline: 2.8, structure.panels.0.width: 2000, structure.panels.0.length: 4000}
    expect: {values: {P@it: [15.5795, 0.001]}}
  - name: a bulkhead's head is at least two thirds of the panel, so 7 × 0.2
    vessel: wall
    set: {structure.panels.0.head: 0.01}
    expect: {values: {P@it: [1.4, 0.0001]}}
  - name: a chine beam typed in feet would lower the planing pressure, and is refused
    vessel: boat
    set: {hull.beam: 3.2, assess.iso-12215-5.chine_beam: 9.2}
    expect: {error: is over the hull's beam}
  - name: a waterline longer than the hull is out of scope
    vessel: boat
    set: {hull.length_waterline: 29.5}
    expect: {checks: {scope_hull: fail}}
