source: >-
  Approved stability documentation of the cargo ship Sofia (IMO 9245263), 2020, as tabulated in a-givertzman/sss.
  It prints no windage lever; 5.354 m above water is the figure of the ship's loading program. Its roll angles use
  a KG corrected for free surface, which is not given here, so those and the areas are held to 2 %.

vessels:
  sofia:
    set:
      hull: {type: monohull, length: 138.86, beam: 15.87, depth: 11.15}
      water_density: 1025
      bilges: {shape: round, keel_area: 0}
      conditions.homogeneous_departure: {mass: 14194.5 t, vcg: 6.433, gm: 0.309, draught: 7.996, length_waterline: 134.3,
        beam_waterline: 15.87, gz: [[0, -0.0001], [5, 0.0284], [10, 0.0622], [15, 0.1047], [20, 0.1626], [25, 0.2225],
        [30, 0.2749], [35, 0.3466], [40, 0.4172], [45, 0.4721], [50, 0.5024], [55, 0.4949]], free_surface_included: true,
        downflooding_angle: 45.65, deck_edge_angle: 25.9091, windage_area: 872.728, windage_centre_height: 5.354}
      conditions.heavy_arrival: {mass: 13987.0 t, vcg: 4.943, gm: 1.878, draught: 7.928, length_waterline: 134.2,
        beam_waterline: 15.87, gz: [[0, -0.0002], [5, 0.1653], [10, 0.3351], [15, 0.5143], [20, 0.7059], [25, 0.905],
        [30, 1.0778], [35, 1.2769], [40, 1.4706], [45, 1.6378], [50, 1.7668], [55, 1.844]], free_surface_included: true,
        downflooding_angle: 49.01, deck_edge_angle: 22.748, windage_area: 883.842, windage_centre_height: 5.354}

cases:
  - name: Sofia, with homogeneous cargo at departure and heavy cargo on arrival
    vessel: sofia
    expect:
      verdict: pass
      warnings: [roll_formula_out_of_range, ship_type_not_stated]
      values:
        A_30@homogeneous_departure: [0.062, 0.001]
        A_40@homogeneous_departure: [0.123, 0.001]
        A_30_40@homogeneous_departure: [0.06, 0.001]
        phi_0@homogeneous_departure: [5.171, 0.02]
        phi_gust@homogeneous_departure: [7.47, 0.15]
        T_roll@homogeneous_departure: [20.608, 0.003]
        phi_1@homogeneous_departure: [16.13, 0.2]
        area_a@homogeneous_departure: [0.01771, 0.00035]
        area_b@homogeneous_departure: [0.13493, 0.0002]
        A_30@heavy_arrival: [0.276, 0.001]
        A_40@heavy_arrival: [0.499, 0.001]
        A_30_40@heavy_arrival: [0.223, 0.001]
        phi_0@heavy_arrival: [0.932, 0.02]
        phi_gust@heavy_arrival: [1.393, 0.02]
        T_roll@heavy_arrival: [8.367, 0.003]
        phi_1@heavy_arrival: [23.4, 0.2]
        area_a@heavy_arrival: [0.17022, 0.002]
        area_b@heavy_arrival: [0.71458, 0.0003]
      no_doubts: true
  - name: a bulk carrier from an open-source stability program
    set:
      hull: {length: 290, beam: 45}
      bilges: {shape: round, keel_area: 0}
      conditions.it:
        mass: 182829.1 t
        vcg: 13.29
        gm: 5.306
        draught: 16.5
        length_waterline: 285
        beam_waterline: 45
        windage_area: 2380
        windage_lever: 12.5
      water_density: 1025
    expect:
      values:
        X_1@it: [0.9445, 0.0001]
        r@it: [0.6133, 0.0001]
        T_roll@it: [12.24, 0.005]
        s@it: [0.0636, 0.0001]
        phi_1@it: [20.33, 0.005]
        l_w1@it: [0.00836, 5.0e-06]
      no_doubts: true
