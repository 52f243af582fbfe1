values:
  m_plate_with_outboard:
    title: Load to show on the plate, with the outboard engines
    clause: ISO 14945
    when: propulsion.type == 'outboard'
    formula: m_MBP + propulsion.outboard_mass
    unit: kg
    evidence: unconfirmed
  m_plate_persons_at_least:
    title: Less than the persons on the plate weigh
    formula: 40 * builders_plate.persons
    unit: kg
    evidence: mathematics
    report: never

checks:
  plate_manufacturer:
    title: The builder's plate shows the manufacturer's name
    clause: Annex I, A 2.2
    kind: declaration
    require: builders_plate.shows_manufacturer
    evidence: corroborated
  plate_contact:
    title: The builder's plate shows the manufacturer's contact details
    clause: Annex I, A 2.2
    kind: declaration
    require: builders_plate.shows_contact
    evidence: single-source
  plate_ce_marking:
    title: The builder's plate shows the CE marking
    clause: Annex I, A 2.2
    kind: declaration
    require: builders_plate.shows_ce_marking
    evidence: corroborated
  plate_category:
    title: The builder's plate shows the design category sought
    clause: Annex I, A 2.2
    require: builders_plate.category == category
    evidence: corroborated
  plate_load:
    title: The plate's load leaves out the contents of fixed tanks, and optional equipment
    clause: Annex I, A 2.2
    require: masses.plate_load <= m_MBP_most
    evidence: corroborated
  plate_persons:
    title: The plate's number of persons is within the crew limit
    clause: Annex I, A 2.2
    require: builders_plate.persons <= crew_limit
    evidence: corroborated
  plate_outboard_mass:
    title: The plate's load has the outboard engines added, with an engine symbol
    clause: ISO 14945
    kind: declaration
    when: propulsion.type == 'outboard'
    require: builders_plate.shows_outboard_mass
    evidence: unconfirmed
  plate_post_construction:
    title: The builder's plate names the notified body that assessed the craft after construction
    clause: Annex I, A 2.2
    kind: declaration
    when: is_post_construction
    require: builders_plate.shows_post_construction
    evidence: unconfirmed
  plate_fixing:
    title: The builder's plate is permanent, easy to see, and separate from the identification number
    clause: ISO 14945
    kind: declaration
    require: builders_plate.permanent and builders_plate.visible and builders_plate.separate
    evidence: single-source
  plate_character_height:
    title: Height of the plate's required characters
    clause: ISO 14945
    require: builders_plate.character_height >= 5
    evidence: unconfirmed
  plate_characters_too_high:
    kind: doubt
    title: Height of the plate's characters
    require: builders_plate.character_height <= character_height_at_most / 3
    message: "Characters {builders_plate.character_height} high do not fit on the plate of a craft {L_H} long"
  plate_load_under_its_persons:
    kind: doubt
    title: Load on the plate
    require: masses.plate_load >= m_plate_persons_at_least
    message: "A load of {masses.plate_load} cannot include the {builders_plate.persons} that the plate shows"
