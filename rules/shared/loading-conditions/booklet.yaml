# From a hydrostatic table and cross curves.
report: when_used

values:
  m_table:
    title: Displacement at which the tables are entered
    for_each: condition
    formula: m * table_density / rho
    unit: kg
    evidence: mathematics
  table_row:
    title: The hydrostatic table at that displacement
    for_each: condition
    cases:
      - when: given(trimmed_hydrostatics)
        formula: hydrostatic_row_at_trim(hydrostatics, trimmed_hydrostatics, m_table, trim_for_the_booklet)
        evidence: mathematics
      - {formula: "hydrostatic_row(hydrostatics, m_table)", evidence: reproduced}
  level_row_of_the_booklet:
    title: The table for level trim at that displacement
    for_each: condition
    formula: hydrostatic_row(hydrostatics, m_table)
    evidence: reproduced
  trim_for_the_booklet:
    title: Trim at which the tables are entered
    for_each: condition
    formula: >-
      first_given(condition.trim,
      m_table * (level_row_of_the_booklet.lcb - LCG) / (100 * level_row_of_the_booklet.mct))
    unit: m
    evidence: mathematics
  KN:
    title: Cross curve at that displacement
    for_each: condition
    unit: m
    cases:
      - when: given(trimmed_cross_curves)
        formula: cross_curve_at_trim(cross_curves, trimmed_cross_curves, m_table, trim_for_the_booklet)
        evidence: mathematics
      - {formula: "cross_curve(cross_curves, m_table)", evidence: reproduced}
  by_spline:
    title: Between the tabulated heels, levers lie on a cubic spline rather than on straight lines
    formula: not claimed(kn_interpolation == 'straight_lines')
    evidence: mathematics
  T_trim:
    title: Greatest change of draught at an end, from trim
    for_each: condition
    note: Trim is over the waterline's length. With no centre of flotation, the whole trim is taken at either end.
    formula: >-
      0 if trim == 0 else abs(trim) * (L_H / 2 / L_WL if has_hull or given(condition.draught)
      else max(table_row.lcf, L_H - table_row.lcf) / L_WL if known(table_row.lcf) else 1)
    unit: m
    evidence: mathematics

warnings:
  cross_curves_extrapolated:
    for_each: condition
    when: >-
      given(cross_curves) and not has_hull and not given(condition.gz, condition.righting_moment)
      and is_extrapolated(cross_curves, m_table)
    message: >-
      In {condition.name}, the levers at {m_table} rest on a row of the cross curves that is marked
      as extrapolated. The booklet does not cover this loading.
  trim_beyond_tables:
    for_each: condition
    when: has_tables and abs(trim) > 0.01 * L_H and not given(trimmed_cross_curves)
    message: In {condition.name} the trim is {trim}, over 1 % of the length, but the tables are for level trim.
  trim_beyond_the_trimmed_tables:
    code: trim_beyond_tables
    for_each: condition
    when: has_tables and given(trimmed_cross_curves) and abs(trim) > greatest_trim(trimmed_cross_curves) + 0.01 * L_H
    message: In {condition.name} the trim is {trim}, over 1 % of the length beyond the greatest in the tables.
  booklet_tables_not_used:
    when: has_hull and given(hydrostatics, cross_curves)
    message: The hull's shape is given, so the hydrostatic table and the cross curves are not used.
  interpolation_decides:
    when: given(cross_curves) and by_spline and not has_hull
    suppose: {by_spline: false}
    only_if: checks_fail
    message: >-
      The cross curves are too coarse to be sure of the verdict. With straight lines between their
      heels in place of a cubic spline, these would fail: {newly_failing}.
