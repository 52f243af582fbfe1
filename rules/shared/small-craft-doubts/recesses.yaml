report: never

values:
  F_recess_most:
    title: Height above water that the edge of a recess does not exceed
    formula: min(1.5 * F_ceiling + 0.7, 1.3 * F_most)
    unit: m
    evidence: mathematics
  recess_mean_depth:
    title: Volume of the recess over its length and breadth
    for_each: recess
    formula: recess.volume / (recess.length * recess.breadth)
    unit: m
    evidence: mathematics
  recess_box_inertia:
    title: Second moment of a surface that fills its length and breadth
    for_each: recess
    formula: recess.length * recess.breadth ** 3 / 12
    unit: m⁴
    evidence: mathematics
  recess_wall_area:
    title: Most area that one side and one end of the recess have
    for_each: recess
    formula: >-
      1.5 * recess_mean_depth * (recess.length + recess.breadth) if known(recess_mean_depth) else 2 *
      recess.volume ** (2 / 3)
    unit: m²
    evidence: mathematics

checks:
  recess_length_unlikely:
    title: Length of the recess
    kind: doubt
    for_each: recess
    require: 0.15 <= recess.length <= L_H
    about: recess.length
    message: The recess is {recess.length} long on a boat of {L_H}
  recess_breadth_unlikely:
    title: Breadth of the recess
    kind: doubt
    for_each: recess
    require: 0.15 <= recess.breadth <= 1.02 * B_H
    about: recess.breadth
    message: The recess is {recess.breadth} wide on a beam of {B_H}
  recess_volume_unlikely:
    title: Volume of the recess
    kind: doubt
    for_each: recess
    require: 0.005 <= recess.volume <= L_H * B_H * F_most
    about: recess.volume
    message: The recess holds {recess.volume} on a boat of {L_H} by {B_H}
  recess_depth_unlikely:
    title: Volume of the recess against its length and breadth
    kind: doubt
    for_each: recess
    require: 0.02 <= recess_mean_depth <= F_most
    about: [recess.volume, recess.length, recess.breadth]
    message: >-
      A recess of {recess.length} by {recess.breadth} that holds {recess.volume} is {recess_mean_depth}
      deep
  recess_inertia_unlikely:
    # A triangle has a quarter of the second moment of its rectangle.
    title: Second moment of the recess's surface
    kind: doubt
    for_each: recess
    require: >-
      recess.surface_inertia <= I_box and 0.2 * recess_box_inertia <= recess.surface_inertia
      <= 1.1 * recess_box_inertia
    about: [recess.surface_inertia, recess.breadth]
    message: >-
      A second moment of {recess.surface_inertia} does not fit the recess's length and breadth, or the
      boat's
  recess_too_high_aft:
    title: Freeboard to the recess's aft edge
    kind: doubt
    for_each: recess
    require: recess.freeboard_aft <= F_recess_most
    message: The recess is {recess.freeboard_aft} above water there, on a hull with {F_ceiling} of freeboard at most
  recess_too_high_side:
    title: Freeboard to the recess's sides
    kind: doubt
    for_each: recess
    require: recess.freeboard_side <= F_recess_most
    message: The recess is {recess.freeboard_side} above water there, on a hull with {F_ceiling} of freeboard at most
  recess_too_high_forward:
    title: Freeboard to the recess's forward edge
    kind: doubt
    for_each: recess
    require: recess.freeboard_forward <= F_recess_most
    message: The recess is {recess.freeboard_forward} above water there, on a hull with {F_ceiling} of freeboard at most
  recess_edge_unlikely:
    title: Depth along the recess's shallowest edge
    kind: doubt
    for_each: recess
    require: recess.shallow_edge_depth == 0 or 0.01 <= recess.shallow_edge_depth <= F_most
    message: The recess is {recess.shallow_edge_depth} deep there; a recess that is open there has 0
  recess_bulwark_unlikely:
    title: Height of the bulwark
    kind: doubt
    for_each: recess
    require: 0.02 <= recess.bulwark_height <= F_most and recess.bulwark_height >= 0.7 * recess_mean_depth
    message: A bulwark {recess.bulwark_height} high does not fit the recess's volume, or the boat
  bulwark_too_open:
    title: Open share of the bulwark
    kind: doubt
    for_each: recess
    require: recess.bulwark_open_share <= 25
    message: >-
      {recess.bulwark_open_share} of the bulwark cannot be open within its lowest quarter. Is it a share
      of that quarter alone?
  recess_drains_too_large:
    title: Area of the drains
    kind: doubt
    for_each: recess
    require: recess.drain_area <= recess_wall_area
    message: Drains of {recess.drain_area} do not fit in the walls of a recess that holds {recess.volume}
  swamped_moment_too_great:
    title: Righting moment with the recess swamped
    kind: doubt
    for_each: recess
    when: given(recess.swamped_righting_moment)
    require: >-
      recess.swamped_righting_moment <= m_LA * g * GZ_most and recess.swamped_righting_moment <= 1.3 *
      m_LA * g * peak(GZ_heeled['loaded_arrival'], 0, 50)
    message: "{recess.swamped_righting_moment} is more than the boat of {m_LA} has when dry"
  swamped_heeling_too_small:
    title: Heeling moments with the recess swamped
    kind: doubt
    for_each: recess
    require: recess.swamped_heeling_moment >= 0.5 * g * least_crew_moment
    message: "{recess.swamped_heeling_moment} is less than {crew_limit} exert"
  vanishing_angle_not_shown:
    title: The declared vanishing angle, which exempts the recesses
    kind: doubt
    when: claimed(declarations.vanishing_angle_over_90) and claimed(count(true for r in each(recess)) > 0)
    require: known(phi_V['loaded_arrival'] > 90)
    about: [declarations.vanishing_angle_over_90, "condition['loaded_arrival'].gz"]
    suppose: {vanishes_past_90: false}
    message: >-
      A vanishing angle over 90° is declared, but no loaded arrival curve goes far enough to show it.
      Without the exemption, {newly_failing} would not pass. Give the curve past 90°.
