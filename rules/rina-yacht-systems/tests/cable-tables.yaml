source: >-
  The tables of RINA 2018, Pt C, Ch 2, Sec 1, as Anania 2020 reprints them
vessels:
  schedule:
    set:
      hull.length: 20
      systems.usual_cable:
        {cores: 1, insulation: xlpe, rated_voltage: 1000, armour: none, ambient_temperature: 45, bunched: false, exposed: false}
cases:
  - name: the ratings for 60 °C
    vessel: schedule
    set:
      systems.usual_cable.insulation: pvc
      systems.cables:
        - {name: s1, section: 1}
        - {name: s1_5, section: 1.5}
        - {name: s2_5, section: 2.5}
        - {name: s4, section: 4}
        - {name: s6, section: 6}
        - {name: s10, section: 10}
        - {name: s16, section: 16}
        - {name: s25, section: 25}
        - {name: s35, section: 35}
        - {name: s50, section: 50}
        - {name: rated, section: 10, conductor_temperature: 120, current: 40, length: 1, voltage: 230, system: single_phase}
    expect:
      values:
        {I_rated@s1: [8, 0.001], I_rated@s1_5: [12, 0.001], I_rated@s2_5: [17, 0.001], I_rated@s4: [22, 0.001], I_rated@s6: [
           29, 0.001], I_rated@s10: [40, 0.001], I_rated@s16: [54, 0.001], I_rated@s25: [71, 0.001], I_rated@s35: [87, 0.001],
         I_rated@s50: [105, 0.001], T_c@s1: [60, 0], T_insulation@s1: [60, 0], T_insulation@rated: [75, 0], S_least@rated: [
           6, 0]}
  - name: the ratings for 75 °C
    vessel: schedule
    set:
      systems.usual_cable.insulation: heat_resistant_pvc
      systems.cables:
        - {name: s1, section: 1}
        - {name: s1_5, section: 1.5}
        - {name: s2_5, section: 2.5}
        - {name: s4, section: 4}
        - {name: s6, section: 6}
        - {name: s10, section: 10}
        - {name: s16, section: 16}
        - {name: s25, section: 25}
        - {name: s35, section: 35}
        - {name: s50, section: 50}
        - {name: rated, section: 10, conductor_temperature: 120, current: 57, length: 1, voltage: 230, system: single_phase}
    expect:
      values:
        {I_rated@s1: [13, 0.001], I_rated@s1_5: [17, 0.001], I_rated@s2_5: [24, 0.001], I_rated@s4: [32, 0.001], I_rated@s6: [
           41, 0.001], I_rated@s10: [57, 0.001], I_rated@s16: [76, 0.001], I_rated@s25: [100, 0.001], I_rated@s35: [125, 0.001],
         I_rated@s50: [150, 0.001], T_c@s1: [75, 0], T_insulation@s1: [75, 0], T_insulation@rated: [75, 0], S_least@rated: [
           10, 0]}
  - name: the ratings for 80 °C
    vessel: schedule
    set:
      systems.usual_cable.insulation: butyl
      systems.cables:
        - {name: s1, section: 1}
        - {name: s1_5, section: 1.5}
        - {name: s2_5, section: 2.5}
        - {name: s4, section: 4}
        - {name: s6, section: 6}
        - {name: s10, section: 10}
        - {name: s16, section: 16}
        - {name: s25, section: 25}
        - {name: s35, section: 35}
        - {name: s50, section: 50}
        - {name: rated, section: 10, conductor_temperature: 120, current: 63, length: 1, voltage: 230, system: single_phase}
    expect:
      values:
        {I_rated@s1: [15, 0.001], I_rated@s1_5: [19, 0.001], I_rated@s2_5: [26, 0.001], I_rated@s4: [35, 0.001], I_rated@s6: [
           45, 0.001], I_rated@s10: [63, 0.001], I_rated@s16: [84, 0.001], I_rated@s25: [110, 0.001], I_rated@s35: [140, 0.001],
         I_rated@s50: [165, 0.001], T_c@s1: [80, 0], T_insulation@s1: [80, 0], T_insulation@rated: [80, 0], S_least@rated: [
           10, 0]}
  - name: the ratings for 85 °C
    vessel: schedule
    set:
      systems.usual_cable.insulation: epr
      systems.cables:
        - {name: s1, section: 1}
        - {name: s1_5, section: 1.5}
        - {name: s2_5, section: 2.5}
        - {name: s4, section: 4}
        - {name: s6, section: 6}
        - {name: s10, section: 10}
        - {name: s16, section: 16}
        - {name: s25, section: 25}
        - {name: s35, section: 35}
        - {name: s50, section: 50}
        - {name: rated, section: 10, conductor_temperature: 120, current: 67, length: 1, voltage: 230, system: single_phase}
    expect:
      values:
        {I_rated@s1: [16, 0.001], I_rated@s1_5: [20, 0.001], I_rated@s2_5: [28, 0.001], I_rated@s4: [38, 0.001], I_rated@s6: [
           48, 0.001], I_rated@s10: [67, 0.001], I_rated@s16: [90, 0.001], I_rated@s25: [120, 0.001], I_rated@s35: [145, 0.001],
         I_rated@s50: [180, 0.001], T_c@s1: [85, 0], T_insulation@s1: [85, 0], T_insulation@rated: [85, 0], S_least@rated: [
           10, 0]}
  - name: the ratings for 95 °C
    vessel: schedule
    set:
      systems.usual_cable.insulation: silicone
      systems.cables:
        - {name: s1, section: 1}
        - {name: s1_5, section: 1.5}
        - {name: s2_5, section: 2.5}
        - {name: s4, section: 4}
        - {name: s6, section: 6}
        - {name: s10, section: 10}
        - {name: s16, section: 16}
        - {name: s25, section: 25}
        - {name: s35, section: 35}
        - {name: s50, section: 50}
        - {name: rated, section: 10, conductor_temperature: 120, current: 75, length: 1, voltage: 230, system: single_phase}
    expect:
      values:
        {I_rated@s1: [20, 0.001], I_rated@s1_5: [24, 0.001], I_rated@s2_5: [32, 0.001], I_rated@s4: [42, 0.001], I_rated@s6: [
           55, 0.001], I_rated@s10: [75, 0.001], I_rated@s16: [100, 0.001], I_rated@s25: [135, 0.001], I_rated@s35: [165, 0.001],
         I_rated@s50: [200, 0.001], T_c@s1: [95, 0], T_insulation@s1: [95, 0], T_insulation@rated: [95, 0], S_least@rated: [
           10, 0]}
  - name: the factors for half-hour service
    vessel: schedule
    set:
      systems.cables:
        - {name: s10, section: 10, duty: half_hour}
        - {name: s16, section: 16, duty: half_hour}
        - {name: s25, section: 25, duty: half_hour}
        - {name: s35, section: 35, duty: half_hour}
        - {name: s50, section: 50, duty: half_hour}
        - {name: between, section: 20.5, duty: half_hour}
        - {name: below, section: 13, duty: half_hour}
    expect:
      values:
        {k_duty@s10: [1.06, 0.0001], k_duty@s16: [1.09, 0.0001], k_duty@s25: [1.19, 0.0001], k_duty@s35: [1.34, 0.0001], k_duty@s50: [
           1.55, 0.0001], k_duty@between: [1.14, 0.0002], k_duty@below: [1.075, 0.0002]}
  - name: the factors for one-hour service
    vessel: schedule
    set:
      systems.cables:
        - {name: s10, section: 10, duty: one_hour}
        - {name: s16, section: 16, duty: one_hour}
        - {name: s25, section: 25, duty: one_hour}
        - {name: s35, section: 35, duty: one_hour}
        - {name: s50, section: 50, duty: one_hour}
        - {name: between, section: 20.5, duty: one_hour}
        - {name: below, section: 13, duty: one_hour}
    expect:
      values:
        {k_duty@s10: [1.06, 0.0001], k_duty@s16: [1.06, 0.0001], k_duty@s25: [1.08, 0.0001], k_duty@s35: [1.14, 0.0001], k_duty@s50: [
           1.25, 0.0001], k_duty@between: [1.07, 0.0002], k_duty@below: [1.06, 0.0002]}
  - name: intermittent service of two cores, unarmoured
    vessel: schedule
    set:
      systems.usual_cable.armour: none
      systems.usual_cable.cores: 2
      systems.cables:
        - {name: at5, section: 2.5, duty: intermittent}
        - {name: over5, section: 2.6, duty: intermittent}
        - {name: at8, section: 4.0, duty: intermittent}
        - {name: over8, section: 4.1, duty: intermittent}
        - {name: at16, section: 8.0, duty: intermittent}
        - {name: over16, section: 8.1, duty: intermittent}
        - {name: at25, section: 12.5, duty: intermittent}
        - {name: over25, section: 12.6, duty: intermittent}
        - {name: at42, section: 21.0, duty: intermittent}
        - {name: over42, section: 21.1, duty: intermittent}
        - {name: at72, section: 36.0, duty: intermittent}
        - {name: over72, section: 36.1, duty: intermittent}
        - {name: at140, section: 70.0, duty: intermittent}
        - {name: over140, section: 70.1, duty: intermittent}
    expect:
      values:
        {k_duty@at5: [1.1, 0.0002], k_duty@over5: [1.15, 0.0002], k_duty@at8: [1.15, 0.0002], k_duty@over8: [1.2, 0.0002], k_duty@at16: [
           1.2, 0.0002], k_duty@over16: [1.25, 0.0003], k_duty@at25: [1.25, 0.0003], k_duty@over25: [1.3, 0.0003], k_duty@at42: [
           1.3, 0.0003], k_duty@over42: [1.35, 0.0003], k_duty@at72: [1.35, 0.0003], k_duty@over72: [1.4, 0.0003], k_duty@at140: [
           1.4, 0.0003], k_duty@over140: [1.45, 0.0003]}
  - name: intermittent service of two cores, armoured
    vessel: schedule
    set:
      systems.usual_cable.armour: magnetic
      systems.usual_cable.cores: 2
      systems.cables:
        - {name: at4, section: 2.0, duty: intermittent}
        - {name: over4, section: 2.1, duty: intermittent}
        - {name: at7, section: 3.5, duty: intermittent}
        - {name: over7, section: 3.6, duty: intermittent}
        - {name: at17, section: 8.5, duty: intermittent}
        - {name: over17, section: 8.6, duty: intermittent}
        - {name: at42, section: 21.0, duty: intermittent}
        - {name: over42, section: 21.1, duty: intermittent}
        - {name: at110, section: 55.0, duty: intermittent}
        - {name: over110, section: 55.1, duty: intermittent}
    expect:
      values:
        {k_duty@at4: [1.25, 0.0003], k_duty@over4: [1.3, 0.0003], k_duty@at7: [1.3, 0.0003], k_duty@over7: [1.35, 0.0003], k_duty@at17: [
           1.35, 0.0003], k_duty@over17: [1.4, 0.0003], k_duty@at42: [1.4, 0.0003], k_duty@over42: [1.45, 0.0003], k_duty@at110: [
           1.45, 0.0003], k_duty@over110: [1.5, 0.0003]}
