source: >-
  IMCI worksheets filled in by Kašikić 2023, University of Rijeka (CC BY 4.0). Their areas differ
  from exact integration by up to 0.15 m·deg.

vessels:
  published:
    vessel: motor-cruiser
    set: {design_category: B, assess.iso-12217.option: 1}
  # With its list taken out and a little more stability, so that both sides meet category B.
  cruiser:
    vessel: motor-cruiser
    set:
      design_category: B
      assess.iso-12217.option: 1
      conditions.loaded_arrival.gz: [[0, 0], [10, 0.12], [30, 0.22], [50, 0.363], [65, 0.456], [70, 0.436]]

cases:
  - name: the 10.5 m cruiser in category B, which its other side fails
    vessel: published
    expect:
      verdict: fail
      best_category: C
      values:
        m_LC: [4595, 0.1]
        m_L: [1560.5, 0.1]
        m_LDC: [6155.5, 0.1]
        m_LA: [5649.75, 0.1]
        m_MO: [4795, 0.1]
        phi_OR: [16.23, 0.01]
        h_DR@gunwale: [0.62, 0.005]
        M_W@loaded_arrival: [4044, 1]
        M_W@minimum_operating: [4084, 1]
        phi_W@loaded_arrival: [4.683, 0.01]
        phi_W@minimum_operating: [9.373, 0.01]
        phi_R@loaded_arrival: [23.63, 0.01]
        phi_R@minimum_operating: [24.28, 0.01]
        A_1@loaded_arrival: [3.14, 0.16]
        A_2@loaded_arrival: [6.06, 0.16]
        A_1@minimum_operating: [3.62, 0.16]
        A_2@minimum_operating: [4.71, 0.16]
        RM_30@loaded_arrival: [11.52, 0.01]
        RM_30@minimum_operating: [9.69, 0.01]
        GZ_30@loaded_arrival: [0.208, 0.001]
        GZ_30@minimum_operating: [0.206, 0.001]
        m_MBP: [1000, 0.1]
        F4: [0.82, 0.005]
      checks:
        downflooding_height@gunwale: pass
        downflooding_angle@minimum_operating: pass
        offset_load_heel: pass
        rolling_in_waves@loaded_arrival: pass
        rolling_in_waves@minimum_operating: pass
        righting_moment@minimum_operating: pass
        righting_lever@loaded_arrival: fail
      warnings: [initial_list, test_contradicts_curve, declaration_beyond_curve]
      evidence: {offset_load_heel: reproduced, rolling_in_waves@loaded_arrival: reproduced}
  - name: the same boat in category C
    vessel: published
    set: {design_category: C, assess.iso-12217.option: 2}
    expect:
      verdict: pass
      best_category: C
      values:
        h_DR@gunwale: [0.62, 0.005]
        h_FR: [0.147, 0.001]
        windage_ratio: [0.44, 0.005]
        phi_W@loaded_arrival: [2.11, 0.01]
        phi_W@minimum_operating: [5.57, 0.01]
      checks: {offset_load_freeboard: pass, wind_heel@minimum_operating: not_applicable}
  - name: its areas, integrated exactly
    vessel: published
    expect:
      values: {A_1@loaded_arrival: [3.026, 0.001], A_2@loaded_arrival: [5.911, 0.001]}
