source: >-
  Sections from the design reports of the University of British Columbia 2005 and Omnimont 2017,
  turned into millimetres and centimetres. This is the pack that takes any width of plating as it is
  stated.

cases:
  - name: tee 250x14.3 plate 6.6, as printed
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000,
           profile: {shape: tee, web_height: 250 mm, thickness: 14.3 mm, flange_width: 125 mm, flange_thickness: 12.7 mm},
           plate_width: 12 in, plate_thickness: 6.6 mm}
    expect:
      values:
        {section.area@it: [71.7418, 0.21], section.neutral_axis@it: [124.714, 0.38], section.inertia@it: [7866.77, 25],
         section.modulus_plate@it: [632.049, 2], section.modulus_top@it: [545.034, 1.6], A_sh_actual@it: [38.5161, 0.12]}
  - name: tee 250x14.3 plate 6.24, as printed
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000,
           profile: {shape: tee, web_height: 250 mm, thickness: 14.3 mm, flange_width: 125 mm, flange_thickness: 12.7 mm},
           plate_width: 12 in, plate_thickness: 6.24 mm}
    expect: {values: {section.modulus_top@it: [539.79, 1.6]}}
  - name: tee 112.5x8, as printed
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000,
           profile: {shape: tee, web_height: 112.5 mm, thickness: 8 mm, flange_width: 37 mm, flange_thickness: 8 mm},
           plate_width: 36 in, plate_thickness: 6.35 mm}
    expect:
      values:
        {section.area@it: [69.9999, 0.21], section.neutral_axis@it: [15.748, 0.15], section.inertia@it: [707.593, 25],
         section.modulus_plate@it: [457.363, 1.4], section.modulus_top@it: [65.3844, 0.2], A_sh_actual@it: [10.129, 0.039],
         section.radius@it: [3.2258, 0.015]}
  - name: flat 150x6.35, as printed
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000, profile: {shape: flat, web_height: 150 mm, thickness: 6.35 mm},
           plate_width: 9 in, plate_thickness: 4.08 mm}
    expect:
      values:
        {section.area@it: [18.8387, 0.057], section.neutral_axis@it: [40.894, 0.15], section.inertia@it: [457.855, 25],
         section.modulus_plate@it: [111.924, 0.33], section.modulus_top@it: [40.476, 0.12],
         A_sh_actual@it: [9.80643, 0.039], section.radius@it: [4.9276, 0.015]}
  - name: tee 3x2x3/16, as printed
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000,
           profile: {shape: tee, web_height: 3 in, thickness: 0.1875 in, flange_width: 2 in, flange_thickness: 0.1875 in},
           plate_width: 12 in, plate_thickness: 0.25 in}
    expect: {values: {section.modulus_top@it: [27.3664, 0.49]}}
  - name: tee 3x2x3/16, with its slips put right
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000,
           profile: {shape: tee, web_height: 3 in, thickness: 0.1875 in, flange_width: 2 in, flange_thickness: 0.1875 in},
           plate_width: 12 in, plate_thickness: 7.94 mm}
    expect: {values: {section.modulus_top@it: [28.2365, 0.14], section.inertia@it: [206.925, 1]}}
  - name: tee 3x2x1/4, with its slips put right
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000,
           profile: {shape: tee, web_height: 3 in, thickness: 0.25 in, flange_width: 2 in, flange_thickness: 0.25 in},
           plate_width: 8 in, plate_thickness: 7.94 mm}
    expect: {values: {section.modulus_top@it: [36.0991, 0.18], section.inertia@it: [241.855, 1.2]}}
  - name: flat 3.5x3/16, as printed
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000, profile: {shape: flat, web_height: 3.5 in, thickness: 0.1875 in},
           plate_width: 4 in, plate_thickness: 0.25 in}
    expect: {values: {section.modulus_top@it: [11.4709, 0.33]}}
  - name: flat 3.5x3/16, with its slips put right
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000, profile: {shape: flat, web_height: 3.5 in, thickness: 0.1875 in},
           plate_width: 12 in, plate_thickness: 6.35 mm}
    expect: {values: {section.modulus_top@it: [12.8496, 0.064], section.inertia@it: [107.329, 0.54]}}
  - name: tee 3x1x3/16, as printed
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000,
           profile: {shape: tee, web_height: 3 in, thickness: 0.1875 in, flange_width: 1 in, flange_thickness: 0.1875 in},
           plate_width: 4 in, plate_thickness: 0.25 in}
    expect: {values: {section.modulus_top@it: [17.0425, 0.33]}}
  - name: tee 3x1x3/16, with its slips put right
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000,
           profile: {shape: tee, web_height: 3 in, thickness: 0.1875 in, flange_width: 1 in, flange_thickness: 0.1875 in},
           plate_width: 12 in, plate_thickness: 6.35 mm}
    expect: {values: {section.modulus_top@it: [18.3257, 0.092], section.inertia@it: [135.35, 0.67]}}
  - name: flat 2x3/16 deck, with its slips put right
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000, profile: {shape: flat, web_height: 2 in, thickness: 0.1875 in},
           plate_width: 11.24 in, plate_thickness: 4.76 mm}
    expect: {values: {section.modulus_top@it: [4.35027, 0.021], section.inertia@it: [21.3086, 0.11]}}
  - name: flat 2x3/16 bulkhead, with its slips put right
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000, profile: {shape: flat, web_height: 2 in, thickness: 0.1875 in},
           plate_width: 12 in, plate_thickness: 6.35 mm}
    expect: {values: {section.modulus_top@it: [4.60886, 0.023], section.inertia@it: [23.413, 0.12]}}
  - name: tee 2x2x3/16, as printed
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000,
           profile: {shape: tee, web_height: 2 in, thickness: 0.1875 in, flange_width: 2 in, flange_thickness: 0.1875 in},
           plate_width: 4 in, plate_thickness: 0.25 in}
    expect: {values: {section.modulus_top@it: [15.7316, 0.33]}}
  - name: tee 2x2x3/16, with its slips put right
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000,
           profile: {shape: tee, web_height: 2 in, thickness: 0.1875 in, flange_width: 2 in, flange_thickness: 0.1875 in},
           plate_width: 11.24 in, plate_thickness: 4.76 mm}
    expect: {values: {section.modulus_top@it: [16.3404, 0.082], section.inertia@it: [76.803, 0.38]}}
  - name: tube 139.7x6.3, as printed
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000, profile: {shape: tube, diameter: 139.7, thickness: 6.3}, floating: true}
    expect:
      values: {section.area@it: [26.4026, 0.079], section.inertia@it: [588.6, 1.8], section.radius@it: [4.721, 0.014]}
  - name: bulb 120x6 plate 420x7, with its slips put right
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000, profile: {shape: bulb, web_height: 120, thickness: 6},
           plate_width: 420 mm, plate_thickness: 7 mm}
    expect: {values: {section.modulus_top@it: [50.399, 0.25], section.inertia@it: [531.93, 2.7]}}
  - name: bulb 120x6 plate 420x6, with its slips put right
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000, profile: {shape: bulb, web_height: 120, thickness: 6},
           plate_width: 420 mm, plate_thickness: 6 mm}
    expect: {values: {section.modulus_top@it: [49.641, 0.25], section.inertia@it: [511.24, 2.6]}}
  - name: bulb 120x6 plate 420x3, with its slips put right
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000, profile: {shape: bulb, web_height: 120, thickness: 6},
           plate_width: 420 mm, plate_thickness: 3 mm}
    expect: {values: {section.modulus_top@it: [46.285, 0.23], section.inertia@it: [419.12, 2.1]}}
  - name: bulb 200x9 plate 3000x7, with its slips put right
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000, profile: {shape: bulb, web_height: 200, thickness: 9},
           plate_width: 3000 mm, plate_thickness: 7 mm}
    expect: {values: {section.modulus_top@it: [221.65, 1.1], section.inertia@it: [4232.7, 21]}}
  - name: bulb 200x9 plate 3000x6, with its slips put right
    vessel: reported
    set:
      structure.stiffeners:
        - {name: it, material: S235, spacing: 3000, profile: {shape: bulb, web_height: 200, thickness: 9},
           plate_width: 3000 mm, plate_thickness: 6 mm}
    expect: {values: {section.modulus_top@it: [219.94, 1.1], section.inertia@it: [4149.6, 21]}}
