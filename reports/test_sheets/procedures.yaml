# The procedure of each physical test. A part is printed if one of its `checks` applies to the boat.
#
# No load or limit is written here. `{m_LDC}` is a value of the pack, `{/tests/…}` is the figure
# with which the part's checks compare that reading, and figures.py adds a few sums of these. A
# step that is `{if: name, step: …}` is printed only where that figure is known and is not zero.
# A reading under `loads` is a weight that the tester chooses, so too little means a repeat;
# beside it is the value that gives that weight, where it depends on the weights' metal.

offset_load:
  title: Offset-load test
  purpose: It shows that the boat does not heel too far, or flood, when everyone moves to one side.
  equipment: Test weights, scales, an inclinometer and a tape measure.
  sketch: crew
  parts:
    - title: Everyone on one side
      checks: [offset_load_heel, offset_load_freeboard]
      steps:
        - Float the boat in calm water with its maximum load but no people. It then weighs {mass_without_crew}.
        - If any tank is wider than {wide_tank}, have all the tanks about half full (25 to 75 %).
        - Make up {m_test_person} for each of {crew_limit}, which is {crew_test_load} in all.
        - >-
          Put the weights aboard one at a time, as far to one side as people can be: their centres
          0.2 m inside the edge of the crew area, and at least 0.5 m apart. Put them no lower than
          the seats or deck that people would use.
        - {if: crew_offset, step: "Where the crew area is widest, that is {crew_offset} from the centreline."}
        - After each weight, read the heel and the height left above water. Stop if either passes its limit.
        - Do this four times, with the weights grouped forward and grouped aft, on each side. The worst readings count.
      runs: ["Forward, port", "Forward, starboard", "Aft, port", "Aft, starboard"]
      readings:
        /tests/offset_load/heel: offset_load_heel
        /tests/offset_load/freeboard_margin: offset_load_freeboard
        /tests/offset_load/crew_moment: null
    - title: The same with heavier people
      checks: [offset_overload]
      steps:
        - Bring each weight up to {/tests/offset_overload/mass_each}. The boat must neither flood nor capsize.
      loads: {/tests/offset_overload/mass_each: null}
      readings:
        /tests/offset_overload/mass_each: offset_overload
        /tests/offset_overload/stayed_upright: offset_overload

light_boat:
  title: Tests of the unloaded boat
  purpose: They show that one person cannot swamp the boat when it is at its lightest.
  equipment: Test weights, scales and a tape measure.
  parts:
    - title: One person on the side
      checks: [gunwale_load]
      steps:
        - Float the boat with its standard equipment and nothing else. It then weighs {m_LC}.
        - Put {/tests/gunwale_load/load} on the gunwale where the boat is widest. It must neither swamp nor capsize.
      loads: {/tests/gunwale_load/load: null}
      readings:
        /tests/gunwale_load/load: gunwale_load
        /tests/gunwale_load/stayed_upright: gunwale_load
    - title: Starting the outboard
      checks: [outboard_starting]
      steps:
        - Float the boat with its engine and standard equipment, and nothing else.
        - Put {m_person} in the boat, 0.5 m forward of the engine.
        - Measure from the water up to the lowest point at which it could run in.
      readings:
        /tests/outboard_starting/height: outboard_starting

