source: >-
  Expected values are independent calculations from the clauses' formulas. The boat is the 10.5 m cruiser of
  Kašikić 2023, with invented further dimensions.

vessels:
  plain:
    vessel: motor-cruiser
    set: {assess: {iso-8666: {}}}
  measured:
    vessel: plain
    set:
      hull.length_overall: 11
      hull.length_waterline: 9.3
      hull.beam_overall: 3.3
      hull.beam_waterline: 2.8
      hull.beam_waterline_max: 2.9
      hull.beam_transom: 3
      hull.beam_between_centres: 2
      hull.draught: 0.6
      hull.draught_min: 0.65
      hull.draught_max: 0.7
      hull.depth: 2.08
      hull.depth_max: 2.18
      hull.fixed_keel: true
      hull.freeboard_aft: 1.2
      hull.freeboard_forward: 1.7
      hull.air_draught: 3
      hull.deadrise: 18
      hull.displacement_volume: 6
      masses.light_craft: 4595
      masses.maximum_load: 1560
      masses.loaded_displacement: 6155
      masses.net_shipping: 4600
      masses.gross_shipping: 4900
      masses.plate_load: 900
      conditions.loaded_arrival.beam_waterline: 2.8
      crew_area.places: 10
      declarations.sailing_boat: false
      tests.speed: 30

