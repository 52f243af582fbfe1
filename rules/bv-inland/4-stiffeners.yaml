report: when_used

inputs:
  bulkhead_stress:
    description: The rule's permissible stress for bulkhead stiffeners, before division by k
    unit: N/mm²
    range: [50, 235]
    limit: true
  girder_stress:
    description: The rule's permissible stress for girders and stringers, before division by k
    unit: N/mm²
    range: [50, 235]
    limit: true

values:
  is_end_frame:
    title: The member is a side frame or a transom stiffener, sized by its loaded height
    for_each: stiffener
    formula: >-
      stiffener.zone in ('side', 'fore_peak') and stiffener.role == 'transverse'
      or stiffener.zone == 'transom' and stiffener.role in ('longitudinal', 'transverse')
    evidence: mathematics
    report: never
  sigma_s:
    title: Permissible stress
    clause: Stiffeners
    for_each: stiffener
    unit: N/mm²
    evidence: reproduced
    cases:
      - {when: is_bulkhead, formula: "bulkhead_stress / k_member", evidence: single-source}
      - {when: not is_bulkhead and stiffener.role == 'girder', formula: "girder_stress / k_member", evidence: unconfirmed}
      - {when: is_end_frame, formula: "(164 if stiffener.zone == 'transom' else 230) / k_member"}
      - title: Floors and web frames
        when: >-
          not is_bulkhead and not is_deck
          and (stiffener.role == 'web_frame' or stiffener.role == 'transverse' and stiffener.zone == 'bottom')
        formula: 144 / k_member
      - {title: Longitudinals and deck beams, formula: 226 / k_member}
  k_member:
    title: Material factor of the weakest of web, flange and plating
    for_each: stiffener
    formula: >-
      max(k[stiffener.material],
      k[first_given(stiffener.profile.flange_material, stiffener.material)],
      k[stiffener.plate_material if given(stiffener.plate_material) and t_p > 0 else stiffener.material])
    evidence: mathematics
  sigma_b:
    title: Permissible bending stress, less any hull girder stress
    clause: Stiffeners
    for_each: stiffener
    note: Where the hull girder leaves none, no modulus is enough and the check is not made.
    unit: N/mm²
    evidence: reproduced
    cases:
      - when: (is_deck or stiffener.zone == 'bottom') and stiffener.role in ('longitudinal', 'girder')
        formula: max(0, sigma_s - sigma_x1)
      - title: A stiffener of the fore peak is taken as one of the side
        when: stiffener.zone == 'fore_peak'
        formula: sigma_s
        evidence: unconfirmed
      - {formula: sigma_s}
  m:
    title: End-fixity coefficient
    clause: Stiffeners
    for_each: stiffener
    note: The bracket coefficients are taken as 1, so brackets shorten no span.
    cases:
      - {when: claimed(stiffener.fixed_ends), formula: 12, evidence: unconfirmed}
      - {formula: 8, evidence: single-source}
  eta:
    title: Share of the load that the stiffener's ends carry
    clause: Stiffeners
    for_each: stiffener
    formula: >-
      1 if stiffener.role in ('girder', 'web_frame')
      or stiffener.role == 'transverse' and stiffener.zone in ('bottom', 'side', 'fore_peak')
      else 1 - s / (2 * l)
    evidence: reproduced
  lambda_b:
    title: Coefficient for an uneven pressure, in bending
    clause: Stiffeners
    for_each: stiffener
    cases:
      - when: is_upright
        formula: 1 + 0.2 * abs((p_d - p_u) / (p_d + p_u)) if p_d + p_u > 0 else 1
        evidence: single-source
      - {formula: 1, evidence: reproduced}
  l_0:
    title: Loaded height
    clause: Stiffeners
    for_each: stiffener
    note: >-
      Where it is not given, the depth of the floor is not taken off. A stated one must reach from
      the member's lower end to the top of the wave.
    unit: m
    evidence: unconfirmed
    cases:
      - {when: not given(stiffener.loaded_height), formula: T + h_1}
      - when: given(stiffener.loaded_height) and stiffener.loaded_height >= T + h_1
        formula: stiffener.loaded_height
        evidence: mathematics
      - formula: max(stiffener.loaded_height, T + h_1 - (z_d if is_upright else z))
  also_by_pressure:
    title: The loaded height may not cover this member's load, so its pressure must be borne too
    for_each: stiffener
    formula: >-
      stiffener.role == 'longitudinal' or given(stiffener.design_pressure)
      or stiffener.zone == 'side' and given(cargo_pressure, hold_bottom)
    evidence: mathematics
    report: never
  gamma_R:
    title: Partial safety factor of a side frame
    clause: Stiffeners
    for_each: stiffener
    formula: 1 if stiffener.zone == 'transom' else 1.25
    evidence: single-source
  w:
    title: Net section modulus
    clause: Stiffeners
    for_each: stiffener
    unit: cm³
    evidence: reproduced
    cases:
      - when: is_end_frame and not also_by_pressure
        formula: 6 * gamma_R * l * s * l_0 ** 2 * 1e3 / (m * sigma_b)
      - when: is_end_frame and also_by_pressure
        formula: max(6 * gamma_R * l_0 ** 2, lambda_b * p * l) * s * l * 1e3 / (m * sigma_b)
        evidence: unconfirmed
      - {formula: lambda_b * p * s * l ** 2 * 1e3 / (m * sigma_b)}
  A_sh:
    title: Net shear area
    clause: Stiffeners
    for_each: stiffener
    unit: cm²
    evidence: reproduced
    cases:
      - when: is_end_frame and not also_by_pressure
        formula: 68 * gamma_R * l * eta * s * l_0 / sigma_s
      - when: is_end_frame and also_by_pressure
        formula: max(68 * gamma_R * l_0, 10 * (2 * lambda_b - 1) * p) * eta * s * l / sigma_s
        evidence: unconfirmed
      - {formula: 10 * (2 * lambda_b - 1) * p * eta * s * l / sigma_s}

  t_lost:
    title: Corrosion taken off; none, for an upper bound, where it is not given
    for_each: stiffener
    formula: t_c if known(t_c) else 0
    unit: mm
    evidence: mathematics
    report: never
  t_w:
    title: Net thickness of the webs together
    for_each: stiffener
    formula: (2 if stiffener.profile.shape == 'top_hat' else 1) * (stiffener.profile.thickness - t_lost)
    unit: mm
    evidence: mathematics
  t_p:
    title: Net thickness of the attached plating; none if it is floating or not steel
    for_each: stiffener
    formula: >-
      0 if claimed(stiffener.floating) or given(stiffener.plate_material) and plate_made_of != 'steel'
      else max(0, t_plating - t_lost)
    unit: mm
    evidence: mathematics
  w_p:
    title: Width of the attached plating; the spacing, for an upper bound, where it is not given
    for_each: stiffener
    formula: >-
      min(first_given(stiffener.plate_width, spacing),
      (0.5 if claimed(stiffener.beside_opening) else 1) * spacing)
    unit: mm
    evidence: mathematics
  section:
    title: Net section with its plating (mm, cm², cm⁴, cm³; radius in cm)
    clause: Stiffeners
    for_each: stiffener
    evidence: mathematics
    cases:
      - {when: stiffener.profile.shape == 'tube', formula: "tube_section(d_w - t_lost, t_w, w_p, t_p)"}
      - formula: built_up_section(d_w, t_w, max(0, b_f - t_lost), max(0, t_f - t_lost), w_p, t_p)
  section_is_net:
    title: The corrosion addition and the width of plating are both given
    for_each: stiffener
    formula: t_c >= 0 and (t_p == 0 or stiffener.plate_width > 0)
    evidence: mathematics
    report: never
  gross_modulus:
    title: Section modulus before corrosion
    for_each: stiffener
    formula: >-
      tube_section(d_w, stiffener.profile.thickness, w_p, t_p + t_lost if t_p > 0 else 0).modulus
      if stiffener.profile.shape == 'tube'
      else built_up_section(d_w, (2 if stiffener.profile.shape == 'top_hat' else 1) * stiffener.profile.thickness,
      b_f, t_f, w_p, t_p + t_lost if t_p > 0 else 0).modulus
    unit: cm³
    evidence: mathematics
  w_actual:
    title: Net section modulus, as fitted
    for_each: stiffener
    formula: bounded(section.modulus if section_is_net else 0, 0, section.modulus)
    unit: cm³
    evidence: mathematics
  A_sh_actual:
    title: Net shear area, as fitted; half the area of a tube
    for_each: stiffener
    formula: >-
      (pi * (d_w - t_lost - t_w) / 2 if stiffener.profile.shape == 'tube' else section.depth) * t_w / 100
      * bounded(1 if t_c >= 0 else 0, 0, 1)
    unit: cm²
    evidence: mathematics

checks:
  stiffener_modulus:
    title: Net section modulus
    clause: Stiffeners
    for_each: stiffener
    require: w_actual >= w
    evidence: mathematics
  stiffener_shear:
    title: Net shear area
    clause: Stiffeners
    for_each: stiffener
    require: A_sh_actual >= A_sh
    evidence: mathematics

warnings:
  modulus_disagrees:
    for_each: stiffener
    when: given(stiffener.profile.section_modulus) and abs(stiffener.profile.section_modulus / gross_modulus - 1) > 0.05
    message: >-
      {stiffener.name} is stated to have a section modulus of {stiffener.profile.section_modulus},
      but its dimensions give {gross_modulus} before corrosion. The dimensions are used.

members:
  stiffener: {pressure: p, least: [w, A_sh]}
