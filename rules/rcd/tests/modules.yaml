source: >-
  Article 2 and the table of article 20 of Directive 2013/53/EU.

vessels:
  craft:
    vessel: open-dinghy
    set: {assess: {rcd: {}}}
  certified:
    vessel: craft
    set: {market.notified_body: 'An invented body, 0000'}

cases:
  - name: category C under 12 m, with the stability standards met
    vessel: craft
    expect:
      verdict: pass
      best_category: null
      values: {modules_open: 'A, A1, B+C, B+D, B+E, B+F, G, H'}
      checks: {scope_kind: pass, scope_length: pass, module_open: pass, notified_body: not_applicable}
      evidence: {module_open: corroborated}
      warnings: [stability_is_declared]
  - name: that they are met is not assumed
    vessel: craft
    remove: [market.stability_standards_met]
    expect:
      verdict: incomplete
      values: {modules_open: 'A1, B+C, B+D, B+E, B+F, G, H'}
      checks: {module_open: missing}
      missing: {module_open: [/market/stability_standards_met]}
  - name: they are not met
    vessel: craft
    set: {market.stability_standards_met: false}
    expect:
      checks: {module_open: fail}
  - name: module A1 in category C at 11.99 m
    vessel: certified
    set: {design_category: C, hull.length: 11.99, market.module: A1}
    expect:
      values: {modules_open: 'A, A1, B+C, B+D, B+E, B+F, G, H'}
      checks: {module_open: pass}
      evidence: {module_open: corroborated}
  - name: module A in category C at 12 m
    vessel: certified
    set: {design_category: C, hull.length: 12, market.module: A}
    expect:
      values: {modules_open: 'B+C, B+D, B+E, B+F, G, H'}
      checks: {module_open: fail}
      evidence: {module_open: corroborated}
  - name: module A1 in category C at 12 m
    vessel: certified
    set: {design_category: C, hull.length: 12, market.module: A1}
    expect:
      values: {modules_open: 'B+C, B+D, B+E, B+F, G, H'}
      checks: {module_open: fail}
      evidence: {module_open: corroborated}
  - name: module A in category B at 11.99 m
    vessel: certified
    set: {design_category: B, hull.length: 11.99, market.module: A}
    expect:
      values: {modules_open: 'A1, B+C, B+D, B+E, B+F, G, H'}
      checks: {module_open: fail}
      evidence: {module_open: corroborated}
  - name: module A1 in category A at 11.99 m
    vessel: certified
    set: {design_category: A, hull.length: 11.99, market.module: A1}
    expect:
      values: {modules_open: 'A1, B+C, B+D, B+E, B+F, G, H'}
      checks: {module_open: pass}
      evidence: {module_open: corroborated}
  - name: module A1 in category B at 12 m
    vessel: certified
    set: {design_category: B, hull.length: 12, market.module: A1}
    expect:
      values: {modules_open: 'B+C, B+D, B+E, B+F, G, H'}
      checks: {module_open: fail}
      evidence: {module_open: corroborated}
  - name: module B+C in category A at 24 m
    vessel: certified
    set: {design_category: A, hull.length: 24, market.module: B+C}
    expect:
      values: {modules_open: 'B+C, B+D, B+E, B+F, G, H'}
      checks: {module_open: pass}
      evidence: {module_open: corroborated}
  - name: module H in category A at 24 m
    vessel: certified
    set: {design_category: A, hull.length: 24, market.module: H}
    expect:
      values: {modules_open: 'B+C, B+D, B+E, B+F, G, H'}
      checks: {module_open: pass}
      evidence: {module_open: corroborated}
  - name: module A in category D at 24 m
    vessel: certified
    set: {design_category: D, hull.length: 24, market.module: A}
    expect:
      values: {modules_open: 'A, A1, B+C, B+D, B+E, B+F, G, H'}
      checks: {module_open: pass}
      evidence: {module_open: single-source}
  - name: module A1 in category D at 12 m
    vessel: certified
    set: {design_category: D, hull.length: 12, market.module: A1}
    expect:
      values: {modules_open: 'A, A1, B+C, B+D, B+E, B+F, G, H'}
      checks: {module_open: pass}
      evidence: {module_open: single-source}
  - name: a personal watercraft
    vessel: craft
    set:
      market.product: personal_watercraft
      hull.length: 2.3
      market.stability_standards_met: false
    expect:
      checks: {scope_length: pass, module_open: pass}
      evidence: {module_open: unconfirmed}
  - name: no category
    vessel: craft
    remove: [design_category]
    expect:
      verdict: incomplete
      checks: {module_open: missing, plate_category: missing}
  - name: a notified body is named
    vessel: certified
    set: {market.module: G}
    expect:
      verdict: pass
      checks: {notified_body: pass}
  - name: it is not
    vessel: craft
    set: {market.module: G}
    expect:
      checks: {notified_body: missing}
  - name: a dash is no name
    vessel: craft
    set: {market.module: G, market.notified_body: ' - '}
    expect:
      checks: {notified_body: fail}
  - name: too short
    vessel: craft
    set: {hull.length: 2.49}
    expect:
      verdict: fail
      checks: {scope_length: fail}
  - name: too long
    vessel: craft
    set: {hull.length: 24.01}
    expect:
      checks: {scope_length: fail}
  - name: for racing only
    vessel: craft
    set: {market.exclusion: racing_only}
    expect:
      verdict: fail
      checks: {scope_kind: fail}
  - name: nothing said
    vessel: craft
    remove: [market, hull.length]
    expect:
      checks: {scope_kind: missing, scope_length: missing, module_open: missing}
