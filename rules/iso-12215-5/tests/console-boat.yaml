source: >-
  An invented 6.4 m aluminium centre console, and the slips by which its thin bottom or a part of it
  could pass. The figures are independent calculations.

vessels:
  console:
    set:
      design_category: C
      hull: {type: monohull, length: 6.4, decking: open, length_waterline: 5.6, deadrise: 18}
      propulsion: {speed: 34}
      masses: {loaded_displacement: 1850}
      structure:
        panels:
          - {name: bottom aft, material: 5083-H32, zone: bottom, position: 1.2, width: 300, length: 800, thickness: 5}
          - {name: bottom fwd, material: 5083-H32, zone: bottom, position: 3.8, width: 300, length: 800, thickness: 5}
          - {name: side, material: 5083-H111, zone: side, position: 3.8, freeboard: 0.8, height_above_water: 0.4,
             width: 400, length: 800, thickness: 3}
          - {name: transom, material: 5083-H111, zone: transom, bottom_fraction: 0.3, position: 0, freeboard: 0.7,
             height_above_water: 0.3, width: 400, length: 600, thickness: 5}
          - {name: sole, material: 5754-H111, zone: deck, position: 2.5, width: 400, length: 800, thickness: 3}
        stiffeners:
          - {name: stringer, material: 6082-T6, zone: bottom, position: 3.8, spacing: 300, span: 800,
             profile: {shape: flat, web_height: 60, thickness: 6}, plate_material: 5083-H32, plate_thickness: 5}
          - {name: frame, material: 5083-H111, zone: bottom, position: 3.8, spacing: 800, span: 1000,
             profile: {shape: angle, web_height: 120, thickness: 4, flange_width: 40, flange_thickness: 4},
             plate_thickness: 5}
          - {name: side frame, role: web_frame, widely_spaced: true, material: 5083-H111, zone: side, position: 3.8,
             freeboard: 0.8, height_above_water: 0.4, spacing: 800, span: 750,
             profile: {shape: flat, web_height: 50, thickness: 5}, plate_thickness: 3}
        bulkheads: []
      assess.iso-12215-5: {chine_beam: 2}
  thin: {vessel: console, set: {structure.panels.1.thickness: 3.2}}

