# The inputs that the powering pack declares.
/assess/powering/method:
  how: Leave this empty to have the method chosen from the boat's power, speed and rig.
  choices:
    savitsky: [Planing hull, For a hard-chine monohull without steps.]
    delft: [Sailing hull, For a monohull under its engine.]
    displacement: [Rule of thumb, For any hull that does not plane. It is rough.]
    curve: [Own resistance curve, From a towing tank or a program.]
/assess/powering/measured_speed: Run at full throttle and full load in calm water, once each way, and take the mean. It overrides every estimate.
/assess/powering/power_reserve: The power to keep in hand beyond what the declared speed needs, such as 10 %. Give 0 for none.
/assess/powering/loaded_mass: The boat with full tanks, stores and crew. Leave it out if the masses or a weight list are given.
/assess/powering/lcg: {label: Centre of gravity (x), how: "From the aft end forward to it, at full load. Without the hull's shape, measure from the foot of the transom.", diagram: axes}
/assess/powering/vcg: {label: Centre of gravity (z), how: "From the baseline up to it, at full load. Without the hull's shape, measure from the keel.", diagram: axes}
/assess/powering/viscosity: Leave it out for sea water at 15 °C. Fresh water at 20 °C has 1.0.
/assess/powering/frontal_area: All that is above water, seen from straight ahead.
/assess/powering/air_drag_coefficient: Leave it out for a blunt deckhouse, or take it from a wind tunnel or a program.
/assess/powering/hard_chine: Yes if the bottom meets the sides at a sharp edge, has no steps, and keeps nearly the same vee from amidships aft.
/assess/powering/chine_beam: From chine to chine, abreast of the centre of gravity.
/assess/powering/thrust_angle: Between the propeller shaft and the keel, seen from the side. Give it and the next only for the fuller method.
/assess/powering/thrust_below_cg: Extend the shaft's line forward, and measure square from it up to the centre of gravity.
/assess/powering/roughness: Leave it out for a clean, painted bottom. A polished one has 0.
/assess/powering/chine_length: From the transom to where the chines meet, along the centreline. It serves only for advice on proportions.
/assess/powering/chine_area: The area that the chines and transom enclose, on the plan. It serves only for advice on proportions.
/assess/powering/waterplane_area: The area that the waterline encloses at full load, from the hydrostatic table.
/assess/powering/prismatic_coefficient: The volume of the hull without its keel, over its greatest section under water times the waterline length.
/assess/powering/midship_coefficient: That greatest section, over the waterline beam times the draught without the keel. It is derived if left out.
/assess/powering/lcb_from_bow: {label: Centre of buoyancy, how: From the forward end of the waterline aft to it. Most tables measure from aft.}
/assess/powering/lcf_from_bow: {label: Centre of the waterplane, how: From the forward end of the waterline aft to it. Most tables measure from aft.}
/assess/powering/wetted_area: The hull's surface under water, without keel and rudder.
/assess/powering/keel_volume: The volume of fin and bulb, from the drawing.
/assess/powering/keel_centre: From the bottom of the hull down to the centre of that volume.
/assess/powering/heel: The heel at which the boat usually sails, if you wish to see what it adds.
/assess/powering/efficiency: The share of the engines' power that pulls the boat along, usually 0.5 to 0.7. Give this or its parts.
/assess/powering/drive:
  how: For a planing boat with inboard engines. It sets the wake, thrust deduction and rotative efficiency that you leave out.
  choices:
    shaft_6_deg: [Shaft at 6°]
    shaft_12_deg: [Shaft at 12°]
    shallow_tunnel: [Shallow tunnel, It takes 40 % of the propeller's diameter.]
    deep_tunnel: [Deep tunnel, It takes 65 % of the propeller's diameter.]
    surface: [Surface propeller]
    tractor_pod: [Pod that pulls]
    pusher_pod: [Pod that pushes]
/assess/powering/shaft_efficiency: The share of the rated power that reaches the propeller or jet, usually 0.95 to 0.99.
/assess/powering/propeller_efficiency: From the propeller's maker. Or give its diameter, pitch, blades and area ratio.
/assess/powering/jet_efficiency: From the maker's chart, at the declared speed and power.
/assess/powering/wake_fraction: From model tests or a handbook. A planing boat may leave it out.
/assess/powering/thrust_deduction: From model tests or a handbook. A planing boat may leave it out.
/assess/powering/rotative_efficiency: From model tests or a handbook; it is near 1. A planing boat may leave it out.
/assess/powering/propeller_diameter: The first figure stamped on the hub, often in inches. Write the unit, as in "16 in".
/assess/powering/propeller_pitch: The second figure stamped on the hub.
/assess/powering/propeller_blades: Count them on one propeller.
/assess/powering/propeller_area_ratio: The expanded area of the blades over that of the circle they sweep, from the maker.
/assess/powering/kind_of_boat: It sets only Crouch's quick estimate of speed, which no check reads.
/assess/powering/range: The whole distance between fillings, in nautical miles. Leave all the fuel figures out if no range is claimed.
/assess/powering/cruising_speed: The speed at which the boat makes that range.
/assess/powering/fuel_rate: From a flow meter or the engine's data sheet, at that speed, for all engines together.
/assess/powering/fuel_economy: The nautical miles run on a litre at that speed.
/assess/powering/fuel_reserve: What is to be left on arrival, as a percentage of what was burnt, such as 10 %.
/assess/powering/rule_of_thirds: Yes to keep a third of the fuel in reserve.
/assess/powering/usable_fuel: What the engines can draw before they suck air. Leave it out if the fuel tanks are listed.
/assess/powering/fuel_density: About 730 for petrol and 840 for diesel. It is needed only where the fuel is given by mass.
