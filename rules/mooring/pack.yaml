pack: mooring
edition: "2005"
title: Strength of a berth's lines and booms, with the factors of UFC 4-159-03
summary: >-
  Steady loads of wind, current and waves on a moored vessel or pontoon, the forces in two booms with
  stays, and the factor of safety of every line, chain and anchor. Any load may be declared.
covers: [mooring]
notices:
  - >-
    The tension in each line is the applicant's. It is compared with the loads, and a stay's with the
    statics of the booms; how lines share a load by their stiffness is not calculated.
not_assessed:
  - Currents across the hull, shallow water, locked propellers, ice, debris, passing ships and berthing impact
  - Hinges, foundations on the bank, and fatigue
  - A ship's own anchoring, for which the factor is 1.0
sources:
  - US Unified Facilities Criteria 4-159-03, Design of Moorings, 2005
  - Omnimont 2017, design report of a 60 m river pontoon

inputs:
  least_boom_factor:
    description: Least ratio of a boom's yield strength to its stress, which the rules in force must give
    range: [1, 20]
    limit: true

subjects:
  holding: {from: mooring.holdings}
