# The rig, the light ship's history and a multihull's volumes, against the yacht's size.
report: never

values:
  sail_plan_area_at_least:
    title: Less than mast and boom show, or for full sail less than drives a yacht of this length
    for_each: sail_plan
    formula: >-
      max(0.05 * L_H ** 2, 0.5 * first_given(sails.area, 0)) if sail_plan.name == 'full' else 0.002 * L_H ** 2
    unit: m²
    evidence: mathematics

checks:
  sail_plan_area_at_odds_with_size:
    kind: doubt
    title: Area of the sail plan
    for_each: sail_plan
    require: sail_plan_area_at_least <= sail_plan.area <= 4 * L_H ** 2
    about: sail_plan.area
    message: "{sail_plan.area} on a yacht {L_H} long"
  sail_plan_centre_out_of_place:
    kind: doubt
    title: Height of the sail plan's centre
    for_each: sail_plan
    require: max(0.12 * L_H, sail_plan.area / (3 * L_H)) <= sail_plan.centre_height <= 1.5 * L_H
    about: sail_plan.centre_height
    message: "The centre of {sail_plan.area} cannot be {sail_plan.centre_height} above water on a yacht {L_H} long"
  deck_plan_area_at_odds_with_size:
    kind: doubt
    title: Plan area of hulls and deck
    require: 0.05 * L_H ** 2 <= deck_plan.area <= 1.1 * L_H * vessel_breadth_at_most
    about: deck_plan.area
    message: "{deck_plan.area} on a yacht {L_H} long and at most {vessel_breadth_at_most} wide"
  deck_plan_lever_at_odds_with_size:
    kind: doubt
    title: Distance from the deck's centre to the leeward hull
    require: 0.2 * (B_H if known(B_H) else deck_plan.area / L_H) <= deck_plan.lever <= 0.6 * vessel_breadth_at_most
    about: deck_plan.lever
    message: "{deck_plan.lever} on a yacht {L_H} long and at most {vessel_breadth_at_most} wide"
  pitch_lever_longer_than_the_hull:
    kind: doubt
    title: Size of the righting levers in pitch
    for_each: condition
    require: largest_lever(condition.pitch_gz) <= L_H / 2
    message: "The curve reaches {largest_lever(condition.pitch_gz)}, over half the length"
  foredeck_goes_under_sooner:
    kind: doubt
    title: Pitch at which the foredeck goes under
    for_each: condition
    require: condition.foredeck_immersion_angle <= atan(6 * vessel_depth_at_most / L_H)
    message: "{condition.foredeck_immersion_angle} on a hull {L_H} long and at most {vessel_depth_at_most} deep"
  buoyancy_larger_than_the_hull:
    kind: doubt
    title: Buoyant volume when inverted
    when: is_sailing_multihull
    require: buoyancy.volume <= vessel_box_volume / 2
    message: "{buoyancy.volume} is more than the hulls of this yacht hold"
  float_larger_than_the_hull:
    kind: doubt
    title: Volume of a side hull
    require: hull.float_volume <= vessel_box_volume / 5
    message: "{hull.float_volume} is more than a side hull of this yacht holds"
  reference_centre_too_high:
    kind: doubt
    title: KG before the refit
    when: is_refit
    require: lightweight.reference.vcg <= lightweight.vcg + 0.25 * vessel_depth_at_least
    message: "A refit that hardly changes the mass cannot lower KG from {lightweight.reference.vcg} to {lightweight.vcg}"
  calculated_centre_too_low:
    kind: doubt
    title: Calculated height of the centre of gravity
    require: lightweight.calculated_vcg >= lightweight.bottom_z + 0.3 * vessel_depth_at_least
    about: [lightweight.calculated_vcg, lightweight.bottom_z]
    message: "A centre at z = {lightweight.calculated_vcg} lies near or under the canoe body's bottom, at {lightweight.bottom_z}"
  canoe_bottom_out_of_place:
    kind: doubt
    title: Height of the canoe body's bottom
    require: abs(lightweight.bottom_z - vessel_bottom_height) <= min(vessel_depth_at_most, 0.25 * L_H)
    about: lightweight.bottom_z
    message: "The bottom is {lightweight.bottom_z} from the baseline of a hull at most {vessel_depth_at_most} deep"
  rig_too_light:
    kind: doubt
    title: Mass of the rig
    require: lightweight.rig_mass >= 0.005 * lightweight.mass
    message: "A rig of {lightweight.rig_mass} on a yacht of {lightweight.mass}"
  mast_at_odds_with_length:
    kind: doubt
    title: Length of the mast
    require: 0.4 * L_H <= lightweight.mast_length <= 2.5 * L_H
    about: lightweight.mast_length
    message: "A mast of {lightweight.mast_length} on a yacht {L_H} long"
  mast_foot_out_of_place:
    kind: doubt
    title: Height of the foot of the mast
    require: 0.05 * vessel_depth_at_least <= lightweight.mast_foot_z - lightweight.bottom_z <= 3 * vessel_depth_at_most
    about: lightweight.mast_foot_z
    message: "The mast stands at z = {lightweight.mast_foot_z} on a hull whose bottom is at {lightweight.bottom_z}"
