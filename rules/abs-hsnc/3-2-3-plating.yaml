report: when_used

subjects:
  slammed_panel: {of: panel, where: slams}
  pressed_panel: {of: panel, where: member.zone != 'wet_deck'}
  hull_panel: {of: panel, where: member.zone != 'superstructure'}

tables:
  aspect_coefficient:
    title: Aspect coefficient k, by the long side over the short
    clause: 3-2-3
    points:
      [[1.0, 0.308], [1.1, 0.348], [1.2, 0.383], [1.3, 0.412], [1.4, 0.436], [1.5, 0.454], [1.6, 0.468],
       [1.7, 0.479], [1.8, 0.487], [1.9, 0.493], [2.0, 0.497]]
    outside: hold
    evidence: corroborated
  plate_figures:
    title: Design stress over yield under a steady pressure, and the least thickness
    clause: 3-2-3
    note: >-
      The wet deck takes the bottom's least thickness. No source has a row for the transom, which
      takes the side's figures, or for a collision bulkhead, which takes a tank's stress.
    by: [zone]
    columns: {stress: "", a: "", floor: in}
    evidence: reproduced
    rows:
      - {zone: bottom, stress: 0.55, a: 0.015, floor: 0.16, evidence: {stress: corroborated}}
      - {zone: wet_deck, a: 0.015, floor: 0.16}
      - {zone: side, stress: 0.55, a: 0.013, floor: 0.14, evidence: {stress: corroborated}}
      - {zone: transom, stress: 0.55, a: 0.013, floor: 0.14, evidence: unconfirmed}
      - {zone: [deck, enclosed_deck], stress: 0.60, a: 0.013, floor: 0.14, evidence: {stress: corroborated}}
      - {zone: [internal_deck, tank], stress: 0.60, a: 0.011, floor: 0.14, evidence: {stress: corroborated}}
      - {zone: collision_bulkhead, stress: 0.60, a: 0.011, floor: 0.14, evidence: {stress: unconfirmed}}
      - {zone: watertight_bulkhead, stress: 0.95, a: 0.011, floor: 0.14, evidence: {stress: corroborated}}
      - {zone: superstructure, stress: 0.60, evidence: corroborated}

values:
  k:
    title: Aspect coefficient
    clause: 3-2-3
    for_each: panel
    note: The sources give 0.497 and 0.5 at a ratio of exactly 2; the greater is taken.
    formula: 0.5 if l / b >= 2 else aspect_coefficient(l / b)
    evidence: corroborated
  t_slamming:
    title: Thickness for slamming
    clause: 3-2-3
    for_each: slammed_panel
    formula: >-
      b * sqrt(p_slamming * k
      / ((1 if panel.zone == 'bottom' and not amidships else 0.9) * sigma_y[panel.material]))
    unit: mm
    evidence: corroborated
  t_steady:
    title: Thickness for the sea, deck or liquid pressure
    clause: 3-2-3
    for_each: pressed_panel
    formula: b * sqrt(p_steady * k / (plate_figures(panel.zone).stress * sigma_y[panel.material]))
    unit: mm
    evidence: corroborated
  t_spacing:
    title: Thickness for the spacing
    clause: 3-2-3
    for_each: panel
    formula: 0.012 * b
    unit: mm
    evidence: reproduced
  t_min_formula:
    title: Least thickness for the craft's length
    clause: 3-2-3
    for_each: hull_panel
    formula: 25.4 * (plate_figures(panel.zone).a * sqrt(L * 17000 / sigma_ya[panel.material]) + 0.04)
    unit: mm
    evidence: reproduced
  t_min:
    title: Least thickness
    clause: 3-2-3
    for_each: hull_panel
    formula: max(t_min_formula, 25.4 * plate_figures(panel.zone).floor)
    unit: mm
    evidence: reproduced
  t_required:
    title: Thickness
    clause: 3-2-3
    for_each: panel
    formula: >-
      max(t_spacing, t_slamming if slams else 0, 0 if panel.zone == 'wet_deck' else t_steady,
      0 if panel.zone == 'superstructure' else t_min)
    unit: mm
    evidence: reproduced

checks:
  plating_slamming:
    title: Plate thickness under slamming
    clause: 3-2-3
    for_each: slammed_panel
    require: panel.thickness >= t_slamming
    evidence: mathematics
  plating_pressure:
    title: Plate thickness under sea, deck or liquid pressure
    clause: 3-2-3
    for_each: pressed_panel
    require: panel.thickness >= t_steady
    evidence: mathematics
  plating_spacing:
    title: Plate thickness for the stiffener spacing
    clause: 3-2-3
    for_each: panel
    require: panel.thickness >= t_spacing
    evidence: mathematics
  plating_minimum:
    title: Least plate thickness
    clause: 3-2-3
    for_each: hull_panel
    require: panel.thickness >= t_min
    evidence: mathematics

members:
  panel: {pressure: p, least: [t_required]}
