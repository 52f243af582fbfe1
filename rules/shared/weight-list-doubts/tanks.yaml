report: never

values:
  tank_depth_at_most:
    title: The tank's height, or the most that it can be
    for_each: tank
    formula: first_given(tank.height, max(1.5 * first_given(hull.depth, 0), 0.75 * vessel_breadth_at_most))
    unit: m
    evidence: mathematics
  tank_mean_depth:
    title: The tank's capacity over the area of its surface
    for_each: tank
    formula: tank.capacity / (tank.length * tank.breadth)
    unit: m
    evidence: mathematics
  tank_inertia_at_least:
    title: Second moment of the narrowest surface that the tank can have
    for_each: tank
    note: A tank that is divided in three along its length has a ninth of it.
    formula: >-
      max((tank.capacity / tank_depth_at_most) ** 3 / (12 * first_given(tank.length, L_H) ** 2) / 10,
      tank.length * tank.breadth ** 3 / 12 / 50 if given(tank.length) and given(tank.breadth) else 0)
    unit: m⁴
    evidence: mathematics

checks:
  tank_larger_than_the_hull:
    kind: doubt
    title: Capacity of the tank
    for_each: tank
    require: tank.capacity <= vessel_box_volume
    message: "{tank.capacity} is more than the whole hull holds"
  tank_surface_larger_than_the_hull:
    kind: doubt
    title: Length and breadth of the tank
    for_each: tank
    require: tank.length <= L_H and tank.breadth <= vessel_breadth_at_most
    about: [tank.length, tank.breadth]
    message: "A surface of {tank.length} by {tank.breadth} does not fit in a hull {L_H} long and at most {vessel_breadth_at_most} wide"
  tank_surface_at_odds_with_capacity:
    kind: doubt
    title: Size of the tank against its capacity
    for_each: tank
    require: 0.02 <= tank_mean_depth <= 1.25 * tank_depth_at_most
    about: [tank.capacity, tank.length, tank.breadth]
    message: "{tank.capacity} under a surface of {tank.length} by {tank.breadth} would stand {tank_mean_depth} deep"
  tank_inertia_too_small:
    kind: doubt
    title: Second moment of the tank's surface
    for_each: tank
    require: tank.surface_inertia >= tank_inertia_at_least
    message: "{tank.surface_inertia} is less than any surface of a tank of this size has"
  tank_reaches_under_the_bottom:
    kind: doubt
    title: Height of the tank's centre
    for_each: tank
    when: vessel_bottom_is_placed and not vessel_may_have_a_ballast_keel
    require: >-
      tank.z >= vessel_bottom_height + 0.3 * first_given(tank.height,
      tank_mean_depth if known(tank_mean_depth) else tank.capacity / (L_H * vessel_breadth_at_most))
    about: tank.z
    message: "With its centre at z = {tank.z}, a tank of this size reaches under the hull's bottom"
  tank_density_not_of_its_kind:
    kind: doubt
    title: Density of the tank's contents
    for_each: tank
    when: tank.kind != 'other_fluids'
    # From liquefied gas to the heaviest oil; from fresh water to brine.
    require: 400 <= tank.density <= 1100 if tank.kind in ('fuel', 'oils') else 950 <= tank.density <= 1300
    about: tank.density
    message: "{tank.density} is not the density of {tank.kind}"