cases:
  - name: the sound boat passes, and is asked whether its worst members are listed
    vessel: console
    expect: {verdict: pass, no_doubts: true, checks: {members_complete: pass}, warnings: [worst_members_not_declared]}
  - name: once that is declared, it is not
    vessel: console
    set: {structure.worst_members_listed: true}
    expect: {verdict: pass, no_warnings: [worst_members_not_declared]}
  - name: a declaration that is denied fails
    vessel: console
    set: {structure.worst_members_listed: false}
    expect: {verdict: fail, checks: {members_complete: fail}}
  - name: a side frame further from the next than it is long needs no excuse
    vessel: console
    remove: [structure.stiffeners.2.role, structure.stiffeners.2.widely_spaced]
    expect: {verdict: pass}
  - name: the marine tempers take the annealed strengths
    vessel: console
    set: {structure.panels.0.material: 5083-H116, structure.panels.1.material: 5083 H321}
    expect: {verdict: pass, values: {sigma_yw@5083-H116: [125, 0], sigma_y@5083 H321: [125, 0]}}
  - name: a grade that the table lacks is refused with the way to define it
    vessel: console
    set: {structure.panels.0.material: 7020 T6}
    expect: {error: define any other in structure.materials}
  - name: one shelf is not a boat
    vessel: console
    set:
      structure.panels: [{name: shelf, material: 5754-H111, zone: internal_deck, width: 400, length: 800, thickness: 3}]
      structure.stiffeners: []
    expect:
      verdict: incomplete
      missing: {members_complete: [/structure/panels]}
      checks: {members_complete: missing}
      warnings: [zone_not_listed]
  - name: an open boat needs no deck
    vessel: console
    remove: [structure.panels.4]
    expect: {verdict: pass}
  - name: an enclosed one does
    vessel: console
    remove: [structure.panels.4]
    set: {hull.decking: fully_enclosed}
    expect: {verdict: incomplete, notes: {members_complete: no panel of the deck}}
  - name: with no deck listed, it must say that it is open
    vessel: console
    remove: [structure.panels.4, hull.decking]
    expect: {missing: {members_complete: [/hull/decking]}}
  - name: a bottom that is mostly dry does not stand for the bottom
    vessel: console
    remove: [structure.panels.1]
    set:
      {structure.panels.0.bottom_fraction: 0.4, structure.panels.0.freeboard: 0.8,
       structure.panels.0.height_above_water: 0.1}
    expect: {notes: {members_complete: no panel of the bottom}}
  - name: 3.2 mm of bottom fails
    vessel: thin
    expect: {verdict: fail, required: {plating_strength@bottom fwd: [3.86, 0.005]}, values: {P@bottom fwd: [37.3, 0.05]}}
  - name: and still fails with a small sail, since the boat planes
    vessel: thin
    set: {sails.area: 12}
    expect: {verdict: fail, values: {P@bottom fwd: [37.3, 0.05], V: [34, 0]}, warnings: [assessed_as_motor_craft_too]}
  - name: just under the planing speed of 5 √5.6 = 11.83 kn it is a sailing craft alone
    vessel: thin
    set: {sails.area: 12, propulsion.speed: 11.7}
    expect: {values: {P@bottom fwd: [17.2, 0.05], sail_only: true}}
  - name: just over it, not
    vessel: thin
    set: {sails.area: 12, propulsion.speed: 11.95}
    expect: {values: {sail_only: false}}
  - name: with no engine, the speed is under sail
    vessel: thin
    set: {sails.area: 12, propulsion.type: none}
    expect: {values: {sail_only: true}}
  - name: but 70 kn is out of scope even so
    vessel: console
    set: {sails.area: 12, propulsion: {type: none, speed: 70}}
    expect: {checks: {scope_speed: fail}}
  - name: a speed of 12 kn is doubted beside 150 kW
    vessel: thin
    set: {propulsion: {speed: 12, power_each: 150}}
    expect: {verdict: incomplete, doubts: [speed_under_power]}
  - name: a mass in tonnes is refused
    vessel: thin
    set: {masses.loaded_displacement: 1.85}
    expect: {error: A bare mass is in kilograms}
  - name: a chine beam in feet is refused
    vessel: thin
    set: {assess.iso-12215-5.chine_beam: 6.56}
    expect: {error: is over the hull's length}
  - name: a panel in centimetres is doubted
    vessel: thin
    set: {structure.panels.1.width: 30, structure.panels.1.length: 80}
    expect:
      verdict: incomplete
      doubts: [panel_size_unlikely@bottom fwd, panel_smaller_than_bay@bottom fwd]
      notes: {panel_smaller_than_bay@bottom fwd: "3.86"}
  - name: a side panel that reaches under water needs its share
    vessel: console
    set: {structure.panels.2.width: 600, structure.panels.2.height_above_water: 0.05}
    expect:
      verdict: incomplete
      doubts: [member_across_waterline@side]
      notes: {member_across_waterline@side: against 4.48}
  - name: a bottom with no share under water is refused
    vessel: thin
    set: {structure.panels.1.bottom_fraction: 0}
    expect: {error: puts none of it in the bottom}
  - name: so is a deck under water
    vessel: thin
    set: {structure.panels.1.zone: deck, structure.panels.1.bottom_fraction: 1}
    expect: {error: the zone deck has no share under water}
  - name: 12 mm of plating in a 5 mm bottom is doubted
    vessel: console
    set: {structure.stiffeners.0.profile.web_height: 52, structure.stiffeners.0.plate_thickness: 12}
    expect: {verdict: incomplete, doubts: [stiffener_plating_contradicted@stringer]}
  - name: a metal bar in a laminate hull must say what it is fixed to
    vessel: console
    remove: [structure.stiffeners.0.plate_material]
    set:
      structure.laminates:
        - {name: skin, fibre: glass, moulding: open_simple, reinforcement: roving_and_mat, mat_share: 0.4, fibre_mass: 5}
      structure.panels:
        - {name: bottom aft, material: skin, zone: bottom, position: 1.2, width: 300, length: 800}
        - {name: bottom fwd, material: skin, zone: bottom, position: 3.8, width: 300, length: 800}
        - {name: side, material: skin, zone: side, position: 3.8, freeboard: 0.8, height_above_water: 0.4, width: 400,
           length: 800}
        - {name: transom, material: skin, zone: transom, bottom_fraction: 0.3, position: 0, freeboard: 0.7,
           height_above_water: 0.3, width: 400, length: 600}
        - {name: sole, material: skin, zone: deck, position: 2.5, width: 400, length: 800}
      structure.stiffeners.0.plate_thickness: 8
    expect: {verdict: incomplete, missing: {stiffener_modulus@stringer: [/structure/stiffeners/0/plate_material]}}
  - name: unwelded strengths typed as welded are doubted
    vessel: thin
    set: {structure.materials: [{name: 5083-H32, welded_yield_strength: 215, welded_tensile_strength: 305}]}
    expect: {verdict: incomplete, doubts: [welded_yield_contradicted@5083-H32, material_welded_yield_unlikely@5083-H32]}
  - name: beside an opening, the stringer has 7.05 cm³ and fails
    vessel: console
    set: {structure.stiffeners.0.beside_opening: true}
    expect: {values: {SM_actual@stringer: [7.05, 0.005]}, checks: {stiffener_modulus@stringer: fail}}
