source: >-
  IMCI worksheets filled in by Bašić 2024, University of Rijeka (CC BY 4.0). They award category C
  over an error in the wind stiffness cell; the verdicts here are recomputed.

cases:
  - name: the 6.2 m keelboat fails category C
    vessel: open-keelboat
    set: {design_category: C}
    expect:
      verdict: fail
      best_category: D
      values:
        m_LC: [970, 0.1]
        m_LDC: [1517.6, 0.1]
        m_LA: [1497.6, 0.1]
        m_MO: [1090, 0.1]
        sail_ratio: [0.1655, 0.0002]
        h_DR@cockpit coaming: [0.36, 0.005]
        phi_V@minimum_operating: [98.48, 0.01]
        A_GZ@minimum_operating: [20.41, 0.01]
        A_GZ@loaded_arrival: [16.2, 0.01]
        E_GZ: [22249, 5]
        M_W0: [11103, 1]
        FDS@minimum_operating: [0.52, 0.002]
        FDS@loaded_arrival: [0.5, 0.002]
        FIR@minimum_operating: [0.792, 0.002]
        FIR@loaded_arrival: [0.806, 0.002]
        FKR@minimum_operating: [0.674, 0.003]
        FKR@loaded_arrival: [0.663, 0.003]
        FDL@minimum_operating: [0.939, 0.002]
        FDL@loaded_arrival: [0.985, 0.002]
        FBD@minimum_operating: [1.036, 0.002]
        FBD@loaded_arrival: [1.061, 0.002]
        FWM@minimum_operating: [0.74, 0.008]
        FWM@loaded_arrival: [0.736, 0.008]
        FDF@minimum_operating: [0.771, 0.003]
        FDF@loaded_arrival: [0.753, 0.003]
        STIX@minimum_operating: [7.7, 0.04]
        STIX@loaded_arrival: [7.8, 0.04]
      checks: {downflooding_height@cockpit coaming: pass, wind_stiffness: fail}
  - name: it passes category D
    vessel: open-keelboat
    expect:
      verdict: pass
      best_category: D
      values: {phi_wind: [37.9, 0.2]}
      checks: {wind_stiffness: pass}
  - name: the options with no data do not soften the fail
    vessel: open-keelboat
    remove: [assess.iso-12217.option]
    set: {design_category: C}
    expect:
      verdict: fail
      option: 5
      best_category: D
  - name: a curve that ends above zero only bounds the vanishing angle
    vessel: open-keelboat
    remove: [conditions.loaded_arrival.gz.20]
    set: {design_category: C, assess.iso-12217.option: 2, hull.decking: fully_enclosed}
    expect:
      values: {phi_V@loaded_arrival: null}
      checks: {vanishing_angle@loaded_arrival: pass}
