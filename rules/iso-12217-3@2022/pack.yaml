pack: iso-12217-3
edition: "2022"
title: ISO 12217-3, boats under 6 m
summary: >-
  The 2022 edition (EN ISO 12217-3:2025). It moves the allowance for optional equipment out of the
  maximum load and into the maximum load condition, whose mass stays the same. Its other changes are
  editorial, so every other rule is that of 2017.
extends: "2017"
keeps: all
covers: [stability]
sources:
  - The foreword of the Indian adoption, which lists the changes
  - Anania 2020, and the other sources of the 2017 edition's pack
notices:
  - >-
    The list of this edition's changes has one source. EN ISO 12217-3:2017, not this edition, was the
    harmonised standard on the Commission's list of 17 March 2026.
  - >-
    No filled-in worksheet for this part was available. Which tests each option needs, and many of
    their figures, are unconfirmed: compare them with the standard before relying on the verdict.

values:
  m_L:
    title: Maximum load, without optional equipment
    clause: "3"
    formula: m_person * crew_limit + m_tanks + m_dry_stores + m_portable + m_boats
    unit: kg
    evidence: single-source
  m_LDC:
    title: Mass in the maximum load condition
    clause: "3"
    formula: m_LC + m_L + m_OPT
    unit: kg
    evidence: single-source
  m_MBP_most:
    title: Greatest load that the builder's plate may show
    clause: "3"
    formula: m_L - m_tanks
    unit: kg
    evidence: single-source
    report: when_used

warnings:
  stated_mass_not_assessed:
    code: mass_disagrees
    when: m_LC_stated > 1.005 * m_LC or masses.maximum_load > 1.005 * m_L or m_LDC_stated > 1.005 * m_LDC
    message: >-
      A stated total under masses is more than its items add up to. The boat is assessed at the
      items' masses: {m_LC} light and {m_LDC} loaded.
