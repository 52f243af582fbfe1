report: when_used

subjects:
  plated_stiffener: {of: stiffener, where: not claimed(member.floating)}
  flexible_stiffener: {of: stiffener, where: made_of == 'laminate' or KE != 1}
  webbed_stiffener:
    of: stiffener
    where: made_of not in ('softwood', 'hardwood') and member.profile.shape != 'tube'
  flanged_stiffener: {of: webbed_stiffener, where: "member.profile.shape in ('tee', 'angle', 'top_hat')"}

tables:
  plating_widths:
    title: Effective plating, in thicknesses
    clause: Table 19
    by: [family]
    evidence: corroborated
    rows:
      - {family: steel, value: 80}
      - {family: aluminium, value: 60}
      - {family: [laminate, sandwich], value: 20}
      - {family: [plywood, softwood, hardwood], value: 15}
  slenderness:
    title: Greatest slenderness of a flat bar, a web, a flange's outstand and a top hat's crown
    clause: Table 20
    by: [kind]
    columns: {flat: "", web: "", outstand: "", crown: ""}
    evidence: corroborated
    rows:
      - {kind: glass, flat: 8, web: 30, outstand: 8, crown: 21}
      - {kind: aluminium, flat: 12, web: 40, outstand: 12, crown: 25}
      - {kind: steel, flat: 15, web: 50, outstand: 15, crown: 40}
      - {kind: [carbon, aramid], flat: 13, web: 40, outstand: 13, crown: 35}
      - {kind: plywood, flat: 10, web: 40, outstand: 10, crown: 25}

