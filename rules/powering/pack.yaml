pack: powering
edition: "1"
title: Resistance, power, porpoising and range
summary: >-
  Estimates the resistance of a planing, sailing or displacement hull, or takes a declared curve.
  Says whether the declared speed is attainable and not understated, and whether the fuel covers
  the range.
include: [small-craft-conditions]
covers: [powering]
estimate: true
notices:
  - No standard sets these limits. The figures are estimates for calm water, and a speed that was measured overrides them.
not_assessed:
  - The drag of spray, shafts, brackets and trim tabs, and that added by waves and fouling.
  - Cavitation, the size of a waterjet, and whether the engine reaches its rated revolutions.
  - Speed under sail, and motions in waves.
sources:
  - Kašikić 2023 and Bašić 2024, theses of the University of Rijeka on a 10.5 m planing boat and a 6 m keelboat, CC BY 4.0
  - University of British Columbia 2005, design report of a 17 m aluminium catamaran
  - Anania 2020, for the rules of thumb
  - The programs openplaning, ydeos_hydrodynamics and GVPP, and a public transcription of the Wageningen B series
  - The original papers of Savitsky (1964) and of Keuning and Sonnenberg (1998) were not at hand

inputs:
  method:
    description: How resistance is found; chosen from the boat unless this says
    choices: [savitsky, delft, displacement, curve]
  measured_speed: {description: "Top speed measured at full load, as the mean of runs both ways", unit: kn, range: [0.5, 150]}
  power_reserve: {description: Power to be left in hand at the declared speed, unit: "%", range: [0, 100]}
  loaded_mass: {description: Mass at full load, unit: kg, range: [1, 50000000]}
  lcg: {description: "Centre of gravity at full load, forward of the aft end", unit: m, range: [0.05, 300]}
  vcg: {description: "Centre of gravity at full load, above the baseline", unit: m, range: [-5, 30]}
  viscosity: {description: Kinematic viscosity of the water; 1.19 if not given, unit: mm²/s, range: [0.6, 1.9]}
  frontal_area: {description: "Area above water, seen from ahead", unit: m², range: [0, 2000]}
  air_drag_coefficient: {description: Drag coefficient of that area; 0.96 if not given, range: [0.2, 1.5]}

  hard_chine: {description: "The bottom has hard chines, no steps and a nearly constant section aft", flag: true}
  chine_beam: {description: Beam between the chines at the centre of gravity, unit: m, range: [0.2, 30]}
  thrust_angle: {description: "Angle of the thrust to the keel, positive if it lifts", unit: deg, range: [-10, 25]}
  thrust_below_cg: {description: Distance of the thrust line below the centre of gravity, unit: m, range: [-5, 10]}
  roughness: {description: Allowance added to the friction coefficient; 0.0004 if not given, range: [0, 0.003]}
  chine_length: {description: "Length of the chine, seen from below", unit: m, range: [0.5, 150]}
  chine_area: {description: "Area between the chines, seen from below", unit: m², range: [0.2, 3000]}

  waterplane_area: {description: Area of the waterplane, unit: m², range: [0.05, 3000]}
  prismatic_coefficient: {description: Prismatic coefficient of the canoe body, range: [0.3, 1]}
  midship_coefficient: {description: Midship coefficient of the canoe body, range: [0.3, 1]}
  lcb_from_bow: {description: "Centre of buoyancy, aft of the forward end of the waterline", unit: m, range: [0.1, 100]}
  lcf_from_bow: {description: "Centre of the waterplane, aft of the forward end of the waterline", unit: m, range: [0.1, 100]}
  wetted_area: {description: Wetted area of the canoe body; estimated if not given, unit: m², range: [0.05, 5000]}
  keel_volume: {description: Volume of the keel; 0 if there is none, unit: m³, range: [0, 200]}
  keel_centre: {description: Depth of the centre of the keel's volume below the canoe body, unit: m, range: [0.01, 10]}
  heel: {description: A heel at which the resistance is to be shown too, unit: deg, range: [5, 35]}

  efficiency: {description: "Effective power over engine power, in place of its parts", range: [0.05, 0.95]}
  drive:
    description: How an inboard engine drives the boat
    choices: [shaft_6_deg, shaft_12_deg, shallow_tunnel, deep_tunnel, surface, tractor_pod, pusher_pod]
  shaft_efficiency: {description: Efficiency of the gears and shaft, range: [0.5, 1]}
  propeller_efficiency: {description: Efficiency of the propeller in open water, range: [0.05, 0.95]}
  jet_efficiency: {description: "Efficiency of the waterjet at the declared speed, from its maker", range: [0.05, 0.95]}
  wake_fraction: {description: Share by which the water at the propeller is slowed, range: [-0.3, 0.7]}
  thrust_deduction: {description: Share of the thrust that is lost to suction on the hull, range: [-0.2, 0.5]}
  rotative_efficiency: {description: Relative rotative efficiency, range: [0.7, 1.2]}
  propeller_diameter: {description: Diameter of each propeller, unit: m, range: [0.03, 12]}
  propeller_pitch: {description: Its pitch, unit: m, range: [0.02, 20]}
  propeller_blades: {description: Its number of blades, range: [1, 12]}
  propeller_area_ratio: {description: Area of its blades over that of its disc, range: [0.1, 2]}

  range: {description: Distance that the fuel is to cover; out and back, unit: nmi, range: [0.1, 30000]}
  cruising_speed: {description: Speed at which that range is claimed, unit: kn, range: [0.5, 150]}
  fuel_rate: {description: Fuel that all engines together burn at that speed, unit: l/h, range: [0.01, 50000]}
  fuel_economy: {description: "Distance run on a litre at that speed, in place of the rate", unit: nmi/l, range: [0.0001, 100]}
  fuel_reserve: {description: Fuel to be carried beyond what the range burns, unit: "%", range: [0, 300]}
  rule_of_thirds: {description: "A third of the fuel is for the way out, a third for the way back and a third is kept", flag: true}
  usable_fuel: {description: Fuel that the engines can draw from full tanks, unit: l, range: [0.1, 5000000]}
  fuel_density: {description: Density of the fuel, unit: kg/m³, range: [400, 1100]}
