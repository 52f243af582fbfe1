# What laminates, cores and woods are said to be, against what they can be.
# A stated property is also compared with the standard's default, by `agree` beside each.
report: never

tables:
  best_of_fibre:
    title: Strength and modulus that no laminate of the fibre exceeds, even with all of it one way
    by: [fibre]
    columns: {strength: N/mm², modulus: N/mm²}
    evidence: mathematics
    rows:
      - {fibre: glass, strength: 1400, modulus: 60000}
      - {fibre: aramid, strength: 1600, modulus: 90000}
      - {fibre: carbon, strength: 2800, modulus: 320000}

values:
  thickest_laminate:
    title: Thickness of laminate that a hull of this length has no use for
    formula: 15 + 2.5 * L_H
    unit: mm
    evidence: mathematics
  thickest_core:
    title: Thickness of core that a hull of this length has no use for
    formula: 30 + 6 * L_H
    unit: mm
    evidence: mathematics
  tested_over_default:
    title: Mean of the tests over the default for such a laminate
    for_each: coupon
    formula: >-
      coupon.mean / (E_default if coupon.property == 'modulus'
      else sigma_ut_default if coupon.property == 'tensile_strength'
      else sigma_uc_default if coupon.property == 'compressive_strength'
      else sigma_uf_default if coupon.property == 'flexural_strength' else tau_u_default)
    evidence: mathematics
  thinnest_veneer:
    title: Mean thickness of a ply in the thinnest panel of this plywood, up to 2 mm
    for_each: wood
    formula: >-
      min(2, (p.thickness / material.veneers for p in each(solid_panel) if p.material == material.name and given(p.thickness)))
    unit: mm
    evidence: mathematics
  thickest_veneer:
    title: The same in its thickest panel, from 2 mm
    for_each: wood
    formula: >-
      max(2, (p.thickness / material.veneers for p in each(solid_panel) if p.material == material.name and given(p.thickness)))
    unit: mm
    evidence: mathematics

checks:
  laminate_thickness_unlikely:
    kind: doubt
    title: Fibre mass of the laminate
    for_each: laminate
    require: t_laminate <= thickest_laminate
    message: "{w_actual} of fibre makes a laminate {t_laminate} thick, in a hull {L_H} long"
  ply_mass_unlikely:
    kind: doubt
    title: Fibre mass of the ply
    for_each: ply
    when: not claimed(ply.reinforcement == 'sprayed_mat')
    require: ply.fibre_mass <= (2.5 if claimed(ply.reinforcement == 'chopped_mat') else 4)
    message: "No single ply of this kind weighs {ply.fibre_mass}; give one ply's mass, and their count"
  laminate_content_unlikely:
    kind: doubt
    title: Fibre content
    for_each: laminate
    when: material.reinforcement in ('chopped_mat', 'sprayed_mat')
    require: material.fibre_content <= 0.55
    message: "Mat cannot be packed to a fibre content of {material.fibre_content}"
  laminate_property_unlikely:
    kind: doubt
    title: Stated properties of the laminate
    for_each: laminate
    require: >-
      greatest_strength <= best_of_fibre(material.fibre).strength
      and material.modulus <= best_of_fibre(material.fibre).modulus
    message: "A stated strength or modulus is more than any laminate of {material.fibre} has"
  laminate_test_unlikely:
    kind: doubt
    title: Result of the tests
    for_each: coupon
    require: >-
      coupon.mean <= (best_of_fibre(material.fibre).modulus if coupon.property == 'modulus'
      else best_of_fibre(material.fibre).strength) and tested_over_default <= 3
    about: coupon.mean
    message: "A mean of {coupon.mean} is far over what such a laminate of {material.fibre} can have"
  laminate_scatter_unlikely:
    kind: doubt
    title: Scatter of the tests
    for_each: coupon
    when: coupon.property != 'modulus'
    require: coupon.standard_deviation >= 0.003 * coupon.mean
    message: "Samples of {coupon.mean} do not break within {coupon.standard_deviation} of each other"
  laminate_bulker_unlikely:
    kind: doubt
    title: Bulker
    for_each: laminate
    require: material.bulker_thickness <= 3 * t_laminate and material.bulker_shear_strength <= 20
    about: [material.bulker_thickness, material.bulker_shear_strength]
    message: >-
      {material.bulker_thickness} of bulker with a shear strength of {material.bulker_shear_strength},
      in {t_laminate} of laminate, is too thick or too strong for a felt or a foam
  core_thickness_unlikely:
    kind: doubt
    title: Thickness of the core
    for_each: sandwich
    require: material.core_thickness <= thickest_core
    message: "A core of {material.core_thickness} in a hull {L_H} long"
  core_strength_unlikely:
    kind: doubt
    title: Shear strength of the core
    for_each: sandwich
    require: material.core_shear_strength / first_given(material.core_density, 200) <= 0.05
    message: "No core of such a density has a shear strength of {material.core_shear_strength}"
  wood_density_unlikely:
    kind: doubt
    title: Density of the wood
    for_each: wood
    when: family != 'hardwood'
    require: material.density <= 950
    message: "No ordinary {family} weighs {material.density}"
  veneers_unlike_thickness:
    kind: doubt
    title: Number of plies against the panels' thickness
    for_each: wood
    # Many plies add strength across the grain, and few along it. Thinner plies and built-up sheets exist, so
    # this is raised only where the count decides. The thickness typed as the count gives plies of 1 mm.
    when: material.veneers >= 5 and family == 'plywood'
    require: (thinnest_veneer > 1.05 or material.veneers == 5) and thickest_veneer <= 6.5
    about: material.veneers
    suppose: {plywood_plies: 5 if thinnest_veneer <= 1.05 else 15}
    message: >-
      With {material.veneers} plies, each is {thinnest_veneer if thinnest_veneer <= 1.05 else thickest_veneer} thick. With
      a likelier count, {newly_failing} would fail. Is it the number of plies?