values:
  wood_factor:
    title: Design stress of a wooden stiffener over its strength, with any factor for the method
    for_each: wood
    formula: wood_stress_ratio
    evidence: mathematics
  wood_stress_ratio:
    title: Design stress of a wooden stiffener over its strength
    clause: Table 18
    for_each: wood
    cases:
      - when: family == 'plywood' or claimed(material.construction == 'laminated')
        formula: 0.45
        evidence: single-source
      - {formula: 0.4, evidence: corroborated}
  sigma_dc:
    title: Design stress of a stiffener in compression
    clause: Table 18
    for_each: material
    unit: N/mm²
    evidence: corroborated
    cases:
      - {when: family == 'laminate', formula: 0.5 * sigma_uc}
      - {when: family == 'aluminium', formula: 0.7 * sigma_yw}
      - {when: family == 'steel', formula: 0.8 * sigma_yw}
      - {when: family == 'plywood', formula: wood_factor * sigma_u_across}
      - {when: "family in ('softwood', 'hardwood')", formula: wood_factor * sigma_uf_parallel}
  sigma_dt:
    title: Design stress of a stiffener in tension
    clause: Table 18
    for_each: material
    unit: N/mm²
    evidence: corroborated
    cases:
      - {when: family == 'laminate', formula: 0.5 * sigma_ut}
      - {when: family == 'sandwich', formula: sigma_dto}
      - {formula: sigma_dc}
  tau_d:
    title: Design shear stress of a stiffener
    clause: Table 18
    for_each: material
    unit: N/mm²
    evidence: corroborated
    cases:
      - {when: family == 'laminate', formula: 0.5 * tau_u}
      - {when: family == 'aluminium', formula: 0.4 * sigma_yw}
      - {when: family == 'steel', formula: 0.45 * sigma_yw}
      - {formula: wood_factor * tau_u_wood}
  Etc:
    title: Modulus in a stiffener's section; of plywood, across its face grain
    clause: Eq. 50
    for_each: material
    unit: N/mm²
    evidence: mathematics
    cases:
      - {when: family == 'laminate', formula: E}
      - {when: family == 'sandwich', formula: (Eo + Ei) / 2}
      - when: family in ('steel', 'aluminium')
        formula: first_given(material.modulus, metal_modulus(family))
      - {when: family == 'plywood', formula: E_across}
      - {formula: E_along}
  slenderness_kind:
    title: Row of the slenderness table
    for_each: material
    formula: material.fibre if family == 'laminate' else family
    evidence: mathematics
    report: never

  plating:
    title: Material of the attached plating
    for_each: stiffener
    declared: stiffener.plate_material
    note: A metal stiffener's own is assumed only among panels of that metal.
    when: >-
      made_of in ('steel', 'aluminium') and family[zone_plating.material] == made_of
      and (neighbours.panels > 0 or zone_plating.all_alike)
    formula: stiffener.material
    evidence: mathematics
    report: never
  is_floating:
    title: The plating does not work with the stiffener
    clause: "11.6"
    for_each: stiffener
    note: A frame across strip planking counts as floating.
    formula: >-
      claimed(stiffener.floating) or given(stiffener.plate_material)
      and plate_made_of in ('softwood', 'hardwood')
      and material[plating].construction in ('strip_light', 'strip_sheathed', 'strip_veneered')
      and stiffener.role not in ('longitudinal', 'girder')
    evidence: mathematics
    report: never
  on_edge_along:
    title: It is plywood on edge, with the face grain along it
    for_each: stiffener
    formula: made_of == 'plywood' and claimed(stiffener.grain_along_span)
    evidence: mathematics
    report: never
  E_base:
    title: Modulus of the web, in which the section is expressed
    for_each: stiffener
    formula: E_along[stiffener.material] if on_edge_along else Etc[stiffener.material]
    unit: N/mm²
    evidence: mathematics
  KE:
    title: Modulus of the plating over that of the web; 1 where they are within 25 %
    clause: "11.5"
    for_each: stiffener
    cases:
      - when: is_floating or plating == stiffener.material and not on_edge_along
        formula: 1
        evidence: mathematics
      - formula: 1 if 0.8 <= Etc[plating] / E_base <= 1.25 else Etc[plating] / E_base
        evidence: single-source
  KE_flange:
    title: Modulus of the flange over that of the web
    clause: "11.5"
    for_each: stiffener
    formula: Etc[stiffener.profile.flange_material] / E_base
    evidence: single-source

  kCS:
    title: Curvature factor; 1 unless a crown is given
    clause: Table 16
    for_each: stiffener
    evidence: corroborated
    cases:
      - when: given(stiffener.crown) and claimed(stiffener.crown / span > 0.03)
        formula: >-
          0.5 if stiffener.crown / span > 0.18
          else min(1, 1.1 - 3.33 * stiffener.crown / span)
      - {formula: 1}
  kSA:
    title: Shear area factor
    clause: Table 17
    for_each: stiffener
    formula: 7.5 if is_floating else 5
    evidence: corroborated
  Fd_stiffener:
    title: Shear force
    clause: Eq. 51
    for_each: stiffener
    formula: 5e-4 * P * spacing * lu
    unit: N
    evidence: corroborated
  Md_stiffener:
    title: Bending moment
    clause: Eq. 52
    for_each: stiffener
    unit: N·m
    cases:
      - when: stiffener.zone == 'wash_plate'
        note: A wash plate's stiffener needs half the modulus of a tank's.
        formula: 0.5 * 83.33e-9 * kCS * P * spacing * lu ** 2
        evidence: single-source
      - {formula: 83.33e-9 * kCS * P * spacing * lu ** 2, evidence: corroborated}
  AW:
    title: Web area
    clause: Eq. 48
    for_each: stiffener
    formula: kSA / 5 * Fd_stiffener / tau_d[stiffener.material] / 100
    unit: cm²
    evidence: corroborated
  SM:
    title: Section modulus for the web's material
    clause: Eq. 49
    for_each: stiffener
    note: Needed at the top. A floating stiffener is held to the lesser of its two design stresses.
    unit: cm³
    empirical: true
    evidence: corroborated
    cases:
      - when: on_edge_along
        formula: Md_stiffener / (wood_factor[stiffener.material] * sigma_u_along[stiffener.material])
      - when: made_of == 'laminate' and is_floating
        formula: Md_stiffener / min(sigma_dc[stiffener.material], sigma_dt[stiffener.material])
      - {formula: "Md_stiffener / sigma_dc[stiffener.material]"}
  SM_flange:
    title: Section modulus for a flange of another material
    clause: "11.5"
    for_each: stiffener
    when: given(stiffener.profile.flange_material)
    formula: KE_flange * Md_stiffener / sigma_dc[stiffener.profile.flange_material]
    unit: cm³
    empirical: true
    evidence: single-source
  SM_plating:
    title: Section modulus at the plating
    clause: Eq. 49
    for_each: plated_stiffener
    note: The foot of the web is as far from the neutral axis, nearly, and is held to its own stress.
    unit: cm³
    empirical: true
    evidence: corroborated
    cases:
      - {when: is_floating, formula: SM}
      - {when: not is_floating and plating == stiffener.material, formula: "KE * Md_stiffener / sigma_dt[plating]"}
      - formula: max(KE * Md_stiffener / sigma_dt[plating], SM_web_foot)
  SM_web_foot:
    title: Section modulus at the plating that keeps the foot of the web within its stress
    clause: "11.5"
    for_each: plated_stiffener
    formula: >-
      (SM if on_edge_along else Md_stiffener / sigma_dt[stiffener.material])
      * max(0, 1 - (section.depth - d_w - (0 if stiffener.profile.shape == 'tube' else t_crown)) / section.neutral_axis)
    unit: cm³
    empirical: true
    evidence: single-source
  I_stiffener:
    title: Second moment
    clause: Eq. 50, 53
    for_each: flexible_stiffener
    formula: >-
      (0.5 if stiffener.zone == 'wash_plate' else 1)
      * 26 * kCS ** 1.5 * P * spacing * lu ** 3 / (0.05 * E_base) * 1e-11
    unit: cm⁴
    evidence: corroborated

  t_w:
    title: Thickness of one web
    for_each: stiffener
    formula: t_laminate[stiffener.material] if made_of == 'laminate' else stiffener.profile.thickness
    unit: mm
    evidence: mathematics
  t_crown:
    title: Thickness of the flange or crown
    for_each: stiffener
    unit: mm
    evidence: mathematics
    cases:
      - when: given(stiffener.profile.flange_material)
        formula: t_laminate[stiffener.profile.flange_material] if flange_made_of == 'laminate' else t_f
      - when: >-
          made_of == 'laminate' and not given(stiffener.profile.flange_material)
          and stiffener.profile.shape != 'flat'
        formula: t_w
      - {formula: t_f}
  t_p:
    title: Thickness of the plating; of a sandwich, both skins
    for_each: stiffener
    unit: mm
    evidence: mathematics
    cases:
      - {when: "family[plating] == 'laminate'", formula: "t_laminate[plating]"}
      - {when: "family[plating] == 'sandwich'", formula: "to[plating] + ti[plating]"}
      - {formula: t_plating}
  be:
    title: Effective width of plating
    clause: Table 19
    for_each: stiffener
    note: The base of a top hat or of a timber is added, and the width is halved beside an opening.
    formula: >-
      min(first_given(stiffener.plate_width, spacing),
      (0.5 if claimed(stiffener.beside_opening) else 1) * min(spacing,
      plating_widths(family[plating]) * t_p
      + (stiffener.profile.base_width if given(stiffener.profile.base_width) and stiffener.profile.shape == 'top_hat'
      else t_w if made_of in ('softwood', 'hardwood') else 0)))
    unit: mm
    evidence: single-source
  t_webs:
    title: Thickness of the webs together
    for_each: stiffener
    formula: 2 * t_w if stiffener.profile.shape == 'top_hat' else t_w
    unit: mm
    evidence: mathematics
    report: never
  b_crown:
    title: Flange width, in the web's modulus
    for_each: stiffener
    formula: KE_flange * b_f if given(stiffener.profile.flange_material) else b_f
    unit: mm
    evidence: mathematics
    report: never
  section:
    title: Section with its plating (mm, cm², cm⁴, cm³; radius in cm)
    clause: Annex G
    for_each: stiffener
    evidence: mathematics
    cases:
      - when: stiffener.profile.shape == 'tube'
        formula: tube_section(d_w, t_w, 0, 0) if is_floating else tube_section(d_w, t_w, KE * be, t_p)
      - when: is_floating and stiffener.profile.shape != 'tube'
        formula: built_up_section(d_w, t_webs, b_crown, t_crown, 0, 0)
      - when: not is_floating and family[plating] == 'sandwich' and stiffener.profile.shape != 'tube'
        formula: >-
          section_on_sandwich(d_w, t_webs, b_crown, t_crown, KE * be, ti[plating],
          material[plating].core_thickness, KE * be, to[plating])
      - formula: built_up_section(d_w, t_webs, b_crown, t_crown, KE * be, t_p)
  SM_actual:
    title: Section modulus at the top, as fitted
    clause: Annex G
    for_each: stiffener
    formula: section.modulus if is_floating else section.modulus_top
    unit: cm³
    evidence: mathematics
  AW_actual:
    title: Web area, as fitted; half the area of a tube
    clause: Annex G
    for_each: stiffener
    formula: pi * (d_w - t_w) * t_w / 200 if stiffener.profile.shape == 'tube' else d_w * t_webs / 100
    unit: cm²
    evidence: mathematics

  web_relief:
    title: Factor on the slenderness of a web that is lightly stressed
    clause: Table 21
    for_each: webbed_stiffener
    cases:
      - when: 0 < AW < 0.8 * AW_actual
        formula: sqrt(AW_actual / AW)
        evidence: single-source
      - {formula: 1, evidence: corroborated}
  crown_relief:
    title: Factor on the slenderness of a top hat's crown that is lightly stressed
    clause: Table 21
    for_each: flanged_stiffener
    cases:
      - {when: 0 < SM_top < 0.8 * SM_actual, formula: sqrt(SM_actual / SM_top), evidence: single-source}
      - {formula: 1, evidence: corroborated}
  web_limit:
    title: Greatest height of the web over its thickness
    clause: Table 20
    for_each: webbed_stiffener
    formula: >-
      slenderness(slenderness_kind[stiffener.material]).flat if stiffener.profile.shape == 'flat'
      else slenderness(slenderness_kind[stiffener.material]).web * web_relief
    evidence: corroborated
  flange_limit:
    title: Greatest width of the outstand or crown over its thickness
    clause: Table 20
    for_each: flanged_stiffener
    formula: >-
      slenderness(slenderness_kind[flange]).crown * crown_relief if stiffener.profile.shape == 'top_hat'
      else slenderness(slenderness_kind[flange]).outstand
    evidence: corroborated
  t_w_least:
    title: Web thickness for slenderness
    clause: Table 20
    for_each: webbed_stiffener
    formula: d_w / web_limit
    unit: mm
    evidence: mathematics
  t_crown_least:
    title: Flange or crown thickness for slenderness
    clause: Table 20
    for_each: flanged_stiffener
    unit: mm
    evidence: corroborated
    cases:
      - {when: stiffener.profile.shape == 'tee', formula: (b_f - t_w) / 2 / flange_limit}
      - {when: stiffener.profile.shape == 'angle', formula: (b_f - t_w) / flange_limit}
      - {formula: b_f / flange_limit}
  flange:
    title: Material of the flange
    for_each: stiffener
    declared: stiffener.profile.flange_material
    formula: stiffener.material
    evidence: mathematics
    report: never
  SM_top:
    title: Section modulus
    clause: Eq. 49
    for_each: stiffener
    formula: max(SM, SM_flange) if given(stiffener.profile.flange_material) else SM
    unit: cm³
    evidence: mathematics

