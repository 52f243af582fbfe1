source: Arithmetic apart from the pack, for the box of 320 t and 8 m beam.

cases:
  - name: a lift of 2,266 kN·m typed in MN·m, under 0.0002 × 3139.2 × 8 = 5.02
    vessel: crane
    set: {conditions.lifting.working_moment: 2.266}
    expect: {verdict: incomplete, doubts: [working_moment_too_small@lifting]}
  - name: a davit with 100 kg, 5.2 m out
    vessel: crane
    set: {conditions.lifting.working_moment: 5.1}
    expect: {verdict: pass, no_doubts: true}
