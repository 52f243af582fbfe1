# Placing the boat on the EU market: its assessment, its number and its plate.
/market: How the boat is sold in the European Union.
/market/product: A personal watercraft is a jet ski; any other boat for sport or leisure is a recreational craft.
/market/exclusion: Choose "none" unless the boat is one of these kinds, which the Recreational Craft Directive leaves out.
/market/module: >-
  The procedure named on the declaration of conformity. Under A the builder assesses the boat
  alone; all the others involve a notified body.
/market/notified_body: The name and four-digit number of the certifier that the EU has approved for this, from its certificate.
/market/stability_standards_met: Yes if the boat meets ISO 12217 in full.
/identification: The number that is marked on the hull.
/identification/number: Copy it from the transom, such as BE-CBBPM481A414.
/identification/country: The two letters of the builder's country; after an assessment of a finished boat, those of the notified body's.
/identification/serial_is_unique: Yes if you have given this serial number to no other boat.
/identification/on_transom: Yes if it is marked on the starboard side of the transom.
/identification/in_hidden_place: Yes if it is marked a second time, out of sight.
/identification|builders_plate/character_height: Measure the smallest of the required letters and figures.
/builders_plate: {label: Builder's plate, how: The plate that tells the crew what the boat may carry.}
/builders_plate/shows_manufacturer: Yes if the plate has the builder's name.
/builders_plate/shows_contact: Yes if the plate has the builder's address.
/builders_plate/shows_ce_marking: {label: Shows the CE marking, how: Yes if the plate has the letters CE in their official form.}
/builders_plate/category|persons: Copy it from the plate.
/builders_plate/shows_outboard_mass: Yes if the load on the plate includes the outboards, with an engine symbol beside it.
/builders_plate/shows_post_construction: Yes if the plate names the notified body and says "post-construction assessment".
/builders_plate/permanent: Yes if it cannot be taken off without tools.
/builders_plate/separate: Yes if it is apart from the identification number.
/builders_plate/visible: Yes if it is easy to see, as in the cockpit or by the helm.
