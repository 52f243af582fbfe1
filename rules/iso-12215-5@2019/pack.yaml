pack: iso-12215-5
edition: "2019"
extends: "2008"
title: ISO 12215-5:2019, scantlings of monohulls
summary: >-
  The edition in force, as far as public sources give it: laminate properties, design stresses and
  the pressures on sailing craft. The rest is carried over from 2008, so it gives figures but no pass
  until a body that owns the standard confirms those rules.
sources:
  - Notes on the publisher's preview of the corrected text, in hookprobe/naval-ai
  - >-
    The public programs Papadopolous/GDP_ISO12215, unmatsutake377-rgb/ship-ai-design-project,
    shipshape-marine/solar-proa and jjvherbert/GALCAD
  - Tivari 2022, a worked 24 m motor yacht, as quoted in a program
notices:
  - >-
    The text of ISO 12215-5:2019 was not available. Every rule that no public source gives is carried
    over from 2008, and a check that uses one is missing, so as bundled this edition never passes. A
    body that owns the standard writes the workbook with `keelcheck rules review iso-12215-5@2019 -o
    review.xlsx`, confirms or corrects those rules in it, and turns it into an amendment.
  - >-
    Carried over are the scope, how panels and spans are measured, the factors for aspect ratio and
    curvature, the pressures on motor craft, superstructures, bulkheads and tanks, the table of metals,
    the stiffeners' formulas, and all of sandwich and wood. The pressures on motor craft are known to
    have changed, so they need correcting, not confirming.
  - >-
    Most sources read the standard before its corrected version of November 2023, which changed
    formulas for pressures, stresses and materials. What changed is not known, so the rules that are
    restated here need comparing too.
not_assessed:
  - Any member that the vessel does not list
  - The enhanced and developed methods, direct tests, finite elements and the drop test
  - Workboats (clause 12 and Annex J), and the loads of outboard engines (Annex K)
  - Curvature in two directions
  - Global strength, pillars and brackets
  - Structural details, rudders, keels, rig attachment, windows and hatches
  - Slenderness of tubes and of solid or laminated timber

# The masses are those of ISO 8666, whichever edition uses them.
keeps:
  [M, planing, metal_modulus, rho, m_LC, m_tanks, m_tanks_stated, m_dry_stores, m_OPT, m_portable, m_boats, m_L, m_LDC,
   load_light, load_liquids, load_other_tanks]
drops: [acceleration, nCG, kL_aft, plating_minimum, laminate_minimum, nominal_content, fibre_figures, tau_u_interlaminar]
