# What holds the hull back in the water.
/powering: What the estimate of engine power needs besides the hull's dimensions.
/powering/resistance_curve: A table of speeds and the hull's resistance at each, fully loaded, from a towing tank or a program.
/powering/resistance_curve/*/speed: The speed through the water in this row.
/powering/resistance_curve/*/resistance: The pull that it takes to tow the hull at that speed.
/powering/resistance_curve/*/effective_power: Resistance times speed, if the table gives that in place of the resistance.
/powering/foils: {label: Keels and rudders, how: Each keel and rudder of a sailing hull.}
/powering/foils/*/name: What it is, such as "keel".
/powering/foils/*/wetted_area: Its area seen from the side, counted twice.
/powering/foils/*/chord: Its mean length, fore and aft.
/powering/foils/*/thickness_ratio: Its greatest thickness divided by that length.
