# The coefficients of the Delft series of 1998.
tables:
  delft_hull:
    title: Residuary resistance of the canoe body
    by: [Fn]
    columns: {a0: "", a1: "", a2: "", a3: "", a4: "", a5: "", a6: "", a7: "", a8: ""}
    evidence: corroborated
    rows:
      - {Fn: 0.10, a0: -0.0014, a1: 0.0403, a2: 0.0470, a3: -0.0227, a4: -0.0119, a5: 0.0061, a6: -0.0086, a7: -0.0307, a8: -0.0553}
      - {Fn: 0.15, a0: 0.0004, a1: -0.1808, a2: 0.1793, a3: -0.0004, a4: 0.0097, a5: 0.0118, a6: -0.0055, a7: 0.1721, a8: -0.1728}
      - {Fn: 0.20, a0: 0.0014, a1: -0.1071, a2: 0.0637, a3: 0.0090, a4: 0.0153, a5: 0.0011, a6: 0.0012, a7: 0.1021, a8: -0.0648}
      - {Fn: 0.25, a0: 0.0027, a1: 0.0463, a2: -0.1263, a3: 0.0150, a4: 0.0274, a5: -0.0299, a6: 0.0110, a7: -0.0595, a8: 0.1220}
      - {Fn: 0.30, a0: 0.0056, a1: -0.8005, a2: 0.4891, a3: 0.0269, a4: 0.0519, a5: -0.0313, a6: 0.0292, a7: 0.7314, a8: -0.3619}
      - {Fn: 0.35, a0: 0.0032, a1: -0.1011, a2: -0.0813, a3: -0.0382, a4: 0.0320, a5: -0.1481, a6: 0.0837, a7: 0.0223, a8: 0.1587}
      - {Fn: 0.40, a0: -0.0064, a1: 2.3095, a2: -1.5152, a3: 0.0751, a4: -0.0858, a5: -0.5349, a6: 0.1715, a7: -2.4550, a8: 1.1865}
      - {Fn: 0.45, a0: -0.0171, a1: 3.4017, a2: -1.9862, a3: 0.3242, a4: -0.1450, a5: -0.8043, a6: 0.2952, a7: -3.5284, a8: 1.3575}
      - {Fn: 0.50, a0: -0.0201, a1: 7.1576, a2: -6.3304, a3: 0.5829, a4: 0.1630, a5: -0.3966, a6: 0.5023, a7: -7.1579, a8: 5.2534}
      - {Fn: 0.55, a0: 0.0495, a1: 1.5618, a2: -6.0661, a3: 0.8641, a4: 1.1702, a5: 1.7610, a6: 0.9176, a7: -2.1191, a8: 5.4281}
      - {Fn: 0.60, a0: 0.0808, a1: -5.3233, a2: -1.1513, a3: 0.9663, a4: 1.6084, a5: 2.7459, a6: 0.8491, a7: 4.7129, a8: 1.1089}
  delft_heel:
    title: Residuary resistance added by heel
    by: [Fn]
    columns: {u0: "", u1: "", u2: "", u3: "", u4: "", u5: ""}
    evidence: corroborated
    rows:
      - {Fn: 0.25, u0: -0.0268, u1: -0.0014, u2: -0.0057, u3: 0.0016, u4: -0.0070, u5: -0.0017}
      - {Fn: 0.30, u0: 0.6628, u1: -0.0632, u2: -0.0699, u3: 0.0069, u4: 0.0459, u5: -0.0004}
      - {Fn: 0.35, u0: 1.6433, u1: -0.2144, u2: -0.1640, u3: 0.0199, u4: -0.0540, u5: -0.0268}
      - {Fn: 0.40, u0: -0.8659, u1: -0.0354, u2: 0.2226, u3: 0.0188, u4: -0.5800, u5: -0.1133}
      - {Fn: 0.45, u0: -3.2715, u1: 0.1372, u2: 0.5547, u3: 0.0268, u4: -1.0064, u5: -0.2026}
      - {Fn: 0.50, u0: -0.1976, u1: -0.1480, u2: -0.6593, u3: 0.1862, u4: -0.7489, u5: -0.1648}
      - {Fn: 0.55, u0: 1.5873, u1: -0.3749, u2: -0.7105, u3: 0.2146, u4: -0.4818, u5: -0.1174}
  delft_keel:
    title: Residuary resistance of the keel
    by: [Fn]
    columns: {A0: "", A1: "", A2: "", A3: ""}
    evidence: corroborated
    rows:
      - {Fn: 0.20, A0: -0.00104, A1: 0.00172, A2: 0.00117, A3: -0.00008}
      - {Fn: 0.25, A0: -0.00550, A1: 0.00597, A2: 0.00390, A3: -0.00009}
      - {Fn: 0.30, A0: -0.01110, A1: 0.01421, A2: 0.00069, A3: 0.00021}
      - {Fn: 0.35, A0: -0.00713, A1: 0.02632, A2: -0.00232, A3: 0.00039}
      - {Fn: 0.40, A0: -0.03581, A1: 0.08649, A2: 0.00999, A3: 0.00017}
      - {Fn: 0.45, A0: -0.00470, A1: 0.11592, A2: -0.00064, A3: 0.00035}
      - {Fn: 0.50, A0: 0.00553, A1: 0.07371, A2: 0.05991, A3: -0.00114}
      - {Fn: 0.55, A0: 0.04822, A1: 0.00660, A2: 0.07048, A3: -0.00035}
      - {Fn: 0.60, A0: 0.01021, A1: 0.14173, A2: 0.06409, A3: -0.00192}
  delft_s0:
    title: Coefficient s0 of the wetted area when heeled
    argument_unit: deg
    points: [[5, -4.112], [10, -4.522], [15, -3.291], [20, 1.850], [25, 6.510], [30, 12.334], [35, 14.648]]
    outside: missing
    evidence: corroborated
  delft_s1:
    title: Coefficient s1 of the wetted area when heeled
    argument_unit: deg
    points: [[5, 0.054], [10, -0.132], [15, -0.389], [20, -1.200], [25, -2.305], [30, -3.911], [35, -5.182]]
    outside: missing
    evidence: corroborated
  delft_s2:
    title: Coefficient s2 of the wetted area when heeled
    argument_unit: deg
    points: [[5, -0.027], [10, -0.077], [15, -0.118], [20, -0.109], [25, -0.066], [30, 0.024], [35, 0.102]]
    outside: missing
    evidence: corroborated
  delft_s3:
    title: Coefficient s3 of the wetted area when heeled
    argument_unit: deg
    points: [[5, 6.329], [10, 8.738], [15, 8.949], [20, 5.364], [25, 3.443], [30, 1.767], [35, 3.497]]
    outside: missing
    evidence: corroborated
  delft_range:
    title: Range of the hulls of the Delft series
    by: [figure]
    columns: {least: "", most: ""}
    evidence: single-source
    rows:
      - {figure: length_to_beam, least: 2.73, most: 5.00}
      - {figure: beam_to_draught, least: 2.46, most: 19.38}
      - {figure: slenderness, least: 4.34, most: 8.5}
      - {figure: lcb, least: 0, most: 8.2}
      - {figure: lcf, least: 1.8, most: 9.5}
      - {figure: prismatic, least: 0.52, most: 0.60}
      # Printed as 0.65, but the parent hull of the series has 0.646.
      - {figure: midship, least: 0.645, most: 0.78}
      - {figure: waterplane, least: 3.78, most: 12.67}
