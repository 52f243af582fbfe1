values:
  windage_ratio:
    title: Windage area over length times beam, in minimum operating condition
    clause: "6.4"
    formula: A_LV['minimum_operating'] / (L_H * B_H)
    evidence: reproduced

checks:
  wind_heel:
    title: Heel due to wind
    clause: "6.4"
    for_each: assessed_condition
    when: option in (2, 4, 5, 6) and windage_ratio >= 0.5
    require: abs(phi_W) < 0.7 * min(phi_OR, phi_D)
    evidence: reproduced

plots:
  wind_heel:
    title: Heel due to wind
    for_each: assessed_condition
    when: option in (2, 4, 5, 6)
    curves: {GZ: GZ_heeled, Wind arm: wind_arm}
    angles: {φW: phi_W, φD: phi_D}
