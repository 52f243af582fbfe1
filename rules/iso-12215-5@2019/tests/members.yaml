source: Independent calculations from the formulas.

vessels:
  motor:
    vessel: sail_7m
    remove: [sails]
    set:
      assess.iso-12215-5.chine_beam: 2.1
      hull.deadrise: 20
      structure.panels: [{name: it, zone: bottom, material: "E24", position: 1, width: 450, length: 900, thickness: 6}]

cases:
  - name: as bundled a sound boat is incomplete, and shows what it would need
    vessel: grp-motor-cruiser
    set: {assess: {iso-12215-5: {edition: "2019", chine_beam: 2.9}}}
    expect: {verdict: incomplete, checks: {scope_hull: missing, laminate_strength@bottom aft: missing}, no_doubts: true}
  - name: steel plating under 40.0646 kN/m², by the factor k2 of 2008
    vessel: sail_10m
    set:
      structure.panels: [{name: it, zone: bottom, material: "E24", position: 7.5, width: 450, length: 900, thickness: 6}]
    expect: {required: {plating_strength@it: [4.36788, 0.0004]}, checks: {plating_strength@it: missing}}
  - name: plywood takes 0.5 × 0.9 of its strength, and so does solid wood 0.4 × 0.9
    vessel: sail_10m
    set:
      structure.materials:
        - {name: ply, type: plywood, flexural_strength: 40}
        - {name: oak, type: hardwood, flexural_strength: 80}
      structure.panels: [{name: it, zone: bottom, material: ply, position: 7.5, width: 450, length: 900, thickness: 6}]
    expect: {values: {t@it: [15.0121, 0.002], sigma_dc@oak: [28.8, 0.003]}}
  - name: the least thicknesses of 2008 are only warned of
    vessel: sail_10m
    set:
      structure.panels: [{name: it, zone: bottom, material: "E24", position: 7.5, width: 450, length: 900, thickness: 2}]
    expect: {warnings: [under_former_minimum]}
  - name: a metal web and outstand are held to 1.29 √(70000 √3 / 125) and 0.5 √(70000 / 125)
    vessel: sail_10m
    set:
      structure.stiffeners:
        - {name: bar, zone: bottom, material: 5083 H32, position: 5.5, spacing: 800, span: 1200, plate_thickness: 6,
           profile: {shape: tee, web_height: 90, thickness: 5, flange_width: 50, flange_thickness: 6}}
    expect: {values: {web_limit@bar: [40.1758, 0.004], flange_limit@bar: [11.8322, 0.001]}}
  - name: a light sailing craft has kSLS in every category, and the greatest kL
    vessel: sail_7m
    set:
      masses.loaded_displacement: 1700
      assess.iso-12215-5.righting_lever_60: 0.8
      structure.panels: [{name: it, zone: bottom, material: "E24", position: 1, width: 450, length: 900, thickness: 6}]
    expect: {values: {kSLS: [1.34833, 0.0001], kL@it: [1, 0]}}
  - name: it is light up to 5 × 7³ = 1715 kg
    vessel: sail_7m
    set: {masses.loaded_displacement: 1730}
    expect: {values: {kSLS: [1, 0]}}
  - name: a low lever does not lower kSLS, and a slight excess gives the greatest kL
    vessel: sail_7m
    set:
      masses.loaded_displacement: 1700
      assess.iso-12215-5.righting_lever_60: 0.2
      structure.panels: [{name: it, zone: bottom, material: "E24", position: 0, width: 450, length: 900, thickness: 6}]
    expect: {values: {kSLS: [1, 0], kL@it: [0.399, 0.00004]}}
  - name: a small panel at the bow has the greatest factors; a long one counts 2.5 b²
    vessel: sail_10m
    set:
      structure.panels:
        - {name: it, zone: side, material: "E24", position: 11, width: 100, length: 900, thickness: 6,
           height_above_water: 1.4}
      structure.stiffeners:
        - {name: bar, zone: bottom, material: 5083 H32, position: 5.5, spacing: 300, span: 2000, plate_thickness: 6}
    expect: {values: {kAR@it: [1, 0], xi@it: [1, 0], q@it: [1, 0], AD@it: [0.025, 0.000003], AD@bar: [1.32, 0.0001]}}
  - name: the least bottom pressure is 0.3 M + 0.66 × 10.5
    vessel: sail_10m
    expect: {values: {PBS_MIN: [12.8706, 0.001]}}
  - name: in category D it is 7, for stiffeners too; on the side they take 0.85 of the plating's, or 5
    vessel: sail_7m
    set:
      design_category: D
      structure.stiffeners:
        - {name: bar, zone: bottom, material: 5083 H32, position: 0, spacing: 800, span: 2000, plate_thickness: 6}
        - {name: low, zone: side, material: 5083 H32, position: 0, spacing: 800, span: 2000, plate_thickness: 6,
           height_above_water: 0}
        - {name: high, zone: side, material: 5083 H32, position: 0, spacing: 800, span: 2000, plate_thickness: 6,
           height_above_water: 0.9}
        - {name: beam, zone: deck, material: 5083 H32, position: 0, spacing: 800, span: 2000, plate_thickness: 6,
           height_above_water: 0.9}
    expect: {values: {kDC: [0.4, 0], PBS_MIN: [7, 0], P@bar: [7, 0], P@low: [5.95, 0.0006], P@high: [5, 0], P@beam: [5, 0]}}
  - name: a motor craft at 8 kn with 5° of deadrise
    vessel: motor
    set: {propulsion.speed: 8, hull.deadrise: 5}
    expect: {values: {kDYN: [0.628204, 0.00006], kL@it: [0.542, 0.00005], PBM_MIN: [9.6506, 0.001]}}
  - name: a motor craft at 18 kn with 20° of deadrise
    vessel: motor
    set: {propulsion.speed: 18, hull.deadrise: 20}
    expect: {values: {kDYN: [2.38521, 0.0002], kL@it: [0.542, 0.00005], PBM_MIN: [9.6506, 0.001]}}
  - name: a motor craft at 22 kn with 40° of deadrise
    vessel: motor
    set: {propulsion.speed: 22, hull.deadrise: 40}
    expect: {values: {kDYN: [2.37539, 0.0002], kL@it: [0.542, 0.00005], PBM_MIN: [9.6506, 0.001]}}
  - name: a motor craft at 32 kn with 20° of deadrise
    vessel: motor
    set: {propulsion.speed: 32, hull.deadrise: 20}
    expect: {values: {kDYN: [4.26073, 0.0004], kL@it: [0.669694, 0.00007], PBM_MIN: [9.6506, 0.001]}}
  - name: a motor craft at 49 kn with 20° of deadrise
    vessel: motor
    set: {propulsion.speed: 49, hull.deadrise: 20}
    expect: {values: {kDYN: [6, 0.0006], kL@it: [0.845857, 0.00008], PBM_MIN: [9.6506, 0.001]}}
  - name: its least bottom pressure is never under 7
    vessel: motor
    set: {design_category: D, masses.loaded_displacement: 600}
    expect: {values: {PBM_MIN: [7, 0]}}
  - name: a draught of 0.7 of the mean one, just inside
    vessel: sail_10m
    set: {hull.beam: 3.6, hull.draught: 0.1551}
    expect: {no_doubts: true}
  - name: a draught of 0.7 of the mean one, just past
    vessel: sail_10m
    set: {hull.beam: 3.6, hull.draught: 0.152}
    expect: {doubts: [craft_draught_unlikely]}
  - name: one of 0.4 × 12, just inside
    vessel: sail_10m
    set: {hull.draught: 4.752}
    expect: {no_doubts: true}
  - name: one of 0.4 × 12, just past
    vessel: sail_10m
    set: {hull.draught: 4.848}
    expect: {doubts: [craft_draught_unlikely]}
  - name: a deck 1.5 times the depth above the water, just inside
    vessel: sail_10m
    set:
      hull.depth: 2
      structure.panels: [{name: it, zone: deck, material: "E24", position: 7.5, width: 450, length: 900, thickness: 6}]
      structure.panels.0.height_above_water: 2.97
    expect: {no_doubts: true}
  - name: a deck 1.5 times the depth above the water, just past
    vessel: sail_10m
    set:
      hull.depth: 2
      structure.panels: [{name: it, zone: deck, material: "E24", position: 7.5, width: 450, length: 900, thickness: 6}]
      structure.panels.0.height_above_water: 3.03
    expect: {doubts: [member_height_unlikely@it]}
  - name: a higher quality level must be confirmed
    vessel: sail_10m
    set:
      assess.iso-12215-5.build_quality: tested
      structure.laminates:
        - {name: it, fibre: glass, reinforcement: biaxial, fibre_content: 0.5, fibre_mass: 5.2, tensile_strength: 200,
           compressive_strength: 180, flexural_strength: 240, shear_strength: 40}
      structure.panels: [{name: plate, zone: bottom, material: it, position: 7.5, width: 450, length: 900}]
    expect: {doubts: [build_quality_claimed]}
