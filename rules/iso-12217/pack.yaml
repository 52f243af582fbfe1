pack: iso-12217
edition: "2017"
title: ISO 12217, stability and buoyancy
summary: Picks the part of ISO 12217 that applies, by hull length and sail area, and adds ISO 8666.
covers: [stability]
include: [small-craft-masses]
brings: [iso-8666]

values:
  is_small:
    title: The boat is assessed as one under 6 m
    clause: "1"
    note: >-
      A fully enclosed boat under 6 m that seeks category A or B, and a habitable sailing
      multihull, go to part 1 or 2.
    formula: >-
      L_H < 6 and not (claimed(category in ('A', 'B')) and hull.decking == 'fully_enclosed')
      and not (is_sailing and hull.type != 'monohull' and hull.habitable)
    evidence: corroborated

selects:
  - pack: iso-12217-1
    when: not is_small and not is_sailing
    because: "Part 1 applies: the hull is {L_H} long and the sail ratio, {sail_ratio}, is under 0.07."
  - pack: iso-12217-2
    when: not is_small and is_sailing
    because: "Part 2 applies: the hull is {L_H} long and the sail ratio, {sail_ratio}, is 0.07 or more."
  - pack: iso-12217-3
    when: is_small
    because: "Part 3 applies: the hull is {L_H} long, under 6 m."

# Until a part is chosen there is no waterline to draw.
drawings:
  profile: {title: Profile, when: has_hull, formula: "mark_openings(profile_lines(shape), openings, 'profile')"}
  body_plan: {title: Body plan, when: has_hull, formula: "mark_openings(body_plan_lines(shape), openings, 'body_plan')"}
