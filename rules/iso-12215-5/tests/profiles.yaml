source: Independent calculations from the formulas and tables.

cases:
  - name: the slenderness of glass at full stress
    vessel: boat
    set:
      structure.stiffeners:
        - {name: flat, zone: tank, head: 3, overflow_height: 2, material: outer, floating: true, spacing: 1000, span: 2000,
           profile: {shape: flat, web_height: 30}}
        - {name: angle, zone: tank, head: 3, overflow_height: 2, material: outer, floating: true, spacing: 1000, span: 2000,
           profile: {shape: angle, web_height: 30, flange_width: 22}}
        - {name: top hat, zone: tank, head: 3, overflow_height: 2, material: outer, floating: true, spacing: 1000,
           span: 2000, profile: {shape: top_hat, web_height: 30, flange_width: 22}}
    expect:
      values: {web_limit@flat: [8, 0], web_limit@angle: [30, 0], flange_limit@angle: [8, 0], flange_limit@top hat: [21, 0]}
  - name: the slenderness of aluminium at full stress
    vessel: boat
    set:
      structure.stiffeners:
        - {name: flat, zone: tank, head: 3, overflow_height: 2, material: 6082 T6, floating: true, spacing: 1000,
           span: 2000, profile: {shape: flat, web_height: 30, thickness: 2}}
        - {name: angle, zone: tank, head: 3, overflow_height: 2, material: 6082 T6, floating: true, spacing: 1000,
           span: 2000, profile: {shape: angle, web_height: 30, thickness: 2, flange_width: 22, flange_thickness: 2}}
        - {name: top hat, zone: tank, head: 3, overflow_height: 2, material: 6082 T6, floating: true, spacing: 1000,
           span: 2000, profile: {shape: top_hat, web_height: 30, thickness: 2, flange_width: 22, flange_thickness: 2}}
    expect:
      values:
        {web_limit@flat: [12, 0], web_limit@angle: [40, 0], flange_limit@angle: [12, 0], flange_limit@top hat: [25, 0]}
  - name: the slenderness of steel at full stress
    vessel: boat
    set:
      structure.stiffeners:
        - {name: flat, zone: tank, head: 3, overflow_height: 2, material: "E24", floating: true, spacing: 1000, span: 2000,
           profile: {shape: flat, web_height: 30, thickness: 2}}
        - {name: angle, zone: tank, head: 3, overflow_height: 2, material: "E24", floating: true, spacing: 1000, span: 2000,
           profile: {shape: angle, web_height: 30, thickness: 2, flange_width: 22, flange_thickness: 2}}
        - {name: top hat, zone: tank, head: 3, overflow_height: 2, material: "E24", floating: true, spacing: 1000,
           span: 2000, profile: {shape: top_hat, web_height: 30, thickness: 2, flange_width: 22, flange_thickness: 2}}
    expect:
      values:
        {web_limit@flat: [15, 0], web_limit@angle: [50, 0], flange_limit@angle: [15, 0], flange_limit@top hat: [40, 0]}
  - name: the slenderness of carbon at full stress
    vessel: boat
    set:
      structure.stiffeners:
        - {name: flat, zone: tank, head: 3, overflow_height: 2, material: carbon, floating: true, spacing: 1000, span: 2000,
           profile: {shape: flat, web_height: 30}}
        - {name: angle, zone: tank, head: 3, overflow_height: 2, material: carbon, floating: true, spacing: 1000,
           span: 2000, profile: {shape: angle, web_height: 30, flange_width: 22}}
        - {name: top hat, zone: tank, head: 3, overflow_height: 2, material: carbon, floating: true, spacing: 1000,
           span: 2000, profile: {shape: top_hat, web_height: 30, flange_width: 22}}
      structure.laminates.0: {name: carbon, fibre: carbon, reinforcement: biaxial, fibre_mass: 1.5, fibre_content: 0.5}
    expect:
      values:
        {web_limit@flat: [13, 0], web_limit@angle: [40, 0], flange_limit@angle: [13, 0], flange_limit@top hat: [35, 0]}
  - name: the slenderness of plywood at full stress
    vessel: boat
    set:
      structure.stiffeners:
        - {name: flat, zone: tank, head: 3, overflow_height: 2, material: plywood, floating: true, spacing: 1000,
           span: 2000, profile: {shape: flat, web_height: 30, thickness: 2}}
        - {name: angle, zone: tank, head: 3, overflow_height: 2, material: plywood, floating: true, spacing: 1000,
           span: 2000, profile: {shape: angle, web_height: 30, thickness: 2, flange_width: 22, flange_thickness: 2}}
        - {name: top hat, zone: tank, head: 3, overflow_height: 2, material: plywood, floating: true, spacing: 1000,
           span: 2000, profile: {shape: top_hat, web_height: 30, thickness: 2, flange_width: 22, flange_thickness: 2}}
    expect:
      values:
        {web_limit@flat: [10, 0], web_limit@angle: [40, 0], flange_limit@angle: [10, 0], flange_limit@top hat: [25, 0]}
  - name: a tee's outstand is half of what its web leaves of the flange
    vessel: tee
    expect: {values: {t_crown_least@bar: [1.5, 0.0002]}}
  - name: on steel the plating is 80 thicknesses wide
    vessel: tee
    set:
      {structure.stiffeners.0.material: "E24", structure.stiffeners.0.plate_material: "E24",
       structure.stiffeners.0.plate_thickness: 3}
    expect: {values: {be@bar: [240, 0], SM@bar: [4.65407, 0.0005], AW@bar: [0.496454, 0.00005]}}
  - name: a web at 0.79 of its design stress
    vessel: tee
    set: {structure.stiffeners.0.design_pressure: 58.144}
    expect: {values: {web_relief@bar: [1.12509, 0.0001]}}
  - name: a web at 0.81 of its design stress
    vessel: tee
    set: {structure.stiffeners.0.design_pressure: 59.616}
    expect: {values: {web_relief@bar: [1, 0.0001]}}
  - name: a crown at 0.79 of its design stress
    vessel: tee
    set: {structure.stiffeners.0.design_pressure: 41.295}
    expect: {values: {crown_relief@bar: [1.12509, 0.0001]}}
  - name: a crown at 0.81 of its design stress
    vessel: tee
    set: {structure.stiffeners.0.design_pressure: 42.34}
    expect: {values: {crown_relief@bar: [1, 0.0001]}}
  - name: plating of 0.79 times the web's modulus
    vessel: hat
    set: {structure.laminates.2.modulus: 11060}
    expect: {values: {KE@bar: [0.79, 0.00008]}}
  - name: plating of 0.81 times the web's modulus
    vessel: hat
    set: {structure.laminates.2.modulus: 11340}
    expect: {values: {KE@bar: [1, 0.0001]}}
  - name: plating of 1.24 times the web's modulus
    vessel: hat
    set: {structure.laminates.2.modulus: 17360}
    expect: {values: {KE@bar: [1, 0.0001]}}
  - name: plating of 1.26 times the web's modulus
    vessel: hat
    set: {structure.laminates.2.modulus: 17640}
    expect: {values: {KE@bar: [1.26, 0.0001]}}
  - name: a wash plate's stiffener needs half the inertia
    vessel: hat
    set:
      {structure.stiffeners.0.zone: wash_plate, structure.stiffeners.0.head: 1.5, structure.stiffeners.0.overflow_height: 2}
    expect: {values: {I_stiffener@bar: [1.95, 0.0002]}}
  - name: the foot of a web on plating of another alloy
    vessel: tee
    set: {structure.stiffeners.0.plate_material: 5083 H32}
    expect: {values: {SM_web_foot@bar: [8.26575, 0.0008]}}
