# `GZ_heeled` has the lesser lever of the two sides at each heel, which is the worst for most
# criteria. It is not for all: away from a list, for one, the curve peaks sooner.
library: either-side
title: Heel to either side
include: [ship-conditions]
report: never

values:
  GZ_both_sides:
    title: Righting lever curve, to both sides
    for_each: condition
    formula: >-
      two_sided(righting_curve(floating) if has_hull and not given(condition.gz, condition.righting_moment)
      else move_centre(GZ, 0, list_left_out))
    unit: m
    evidence: mathematics
  has_two_curves:
    title: The levers of one side do not follow from those of the other
    for_each: condition
    formula: claimed(not mesh.symmetric) or known(lever_at(condition.gz, -1)) or known(lever_at(condition.righting_moment, -1))
    evidence: mathematics

worst_of:
  away_from_the_list:
    title: heeled away from the list
    when: any(has_two_curves[c] or claimed(abs(lever_at(GZ_both_sides[c], 0)) > 0.0005) for c in each(condition))
    suppose:
      GZ_heeled: GZ_both_sides if lever_at(GZ_both_sides, 0) > 0 else other_side(GZ_both_sides)
  to_the_low_side:
    title: heeled to the low side alone
    when: any(has_two_curves[c] for c in each(condition))
    suppose:
      GZ_heeled: other_side(GZ_both_sides) if lever_at(GZ_both_sides, 0) > 0 else GZ_both_sides