flotation:
  title: Flotation test
  purpose: It shows that the boat still floats, and holds up its crew, when it is full of water.
  equipment: Metal test weights, scales, an inclinometer, a tape measure and a watch.
  sketch: gunwale
  table: by_metal
  parts:
    - title: Swamping the boat
      checks: [swamped_stability_load, swamped_buoyancy_load, flotation]
      steps:
        - >-
          Start from the boat with its standard equipment. Add a quarter of the dry mass of its
          stores and other equipment, on the centreline at floor level.
        - {if: m_outboard_swamped, step: "Take off the outboards, and fix {m_outboard_swamped} in their place."}
        - {if: m_battery_swamped, step: "Take out their batteries, and fix {m_battery_swamped} in their place."}
        - {if: has_inboard, step: Replace an inboard engine by metal of three quarters of its mass.}
        - Fill or remove the built-in tanks, and open the cockpit drains.
        - >-
          Unless the air tanks have had the standard's enhanced pressure test, open the largest one;
          the largest two if there are five to eight, and three if there are more.
        - >-
          Push the gunwale 0.1 to 0.3 m under water at mid-length, until the levels inside and
          outside are equal or for 5 minutes, whichever is sooner.
      readings:
        /tests/flotation/weights: null
    - title: A weight over the side
      checks: [swamped_stability_load]
      steps:
        - >-
          Hang {m_gunwale_test}, weighed dry, over the side at four places in turn: on each side,
          {third_of_length} from each end. Use the ends of the cockpit if they are nearer amidships.
        - At each place, read the heel after 5 minutes.
      runs: ["Forward, port", "Forward, starboard", "Aft, port", "Aft, starboard"]
      loads: {/tests/flotation/gunwale_load: m_gunwale_test}
      readings:
        /tests/flotation/gunwale_load: swamped_stability_load
        /tests/flotation/swamped_heel: swamped_stability
    - title: A weight on the floor
      checks: [swamped_buoyancy_load]
      steps:
        - Put {m_buoyancy_test}, weighed dry, on the inner bottom, about the middle of the crew area.
        - See whether the boat floats about level, and measure how much of its edge is above water.
      loads: {/tests/flotation/buoyancy_load: m_buoyancy_test}
      readings:
        /tests/flotation/buoyancy_load: swamped_buoyancy_load
        /tests/flotation/floats_level: swamped_level
        /tests/flotation/periphery_dry: swamped_periphery
    - title: Floating in any attitude
      checks: [flotation]
      steps:
        - Put {m_buoyancy_test}, weighed dry, on the inner bottom. The boat must float, but need not be level.
      loads: {/tests/flotation/buoyancy_load: m_buoyancy_test}
      readings:
        /tests/flotation/buoyancy_load: flotation
        /tests/basic_flotation/floats: flotation
    - title: Bailing
      checks: [swamped_bailing]
      steps:
        - Put {m_bailing_test}, weighed dry, on the inner bottom in place of that load. Try to pump or bail the boat.
      loads: {/tests/swamped_bailing/load: m_bailing_test}
      readings:
        /tests/swamped_bailing/load: swamped_bailing
        /tests/swamped_bailing/can_be_bailed: swamped_bailing

capsize_recovery:
  title: Capsize recovery test
  purpose: It shows that the crew can right the boat, and that it then holds them up.
  equipment: The fewest crew that you recommend, then the full crew; a watch and a tape measure.
  parts:
    - title: Capsizing and righting
      checks: [righting_time]
      steps:
        - Turn the boat fully upside down, and time how long it floats so.
        - >-
          The fewest crew that you recommend rights it, using only body weight and fittings that
          are always aboard. Time each attempt.
        - One person of at least {m_person} climbs aboard, and tries to pump or bail it.
        - >-
          With the boat not yet bailed, the full crew of {crew_limit} comes aboard. Time how long it
          floats so, and measure how much of its deck edge or gunwale is above water.
        - Weigh the crew that righted it. The owner's manual gives that mass.
      readings:
        /tests/capsize_recovery/floated_capsized: capsized_flotation
        /tests/capsize_recovery/righting_time: righting_time
        /tests/capsize_recovery/attempts: righting_attempts
        /tests/capsize_recovery/can_be_bailed: bailing_after_capsize
        /tests/capsize_recovery/floats_level: level_after_capsize
        /tests/capsize_recovery/periphery_dry: periphery_after_capsize
        /tests/capsize_recovery/floated_with_crew: time_after_capsize

knockdown:
  title: Knockdown recovery test
  purpose: It shows that the boat comes upright by itself after the wind has laid it flat.
  equipment: A line to the mast, and a watch.
  parts:
    - title: Knocked flat
      checks: [knockdown_recovery]
      steps:
        - Pull the boat over until the top of the mast is in the water. For category D it is enough that the mast is level.
        - Hold it there for {/tests/knockdown/held_for}, then let go.
        - It must come upright with no help, and it must then be possible to pump or bail it.
      readings:
        /tests/knockdown/position: null
        /tests/knockdown/held_for: knockdown_recovery
        /tests/knockdown/recovered: knockdown_recovery

wind_stiffness:
  title: Wind stiffness test
  purpose: It shows that the boat can carry its sails in a wind of {v_W} without flooding.
  equipment: Two lines, a spring balance, a test weight, an inclinometer and a tape measure.
  table: by_heel
  parts:
    - title: Heeling by the mast
      checks: [wind_stiffness]
      steps:
        - Float the unloaded boat with any centreboard down, and put {m_person} on the centreline.
        - >-
          Hold the hull with one line. Lead another, with a spring balance in it, from the mast to
          the other side. Measure the height between the two.
        - Pull until the pull times that height reaches the sheet's figure for the heel that the boat then has.
        - >-
          Stop sooner if water starts to come in, if a hull of a multihull goes under, or at a heel
          of {/tests/wind_stiffness/heel}.
      readings:
        /tests/wind_stiffness/lever: null
        /tests/wind_stiffness/tension: null
        /tests/wind_stiffness/heel: wind_stiffness
