source: The example's arrival condition with G raised by 0.5 m, GZ − 0.5 sin φ, and the same divided by 0.3048.

cases:
  - name: a tender yacht fails, and raises no doubt
    vessel: motor-yacht
    set:
      conditions.arrival.vcg: 3.26
      conditions.arrival.gm: 0.47
      conditions.arrival.gz: [[0, 0.0], [5, 0.041], [10, 0.08], [15, 0.118], [20, 0.149], [25, 0.166], [30, 0.163],
        [35, 0.139], [40, 0.098], [45, 0.04], [50, -0.031], [55, -0.112], [60, -0.202], [65, -0.297],
        [70, -0.395], [75, -0.495], [80, -0.593], [85, -0.69]]
    expect: {verdict: fail, no_doubts: true}
  - name: with GM and the levers in feet, its buoyancy would be near the keel when on its side
    vessel: motor-yacht
    set:
      conditions.arrival.vcg: 3.26
      conditions.arrival.gm: 1.542
      conditions.arrival.gz: [[0, 0.0], [5, 0.136], [10, 0.263], [15, 0.386], [20, 0.489], [25, 0.544], [30, 0.535],
        [35, 0.457], [40, 0.32], [45, 0.133], [50, -0.102], [55, -0.366], [60, -0.663], [65, -0.975],
        [70, -1.295], [75, -1.624], [80, -1.947], [85, -2.264]]
    expect: {verdict: incomplete, doubts: [curve_falls_too_far@arrival]}
