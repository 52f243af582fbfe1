source: >-
  The three valid numbers are examples from published guidance on the number. The others are those
  of the invented dinghy, each with one fault.

cases:
  - name: January 2014
    vessel: craft
    set: {identification.number: BE-CBBPM481A414, identification.country: BE}
    expect:
      verdict: pass
      values:
        country_code: BE
        manufacturer_code: CBB
        serial_number: PM481
        month: [1, 1.0e-09]
        year_digit: [4, 1.0e-09]
        model_year: [14, 1.0e-09]
      checks:
        number_layout: pass
        number_country: pass
        number_manufacturer: pass
        number_serial: pass
        number_serial_letters: pass
        number_production_date: pass
        number_model_year: pass
        number_unique: pass
        number_marked_twice: pass
        number_character_height: pass
      evidence: {number_manufacturer: corroborated}
      no_warnings: [unusual_model_year]
  - name: October 2014, model 2015
    vessel: craft
    set: {identification.number: BE-CBBPM482J415, identification.country: BE}
    expect:
      verdict: pass
      values: {month: [10, 1.0e-09], model_year: [15, 1.0e-09]}
      no_warnings: [unusual_model_year]
  - name: from the United States
    vessel: craft
    set: {identification.number: US-BLBN1234J819, identification.country: US}
    expect:
      verdict: pass
  - name: Norway, at the turn of a decade
    vessel: craft
    set: {identification.number: NO-XMP00042L930, identification.country: 'NO'}
    expect:
      verdict: pass
      no_warnings: [unusual_model_year]
  - name: a model year before production only warns
    vessel: craft
    set: {identification.number: NL-XMP00042C625, identification.country: NL}
    expect:
      verdict: pass
      warnings: [unusual_model_year]
  - name: a digit in the manufacturer's code
    vessel: craft
    set: {identification.number: NL-XM100042C626, identification.country: NL}
    expect:
      verdict: pass
      evidence: {number_manufacturer: unconfirmed}
  - name: no hyphen
    vessel: craft
    set: {identification.number: NLXMP00042C626, identification.country: NL}
    expect:
      verdict: fail
      checks: {number_layout: fail}
  - name: a line break at the end
    vessel: craft
    set: {identification.number: 'NL-XMP00042C626

    ', identification.country: NL}
    expect:
      verdict: fail
      checks: {number_layout: fail}
  - name: empty
    vessel: craft
    set: {identification.number: '', identification.country: NL}
    expect:
      verdict: fail
      checks: {number_layout: fail}
  - name: no such country
    vessel: craft
    set: {identification.number: XX-XMP00042C626, identification.country: XX}
    expect:
      verdict: fail
      checks: {number_country: fail}
  - name: not the manufacturer's country
    vessel: craft
    set: {identification.number: DE-XMP00042C626, identification.country: NL}
    expect:
      verdict: fail
      checks: {number_country: fail}
  - name: small letters
    vessel: craft
    set: {identification.number: NL-xmp00042C626, identification.country: NL}
    expect:
      verdict: fail
      checks: {number_manufacturer: fail}
  - name: a space in the serial
    vessel: craft
    set: {identification.number: NL-XMP00 42C626, identification.country: NL}
    expect:
      verdict: fail
      checks: {number_serial: fail}
  - name: an O in the serial
    vessel: craft
    set: {identification.number: NL-XMPO0042C626, identification.country: NL}
    expect:
      verdict: fail
      checks: {number_serial_letters: fail}
  - name: a thirteenth month
    vessel: craft
    set: {identification.number: NL-XMP00042M626, identification.country: NL}
    expect:
      verdict: fail
      checks: {number_production_date: fail}
  - name: a letter for the year
    vessel: craft
    set: {identification.number: NL-XMP00042CC26, identification.country: NL}
    expect:
      verdict: fail
      checks: {number_production_date: fail}
  - name: digits of another script
    vessel: craft
    set: {identification.number: NL-XMP00042C6٢٦, identification.country: NL}
    expect:
      verdict: fail
      checks: {number_model_year: fail}
  - name: badly marked
    vessel: craft
    set:
      identification.serial_is_unique: false
      identification.in_hidden_place: false
      identification.character_height: 5.9
    expect:
      checks: {number_unique: fail, number_marked_twice: fail, number_character_height: fail}
  - name: no number
    vessel: craft
    remove: [identification]
    expect:
      verdict: incomplete
      checks:
        number_layout: missing
        number_country: missing
        number_manufacturer: missing
        number_serial: missing
        number_serial_letters: missing
        number_production_date: missing
        number_model_year: missing
        number_unique: missing
        number_marked_twice: missing
        number_character_height: missing
  - name: a full plate; four persons, provisions, stores and a portable tank are 360 kg
    vessel: craft
    expect:
      checks:
        plate_manufacturer: pass
        plate_contact: pass
        plate_ce_marking: pass
        plate_category: pass
        plate_load: pass
        plate_persons: pass
        plate_outboard_mass: pass
        plate_fixing: pass
        plate_character_height: pass
        plate_post_construction: not_applicable
      required: {plate_load: [360, 1.0e-09]}
      values: {m_plate_with_outboard: [425, 1.0e-09]}
  - name: fixed tanks and optional equipment add nothing to it
    vessel: craft
    set: {masses.load.fuel: 50, masses.load.optional_equipment: 20, masses.plate_load: 361}
    expect:
      checks: {plate_load: fail}
  - name: a wrong plate
    vessel: craft
    set:
      builders_plate:
        shows_manufacturer: false
        shows_contact: false
        shows_ce_marking: false
        shows_outboard_mass: false
        permanent: false
        category: B
        persons: 5
        character_height: 4
    expect:
      checks:
        plate_manufacturer: fail
        plate_contact: fail
        plate_ce_marking: fail
        plate_category: fail
        plate_persons: fail
        plate_outboard_mass: fail
        plate_fixing: fail
        plate_character_height: fail
  - name: no plate
    vessel: craft
    remove: [builders_plate, masses.plate_load]
    expect:
      checks:
        plate_manufacturer: missing
        plate_contact: missing
        plate_ce_marking: missing
        plate_category: missing
        plate_load: missing
        plate_persons: missing
        plate_outboard_mass: missing
        plate_fixing: missing
        plate_character_height: missing
  - name: after post-construction assessment
    vessel: certified
    set: {market.module: post_construction, builders_plate.shows_post_construction: true}
    expect:
      verdict: pass
      checks: {plate_post_construction: pass}
      evidence: {module_open: corroborated}
  - name: the plate does not say so
    vessel: certified
    set: {market.module: post_construction, builders_plate.shows_post_construction: false}
    expect:
      checks: {plate_post_construction: fail}
  - name: it is not known whether it does
    vessel: certified
    set: {market.module: post_construction}
    expect:
      checks: {plate_post_construction: missing}
