# Doubts that need to know how the vessel floats.
checks:
  windage_part_too_large:
    kind: doubt
    title: Area of the part in the wind
    for_each: windage_part
    require: windage_part.area <= 2 * L_H ** 2
    message: "{windage_part.area} on a vessel {L_H} long"
  windage_part_out_of_place:
    kind: doubt
    title: Height of the part in the wind
    for_each: windage_part
    when: has_hull and windage_part.area > 0
    # Its centre is lowest if it stands on the water along the whole length.
    require: z_WL[drawn] + 0.4 * windage_part.area / L_H <= windage_part.z <= z_WL[drawn] + 2.5 * L_H
    about: windage_part.z
    message: >-
      The centre of {windage_part.area} cannot be at z = {windage_part.z} on a vessel {L_H} long whose
      waterline is at {z_WL[drawn]}
  free_surface_moment_in_tonnes:
    kind: doubt
    title: Free-surface moment
    for_each: condition
    when: condition.free_surface_moment > 0 and not given(tanks)
    require: condition.free_surface_moment >= 0.00015 * m * vessel_breadth_at_most
    suppose: {FSM: 1000 * FSM}
    message: "{condition.free_surface_moment} is next to nothing at {m}. If it is in t·m, {newly_failing} would fail"
  crew_under_the_canoe_body:
    kind: doubt
    title: Height of the crew
    for_each: weight
    when: has_hull and vessel_may_have_a_ballast_keel and weight.kind in ('crew', 'minimum_crew')
    require: weight.z >= z_WL[drawn] - T_M[drawn] + 0.15
    about: weight.z
    message: "z is {weight.z}, but the bottom above the keel is at {z_WL[drawn] - T_M[drawn]}"
  mast_under_the_deck:
    kind: doubt
    title: Height of the rig
    for_each: weight
    when: >-
      has_hull and vessel_may_have_a_ballast_keel and has_word(weight.name, 'mast masts rig rigging')
      and not has_word(weight.name, 'step foot heel base post support spare spares hydraulics')
      and weight.mass >= 0.002 * weight_list_total
    require: weight.z >= z_WL[drawn] + 0.05 * L_H
    about: weight.z
    message: "z is {weight.z}, too near the waterline at {z_WL[drawn]} for the centre of a rig"
