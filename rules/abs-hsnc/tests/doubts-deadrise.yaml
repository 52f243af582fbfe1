source: >-
  The example's bottom panel, moved aft. At the limit of 30° it takes (70 − 30) / (70 − 20) of the pressure that
  it takes at 20°.

vessels:
  panel_aft:
    vessel: aluminium-catamaran
    set: {structure.panels.0.position: 3}

cases:
  - name: 20° measured from the vertical
    vessel: panel_aft
    set: {structure.panels.0.deadrise: 70}
    expect: {checks: {member_deadrise_contradicted@bottom: missing}}
  - name: the same at the turn of the bilge, on plating that is thick enough at any angle
    vessel: panel_aft
    set: {structure.panels.0.deadrise: 70, structure.panels.0.thickness: 10}
    expect: {no_doubts: true}
  - name: a steep bottom at the bow
    vessel: aluminium-catamaran
    set: {structure.panels.0.position: 14, structure.panels.0.deadrise: 50}
    expect: {no_doubts: true}
