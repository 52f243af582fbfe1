# Whether the hydrostatic table and the cross curves can be those of a hull of this size. Most
# bounds are those of the box round the hull, which no hull exceeds, with a tenth to spare.
values:
  levers_come_from_the_booklet:
    title: The levers are taken from the cross curves
    for_each: condition
    formula: given(cross_curves) and not has_hull and not given(condition.gz, condition.righting_moment)
    evidence: mathematics
    report: never
  volume_in_the_booklet:
    title: Displaced volume
    for_each: condition
    formula: m / rho
    unit: m³
    evidence: mathematics
    report: never

checks:
  booklet_displacement_unlikely:
    kind: doubt
    title: Displacement and draught in the hydrostatic table
    for_each: condition
    when: has_tables
    note: A yacht whose draught is to the foot of a fin fills only a few hundredths of its box.
    require: 0.02 * table_row.draught <= volume_in_the_booklet / (L_H * B_H) <= 1.1 * table_row.draught
    about: hydrostatics
    message: >-
      The hydrostatic table has {m_table} at a draught of {table_row.draught}, on a hull {L_H} by
      {B_H}. Are its draughts and displacements in the right units?
  booklet_draught_unlikely:
    kind: doubt
    title: Draught in the hydrostatic table
    for_each: condition
    when: has_tables and not given(sails)
    require: table_row.draught <= 1.1 * first_given(hull.depth, B_H)
    about: hydrostatics
    message: >-
      The hydrostatic table gives a draught of {table_row.draught}, which is more than the hull is
      deep or wide. Are its draughts in the right unit?
  booklet_km_unlikely:
    kind: doubt
    title: KM in the hydrostatic table
    for_each: condition
    when: has_tables
    note: B lies under the waterline, about half-way up to it or higher; BM is at most that of a rectangle.
    require: >-
      0.45 * table_row.draught <= table_row.km
      <= table_row.draught + 1.1 * L_H * B_H ** 3 / (12 * volume_in_the_booklet)
    about: hydrostatics
    message: >-
      The hydrostatic table gives KM as {table_row.km} at a draught of {table_row.draught}, which no
      hull {L_H} by {B_H} has. Is it the transverse KM, in the right unit?
  booklet_lcb_unlikely:
    kind: doubt
    title: LCB in the hydrostatic table
    for_each: condition
    when: has_tables and not given(condition.trim)
    require: abs(table_row.lcb - LCG) <= 0.2 * L_H
    about: hydrostatics
    message: >-
      The hydrostatic table puts the centre of buoyancy at {table_row.lcb}, and the centre of gravity
      is at {LCG}. Are both from the aft end, in the right unit?
  booklet_mct_unlikely:
    kind: doubt
    title: Moment to change trim in the hydrostatic table
    for_each: condition
    when: has_tables and not given(condition.trim)
    require: 0.01 <= 100 * table_row.mct / (rho * B_H * L_H ** 2 / 12) <= 1.1
    about: hydrostatics
    message: >-
      The hydrostatic table gives a moment to change trim of {table_row.mct}, which no hull {L_H} by
      {B_H} has. Is it for one centimetre, in the right unit?
  booklet_kn_beyond_the_hull:
    kind: doubt
    title: KN in the cross curves
    for_each: condition
    when: levers_come_from_the_booklet
    note: The centre of buoyancy lies within the hull.
    require: lever_at(KN, 30) <= 1.1 * (B_H / 2 * cos(30) + first_given(hull.depth, B_H) * sin(30))
    about: cross_curves
    message: >-
      The cross curves give KN as {lever_at(KN, 30)} at 30°, which is outside a hull {B_H} wide. Are
      they in the right unit?
  booklet_kn_above_km:
    kind: doubt
    title: The cross curves against KM
    for_each: condition
    when: levers_come_from_the_booklet and has_tables
    note: At small heels KN is KM · sin(heel). Flare adds a little.
    require: lever_at(KN, 10) <= 1.3 * table_row.km * sin(10)
    about: [cross_curves, hydrostatics]
    message: >-
      The cross curves give KN as {lever_at(KN, 10)} at 10°, but a KM of {table_row.km} gives
      {table_row.km * sin(10)}. Are both tables for this hull, in the right units?
  booklet_kn_below_km:
    kind: doubt
    title: The cross curves against KM
    for_each: condition
    when: >-
      levers_come_from_the_booklet and has_tables
      and claimed(B_H / 2 * tan(10) <= min(table_row.draught, hull.depth - table_row.draught))
    note: KN falls far short of KM · sin(heel) only once the deck is under or the bilge is out.
    require: lever_at(KN, 10) >= 0.65 * table_row.km * sin(10)
    about: [cross_curves, hydrostatics]
    message: >-
      The cross curves give KN as {lever_at(KN, 10)} at 10°, but a KM of {table_row.km} gives
      {table_row.km * sin(10)}. Are they GZ for an assumed KG, or is a table in the wrong unit?
