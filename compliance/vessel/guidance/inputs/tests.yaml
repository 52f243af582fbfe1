# The readings of physical tests. The test sheets give each test's procedure.
/tests: {label: Tests on the water, how: "What you measured. `keelcheck sheets` and the page give a sheet for each test, with this boat's loads."}
/tests/speed: {label: Measured speed, how: The top speed in calm water at the speed trial.}
/tests/offset_load: {label: Everyone on one side, how: "The offset-load test: weights that stand for the crew are put along one side.", diagram: heeled}
/tests/offset_load/heel: {label: Greatest heel, how: "The greatest angle that the inclinometer showed, to either side.", diagram: heeled}
/tests/offset_load/freeboard_margin: {label: Least height left above water, how: "At that heel, from the water straight up to where it would first run in.", diagram: heeled}
/tests/offset_load/crew_moment: {label: Moment of the weights, how: "Multiply each test weight by its distance from the centreline, and add them up."}
/tests/offset_overload: {label: The same with heavier people, how: "The last step of the offset-load test, with more weight at each place."}
/tests/offset_overload/mass_each: {label: Weight used for each person, how: Weigh what you put at each place in this last step.}
/tests/offset_overload/stayed_upright: {label: It stayed upright and dry, how: Yes if the boat neither took in water nor capsized.}
/tests/gunwale_load: {label: One person on the side, how: A weight is put on the gunwale of the unloaded boat.}
/tests/gunwale_load/load: {label: Weight put on the side, how: "Weigh what you put on the gunwale, where the boat is widest."}
/tests/gunwale_load/stayed_upright: {label: It stayed upright and dry, how: Yes if the boat neither filled nor capsized.}
/tests/outboard_starting: {label: Starting the outboard, how: "The unloaded boat with its engine, and a weight for the person who starts it."}
/tests/outboard_starting/height: {label: Height of the lowest opening, how: "With that weight in place, from the water up to where it would first run in."}
/tests/flotation: {label: Full of water, how: "The flotation test: the boat is swamped, and must carry weights."}
/tests/flotation/weights: {label: The test weights are of, how: "Weights are lighter under water, so the loads depend on their metal."}
/tests/flotation/gunwale_load: {label: Weight hung over the side, how: Weigh it dry.}
/tests/flotation/swamped_heel: {label: Greatest heel with that weight, how: The greatest of the readings at the four places.}
/tests/flotation/buoyancy_load: {label: Weight put on the floor, how: Weigh it dry.}
/tests/flotation/floats_level: {label: It floated about level, how: With that weight on the floor of the swamped boat.}
/tests/flotation|capsize_recovery/periphery_dry: {label: Share of the edge above water, how: "Measure the length of gunwale or deck edge that is dry, as a share of the whole way round."}
/tests/flotation/extra_load_carried: {label: Further load carried, how: "Any further weight, weighed dry, that the swamped boat carried without sinking."}
/tests/flotation/dry_at_90: {label: It stays dry on its side, how: Yes if the unloaded boat takes in no water when heeled to 90°.}
/tests/swamped_bailing: {label: Bailing when swamped, how: The swamped boat with a weight that stands for one person.}
/tests/swamped_bailing/load: {label: Weight for the person bailing, how: Weigh it dry.}
/tests/swamped_bailing|capsize_recovery/can_be_bailed: {label: It could be bailed, how: "Yes if, with one person's weight aboard, pumping or bailing lowered the water inside."}
/tests/basic_flotation: {label: Floating in any attitude, how: A flotation test in which the boat need not stay level.}
/tests/basic_flotation/floats: {label: It floated, how: "Yes if the swamped boat stayed afloat with the weight on its floor, in any attitude."}
/tests/knockdown: {label: Knocked flat, how: "The knockdown test: the boat is pulled over, held and let go."}
/tests/knockdown/position: {label: How far it was pulled over, how: Where the mast was while the boat was held.}
/tests/knockdown/held_for: {label: Time held there, how: Time it with a watch.}
/tests/knockdown/recovered: {label: It came upright by itself, how: "Yes if it did, and could then be pumped or bailed."}
/tests/knockdown/masthead_immersion_angle: {label: Heel with the masthead in the water, how: "In place of the test: from the drawing, the heel at which the top of the mast touches the water."}
/tests/knockdown/mast_horizontal_angle: {label: Heel with the mast level, how: "In place of the test: 90°, unless the mast leans to one side."}
/tests/wind_stiffness: {label: Standing up to the sails, how: "The wind stiffness test: the boat is heeled by a line from its mast."}
/tests/wind_stiffness/tension: {label: Pull on the line, how: Read it from a spring balance in the line from the mast.}
/tests/wind_stiffness/lever: {label: Height between the two lines, how: From the line that holds the hull up to the line from the mast.}
/tests/wind_stiffness/heel: {label: Heel reached, how: "The angle that the inclinometer showed at that pull, with no water coming in."}
/tests/capsize_recovery: {label: Righting after a capsize, how: "The capsize recovery test: the boat is turned over, and its crew rights it."}
/tests/capsize_recovery/floated_capsized: {label: Time afloat upside down, how: Time it with a watch.}
/tests/capsize_recovery/righting_time: {label: Time to right it, how: "Of the attempt that succeeded, by the fewest crew that you recommend."}
/tests/capsize_recovery/attempts: {label: Attempts needed, how: Count the one that succeeded too.}
/tests/capsize_recovery/floats_level: {label: It floated about level, how: "Not yet bailed, with the full crew aboard."}
/tests/capsize_recovery/floated_with_crew: {label: Time afloat with the full crew, how: Time it with a watch.}
