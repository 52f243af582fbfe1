source: >-
  Arithmetic on RINA 2018 as reprinted in Anania 2020, done apart from the pack, unless a case names a
  publication
cases:
  - name: a plain cable, a hot bunched one, a windlass and a navigation light
    vessel: schedule
    set:
      systems.cables:
        - {name: plain, section: 6, current: 40, length: 18, voltage: 230, system: single_phase, use: power}
        - {name: hot, section: 16, current: 58.3, length: 6, voltage: 24, system: dc, use: power, insulation: heat_resistant_pvc,
           ambient_temperature: 55, bunched: true, on_battery: true}
        - {name: windlass, section: 25, current: 135, length: 8, voltage: 12, system: dc, use: power, duty: half_hour, on_battery: true}
        - {name: light, section: 1.5, current: 2.1, length: 14, voltage: 12, system: dc, use: navigation_light, insulation: pvc,
           on_battery: true}
    expect:
      values:
        {I_rated@plain: [48, 0.48], drop@plain: [2.25, 0.03], I_rated@hot: [52.97, 0.53], drop@hot: [3.81, 0.03], I_rated@windlass: [
           142.8, 1.43], drop@windlass: [15.55, 0.03], I_rated@light: [12, 0.12], drop@light: [6.5, 0.03], S_least@plain: [6,
           0], S_least@hot: [25, 0], S_least@windlass: [50, 0], S_least@light: [2.5, 0]}
      required:
        {voltage_drop@plain: [6, 0], voltage_drop@hot: [10, 0], voltage_drop@windlass: [10, 0], voltage_drop@light: [5, 0]}
      checks:
        {cable_rating@plain: pass, voltage_drop@plain: pass, voltage_drop@hot: pass, cable_rating@windlass: pass, cable_rating@light: pass,
         cable_section@plain: pass, insulation_temperature@hot: pass, insulation_voltage@plain: pass, no_pvc_exposed@light: pass,
         cable_rating@hot: fail, voltage_drop@windlass: fail, voltage_drop@light: fail}
      notes: {voltage_drop@windlass: would pass is 50 mm²}
  - name: the printed factor for air at 60 °C
    source: Anania 2020, RINA Pt C, Ch 2, Sec 1, tables 3 to 5
    vessel: schedule
    set: {systems.cables: [{name: a, section: 10, insulation: heat_resistant_pvc, ambient_temperature: 60}]}
    expect: {values: {I_45@a: [57, 0.5], k_ambient@a: [0.71, 0.006]}}
  - name: insulation needs ten degrees over the air
    vessel: schedule
    set:
      systems.cables:
        - {name: hot, section: 4, current: 5, length: 5, voltage: 24, system: dc, use: power, insulation: pvc, ambient_temperature: 55}
        - {name: over, section: 4, current: 5, length: 5, voltage: 24, system: dc, use: power, insulation: pvc, ambient_temperature: 50.5}
        - {name: at, section: 4, current: 5, length: 5, voltage: 24, system: dc, use: power, insulation: pvc, ambient_temperature: 50}
    expect:
      values: {k_ambient@at: [0.8165, 0.0002]}
      checks: {insulation_temperature@hot: fail, insulation_temperature@over: fail, insulation_temperature@at: pass, cable_rating@over: missing}
  - name: a stated temperature is rounded down, and the usual cable's does not raise another insulation
    vessel: schedule
    set:
      systems.usual_cable.conductor_temperature: 90
      systems.cables:
        - {name: usual, section: 4}
        - {name: pvc, section: 4, insulation: pvc}
        - {name: pvc70, section: 4, insulation: pvc, conductor_temperature: 70}
        - {name: pvc105, section: 4, insulation: pvc, conductor_temperature: 105}
        - {name: t79, section: 4, insulation: silicone, conductor_temperature: 79}
        - {name: t84, section: 4, insulation: silicone, conductor_temperature: 84}
        - {name: t94, section: 4, insulation: silicone, conductor_temperature: 94}
    expect:
      values:
        {T_c@usual: [85, 0], T_c@pvc: [60, 0], T_c@pvc70: [60, 0], T_c@pvc105: [75, 0], T_c@t79: [75, 0], T_c@t84: [80, 0], T_c@t94: [
           85, 0]}
  - name: cores, bunches, sheaths, cool air and sections off the table
    vessel: schedule
    set:
      assess.rina-yacht-systems: {many_core_factor: 0.5}
      systems.cables:
        - {name: two, section: 10, cores: 2}
        - {name: three, section: 10, cores: 3}
        - {name: four, section: 10, cores: 4}
        - {name: seven, section: 10, cores: 7}
        - {name: unstated, section: 10}
        - {name: mineral, section: 10, insulation: mineral, bunched: false}
        - {name: guarded, section: 10, insulation: mineral, out_of_reach: true, bunched: false}
        - {name: cool, section: 10, ambient_temperature: 20}
        - {name: thin, section: 0.95}
        - {name: thick, section: 53}
        - {name: gauge, section: 10 AWG}
        - {name: pair, section: 10, parallel: 2}
      systems.usual_cable.bunched: null
    expect:
      values:
        {I_rated@two: [48.407, 0.01], I_rated@three: [39.865, 0.008], I_rated@four: [39.865, 0.008], I_rated@seven: [28.475, 0.006],
         I_rated@unstated: [56.95, 0.01], I_rated@mineral: [52.5, 0.01], I_rated@guarded: [75.0, 0.02], I_rated@cool: [63.672,
           0.01], I_rated@thin: [13.171, 0.003], I_rated@thick: [158.67, 0.03], I_rated@gauge: [37.659, 0.008], I_rated@pair: [
           113.9, 0.02]}
      warnings: [rating_extrapolated, applicant_limit]
  - name: the largest tabulated section is not extrapolated, and five cores have no known factor
    vessel: schedule
    set: {systems.cables: [{name: a, section: 50, current: 100, length: 5, voltage: 24, system: dc, use: power, cores: 5}]}
    expect: {no_warnings: [rating_extrapolated], checks: {cable_rating@a: missing}}
  - name: the least section just carries its current, and no more
    vessel: schedule
    set:
      systems.cables:
        - {name: at, section: 4, current: 221, length: 1, voltage: 230, system: single_phase, use: power}
        - {name: over, section: 4, current: 223, length: 1, voltage: 230, system: single_phase, use: power}
        - {name: thin_at, section: 4, current: 10.3, length: 1, voltage: 230, system: single_phase, use: data}
        - {name: thin_over, section: 4, current: 10.5, length: 1, voltage: 230, system: single_phase, use: data}
        - {name: half, section: 4, current: 142, length: 1, voltage: 230, system: single_phase, use: power, duty: half_hour}
        - {name: hour, section: 4, current: 142, length: 1, voltage: 230, system: single_phase, use: power, duty: one_hour}
        - {name: on_off, section: 4, current: 149, length: 1, voltage: 230, system: single_phase, use: power, duty: intermittent}
        - {name: armoured, section: 4, current: 167, length: 1, voltage: 230, system: single_phase, use: power, duty: intermittent,
           armour: non_magnetic}
        - {name: pair, section: 4, current: 20, length: 1, voltage: 230, system: single_phase, use: power, parallel: 2}
    expect:
      values:
        {S_least@at: [70, 0], S_least@over: [95, 0], S_least@thin_at: [0.5, 0], S_least@thin_over: [0.75, 0], S_least@half: [
           25, 0], S_least@hour: [35, 0], S_least@on_off: [25, 0], S_least@armoured: [25, 0], S_least@pair: [10, 0], S_needed@pair: [
           10, 0]}
  - name: the current of a load in watts, and the greater of two figures
    vessel: schedule
    set:
      systems.cables:
        - {name: dc, power: 1200 W, voltage: 24, system: dc}
        - {name: one, power: 2.3, voltage: 230, system: single_phase, power_factor: 0.8}
        - {name: three, power: 10, voltage: 400, system: three_phase, power_factor: 0.8}
        - {name: both, power: 2.3, current: 5, voltage: 230, system: single_phase}
        - {name: both_dc, power: 0.24, current: 12, voltage: 24, system: dc}
        - {name: no_factor, section: 4, power: 2, voltage: 230, system: single_phase}
    expect:
      values: {I@dc: [50.0, 0.01], I@one: [12.5, 0.003], I@three: [18.042, 0.004], I@both: [10.0, 0.002], I@both_dc: [12.0, 0.002]}
      checks: {cable_rating@no_factor: missing}
  - name: there and back is twice the run, and three phases drop less
    vessel: schedule
    set:
      systems.cables:
        - {name: one_way, section: 4, current: 10, length: 10, voltage: 24, system: dc, use: power}
        - {name: loop, section: 4, current: 10, loop_length: 20, voltage: 24, system: dc}
        - {name: both, section: 4, current: 10, length: 5, voltage: 24, system: dc, use: power, loop_length: 20}
        - {name: three, section: 4, current: 10, length: 10, voltage: 400, system: three_phase, use: power}
        - {name: pair, section: 10, current: 50, length: 10, voltage: 24, system: dc, use: power, parallel: 2}
        - {name: at50, section: 4, current: 10, length: 10, voltage: 50, system: dc, use: power, on_battery: true}
        - {name: at48, section: 4, current: 10, length: 10, voltage: 48, system: dc, use: power, on_battery: true}
        - {name: ac, section: 4, current: 10, length: 10, voltage: 24, system: single_phase, use: power, on_battery: true}
    expect:
      values:
        {drop@one_way: [4.4987, 0.0009], drop@loop: [4.4987, 0.0009], drop@both: [4.4987, 0.0009], drop@three: [0.23376, 0.0001],
         drop@pair: [4.4987, 0.0009], drop_limit@one_way: [6, 0], drop_limit@loop: [5, 0], drop_limit@at50: [6, 0], drop_limit@at48: [
           10, 0], drop_limit@ac: [6, 0]}
      doubts: [lengths_disagree@both]
  - name: drops add up from the main switchboard
    vessel: schedule
    set:
      systems.cables:
        - {name: a, section: 4, current: 10, length: 8, voltage: 24, system: dc, use: power}
        - {name: b, section: 4, current: 10, length: 8, voltage: 24, system: dc, use: power, fed_by: a}
        - {name: c, section: 4, current: 10, length: 8, voltage: 24, system: dc, use: power, fed_by: b}
        - {name: d, section: 4, current: 10, length: 8, voltage: 24, system: dc, use: power, fed_by: c}
        - {name: e, section: 4, current: 10, length: 8, voltage: 24, system: dc, use: power, fed_by: d}
        - {name: ring, section: 4, current: 10, length: 1, voltage: 24, system: dc, use: power, fed_by: ring}
    expect:
      values: {drop@b: [7.1979, 0.001], drop@d: [14.396, 0.003], S_least@b: [6, 0]}
      checks: {voltage_drop@a: pass, voltage_drop@b: fail, voltage_drop@c: fail, voltage_drop@e: missing, voltage_drop@ring: missing}
      notes: {voltage_drop@c: its feeders alone}
  - name: a feeder must be in the schedule
    vessel: schedule
    set: {systems.cables: [{name: board}, {name: lamp, fed_by: baord}]}
    expect: {error: did you mean 'board'}
  - name: least sections by use and in parallel
    vessel: schedule
    set:
      systems.cables:
        - {name: power, section: 1, use: power}
        - {name: control, section: 0.75, use: control}
        - {name: signal, section: 0.5, use: signal}
        - {name: data, section: 0.2, use: data}
        - {name: thin, section: 0.75}
        - {name: pair, section: 10, parallel: 2}
        - {name: thin_pair, section: 9.5, parallel: 2}
    expect:
      values: {S_use@power: [1, 0], S_use@control: [0.75, 0], S_use@signal: [0.5, 0], S_use@data: [0.2, 0]}
      checks:
        {cable_section@power: pass, cable_section@control: pass, cable_section@signal: pass, cable_section@data: pass, cable_section@pair: pass,
         cable_section@thin: fail, cable_section@thin_pair: fail}
  - name: neutrals, armour, exposed PVC and rated voltage
    vessel: schedule
    set:
      systems.cables:
        - {name: equal, section: 16, system: three_phase, cores: 4, neutral_section: 16}
        - {name: reduced, section: 16, system: three_phase, cores: 4, neutral_section: 10}
        - {name: half, section: 17, system: three_phase, cores: 4, neutral_section: 8.5}
        - {name: under, section: 50, system: three_phase, cores: 4, neutral_section: 24}
        - {name: unstated, section: 16, system: three_phase, cores: 4}
        - {name: nought, section: 16, system: three_phase, cores: 4, neutral_section: 0}
        - {name: delta, section: 16, system: three_phase, cores: 3}
        - {name: singles, section: 16, system: three_phase, cores: 1, neutral_section: 0}
        - {name: steel, section: 6, current: 21, length: 5, voltage: 230, system: single_phase, use: power, armour: magnetic}
        - {name: light, section: 6, current: 20, length: 5, voltage: 230, system: single_phase, use: power, armour: magnetic}
        - {name: bronze, section: 6, current: 21, length: 5, voltage: 230, system: single_phase, use: power, armour: non_magnetic}
        - {name: deck, insulation: pvc, exposed: true, voltage: 230, rated_voltage: 60}
    expect:
      checks:
        {neutral@equal: pass, neutral@half: pass, no_magnetic_armour@bronze: pass, neutral@reduced: fail, neutral@under: fail,
         neutral@nought: fail, no_magnetic_armour@steel: fail, no_pvc_exposed@deck: fail, insulation_voltage@deck: fail, neutral@unstated: missing,
         neutral@delta: not_applicable, neutral@singles: not_applicable, no_magnetic_armour@light: not_applicable}
  - name: a cable of which nothing is known
    set: {systems.cables: [{name: a}]}
    expect:
      verdict: incomplete
      checks:
        {cable_rating@a: missing, cable_section@a: missing, insulation_temperature@a: missing, insulation_voltage@a: missing,
         no_pvc_exposed@a: missing, neutral@a: missing, no_magnetic_armour@a: missing, voltage_drop@a: missing}
  - name: an empty schedule is no pass
    vessel: motor-yacht-systems
    set: {systems.cables: []}
    expect: {verdict: incomplete, checks: {schedule_complete: missing}}
  - name: empty lists are no pass
    vessel: motor-yacht-systems
    set: {systems.cables: [], systems.supplies: [], systems.loads: [], systems.spaces: []}
    expect: {verdict: incomplete, checks: {schedule_complete: missing, loads_complete: missing, spaces_complete: missing}}
  - name: no navigation light, no loads on one system, and no cabins
    vessel: motor-yacht-systems
    set:
      systems.cables: [{name: pump, section: 4, current: 10, length: 5, voltage: 24, system: dc, use: power}]
      systems.loads: [{name: hob, supply: 400 V, power: 7}]
      systems.spaces: [{name: engines, use: machinery, has_propulsion: true}]
    expect: {checks: {schedule_complete: missing, loads_complete: missing, spaces_complete: missing}}
  - name: no engine room
    vessel: motor-yacht-systems
    remove: [systems.spaces.0]
    expect: {verdict: incomplete, checks: {spaces_complete: missing}}
  - name: the published loads, with no diversity
    source: UBC 2005, 3.11 and appendix I
    set:
      systems.supplies:
        - {name: ac, voltage: 240, system: single_phase, power: 21.5}
        - {name: dc24, voltage: 24, system: dc, current: 140}
        - {name: dc12, voltage: 12, system: dc}
      systems.loads:
        - {name: ac 1, supply: ac, power: 1500 W}
        - {name: ac 2, supply: ac, power: 2500 W}
        - {name: ac 3, supply: ac, power: 3000 W}
        - {name: ac 4, supply: ac, power: 1500 W}
        - {name: ac 5, supply: ac, power: 2000 W}
        - {name: ac 6, supply: ac, power: 500 W}
        - {name: ac 7, supply: ac, power: 2500 W}
        - {name: ac 8, supply: ac, power: 4000 W}
        - {name: ac 9, supply: ac, power: 2400 W}
        - {name: ac 10, supply: ac, power: 1200 W}
        - {name: dc12 1, supply: dc12, power: 90 W}
        - {name: dc12 2, supply: dc12, power: 120 W}
        - {name: dc12 3, supply: dc12, power: 90 W}
        - {name: dc12 4, supply: dc12, power: 360 W}
        - {name: dc12 5, supply: dc12, power: 100 W}
        - {name: dc24 1, supply: dc24, power: 1400 W}
        - {name: dc24 2, supply: dc24, power: 1200 W}
        - {name: dc24 3, supply: dc24, power: 140 W}
        - {name: dc24 4, supply: dc24, power: 250 W}
        - {name: dc24 5, supply: dc24, power: 120 W}
        - {name: dc24 6, supply: dc24, power: 200 W}
        - {name: dc24 7, supply: dc24, power: 550 W}
        - {name: dc24 8, supply: dc24, power: 550 W}
    expect:
      values:
        {P_installed@ac: [21.1, 1.0e-06], I_installed@ac: [88, 0.5], I_installed@dc12: [63, 0.5], I_installed@dc24: [184, 0.5]}
      checks: {power_balance@ac: pass, power_balance@dc24: fail, power_balance@dc12: missing}
  - name: the published d.c. loads together are too much for the alternators
    source: UBC 2005, 3.11 and appendix I
    set:
      systems.supplies: [{name: dc, voltage: 24, system: dc, current: 140}]
      systems.loads: [{name: 12 V, supply: dc, power: 0.76}, {name: 24 V, supply: dc, power: 4.41}]
    expect: {values: {I_installed@dc: [215, 0.5]}, checks: {power_balance@dc: fail}}
  - name: counts, diversity and currents in a balance
    set:
      systems.supplies: [{name: ac, voltage: 400, system: three_phase, current: 40}]
      systems.loads: [{name: pumps, supply: ac, current: 10, count: 2, diversity: 50 %}, {name: oven, supply: ac, power: 3}]
    expect: {values: {P_demand@ac: [9.9282, 0.002], P_installed@ac: [16.856, 0.003]}, missing: {power_balance@ac: [/systems/supplies/0/power]}}
  - name: kVA is not kW
    set: {systems.supplies: [{name: ac, power: 20 kVA}]}
    expect: {error: cannot be converted}
