# Declared figures that the vessel's other inputs speak against.
values:
  GM_curve:
    title: Metacentric height that the start of the righting curve shows
    for_each: condition
    formula: (lever_at(GZ_heeled, 1) - lever_at(GZ_heeled, 0) * cos(1)) / sin(1)
    unit: m
    evidence: mathematics
    report: never
  phi_opening:
    title: Heel at which the opening goes under on upright sides, in the deepest condition
    for_each: opening
    formula: immersion(wall_sided(opening.z - max(z_WL[c] for c in each(condition)), abs(opening.y)))
    unit: deg
    evidence: mathematics
    report: never

warnings:
  gm_contradicts_curve:
    for_each: condition
    # A coarse curve starts too flat, so only a clear difference is reported.
    when: given(condition.gm) and (GM_curve < 0.5 * GM if GM > 0 else GM_curve > 0.05)
    message: In {condition.name} GM is declared as {GM}, but the start of the righting curve shows {GM_curve}.
  opening_floods_sooner:
    for_each: opening
    when: >-
      floods and not has_hull
      and all(phi_opening < min(phi_D[c] - 2, phi_deck[c]) for c in each(condition))
    message: >-
      By its position, {opening.name} goes under at about {phi_opening}, sooner than the
      downflooding angle declared. Correct the angle, or mark the opening as weathertight.
  liquid_without_free_surface:
    for_each: weight
    when: >-
      weight.kind in ('fuel', 'oils', 'drinking_water', 'black_water', 'grey_water', 'other_fluids')
      and not given(weight.free_surface_moment)
      and not claimed(all(given(c.free_surface_moment) for c in each(condition)))
    message: "{weight.name} is a liquid listed as a weight, so it has no free surface. List it under `tanks`."
