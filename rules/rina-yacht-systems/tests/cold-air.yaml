source: Invented, just past the doubt's bound.
cases:
  - name: the hottest air is never near freezing
    vessel: motor-yacht-systems
    set: {systems.cables.0.ambient_temperature: 9.5}
    expect: {checks: {"air_too_cold@A01 Generator 1": missing}}
