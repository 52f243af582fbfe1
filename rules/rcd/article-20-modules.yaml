values:
  design_sea:
    title: Conditions that the design category stands for
    clause: Design categories
    evidence: corroborated
    cases:
      - {when: category == 'A', formula: "'wind over force 8, significant waves over 4 m'"}
      - {when: category == 'B', formula: "'wind up to force 8, significant waves up to 4 m'"}
      - {when: category == 'C', formula: "'wind up to force 6, significant waves up to 2 m'"}
      - {when: category == 'D', formula: "'wind up to force 4, significant waves up to 0.3 m, at times 0.5 m'"}
  is_module_a1_open:
    title: Module A1, internal production control with supervised testing, is open
    clause: Article 20
    cases:
      - {when: claimed(is_personal_watercraft), formula: true, evidence: unconfirmed}
      - {when: not claimed(is_personal_watercraft) and category == 'D', formula: true, evidence: single-source}
      - {formula: L_H < 12, evidence: corroborated}
  is_module_a_open:
    title: Module A, internal production control, is open
    clause: Article 20
    note: In category C it is open only if the harmonised stability and buoyancy standards are met.
    cases:
      - {when: claimed(is_personal_watercraft), formula: true, evidence: unconfirmed}
      - {when: not claimed(is_personal_watercraft) and category == 'D', formula: true, evidence: single-source}
      - formula: category == 'C' and L_H < 12 and market.stability_standards_met
        evidence: corroborated
  modules_open:
    title: Modules open for design and construction
    clause: Article 20
    note: Module A is listed only once it is known to be open.
    formula: >-
      'A, A1, B+C, B+D, B+E, B+F, G, H' if claimed(is_module_a_open)
      else 'A1, B+C, B+D, B+E, B+F, G, H' if is_module_a1_open
      else 'B+C, B+D, B+E, B+F, G, H'
    evidence: corroborated

checks:
  module_open:
    title: The module chosen is open to this category and length
    clause: Article 20
    cases:
      - {when: market.module == 'A', require: is_module_a_open, evidence: corroborated}
      - {when: market.module == 'A1', require: is_module_a1_open, evidence: corroborated}
      - when: is_post_construction
        clause: Article 19
        note: It is for a private import, a major conversion, or an own-use craft that is sold early, of any category.
        require: is_post_construction
        evidence: corroborated
      - {require: "market.module in ('B+C', 'B+D', 'B+E', 'B+F', 'G', 'H')", evidence: corroborated}
  notified_body:
    title: A notified body is named, as every module but A needs one
    clause: Article 20
    when: market.module != 'A'
    require: not is_blank(market.notified_body)
    evidence: single-source

warnings:
  stability_is_declared:
    when: market.module == 'A' and category == 'C' and market.stability_standards_met and not claimed(is_personal_watercraft)
    message: >-
      Module A is open in category C only if the harmonised stability and buoyancy standards are
      met. This pack takes that as declared; the pack iso-12217 is the one that assesses it.