checks:
  stiffener_modulus:
    title: Section modulus at the top
    clause: Eq. 49
    for_each: stiffener
    require: SM_actual >= SM_top
    evidence: mathematics
  stiffener_modulus_at_plating:
    title: Section modulus at the plating
    clause: Eq. 49
    for_each: plated_stiffener
    require: section.modulus_plate >= SM_plating
    evidence: mathematics
  stiffener_shear:
    title: Web area
    clause: Eq. 48
    for_each: stiffener
    require: AW_actual >= AW
    evidence: mathematics
  stiffener_stiffness:
    title: Second moment of the stiffener
    clause: Eq. 50, 53
    for_each: flexible_stiffener
    require: section.inertia >= I_stiffener
    evidence: mathematics
  web_slenderness:
    title: Web thickness for slenderness
    clause: Table 20
    for_each: webbed_stiffener
    require: t_w >= t_w_least
    evidence: mathematics
  flange_slenderness:
    title: Flange or crown thickness for slenderness
    clause: Table 20
    for_each: flanged_stiffener
    require: t_crown >= t_crown_least
    evidence: mathematics

warnings:
  modulus_disagrees:
    for_each: stiffener
    when: given(stiffener.profile.section_modulus) and abs(stiffener.profile.section_modulus / section.modulus - 1) > 0.05
    message: >-
      {stiffener.name} is stated to have a section modulus of {stiffener.profile.section_modulus},
      but its dimensions give {section.modulus}, which is used.
  web_thickness_disagrees:
    code: thickness_disagrees
    for_each: stiffener
    when: made_of == 'laminate' and abs(stiffener.profile.thickness / t_w - 1) > 0.15
    message: >-
      The web of {stiffener.name} is stated to be {stiffener.profile.thickness} thick, but the
      fibre of {stiffener.material} gives {t_w}, which is used.

members:
  stiffener: {pressure: P, least: [SM_top, SM_plating, AW, I_stiffener, t_w_least, t_crown_least]}
