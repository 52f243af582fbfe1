source: Independent calculations from the formulas and tables, on the boat of 5000 kg and 9 m on the waterline.

cases:
  - name: the faces of a superstructure
    vessel: boat
    set:
      structure.panels:
        - {name: walked side, zone: superstructure, material: 5083 H32, position: 6, width: 300, length: 900, thickness: 6,
           face: side, walked_on: true}
        - {name: side, zone: superstructure, material: 5083 H32, position: 6, width: 300, length: 900, thickness: 6,
           face: side, walked_on: false}
        - {name: aft, zone: superstructure, material: 5083 H32, position: 6, width: 300, length: 900, thickness: 6,
           face: aft, walked_on: true}
        - {name: upper top, zone: superstructure, material: 5083 H32, position: 6, width: 300, length: 900, thickness: 6,
           face: upper_top, walked_on: true}
    expect:
      values:
        {P@walked side: [9.41202, 0.0009], P@side: [7.0239, 0.0007], P@aft: [7.0239, 0.0007], P@upper top: [5, 0.0005],
         kSUP@walked side: [0.67, 0], kSUP@side: [0.5, 0], kSUP@aft: [0.5, 0], kSUP@upper top: [0.35, 0]}
  - name: in category D, a house top that is walked on and an internal deck take 5
    vessel: boat
    set:
      design_category: D
      structure.panels:
        - {name: top, zone: superstructure, material: 5083 H32, position: 6, width: 300, length: 900, thickness: 6,
           face: top}
        - {name: sole, zone: internal_deck, material: 5083 H32, position: 6, width: 300, length: 900, thickness: 6}
    expect: {values: {kDC: [0.4, 0], P@top: [5, 0], P@sole: [5, 0]}}
  - name: a deadrise under 10° counts as 10°
    vessel: boat
    set: {hull.deadrise: 4}
    expect: {values: {nCG: [0.813711, 0.00008]}}
  - name: just under 3 g, Equation 1 stands
    vessel: boat
    set: {propulsion.speed: 22}
    expect: {values: {nCG: [2.95377, 0.0003]}}
  - name: just over it, the lower Equation 2 is taken
    vessel: boat
    set: {propulsion.speed: 22.5}
    expect: {values: {nCG: [2.6444, 0.0003]}}
  - name: Equation 1 is held to 7 g, and to 6 in kL
    vessel: boat
    set: {propulsion.speed: 49.5, assess.iso-12215-5.acceleration: equation_1}
    expect: {values: {nCG: [7, 0], kL_aft: [1.002, 0.0001]}, checks: {scope_speed: pass}}
  - name: a sailing craft is light up to 5 × 9³ = 3645 kg
    vessel: boat
    set: {sails.area: 50, masses.loaded_displacement: 3600, assess.iso-12215-5.righting_lever_60: 1}
    expect: {values: {kSLS: [1.41831, 0.0001]}}
  - name: and not past that
    vessel: boat
    set: {sails.area: 50, masses.loaded_displacement: 3700}
    expect: {values: {kSLS: [1, 0]}}
  - name: a low lever does not lower kSLS
    vessel: boat
    set: {sails.area: 50, masses.loaded_displacement: 3600, assess.iso-12215-5.righting_lever_60: 0.2}
    expect: {values: {kSLS: [1, 0]}}
  - name: it is a sailing craft from 0.07 × 5000^(2/3) = 20.47 m²
    vessel: boat
    set: {sails.area: 20.6}
    expect: {values: {under_sail: true}}
  - name: and not under that
    vessel: boat
    set: {sails.area: 20.3}
    expect: {values: {under_sail: false}}
  - name: it planes from 5 √9 = 15 kn
    vessel: boat
    set: {propulsion.speed: 15}
    expect: {values: {planing: true}}
  - name: and not under that speed
    vessel: boat
    set: {propulsion.speed: 14.9}
    expect: {values: {planing: false}}
  - name: a hull of 2.45 m is out of scope
    vessel: bare
    set: {hull: {type: monohull, length: 2.45, length_waterline: 2.2}}
    expect: {checks: {scope_hull: fail}}
  - name: a hull of 2.5 m is in scope
    vessel: bare
    set: {hull: {type: monohull, length: 2.5, length_waterline: 2.2}}
    expect: {checks: {scope_hull: pass}}
  - name: a hull of 24 m is in scope
    vessel: bare
    set: {hull: {type: monohull, length: 24, length_waterline: 21.6}}
    expect: {checks: {scope_hull: pass}}
  - name: a hull of 24.1 m is out of scope
    vessel: bare
    set: {hull: {type: monohull, length: 24.1, length_waterline: 21.7}}
    expect: {checks: {scope_hull: fail}}
  - name: a stated mass just over 1 % from the sum is warned of
    vessel: boat
    set: {crew_limit: 4, masses.empty_craft: 4500, masses.standard_equipment: 200, masses.loaded_displacement: 5052}
    expect: {warnings: [displacement_disagrees]}
  - name: just under, it is not
    vessel: boat
    set: {crew_limit: 4, masses.empty_craft: 4500, masses.standard_equipment: 200, masses.loaded_displacement: 5048}
    expect: {no_warnings: [displacement_disagrees]}
  - name: no area factor is over 1, and no height factor
    vessel: boat
    set:
      structure.panels:
        - {name: tiny, zone: side, material: 5083 H32, position: 6, width: 80, length: 200, thickness: 6, freeboard: 1,
           height_above_water: 0}
      structure.stiffeners: [{name: short, zone: bottom, material: 5083 H32, spacing: 100, span: 200}]
    expect: {values: {kAR_plan@tiny: [1, 0], kAR_disp@tiny: [1, 0], kZ@tiny: [1, 0], kAR_disp@short: [1, 0]}}
  - name: the side of a motor craft in sandwich has a least area factor of 0.4
    vessel: cored
    set: {structure.panels.0.zone: side}
    expect: {values: {kAR_MIN@it: [0.4, 0]}}
  - name: a transom wholly under water needs no freeboard
    vessel: boat
    set: {structure.panels.0.zone: transom, structure.panels.0.bottom_fraction: 1}
    expect: {values: {P@it: [47.399, 0.005]}}
  - name: a very large side takes 0.3 M, and a deck 5
    vessel: boat
    set:
      masses.loaded_displacement: 9000
      hull.depth: 1.6
      hull.beam_waterline: 2
      structure.panels:
        - {name: side, zone: side, material: 5083 H32, position: 6, width: 1450, length: 3000, thickness: 6, freeboard: 1.4,
           height_above_water: 0.7}
        - {name: not quite, zone: side, material: 5083 H32, position: 6, width: 1430, length: 3000, thickness: 6}
        - {name: deck, zone: deck, material: 5083 H32, position: 6, width: 2000, length: 3000, thickness: 6}
    expect: {values: {P@side: [6.05371, 0.0006], P@deck: [5, 0], very_large@not quite: false}}
  - name: on a light boat they take no less than 5
    vessel: boat
    set: {masses.loaded_displacement: 900, structure.panels.1.width: 400}
    expect: {values: {P_very_large@it: [5, 0], P_very_large@topsides: [5, 0]}}
  - name: aspect factors
    vessel: boat
    set:
      structure.panels:
        - {name: 400 long, zone: bottom, material: 5083 H32, position: 6, width: 400, length: 400, thickness: 6}
        - {name: 780 long, zone: bottom, material: 5083 H32, position: 6, width: 400, length: 780, thickness: 6}
        - {name: 820 long, zone: bottom, material: 5083 H32, position: 6, width: 400, length: 820, thickness: 6}
        - {name: 1000 long, zone: bottom, material: 5083 H32, position: 6, width: 400, length: 1000, thickness: 6}
        - {name: 1400 long, zone: bottom, material: 5083 H32, position: 6, width: 400, length: 1400, thickness: 6}
        - {name: 1700 long, zone: bottom, material: 5083 H32, position: 6, width: 400, length: 1700, thickness: 6}
    expect:
      values:
        {k2@400 long: [0.308, 0.0002], k3@400 long: [0.014, 0], k2@780 long: [0.495466, 0.00005],
         k3@780 long: [0.0277586, 0.000003], kSHC@780 long: [0.461075, 0.00005], k2@820 long: [0.5, 0],
         k3@820 long: [0.028, 0], kSHC@820 long: [0.4645, 0.00005], kSHC@1000 long: [0.478, 0.00005],
         kSHC@1400 long: [0.4965, 0.00005], kSHC@1700 long: [0.5, 0]}
  - name: curvature factors
    vessel: boat
    set:
      structure.panels:
        - {name: crown 29, zone: bottom, material: 5083 H32, position: 6, width: 1000, length: 1200, thickness: 6,
           crown: 29}
        - {name: crown 31, zone: bottom, material: 5083 H32, position: 6, width: 1000, length: 1200, thickness: 6,
           crown: 31}
        - {name: crown 175, zone: bottom, material: 5083 H32, position: 6, width: 1000, length: 1200, thickness: 6,
           crown: 175}
        - {name: crown 185, zone: bottom, material: 5083 H32, position: 6, width: 1000, length: 1200, thickness: 6,
           crown: 185}
      structure.stiffeners:
        - {name: arch 29, material: 5083 H32, span: 1000, crown: 29}
        - {name: arch 31, material: 5083 H32, span: 1000, crown: 31}
        - {name: arch 175, material: 5083 H32, span: 1000, crown: 175}
        - {name: arch 185, material: 5083 H32, span: 1000, crown: 185}
    expect:
      values:
        {kC@crown 29: [1, 0.0001], kC@crown 31: [0.99677, 0.0001], kC@crown 175: [0.51725, 0.00005],
         kC@crown 185: [0.5, 0.00005], kCS@arch 29: [1, 0.0001], kCS@arch 31: [0.99677, 0.0001],
         kCS@arch 175: [0.51725, 0.00005], kCS@arch 185: [0.5, 0.00005]}
  - name: least thicknesses of planking, and of a metal deck
    vessel: boat
    set:
      structure.panels:
        - {name: planks, zone: bottom, material: spruce, position: 6, width: 300, length: 900, thickness: 6,
           grain_along_span: true}
        - {name: laid deck, zone: deck, material: spruce, position: 6, width: 300, length: 900, thickness: 6}
        - {name: ply, zone: bottom, material: plywood, position: 6, width: 300, length: 900, thickness: 6,
           grain_along_span: true}
        - {name: deck, zone: deck, material: 5083 H32, position: 6, width: 300, length: 900, thickness: 6}
        - {name: half wet, zone: side, material: 5083 H32, position: 6, width: 300, length: 900, thickness: 6,
           bottom_fraction: 0.5}
        - {name: less wet, zone: side, material: 5083 H32, position: 6, width: 300, length: 900, thickness: 6,
           bottom_fraction: 0.48}
    expect:
      values:
        {tMIN@planks: [6.279, 0.0006], tMIN@laid deck: [5.33, 0.0005], tMIN@ply: [7.09109, 0.0007],
         tMIN@deck: [1.89, 0.0002], is_bottom_plating@half wet: true, is_bottom_plating@less wet: false}
  - name: riveted 6061 is held to 0.6 × 260
    vessel: bare
    set: {structure.materials: [{name: 6061 T6, welded: false}]}
    expect: {values: {sigma_d@6061 T6: [156, 0.02]}}
  - name: a bottom core of a 8 m hull needs 0.25 N/mm²
    vessel: bare
    set: {hull.length: 8}
    expect: {values: {tau_d_MIN: [0.25, 0.00003]}}
  - name: a bottom core of a 20 m hull needs 0.4 N/mm²
    vessel: bare
    set: {hull.length: 20}
    expect: {values: {tau_d_MIN: [0.4, 0.00004]}}
  - name: skins whose moduli are 1.24 apart
    vessel: cored
    set: {structure.laminates.2.modulus: 17360}
    expect: {checks: {skins_alike@foam: pass}}
  - name: skins whose moduli are 1.26 apart
    vessel: cored
    set: {structure.laminates.2.modulus: 17640}
    expect: {checks: {skins_alike@foam: fail}}
  - name: the stiffness of unlike skins, under 35 kN/m²
    vessel: cored
    set:
      {structure.panels.0.zone: watertight_bulkhead, structure.panels.0.head: 5, structure.panels.0.length: 1800,
       structure.laminates.2.modulus: 12000}
    expect: {values: {EI_required@it: [1037650, 100], Etc@foam: [13000, 1]}}
  - name: a laminate stated 1.145 times as thick as its fibre makes it
    vessel: grp
    set: {structure.panels.0.thickness: 16.04}
    expect: {no_warnings: [thickness_disagrees]}
  - name: a laminate stated 1.155 times as thick as its fibre makes it
    vessel: grp
    set: {structure.panels.0.thickness: 16.18}
    expect: {warnings: [thickness_disagrees]}
  - name: a web stated 1.145 times as thick as its fibre makes it
    vessel: hat
    set: {structure.stiffeners.0.profile.thickness: 2.803}
    expect: {no_warnings: [thickness_disagrees]}
  - name: a web stated 1.155 times as thick as its fibre makes it
    vessel: hat
    set: {structure.stiffeners.0.profile.thickness: 2.827}
    expect: {warnings: [thickness_disagrees]}
  - name: a modulus stated at 1.048 times the computed one
    vessel: tee
    set: {structure.stiffeners.0.profile.section_modulus: 17.012}
    expect: {no_warnings: [modulus_disagrees]}
  - name: a modulus stated at 1.052 times the computed one
    vessel: tee
    set: {structure.stiffeners.0.profile.section_modulus: 17.077}
    expect: {warnings: [modulus_disagrees]}
  - name: a wash plate just half open
    vessel: wall
    set: {structure.panels.0.zone: wash_plate, structure.panels.0.open_area: 0.49}
    expect: {checks: {wash_plate_openings@it: fail}}
  - name: a curved sandwich under 35 kN/m²
    vessel: cored
    set:
      {structure.panels.0.zone: watertight_bulkhead, structure.panels.0.head: 5, structure.panels.0.length: 1800,
       structure.panels.0.crown: 60}
    expect:
      values:
        {SMo_required@it: [0.062711, 0.000006], SMi_required@it: [0.0840413, 0.000008], EI_required@it: [468205, 50],
         I_required@it: [0.0334432, 0.000003]}
