source: >-
  Omnimont 2017, design report of a 60 m river pontoon. A variant is recomputed under another
  assumption. The report's wrong loads are reached by stating them. Its C_a of 0.56 cannot be, so
  t_2 is divided by that.

cases:
  - name: bottom plate, as printed
    vessel: reported
    set:
      structure.panels:
        - {name: it, material: S235, zone: bottom, design_pressure: 30.658, width: 0.42 m, length: 3000, thickness: 7,
           crown: 100}
      structure.hull_girder: {material: S235, section_modulus: 75022.4}
    expect: {values: {t_1@it: [5.162, 0.015], t_2@it: [4.1625, 0.012]}}
  - name: bottom plate, with its slips put right
    vessel: reported
    set:
      structure.panels:
        - {name: it, material: S235, zone: bottom, design_pressure: 12.121, width: 0.42 m, length: 3000, thickness: 7}
      structure.hull_girder: {material: S235, section_modulus: 214349.7}
    expect: {values: {t_2@it: [2.1014, 0.011], t_net_required@it: [5.162, 0.026]}}
  - name: bottom plate, variant 1
    vessel: reported
    set:
      structure.panels:
        - {name: it, material: S235, zone: bottom, design_pressure: 30.658, width: 0.42 m, length: 3000, thickness: 7}
      structure.hull_girder: {material: S235, section_modulus: 75022.4}
    expect: {values: {t_2@it: [5.5496, 0.028]}}
  - name: side plate, as printed
    vessel: reported
    set:
      structure.panels:
        - {name: it, material: S235, zone: side, z: 0, design_pressure: 20.848, width: 0.42 m, length: 3000, thickness: 6,
           crown: 100}
      structure.hull_girder: {material: S235, section_modulus: 75022.4}
    expect: {values: {t_1@it: [4.692, 0.014], t_2@it: [3.43214, 0.01]}}
  - name: side plate, with its slips put right
    vessel: reported
    set:
      structure.panels:
        - {name: it, material: S235, zone: side, z: 0, design_pressure: 12.121, width: 0.42 m, length: 3000, thickness: 6}
      structure.hull_girder: {material: S235, section_modulus: 214349.7}
    expect: {values: {t_2@it: [2.1014, 0.011], t_net_required@it: [4.692, 0.023]}}
  - name: deck plate, as printed
    vessel: reported
    set:
      structure.panels:
        - {name: it, material: S235, zone: deck, design_pressure: 20.848, width: 0.42 m, length: 3000, thickness: 6,
           crown: 100}
      structure.hull_girder: {material: S235, section_modulus: 75022.4}
    expect: {values: {t_1@it: [4.712, 0.014], t_2@it: [3.43214, 0.01]}}
  - name: deck plate, with its slips put right
    vessel: reported
    set:
      structure.panels:
        - {name: it, material: S235, zone: deck, design_pressure: 9.81, width: 0.42 m, length: 3000, thickness: 6}
      structure.hull_girder: {material: S235, section_modulus: 214349.7}
    expect: {values: {t_2@it: [1.8905, 0.0095], t_net_required@it: [4.712, 0.024]}}
  - name: bulkhead plate, as printed
    vessel: reported
    set:
      structure.panels:
        - {name: it, material: S235, zone: watertight_bulkhead, head: 0, design_pressure: 38.658, width: 0.42 m,
           length: 3000, thickness: 3, crown: 100}
    expect: {values: {t_1@it: [3.072, 0.0092], t_2@it: [1.95893, 0.0059]}}
  - name: bulkhead plate, with its slips put right
    vessel: reported
    set:
      structure.panels:
        - {name: it, material: S235, zone: watertight_bulkhead, head: 0, design_pressure: 36.886, width: 0.42 m,
           length: 3000, thickness: 3}
    expect: {values: {t_2@it: [2.5508, 0.013], t_net_required@it: [3.072, 0.015]}}
  - name: transom plate, as printed
    vessel: reported
    set:
      structure.panels:
        - {name: it, material: S235, zone: transom, z: 0, design_pressure: 38.658, width: 0.42 m, length: 3000,
           thickness: 6}
    expect: {values: {t_1@it: [4.692, 0.014], t_2@it: [2.873, 0.0086]}}
  - name: transom plate, with its slips put right
    vessel: reported
    set:
      structure.panels:
        - {name: it, material: S235, zone: transom, z: 0, design_pressure: 12.121, width: 0.42 m, length: 3000,
           thickness: 6}
    expect: {values: {t_2@it: [1.6085, 0.008], t_net_required@it: [4.692, 0.023]}}
  - name: fore peak plate, as printed
    vessel: reported
    set:
      structure.panels:
        - {name: it, material: S235, zone: fore_peak, z: 0, design_pressure: 38.658, width: 0.42 m, length: 3000,
           thickness: 6, crown: 100}
    expect: {values: {t_1@it: [4.692, 0.014], t_2@it: [2.15357, 0.0064]}}
  - name: fore peak plate, with its slips put right
    vessel: reported
    set:
      structure.panels:
        - {name: it, material: S235, zone: fore_peak, z: 0, design_pressure: 12.121, width: 0.42 m, length: 3000,
           thickness: 6}
    expect: {values: {t_2@it: [1.6085, 0.008], t_net_required@it: [4.692, 0.023]}}