cases:
  - name: consistent data
    vessel: measured
    expect:
      verdict: pass
      values:
        m_MBP: [900, 0]
        m_ML: [1560.5, 0.01]
        V_D: [6.0054, 0.0001]
        m_safety_equipment: [64, 1e-06]
      checks:
        scope_length: pass
        length_within_maximum: pass
        waterline_within_length: pass
        condition_waterline_length@loaded_arrival: pass
        condition_waterline_beam@loaded_arrival: pass
        waterline_beam_within_beam: pass
        waterline_beam_within_greatest: pass
        greatest_waterline_beam: pass
        beam_within_maximum: pass
        transom_within_beam: pass
        centres_within_beam: pass
        draught_positive: pass
        canoe_draught_within_least: pass
        least_draught_within_greatest: pass
        depth_within_greatest: pass
        freeboards_positive: pass
        air_draught_over_freeboards: pass
        deadrise_in_range: pass
        volume_matches_mass: pass
        volume_within_box: pass
        sailing_as_described: pass
        light_craft_adds_up: pass
        loaded_mass_adds_up: pass
        stated_masses_add_up: pass
        maximum_load_covers_contents: pass
        maximum_load_is_listed: pass
        minimum_operating_within_loaded: pass
        arrival_over_light: pass
        net_within_gross: pass
        crew_has_places: pass
        plate_load: pass
      no_warnings: [depth_disagrees, plate_load_under_crew]
  - name: inconsistent dimensions
    vessel: measured
    set:
      hull.length_overall: 10.4
      hull.length_waterline: 10.6
      hull.beam_overall: 3.1
      hull.beam_waterline: 3.4
      hull.beam_waterline_max: 3.3
      hull.beam_transom: 3.3
      hull.beam_between_centres: 3.1
      hull.draught: 0.3
      hull.draught_min: 0.2
      hull.draught_max: 0.1
      hull.depth: 2.3
      hull.freeboard_aft: 0
      hull.air_draught: 1.6
      hull.deadrise: 90
      hull.displacement_volume: 6.1
      conditions.loaded_arrival.length_waterline: 10.6
      conditions.loaded_arrival.beam_waterline: 3.3
      declarations.sailing_boat: true
    expect:
      verdict: fail
      checks:
        length_within_maximum: fail
        waterline_within_length: fail
        condition_waterline_length@loaded_arrival: fail
        condition_waterline_beam@loaded_arrival: fail
        waterline_beam_within_beam: fail
        waterline_beam_within_greatest: fail
        greatest_waterline_beam: fail
        beam_within_maximum: fail
        transom_within_beam: fail
        centres_within_beam: fail
        canoe_draught_within_least: fail
        least_draught_within_greatest: fail
        depth_within_greatest: fail
        freeboards_positive: fail
        air_draught_over_freeboards: fail
        deadrise_in_range: fail
        volume_matches_mass: fail
        volume_within_box: fail
        sailing_as_described: fail
      warnings: [depth_disagrees]
  - name: no draught, and too long
    vessel: measured
    set: {hull.draught: 0, hull.length: 24.1}
    expect:
      checks: {draught_positive: fail, scope_length: fail}
  - name: inconsistent masses
    vessel: measured
    set:
      masses.light_craft: 4500
      masses.maximum_load: 1300
      masses.loaded_displacement: 6000
      masses.minimum_operating_stores: 1500
      masses.used_by_arrival: 1600
      masses.gross_shipping: 4500
      masses.plate_load: 1001
      masses.performance_test: 4000
      crew_area.places: 9
    expect:
      checks:
        light_craft_adds_up: fail
        loaded_mass_adds_up: fail
        stated_masses_add_up: fail
        maximum_load_covers_contents: fail
        minimum_operating_within_loaded: fail
        arrival_over_light: fail
        net_within_gross: fail
        crew_has_places: fail
        plate_load: fail
      warnings: [arrival_lighter_than_minimum, performance_mass_out_of_range, arrival_exceeds_consumables]
  - name: a stated load that is more than was listed
    vessel: plain
    set: {masses.maximum_load: 1600}
    expect:
      checks: {maximum_load_is_listed: fail}
  - name: tonnes taken for kilograms
    vessel: plain
    set: {masses.empty_craft: 1.831}
    expect:
      warnings: [implausible_mass]
  - name: a plate load that the crew alone exceeds
    vessel: measured
    set: {masses.plate_load: 700}
    expect:
      warnings: [plate_load_under_crew]
  - name: "the plate of an outboard boat: 375 + 100 + 20 + 35, and 40 kg of engine"
    vessel: open-keelboat
    expect:
      values: {m_MBP: [530, 0.01], m_MBP_with_outboard: [570, 0.01]}
  - name: with nothing to compare, no relation applies and the pack cannot pass
    set: {conditions.loaded_arrival: {}}
    expect:
      verdict: incomplete
      checks:
        scope_length: missing
        length_within_maximum: not_applicable
        waterline_within_length: not_applicable
        condition_waterline_length@loaded_arrival: not_applicable
        condition_waterline_beam@loaded_arrival: not_applicable
        waterline_beam_within_beam: not_applicable
        waterline_beam_within_greatest: not_applicable
        greatest_waterline_beam: not_applicable
        beam_within_maximum: not_applicable
        transom_within_beam: not_applicable
        centres_within_beam: not_applicable
        draught_positive: not_applicable
        canoe_draught_within_least: not_applicable
        least_draught_within_greatest: not_applicable
        depth_within_greatest: not_applicable
        freeboards_positive: not_applicable
        air_draught_over_freeboards: not_applicable
        deadrise_in_range: not_applicable
        volume_matches_mass: not_applicable
        volume_within_box: not_applicable
        sailing_as_described: not_applicable
        light_craft_adds_up: not_applicable
        loaded_mass_adds_up: not_applicable
        stated_masses_add_up: not_applicable
        maximum_load_covers_contents: not_applicable
        maximum_load_is_listed: not_applicable
        minimum_operating_within_loaded: not_applicable
        arrival_over_light: not_applicable
        net_within_gross: not_applicable
        crew_has_places: not_applicable
        plate_load: not_applicable
  - name: a length alone is not a pass
    set: {hull.length: 8}
    expect:
      verdict: incomplete
      checks: {any_check_applies: missing}
  - name: published data at 97 % of each tolerance
    vessel: measured
    set:
      sails.area: 10
      published:
        length: 10.3991
        length_overall: 10.8943
        length_waterline: 9.21066
        beam: 3.16926
        beam_overall: 3.2683
        draught_max: 0.693275
        air_draught: 2.97118
        sail_area: 9.53743
        displacement_volume: 5.72758
        light_craft: 4382.45
        loaded_displacement: 5611.21
        speed: 28.6123
    expect:
      checks:
        published_length: pass
        published_length_overall: pass
        published_length_waterline: pass
        published_beam: pass
        published_beam_overall: pass
        published_draught_max: pass
        published_air_draught: pass
        published_sail_area: pass
        published_displacement_volume: pass
        published_light_craft: pass
        published_loaded_displacement: pass
        published_speed: pass
  - name: published data at 103 % of each
    vessel: measured
    set:
      sails.area: 10
      published:
        length: 10.393
        length_overall: 10.8879
        length_waterline: 9.20519
        beam: 3.16738
        beam_overall: 3.26636
        draught_max: 0.692864
        air_draught: 2.96942
        sail_area: 9.51022
        displacement_volume: 5.71124
        light_craft: 4369.95
        loaded_displacement: 5580.69
        speed: 28.5307
    expect:
      checks:
        published_length: fail
        published_length_overall: fail
        published_length_waterline: fail
        published_beam: fail
        published_beam_overall: fail
        published_draught_max: fail
        published_air_draught: fail
        published_sail_area: fail
        published_displacement_volume: fail
        published_light_craft: fail
        published_loaded_displacement: fail
        published_speed: fail
  - name: a tenth past each tolerance, but marked preliminary
    vessel: measured
    set:
      sails.area: 10
      published:
        length: 10.386
        length_overall: 10.88
        length_waterline: 9.1988
        beam: 3.1652
        beam_overall: 3.2641
        draught_max: 0.69238
        air_draught: 2.9674
        sail_area: 9.4787
        displacement_volume: 5.6923
        light_craft: 4355.5
        loaded_displacement: 5545.5
        speed: 28.436
        preliminary: true
    expect:
      verdict: pass
  - name: an inflatable may deviate by 2.5 %
    vessel: measured
    set: {hull.inflatable: true, published.length: 10.3}
    expect:
      required: {published_length: [2.5, 0]}
  - name: published data with nothing measured
    set:
      published:
        length: 10.5
        length_overall: 11.0
        length_waterline: 9.3
        beam: 3.2
        beam_overall: 3.3
        draught_max: 0.7
        air_draught: 3.0
        sail_area: 10.0
        displacement_volume: 6.0054
        light_craft: 4595.0
        loaded_displacement: 6155.5
        speed: 30.0
    expect:
      checks:
        published_length: missing
        published_length_overall: missing
        published_length_waterline: missing
        published_beam: missing
        published_beam_overall: missing
        published_draught_max: missing
        published_air_draught: missing
        published_sail_area: missing
        published_displacement_volume: missing
        published_light_craft: missing
        published_loaded_displacement: missing
        published_speed: missing
