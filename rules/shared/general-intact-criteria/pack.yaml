# The general criteria of the IS Code, which class rules for yachts repeat. A pack that includes
# this says which of them apply, by defining `judges_curve` and `by_peak_area`; and for each
# condition `needs_peak_area`, `phi_GZmax_least` and `A_peak_least`.
library: general-intact-criteria
title: General intact stability criteria
include: [ship-conditions]

subjects:
  # The checks repeat `judges_curve`, to take its evidence.
  judged_condition: {of: condition, where: judges_curve}

values:
  phi_u:
    title: Upper angle of the areas; 40°, or downflooding if that is sooner
    clause: IS Code A 2.2
    for_each: condition
    formula: min(40, phi_D)
    unit: deg
    evidence: corroborated
    report: when_used
  A_30:
    title: Area under GZ up to 30°
    for_each: condition
    formula: area(GZ_heeled, 0, 30) * pi / 180
    unit: m·rad
    evidence: mathematics
  A_40:
    title: Area under GZ up to the upper angle
    for_each: condition
    formula: area(GZ_heeled, 0, phi_u) * pi / 180
    unit: m·rad
    evidence: mathematics
  A_30_40:
    title: Area under GZ from 30° to the upper angle
    clause: IS Code A 2.2
    for_each: condition
    unit: m·rad
    cases:
      - {when: phi_u < 30, note: The vessel floods before 30°., formula: 0, evidence: unconfirmed}
      - {formula: "area(GZ_heeled, 30, phi_u) * pi / 180", evidence: mathematics}
  GZ_beyond_30:
    title: Greatest righting lever at 30° or more
    for_each: condition
    formula: peak(GZ_heeled, 30, 180)
    unit: m
    evidence: mathematics
  phi_GZmax:
    title: Heel at the greatest righting lever
    for_each: condition
    note: A peak counts as the greatest once the curve reaches downflooding or 50°.
    formula: peak_angle(GZ_heeled, min(phi_D, 50) if known(phi_D) else 50)
    unit: deg
    evidence: mathematics
  GZ_max:
    title: Greatest righting lever
    for_each: condition
    formula: lever_at(GZ_heeled, phi_GZmax) if known(phi_GZmax) else peak(GZ_heeled, 0, 180)
    unit: m
    evidence: mathematics
  phi_m:
    title: Heel at the greatest lever, or 30° if that is less
    for_each: condition
    formula: min(phi_GZmax, 30)
    unit: deg
    evidence: mathematics
    report: when_used
  A_peak:
    title: Area under GZ up to that heel
    for_each: condition
    formula: area(GZ_heeled, 0, phi_m) * pi / 180
    unit: m·rad
    evidence: mathematics
    report: when_used
  is_wide:
    title: The hull is known to be at least 2.5 times as wide as it is deep
    formula: claimed(B_H / D_H >= 2.5)
    evidence: corroborated
    report: when_used

checks:
  conditions_listed:
    title: There is a loading condition to assess
    clause: Loading conditions
    kind: scope
    require: count(true for c in each(condition)) >= 1
    evidence: mathematics
  area_to_30:
    title: Area under GZ up to 30°
    clause: IS Code A 2.2
    for_each: judged_condition
    when: judges_curve and not by_peak_area
    require: A_30 >= A_30_least
    evidence: corroborated
  area_to_40:
    title: Area under GZ up to 40° or downflooding
    clause: IS Code A 2.2
    for_each: judged_condition
    when: judges_curve and not by_peak_area
    require: A_40 >= A_40_least
    evidence: corroborated
  area_30_to_40:
    title: Area under GZ from 30° to 40° or downflooding
    clause: IS Code A 2.2
    for_each: judged_condition
    when: judges_curve
    require: A_30_40 >= A_30_40_least
    evidence: corroborated
  area_to_peak:
    title: Area under GZ up to its peak or 30°
    clause: IS Code A 2.2, alternative
    for_each: judged_condition
    when: needs_peak_area
    require: A_peak >= A_peak_least
    evidence: corroborated
  righting_lever:
    title: Greatest righting lever
    clause: IS Code A 2.2
    for_each: judged_condition
    when: judges_curve
    cases:
      - {title: At any heel, when: by_peak_area, require: GZ_max >= GZ_least, evidence: single-source}
      - {title: At 30° or more, require: GZ_beyond_30 >= GZ_least, evidence: corroborated}
  peak_angle:
    title: Heel at the greatest righting lever
    clause: IS Code A 2.2
    for_each: judged_condition
    when: judges_curve
    require: phi_GZmax >= phi_GZmax_least
    evidence: corroborated
  metacentric_height:
    title: Metacentric height, corrected for free surfaces
    clause: IS Code A 2.2
    for_each: judged_condition
    when: judges_curve
    require: GM >= GM_least
    evidence: corroborated
  lever_needs_a_flooded_vessel:
    kind: doubt
    title: Righting lever past the downflooding angle
    for_each: judged_condition
    when: judges_curve and GZ_max >= GZ_least
    require: peak(GZ_heeled, 0, phi_D) >= GZ_least
    about: condition.downflooding_angle
    suppose: {GZ_beyond_30: "peak(GZ_heeled, 0, phi_D)", GZ_max: "peak(GZ_heeled, 0, phi_D)"}
    message: >-
      The vessel floods at {phi_D}, before its lever reaches {GZ_least}; with the curve ended there,
      {newly_failing} would fail

warnings:
  lever_only_past_downflooding:
    for_each: condition
    when: >-
      judges_curve and GZ_max >= GZ_least
      and peak(GZ_heeled, 0, phi_D) < GZ_least
    message: >-
      In {condition.name}, GZ reaches {GZ_least} only past the downflooding
      angle, {phi_D}. Up to that angle it is at most {peak(GZ_heeled, 0, phi_D)}.
  vessel_lists:
    for_each: condition
    when: phi_list > 0.5
    message: In {condition.name} the vessel rests at {phi_list} of heel, and is assessed towards that side.

plots:
  righting_levers:
    title: Righting levers
    for_each: condition
    when: judges_curve
    curves: {GZ: GZ_heeled}
    areas:
      To 30°: {curve: GZ_heeled, from: 0, to: "min(30, phi_u)"}
      From 30°: {curve: GZ_heeled, from: 30, to: phi_u}
    angles: {φmax: phi_GZmax, φD: phi_D}

limits:
  centre_of_gravity:
    title: Rise of the centre of gravity
    vary: vcg_rise
    direction: at_most
    range: ["-min(B_H / 2, 20) if known(B_H) else -3", "min(B_H, 20) if known(B_H) else 3"]
    resolution: 0.001
  downflooding_angle:
    title: Downflooding angle
    for_each: condition
    when: given(condition.downflooding_angle)
    vary: condition.downflooding_angle
    direction: at_least
    range: [0, "max(condition.downflooding_angle, 90)"]
    resolution: 0.1
  opening_position:
    title: Height of the opening above the baseline
    for_each: opening
    # Only where the downflooding angle follows the opening.
    when: has_hull and floods and not any(given(c.downflooding_angle) or has_flooding_angles[c] for c in each(condition))
    vary: opening.z
    direction: at_least
    range: [0, opening.z + B_H / 2]
    resolution: 0.001
