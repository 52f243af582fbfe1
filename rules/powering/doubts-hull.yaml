# Bounds of geometry and physics on the boat's figures.
checks:
  loaded_mass_unlikely:
    kind: doubt
    title: Mass at full load
    require: mass_at_least <= m_full <= mass_at_most
    about: [loaded_mass, hull.length, hull.beam]
    message: A boat of {L_H} by {B_H} weighs {m_full}
  waterline_length_unlikely:
    kind: doubt
    title: Waterline length
    require: 0.5 * L_H <= L_w <= 1.05 * L_H
    about: [hull.length_waterline, hull.length]
    message: The waterline is {L_w} long on a hull of {L_H}
  lcg_unlikely:
    kind: doubt
    title: Centre of gravity along the hull
    require: 0.15 * L_H <= x_G - (mesh.aft if has_hull else 0) <= 0.7 * L_H
    about: lcg
    message: The centre of gravity is {x_G} forward of the aft end of a hull of {L_H}
  vcg_unlikely:
    kind: doubt
    title: Height of the centre of gravity
    when: is_planing and is_general
    require: 0.08 * b <= z_G - (vee.keel if has_hull else 0) <= 0.8 * b
    about: vcg
    message: The centre of gravity is {z_G} up, over a bottom {b} wide
  frontal_area_unlikely:
    kind: doubt
    title: Frontal area
    require: 0.04 * B_H ** 2 <= frontal_area <= 0.6 * B_H * L_H
    about: frontal_area
    message: A boat of {L_H} by {B_H} shows {frontal_area} from ahead

  chine_beam_unlikely:
    kind: doubt
    title: Chine beam
    when: is_planing
    require: 0.45 * B_H <= b <= 1.01 * B_H
    about: [chine_beam, hull.beam]
    message: The chines are {b} apart on a hull {B_H} wide
  deadrise_unlikely:
    kind: doubt
    title: Deadrise
    when: is_planing and hull.deadrise > 0
    require: 0.6 <= hull.deadrise <= 40
    message: A planing bottom has {hull.deadrise} of deadrise
  thrust_angle_unlikely:
    kind: doubt
    title: Angle of the thrust
    when: abs(thrust_angle) > 0
    require: abs(thrust_angle) >= 0.4
    message: The thrust is at only {thrust_angle} to the keel. Is that in radians?
  thrust_line_unlikely:
    kind: doubt
    title: Thrust line
    require: -0.4 * B_H <= thrust_below_cg <= 0.7 * B_H
    about: thrust_below_cg
    message: The thrust passes {thrust_below_cg} below the centre of gravity of a hull {B_H} wide
  roughness_unlikely:
    kind: doubt
    title: Allowance for roughness
    require: roughness <= 0.0012
    message: An allowance of {roughness} is that of a fouled bottom, and the top speed is that of a clean one
  chine_length_unlikely:
    kind: doubt
    title: Length of the chine
    require: 0.5 * L_H <= chine_length <= 1.05 * L_H
    about: chine_length
    message: The chine is {chine_length} long on a hull of {L_H}
  chine_area_unlikely:
    kind: doubt
    title: Area between the chines
    require: 0.25 * L_H * B_H <= chine_area <= L_H * B_H
    about: chine_area
    message: There are {chine_area} between the chines of a hull of {L_H} by {B_H}

  waterplane_area_unlikely:
    kind: doubt
    title: Area of the waterplane
    when: is_delft
    require: 0.5 * L_w * B_w <= waterplane_area <= L_w * B_w
    about: waterplane_area
    message: A waterplane of {L_w} by {B_w} has {waterplane_area}
  lcb_unlikely:
    kind: doubt
    title: Centre of buoyancy
    when: is_delft
    require: 0.35 * L_w <= lcb_from_bow <= 0.7 * L_w
    about: lcb_from_bow
    message: The centre of buoyancy is {lcb_from_bow} from the forward end of a waterline of {L_w}
  lcf_unlikely:
    kind: doubt
    title: Centre of the waterplane
    when: is_delft
    require: 0.35 * L_w <= lcf_from_bow <= 0.7 * L_w
    about: lcf_from_bow
    message: The centre of the waterplane is {lcf_from_bow} from the forward end of a waterline of {L_w}
  midship_coefficient_unlikely:
    kind: doubt
    title: Coefficients of form, against the volume
    when: is_delft
    require: 0.9 * C_p * C_m * L_w * B_w * T_c <= volume_c <= 1.1 * C_p * C_m * L_w * B_w * T_c
    about: [midship_coefficient, prismatic_coefficient, loaded_mass, hull.draught]
    message: The canoe body's dimensions and coefficients give {C_p * C_m * L_w * B_w * T_c}, but the mass gives {volume_c}
  wetted_area_unlikely:
    kind: doubt
    title: Wetted area
    when: is_delft
    require: 0.8 * S_c_estimate <= wetted_area <= 1.25 * S_c_estimate
    about: wetted_area
    message: The canoe body's wetted area is given as {wetted_area}, and its dimensions give about {S_c_estimate}
  keel_volume_unlikely:
    kind: doubt
    title: Volume of the keel
    when: keel_volume > 0
    require: 0.002 * volume <= keel_volume <= 0.35 * volume
    about: keel_volume
    message: The keel takes {keel_volume} of the {volume} displaced
  keel_centre_unlikely:
    kind: doubt
    title: Centre of the keel
    when: is_delft
    require: 0.15 * (T_keel - T_c) <= keel_centre <= T_keel - T_c
    about: [keel_centre, hull.draught_max]
    message: The centre of a keel {T_keel - T_c} deep is {keel_centre} below the hull
  keel_not_among_foils:
    kind: doubt
    title: The keel among the foils
    when: is_delft and keel_volume > 0
    require: sum(f.wetted_area for f in each(foil)) >= keel_surface_at_least
    about: [powering.foils, keel_volume]
    message: The foils have only {sum(f.wetted_area for f in each(foil))}, too little to enclose a keel of {keel_volume}. Is it listed?
  foil_chord_unlikely:
    kind: doubt
    title: Chord of the foil
    for_each: foil
    require: 0.008 * L_w <= foil.chord <= L_w
    about: foil.chord
    message: The chord is {foil.chord} on a waterline of {L_w}
  foil_area_unlikely:
    kind: doubt
    title: Wetted area of the foil
    for_each: foil
    require: 0.02 * foil.chord * L_w <= foil.wetted_area <= 0.9 * foil.chord * L_w
    about: foil.wetted_area
    message: A foil with a chord of {foil.chord} has {foil.wetted_area}, on a waterline of {L_w}
  foil_thickness_unlikely:
    kind: doubt
    title: Thickness of the foil
    for_each: foil
    require: 0.005 <= foil.thickness_ratio <= 0.3
    message: The foil is {foil.thickness_ratio} of its chord thick

values:
  mass_at_least: {title: Mass under which no boat of this size is loaded, formula: 10 * L_H * B_H, unit: kg, evidence: mathematics, report: never}
  mass_at_most: {title: Mass that sinks a box to 0.6 of its beam, formula: 600 * L_H * B_H ** 2, unit: kg, evidence: mathematics, report: never}
  keel_surface_at_least: {title: Less surface than a ball of the keel's volume has, formula: 4 * keel_volume ** (2 / 3), unit: m², evidence: mathematics, report: never}
