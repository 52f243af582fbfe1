# The number reads CC-MMMSSSSSmyYY: country, manufacturer, serial, month, year and model year.
tables:
  production_month:
    title: Month of production, by its letter
    clause: ISO 10087
    by: [letter]
    evidence: corroborated
    rows:
      - {letter: A, value: 1}
      - {letter: B, value: 2}
      - {letter: C, value: 3}
      - {letter: D, value: 4}
      - {letter: E, value: 5}
      - {letter: F, value: 6}
      - {letter: G, value: 7}
      - {letter: H, value: 8}
      - {letter: I, value: 9}
      - {letter: J, value: 10}
      - {letter: K, value: 11}
      - {letter: L, value: 12}

values:
  letters: {title: Letters, formula: "'ABCDEFGHIJKLMNOPQRSTUVWXYZ'", evidence: mathematics, report: never}
  digits: {title: Digits, formula: "'0123456789'", evidence: mathematics, report: never}
  letters_and_digits:
    title: Letters and digits
    formula: "'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'"
    evidence: mathematics
    report: never
  has_layout:
    title: The number has 14 characters, with a hyphen after the second
    formula: text_length(identification.number) == 15 and characters(identification.number, 3, 3) == '-'
    evidence: corroborated
    report: never
  country_code:
    title: Country code
    clause: Regulation 2017/1
    when: has_layout
    formula: characters(identification.number, 1, 2)
    evidence: corroborated
  manufacturer_code:
    title: Manufacturer's code
    clause: Regulation 2017/1
    when: has_layout
    formula: characters(identification.number, 4, 6)
    evidence: corroborated
  serial_number:
    title: Serial number
    clause: Regulation 2017/1
    when: has_layout
    formula: characters(identification.number, 7, 11)
    evidence: corroborated
  month_letter:
    title: Letter of the month of production
    clause: Regulation 2017/1
    when: has_layout
    formula: characters(identification.number, 12, 12)
    evidence: corroborated
    report: when_used
  month:
    title: Month of production
    clause: ISO 10087
    formula: production_month(month_letter)
    evidence: corroborated
  year_digit:
    title: Last digit of the year of production
    clause: ISO 10087
    when: has_layout
    formula: whole_number(characters(identification.number, 13, 13))
    evidence: corroborated
  model_year:
    title: Last two digits of the model year
    clause: ISO 10087
    when: has_layout
    formula: whole_number(characters(identification.number, 14, 15))
    evidence: single-source
  is_country:
    title: The country code is one of ISO 3166-1
    when: has_layout
    formula: known(country_codes(country_code))
    evidence: single-source
    report: never
  is_month:
    title: The letter is that of a month
    when: has_layout
    formula: known(month)
    evidence: corroborated
    report: never
  years_ahead:
    title: Years from production to the model year, within a decade
    formula: model_year - year_digit - 10 * floor((model_year - year_digit) / 10)
    evidence: mathematics
    report: never
  character_height_at_most:
    title: Height of 15 characters that fill the starboard half of the transom
    formula: 1000 * (B_H if known(B_H) else L_H / 2) / 15
    unit: mm
    evidence: mathematics
    report: never

checks:
  number_layout:
    title: The identification number has 14 characters, with one hyphen after the country code
    clause: Regulation 2017/1
    require: has_layout
    evidence: corroborated
  number_country:
    title: The identification number begins with the ISO 3166-1 code of the country where the manufacturer is established
    clause: Regulation 2017/1
    note: After post-construction assessment the country is the notified body's.
    when: has_layout
    require: is_country and country_code == identification.country
    evidence: single-source
  number_manufacturer:
    title: The manufacturer's code is three capital letters or digits
    clause: Regulation 2017/1
    when: has_layout
    cases:
      - when: made_of(manufacturer_code, 3, letters)
        require: made_of(manufacturer_code, 3, letters)
        evidence: corroborated
      - {require: "made_of(manufacturer_code, 3, letters_and_digits)", evidence: unconfirmed}
  number_serial:
    title: The serial number is five capital letters or digits
    clause: ISO 10087
    when: has_layout
    require: made_of(serial_number, 5, letters_and_digits)
    evidence: corroborated
  number_serial_letters:
    title: The serial number has no I, O or Q
    clause: ISO 10087
    when: has_layout and made_of(serial_number, 5, letters_and_digits)
    require: made_of(serial_number, 5, 'ABCDEFGHJKLMNPRSTUVWXYZ0123456789')
    evidence: unconfirmed
  number_production_date:
    title: The date of production is a letter from A to L and a digit
    clause: ISO 10087
    when: has_layout
    require: is_month and made_of(characters(identification.number, 13, 13), 1, digits)
    evidence: corroborated
  number_model_year:
    title: The model year is two digits
    clause: ISO 10087
    when: has_layout
    require: made_of(characters(identification.number, 14, 15), 2, digits)
    evidence: single-source
  number_unique:
    title: The serial number is used only once
    clause: Regulation 2017/1
    kind: declaration
    require: identification.serial_is_unique
    evidence: single-source
  number_marked_twice:
    title: The identification number is on the starboard side of the transom, and in a hidden place
    clause: ISO 10087
    kind: declaration
    require: identification.on_transom and identification.in_hidden_place
    evidence: single-source
  number_character_height:
    title: Height of the identification number's characters
    clause: ISO 10087
    require: identification.character_height >= 6
    evidence: unconfirmed
  number_characters_too_high:
    kind: doubt
    title: Height of the identification number's characters
    require: identification.character_height <= character_height_at_most
    message: "Characters {identification.character_height} high do not fit on the transom of a craft {L_H} long"

warnings:
  unusual_model_year:
    when: years_ahead > 1
    message: >-
      The identification number has a production year that ends in {year_digit} and a model year
      that ends in {characters(identification.number, 14, 15)}. The model year is usually the
      production year or the next.
