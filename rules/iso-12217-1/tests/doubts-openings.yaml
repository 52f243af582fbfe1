source: >-
  Invented boats. Each bound is worked out apart from the pack, and has a case on either side of it.

vessels:
  vented:
    vessel: bare
    set: {openings: [{name: vent}]}
  open_hull:
    vessel: vented
    set: {hull.decking: open, openings.0.name: gunwale}
  welled:
    vessel: bare
    set: {recesses: [{name: well}]}
  measured_well:
    vessel: welled
    set: {recesses.0.length: 2, recesses.0.breadth: 1.5}

cases:
  - name: height 4.2914 is within the most, 4.3
    vessel: vented
    set: {openings.0.height: 4.2914}
    expect: {no_doubts: true}
  - name: height 4.3086 is over the most, 4.3
    vessel: vented
    set: {openings.0.height: 4.3086}
    expect: {doubts: [opening_too_high@vent]}
  - name: under the air draught, height 1.996 is within the most, 2
    vessel: vented
    set: {hull.air_draught: 2, openings.0.height: 1.996}
    expect: {no_doubts: true}
  - name: under the air draught, height 2.004 is over the most, 2
    vessel: vented
    set: {hull.air_draught: 2, openings.0.height: 2.004}
    expect: {doubts: [opening_too_high@vent]}
  - name: gunwale height 2.8742 is within the most, 2.88
    vessel: open_hull
    set: {openings.0.height: 2.8742}
    expect: {no_doubts: true}
  - name: gunwale height 2.8858 is over the most, 2.88
    vessel: open_hull
    set: {openings.0.height: 2.8858}
    expect: {doubts: [opening_too_high@gunwale]}
  - name: over a known freeboard, gunwale height 1.0579 is within the most, 1.06
    vessel: open_hull
    set: {hull.freeboard_midships: 0.6, openings.0.height: 1.0579}
    expect: {no_doubts: true}
  - name: over a known freeboard, gunwale height 1.0621 is over the most, 1.06
    vessel: open_hull
    set: {hull.freeboard_midships: 0.6, openings.0.height: 1.0621}
    expect: {doubts: [opening_too_high@gunwale]}
  - name: an open boat's console vent may stand far above its gunwale
    vessel: open_hull
    set: {hull.freeboard_midships: 0.6, openings: [{name: gunwale, height: 0.6}, {name: vent, height: 1.8}]}
    expect: {no_doubts: true}
  - name: area 7.014e-05 is within the least, 7e-05
    vessel: vented
    set: {openings.0.area: 7.014e-05}
    expect: {no_doubts: true}
  - name: area 6.986e-05 is under the least, 7e-05
    vessel: vented
    set: {openings.0.area: 6.986e-05}
    expect: {doubts: [opening_area_unlikely@vent]}
  - name: area 35.928 is within the most, 36
    vessel: vented
    set: {openings.0.area: 35.928}
    expect: {no_doubts: true}
  - name: area 36.072 is over the most, 36
    vessel: vented
    set: {openings.0.area: 36.072}
    expect: {doubts: [opening_area_unlikely@vent]}
  - name: a mounting's area 0.01002 is within the least, 0.01
    vessel: vented
    set: {openings.0.location: outboard_mounting, openings.0.area: 0.01002}
    expect: {no_doubts: true}
  - name: a mounting's area 0.00998 is under the least, 0.01
    vessel: vented
    set: {openings.0.location: outboard_mounting, openings.0.area: 0.00998}
    expect: {doubts: [opening_area_unlikely@vent]}
  - name: x -1.497 is within the least, -1.5
    vessel: vented
    set: {openings.0.x: -1.497}
    expect: {no_doubts: true}
  - name: x -1.503 is under the least, -1.5
    vessel: vented
    set: {openings.0.x: -1.503}
    expect: {doubts: [opening_beyond_the_ends@vent]}
  - name: x 11.477 is within the most, 11.5
    vessel: vented
    set: {openings.0.x: 11.477}
    expect: {no_doubts: true}
  - name: x 11.523 is over the most, 11.5
    vessel: vented
    set: {openings.0.x: 11.523}
    expect: {doubts: [opening_beyond_the_ends@vent]}
  - name: y 1.6467 is within the most, 1.65
    vessel: vented
    set: {openings.0.y: 1.6467}
    expect: {no_doubts: true}
  - name: y 1.6533 is over the most, 1.65
    vessel: vented
    set: {openings.0.y: 1.6533}
    expect: {doubts: [opening_beyond_the_sides@vent]}
  - name: distance from end 2.994 is within the most, 3
    vessel: vented
    set: {openings.0.distance_from_bow: 8, openings.0.distance_from_end: 2.994}
    expect: {no_doubts: true}
  - name: distance from end 3.006 is over the most, 3
    vessel: vented
    set: {openings.0.distance_from_bow: 8, openings.0.distance_from_end: 3.006}
    expect: {doubts: [opening_distances_disagree@vent]}
  - name: x 2.994 is within the most, 3
    vessel: vented
    set: {openings.0.distance_from_bow: 8, openings.0.x: 2.994}
    expect: {no_doubts: true}
  - name: x 3.006 is over the most, 3
    vessel: vented
    set: {openings.0.distance_from_bow: 8, openings.0.x: 3.006}
    expect: {doubts: [opening_distances_disagree@vent]}
  - name: distance from end 1.996 is within the most, 2
    vessel: vented
    set: {openings.0.x: 1, openings.0.distance_from_end: 1.996}
    expect: {no_doubts: true}
  - name: distance from end 2.004 is over the most, 2
    vessel: vented
    set: {openings.0.x: 1, openings.0.distance_from_end: 2.004}
    expect: {doubts: [opening_distances_disagree@vent]}
  - name: distance from side 0.7984 is within the most, 0.8
    vessel: vented
    set: {openings.0.y: -1, openings.0.distance_from_side: 0.7984}
    expect: {no_doubts: true}
  - name: distance from side 0.8016 is over the most, 0.8
    vessel: vented
    set: {openings.0.y: -1, openings.0.distance_from_side: 0.8016}
    expect: {doubts: [opening_distances_disagree@vent]}
  - name: recess volume 0.00501 is within the least, 0.005
    vessel: vented
    set: {openings.0.recess: not_quick_draining, openings.0.recess_volume: 0.00501}
    expect: {no_doubts: true}
  - name: recess volume 0.00499 is under the least, 0.005
    vessel: vented
    set: {openings.0.recess: not_quick_draining, openings.0.recess_volume: 0.00499}
    expect: {doubts: [opening_recess_unlikely@vent]}
  - name: recess volume 71.856 is within the most, 72
    vessel: vented
    set: {openings.0.recess: not_quick_draining, openings.0.recess_volume: 71.856}
    expect: {no_doubts: true}
  - name: recess volume 72.144 is over the most, 72
    vessel: vented
    set: {openings.0.recess: not_quick_draining, openings.0.recess_volume: 72.144}
    expect: {doubts: [opening_recess_unlikely@vent]}
  - name: downflooding angle 30.888 is within the most, 30.919
    vessel: vented
    set:
      openings.0.height: 0.6
      openings.0.distance_from_side: 0
      conditions.minimum_operating.downflooding_angle: 30.888
    expect: {no_warnings: [opening_floods_sooner]}
  - name: downflooding angle 30.949 is over the most, 30.919
    vessel: vented
    set:
      openings.0.height: 0.6
      openings.0.distance_from_side: 0
      conditions.minimum_operating.downflooding_angle: 30.949
    expect: {warnings: [opening_floods_sooner]}
  - name: openings that may be under water do not count
    vessel: vented
    set:
      hull.freeboard_midships: 1
      openings.0.height: 0.6
      openings.0.y: 1.5
      openings.0.area: 0.0035
      conditions.loaded_arrival.downflooding_angle: 60
    expect: {values: {A_immersed_most: [0.0036, 1.0e-06]}, no_warnings: [opening_floods_sooner]}
  - name: a vent 0.63 m high at the side floods at 21°, not at 50°
    vessel: steady
    set: {openings: [{name: vent, height: 0.63, distance_from_side: 0}]}
    expect:
      verdict: incomplete
      doubts: [downflooding_angle_contradicted@loaded_arrival, downflooding_angle_contradicted@minimum_operating]
  - name: on the port side likewise
    vessel: steady
    set: {openings: [{name: vent, height: 0.63, y: -1.6}]}
    expect: {verdict: incomplete, checks: {downflooding_angle_contradicted@loaded_arrival: missing}}
  - name: category C does not ask for the angle, so there it is a warning
    vessel: steady
    set: {design_category: C, assess.iso-12217.option: 2, openings: [{name: vent, height: 0.63, y: 1.6}]}
    expect: {verdict: pass, warnings: [opening_floods_sooner]}
  - name: length 0.1503 is within the least, 0.15
    vessel: welled
    set: {recesses.0.length: 0.1503}
    expect: {no_doubts: true}
  - name: length 0.1497 is under the least, 0.15
    vessel: welled
    set: {recesses.0.length: 0.1497}
    expect: {doubts: [recess_length_unlikely@well]}
  - name: length 9.98 is within the most, 10
    vessel: welled
    set: {recesses.0.length: 9.98}
    expect: {no_doubts: true}
  - name: length 10.02 is over the most, 10
    vessel: welled
    set: {recesses.0.length: 10.02}
    expect: {doubts: [recess_length_unlikely@well]}
  - name: breadth 0.1503 is within the least, 0.15
    vessel: welled
    set: {recesses.0.breadth: 0.1503}
    expect: {no_doubts: true}
  - name: breadth 0.1497 is under the least, 0.15
    vessel: welled
    set: {recesses.0.breadth: 0.1497}
    expect: {doubts: [recess_breadth_unlikely@well]}
  - name: breadth 3.0539 is within the most, 3.06
    vessel: welled
    set: {recesses.0.breadth: 3.0539}
    expect: {no_doubts: true}
  - name: breadth 3.0661 is over the most, 3.06
    vessel: welled
    set: {recesses.0.breadth: 3.0661}
    expect: {doubts: [recess_breadth_unlikely@well]}
  - name: volume 0.00501 is within the least, 0.005
    vessel: welled
    set: {recesses.0.volume: 0.00501}
    expect: {no_doubts: true}
  - name: volume 0.00499 is under the least, 0.005
    vessel: welled
    set: {recesses.0.volume: 0.00499}
    expect: {doubts: [recess_volume_unlikely@well]}
  - name: volume 71.856 is within the most, 72
    vessel: welled
    set: {recesses.0.volume: 71.856}
    expect: {no_doubts: true}
  - name: volume 72.144 is over the most, 72
    vessel: welled
    set: {recesses.0.volume: 72.144}
    expect: {doubts: [recess_volume_unlikely@well]}
  - name: volume 0.06012 is within the least, 0.06
    vessel: measured_well
    set: {recesses.0.volume: 0.06012}
    expect: {no_doubts: true}
  - name: volume 0.05988 is under the least, 0.06
    vessel: measured_well
    set: {recesses.0.volume: 0.05988}
    expect: {doubts: [recess_depth_unlikely@well]}
  - name: volume 7.1856 is within the most, 7.2
    vessel: measured_well
    set: {recesses.0.volume: 7.1856}
    expect: {no_doubts: true}
  - name: volume 7.2144 is over the most, 7.2
    vessel: measured_well
    set: {recesses.0.volume: 7.2144}
    expect: {doubts: [recess_depth_unlikely@well]}
  - name: surface inertia 0.11273 is within the least, 0.1125
    vessel: measured_well
    set: {recesses.0.surface_inertia: 0.11273}
    expect: {no_doubts: true}
  - name: surface inertia 0.11227 is under the least, 0.1125
    vessel: measured_well
    set: {recesses.0.surface_inertia: 0.11227}
    expect: {doubts: [recess_inertia_unlikely@well]}
  - name: surface inertia 0.61751 is within the most, 0.61875
    vessel: measured_well
    set: {recesses.0.surface_inertia: 0.61751}
    expect: {no_doubts: true}
  - name: surface inertia 0.61999 is over the most, 0.61875
    vessel: measured_well
    set: {recesses.0.surface_inertia: 0.61999}
    expect: {doubts: [recess_inertia_unlikely@well]}
  - name: freeboard aft 3.1138 is within the most, 3.12
    vessel: welled
    set: {recesses.0.freeboard_aft: 3.1138}
    expect: {no_doubts: true}
  - name: freeboard aft 3.1262 is over the most, 3.12
    vessel: welled
    set: {recesses.0.freeboard_aft: 3.1262}
    expect: {doubts: [recess_too_high_aft@well]}
  - name: freeboard side 2.1956 is within the most, 2.2
    vessel: welled
    set: {hull.freeboard_midships: 1, recesses.0.freeboard_side: 2.1956}
    expect: {no_doubts: true}
  - name: freeboard side 2.2044 is over the most, 2.2
    vessel: welled
    set: {hull.freeboard_midships: 1, recesses.0.freeboard_side: 2.2044}
    expect: {doubts: [recess_too_high_side@well]}
  - name: a freeboard in centimetres
    vessel: welled
    set: {recesses.0.freeboard_forward: 30}
    expect: {doubts: [recess_too_high_forward@well], notes: {recess_too_high_forward@well: '30 cm?'}}
  - name: shallow edge depth 0.01002 is within the least, 0.01
    vessel: welled
    set: {recesses.0.shallow_edge_depth: 0.01002}
    expect: {no_doubts: true}
  - name: shallow edge depth 0.00998 is under the least, 0.01
    vessel: welled
    set: {recesses.0.shallow_edge_depth: 0.00998}
    expect: {doubts: [recess_edge_unlikely@well]}
  - name: shallow edge depth 2.3952 is within the most, 2.4
    vessel: welled
    set: {recesses.0.shallow_edge_depth: 2.3952}
    expect: {no_doubts: true}
  - name: shallow edge depth 2.4048 is over the most, 2.4
    vessel: welled
    set: {recesses.0.shallow_edge_depth: 2.4048}
    expect: {doubts: [recess_edge_unlikely@well]}
  - name: bulwark height 0.02004 is within the least, 0.02
    vessel: welled
    set: {recesses.0.bulwark_height: 0.02004}
    expect: {no_doubts: true}
  - name: bulwark height 0.01996 is under the least, 0.02
    vessel: welled
    set: {recesses.0.bulwark_height: 0.01996}
    expect: {doubts: [recess_bulwark_unlikely@well]}
  - name: bulwark height 2.3952 is within the most, 2.4
    vessel: welled
    set: {recesses.0.bulwark_height: 2.3952}
    expect: {no_doubts: true}
  - name: bulwark height 2.4048 is over the most, 2.4
    vessel: welled
    set: {recesses.0.bulwark_height: 2.4048}
    expect: {doubts: [recess_bulwark_unlikely@well]}
  - name: bulwark height 0.3507 is within the least, 0.35
    vessel: measured_well
    set: {recesses.0.volume: 1.5, recesses.0.bulwark_height: 0.3507}
    expect: {no_doubts: true}
  - name: bulwark height 0.3493 is under the least, 0.35
    vessel: measured_well
    set: {recesses.0.volume: 1.5, recesses.0.bulwark_height: 0.3493}
    expect: {doubts: [recess_bulwark_unlikely@well]}
  - name: bulwark open share 24.95 is within the most, 25
    vessel: welled
    set: {recesses.0.bulwark_open_share: 24.95}
    expect: {no_doubts: true}
  - name: bulwark open share 25.05 is over the most, 25
    vessel: welled
    set: {recesses.0.bulwark_open_share: 25.05}
    expect: {doubts: [bulwark_too_open@well]}
  - name: drain area 7.984 is within the most, 8
    vessel: welled
    set: {recesses.0.volume: 8, recesses.0.drain_area: 7.984}
    expect: {no_doubts: true}
  - name: drain area 8.016 is over the most, 8
    vessel: welled
    set: {recesses.0.volume: 8, recesses.0.drain_area: 8.016}
    expect: {doubts: [recess_drains_too_large@well]}
  - name: drain area 2.6197 is within the most, 2.625
    vessel: measured_well
    set: {recesses.0.volume: 1.5, recesses.0.drain_area: 2.6197}
    expect: {no_doubts: true}
  - name: drain area 2.6303 is over the most, 2.625
    vessel: measured_well
    set: {recesses.0.volume: 1.5, recesses.0.drain_area: 2.6303}
    expect: {doubts: [recess_drains_too_large@well]}
  - name: swamped righting moment 53580 is within the most, 53688
    vessel: welled
    set: {recesses.0.swamped_righting_moment: 53580}
    expect: {no_doubts: true}
  - name: swamped righting moment 53795 is over the most, 53688
    vessel: welled
    set: {recesses.0.swamped_righting_moment: 53795}
    expect: {doubts: [swamped_moment_too_great@well]}
  - name: swamped righting moment 23218 is within the most, 23265
    vessel: welled
    set: {conditions.loaded_arrival.gz: [[0, 0], [60, 0.6]], recesses.0.swamped_righting_moment: 23218}
    expect: {no_doubts: true}
  - name: swamped righting moment 23311 is over the most, 23265
    vessel: welled
    set: {conditions.loaded_arrival.gz: [[0, 0], [60, 0.6]], recesses.0.swamped_righting_moment: 23311}
    expect: {doubts: [swamped_moment_too_great@well]}
  - name: swamped heeling moment 526.16 is within the least, 525.11
    vessel: welled
    set: {recesses.0.swamped_heeling_moment: 526.16}
    expect: {no_doubts: true}
  - name: swamped heeling moment 524.06 is under the least, 525.11
    vessel: welled
    set: {recesses.0.swamped_heeling_moment: 524.06}
    expect: {doubts: [swamped_heeling_too_small@well]}
