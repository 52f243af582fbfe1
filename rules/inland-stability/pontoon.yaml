# The limits that Omnimont 2017 applies under the name of article 17.07. The article itself has no
# limit on GM, allows 10° under all moments, and adds a shape factor to the wind.
subjects:
  pontoon_condition: {of: condition, where: criteria == 'pontoon'}

checks:
  pontoon_freeboard:
    title: Freeboard under crowding and wind
    clause: Omnimont 2017
    for_each: pontoon_condition
    require: F_residual >= 0.30
    evidence: corroborated
  pontoon_heel:
    title: Heel at equilibrium
    clause: Omnimont 2017
    for_each: pontoon_condition
    require: phi_0 <= 10
    evidence: single-source
  pontoon_trim:
    title: Trim at equilibrium
    clause: Omnimont 2017
    for_each: pontoon_condition
    require: phi_trim <= 10
    evidence: single-source
  pontoon_crowding:
    title: Heel under crowding
    clause: Omnimont 2017
    for_each: pontoon_condition
    require: phi_crowding <= 10
    evidence: single-source
  pontoon_wind:
    title: Heel under wind
    clause: Omnimont 2017
    for_each: pontoon_condition
    require: phi_wind <= 10
    evidence: single-source
  pontoon_crowding_wind:
    title: Heel under crowding and wind
    clause: Omnimont 2017
    for_each: pontoon_condition
    require: phi_crowding_wind <= 12
    evidence: single-source
  pontoon_gm:
    title: Metacentric height
    clause: Omnimont 2017
    for_each: pontoon_condition
    require: GM >= 1.50
    evidence: single-source

warnings:
  limits_of_a_design_report:
    when: criteria == 'pontoon'
    message: >-
      The `pontoon` criteria are one design report's limits and not the law's, which allows only 10° under all
      moments and takes more wind. For that, choose `floating_equipment`.
