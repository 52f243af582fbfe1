tables:
  rating_60:
    title: Rating of a single core in air at 45 °C, for 60 °C (ordinary PVC)
    clause: Pt C, Ch 2
    argument_unit: mm²
    unit: A
    points: [[1, 8], [1.5, 12], [2.5, 17], [4, 22], [6, 29], [10, 40], [16, 54], [25, 71], [35, 87], [50, 105]]
    outside: hold
    evidence: single-source
  rating_75:
    title: Rating of a single core in air at 45 °C, for 75 °C (heat-resistant PVC)
    clause: Pt C, Ch 2
    argument_unit: mm²
    unit: A
    points: [[1, 13], [1.5, 17], [2.5, 24], [4, 32], [6, 41], [10, 57], [16, 76], [25, 100], [35, 125], [50, 150]]
    outside: hold
    evidence: single-source
  rating_80:
    title: Rating of a single core in air at 45 °C, for 80 °C (butyl rubber)
    clause: Pt C, Ch 2
    argument_unit: mm²
    unit: A
    points: [[1, 15], [1.5, 19], [2.5, 26], [4, 35], [6, 45], [10, 63], [16, 84], [25, 110], [35, 140], [50, 165]]
    outside: hold
    evidence: single-source
  rating_85:
    title: Rating of a single core in air at 45 °C, for 85 °C (EPR and XLPE)
    clause: Pt C, Ch 2
    argument_unit: mm²
    unit: A
    points: [[1, 16], [1.5, 20], [2.5, 28], [4, 38], [6, 48], [10, 67], [16, 90], [25, 120], [35, 145], [50, 180]]
    outside: hold
    evidence: single-source
  rating_95:
    title: Rating of a single core in air at 45 °C, for 95 °C (silicone and mineral)
    clause: Pt C, Ch 2
    argument_unit: mm²
    unit: A
    points: [[1, 20], [1.5, 24], [2.5, 32], [4, 42], [6, 55], [10, 75], [16, 100], [25, 135], [35, 165], [50, 200]]
    outside: hold
    evidence: single-source
  half_hour_factor:
    title: Factor for half-hour service
    clause: Pt C, Ch 2
    argument_unit: mm²
    points: [[10, 1.06], [16, 1.09], [25, 1.19], [35, 1.34], [50, 1.55]]
    outside: hold
    evidence: single-source
  one_hour_factor:
    title: Factor for one-hour service
    clause: Pt C, Ch 2
    argument_unit: mm²
    points: [[16, 1.06], [25, 1.08], [35, 1.14], [50, 1.25]]
    outside: hold
    evidence: single-source
  # The last point of each of these two stands for all larger sums.
  intermittent_factor:
    title: Factor for intermittent service, by the sum of the cable's sections
    clause: Pt C, Ch 2
    argument_unit: mm²
    points: [[5, 1.1], [8, 1.15], [16, 1.2], [25, 1.25], [42, 1.3], [72, 1.35], [140, 1.4], [1000, 1.45]]
    steps: true
    outside: hold
    evidence: single-source
  armoured_factor:
    title: Factor for intermittent service with a metal sheath or armour
    clause: Pt C, Ch 2
    argument_unit: mm²
    points: [[4, 1.25], [7, 1.3], [17, 1.35], [42, 1.4], [110, 1.45], [1000, 1.5]]
    steps: true
    outside: hold
    evidence: single-source
  insulations:
    title: Conductor temperature of each insulation, as a rule and at most
    clause: Pt C, Ch 2
    by: [insulation]
    columns: {usual: °C, most: °C}
    evidence: single-source
    rows:
      - {insulation: pvc, usual: 60, most: 75}
      - {insulation: heat_resistant_pvc, usual: 75, most: 75}
      - {insulation: butyl, usual: 80, most: 80}
      - {insulation: [epr, xlpe], usual: 85, most: 85}
      - {insulation: [silicone, mineral], usual: 95, most: 95}
  least_by_use:
    title: Least section by use
    note: The reprint allows less for external wiring, but its headings may be swapped, so the larger figure is taken.
    clause: Pt C, Ch 2
    by: [use]
    unit: mm²
    evidence: single-source
    rows:
      - {use: [power, heating, lighting, navigation_light, plant_control], value: 1.0}
      - {use: control, value: 0.75}
      - {use: signal, value: 0.5}
      - {use: data, value: 0.2}
