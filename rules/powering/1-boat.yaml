# The boat at full load. Each figure is taken as declared, or else from the weights and the shape.
report: when_used

values:
  g_n: {title: Gravity, formula: 9.81, unit: m/s², evidence: mathematics}
  knot: {title: Metres a second in a knot, formula: 1852 / 3600, unit: m/s/kn, evidence: mathematics, report: never}
  rho_w: {title: Density of the water, formula: "first_given(water_density, rho)", unit: kg/m³, evidence: mathematics}
  nu: {title: Viscosity of the water, formula: "first_given(viscosity, 1.19)", unit: mm²/s, evidence: corroborated}
  water: {title: The water, formula: "water_of(rho_w, nu, g_n)", evidence: mathematics}

  m_full:
    title: Mass at full load
    declared: loaded_mass
    unit: kg
    agree: {relative: 0.02, doubt: loaded_mass_contradicted}
    evidence: mathematics
    cases:
      - {when: "given(weights, masses.empty_craft)", formula: m_LDC}
      - when: given(condition['maximum_load'].mass) and not given(weights, masses.empty_craft)
        formula: condition['maximum_load'].mass
  x_G:
    title: Centre of gravity at full load, forward of the aft end
    declared: lcg
    unit: m
    agree: {absolute: 0.02, relative: 0.01, doubt: lcg_contradicted}
    cases: [{when: "given(weights, condition['maximum_load'].lcg)", formula: "LCG['maximum_load']", evidence: mathematics}]
  z_G:
    title: Centre of gravity at full load, above the baseline
    declared: vcg
    unit: m
    agree: {absolute: 0.02, doubt: vcg_contradicted}
    cases: [{when: "given(weights, condition['maximum_load'].vcg)", formula: "KG['maximum_load']", evidence: mathematics}]
  volume: {title: Volume displaced, formula: m_full / rho_w, unit: m³, evidence: mathematics}

  at_rest:
    title: The hull afloat at full load
    note: The height of the weight hardly moves the waterline, so it need not be known.
    formula: afloat(shape, m_full, x_G, 0, z_G if known(z_G) else mesh.bottom, rho_w)
    evidence: mathematics
  form: {title: Hydrostatics at full load, formula: hydrostatics(at_rest), evidence: mathematics}
  L_w:
    title: Waterline length at full load
    declared: first_given(hull.length_waterline, condition['maximum_load'].length_waterline, hull.length_waterline)
    unit: m
    agree: {relative: 0.02, doubt: waterline_length_contradicted}
    cases: [{when: has_hull, formula: form.length_waterline, evidence: mathematics}]

  V: {title: Declared top speed, formula: propulsion.speed, unit: kn, evidence: mathematics}
  V_wave: {title: Speed at a Froude number of 1, formula: sqrt(g_n * L_w) / knot, unit: kn, evidence: mathematics}
  Fn: {title: Froude number at the declared speed, formula: V / V_wave, evidence: mathematics, report: always}
  Fn_volume:
    title: Froude number by volume, at the declared speed
    formula: V * knot / sqrt(g_n * volume ** (1 / 3))
    empirical: true
    evidence: reproduced
    report: always
  P_installed:
    title: Power of all engines
    formula: propulsion.engines * propulsion.power_each
    unit: kW
    evidence: mathematics
    report: always

  is_fast:
    title: The boat is too fast for a displacement hull
    note: The power counts as well as the speed, so that a low declared speed does not choose the method.
    formula: >-
      claimed(Fn > Fn_most) or claimed(Fn_by_power > Fn_most)
      or not known(L_w) and not given(sails) and given(hard_chine, chine_beam)
    evidence: mathematics
  is_multihull: {title: The boat is a multihull, formula: claimed(hull.type != 'monohull'), evidence: mathematics, report: never}
  resistance_method:
    title: Method by which resistance is found
    formula: >-
      method if given(method)
      else 'curve' if given(powering.resistance_curve) or is_fast and (is_multihull or claimed(not hard_chine))
      else 'savitsky' if is_fast else 'delft' if given(sails) and not is_multihull else 'displacement'
    evidence: mathematics
    report: always
  has_planing_bottom:
    title: Savitsky's method gives the running trim, even beside a declared curve
    formula: is_planing or is_curve and claimed(hard_chine)
    evidence: mathematics
    report: never
  is_planing: {title: Savitsky's method is used, formula: resistance_method == 'savitsky', evidence: mathematics, report: never}
  is_delft: {title: The Delft series is used, formula: resistance_method == 'delft', evidence: mathematics, report: never}
  is_thumb: {title: The rule of thumb is used, formula: resistance_method == 'displacement', evidence: mathematics, report: never}
  is_curve: {title: The declared curve is used, formula: resistance_method == 'curve', evidence: mathematics, report: never}

warnings:
  resistance_curve_not_used:
    when: given(powering.resistance_curve) and not is_curve
    message: The declared resistance curve is not used, since `method` names another way.
