source: Each bound is worked out by hand from its rule, and tried one per cent inside it and one per cent past it.

cases:
  - name: places and loads on an 8 m hull, just inside each bound
    vessel: bare
    set:
      structure.panels:
        - {name: far aft, position: -2.376}
        - {name: far forward, position: 8.712}
        - {name: pressed, design_pressure: 1.01}
        - {name: loaded, deck_load: 0.2525}
        - {name: shallow, zone: watertight_bulkhead, width: 500, length: 900, head: 0.202}
        - {name: deep, zone: watertight_bulkhead, head: 5.148}
        - {name: tank top, zone: tank, head: 0.0505}
        - {name: low overflow, zone: tank, overflow_height: 0.0505}
        - {name: high overflow, zone: tank, head: 1, overflow_height: 6.732}
        - {name: crowned, width: 500, length: 900, crown: 148.5}
        - {name: damp, zone: side, bottom_fraction: 0.0202}
        - {name: low side, zone: side, freeboard: 0.0808}
        - {name: high side, zone: side, freeboard: 2.574}
    expect: {no_doubts: true}
  - name: places and loads on an 8 m hull, just past each bound
    vessel: bare
    set:
      structure.panels:
        - {name: far aft, position: -2.424}
        - {name: far forward, position: 8.888}
        - {name: pressed, design_pressure: 0.99}
        - {name: loaded, deck_load: 0.2475}
        - {name: shallow, zone: watertight_bulkhead, width: 500, length: 900, head: 0.198}
        - {name: deep, zone: watertight_bulkhead, head: 5.252}
        - {name: tank top, zone: tank, head: 0.0495}
        - {name: low overflow, zone: tank, overflow_height: 0.0495}
        - {name: high overflow, zone: tank, head: 1, overflow_height: 6.868}
        - {name: crowned, width: 500, length: 900, crown: 151.5}
        - {name: damp, zone: side, bottom_fraction: 0.0198}
        - {name: low side, zone: side, freeboard: 0.0792}
        - {name: high side, zone: side, freeboard: 2.626}
    expect:
      doubts:
        [member_outside_hull@far aft, member_outside_hull@far forward, member_load_unlikely@pressed,
         member_load_unlikely@loaded, member_head_unlikely@shallow, member_head_unlikely@deep,
         member_tank_head_unlikely@tank top, member_tank_head_unlikely@low overflow,
         member_tank_head_unlikely@high overflow, member_crown_unlikely@crowned, member_share_unlikely@damp,
         member_freeboard_unlikely@low side, member_freeboard_unlikely@high side]
  - name: places against the depth and the freeboard amidships, just inside each bound
    vessel: bare
    set:
      hull.depth: 0.9
      hull.freeboard_midships: 0.6
      structure.panels: [{name: low side, zone: side, freeboard: 0.1515}, {name: high side, zone: side, freeboard: 2.228}]
    expect: {no_doubts: true}
  - name: places against the depth and the freeboard amidships, just past each bound
    vessel: bare
    set:
      hull.depth: 0.9
      hull.freeboard_midships: 0.6
      structure.panels: [{name: low side, zone: side, freeboard: 0.1485}, {name: high side, zone: side, freeboard: 2.272}]
    expect: {doubts: [member_freeboard_unlikely@low side, member_freeboard_unlikely@high side]}
  - name: bulkheads of an 8 m hull, just inside each bound
    vessel: bare
    set:
      structure.materials: [{name: plywood, type: plywood}]
      structure.bulkheads:
        - {name: low, depth: 0.3232}
        - {name: high, depth: 5.148}
        - {name: thick, material: plywood, thickness: 48.51}
    expect: {no_doubts: true}
  - name: bulkheads of an 8 m hull, just past each bound
    vessel: bare
    set:
      structure.materials: [{name: plywood, type: plywood}]
      structure.bulkheads:
        - {name: low, depth: 0.3168}
        - {name: high, depth: 5.252}
        - {name: thick, material: plywood, thickness: 49.49}
    expect: {doubts: [bulkhead_depth_unlikely@low, bulkhead_depth_unlikely@high, bulkhead_thickness_unlikely@thick]}
  - name: a bulkhead of 0.3 of the depth, just inside each bound
    vessel: bare
    set: {hull.depth: 2, structure.bulkheads: [{name: low, depth: 0.606}]}
    expect: {no_doubts: true}
  - name: a bulkhead of 0.3 of the depth, just past each bound
    vessel: bare
    set: {hull.depth: 2, structure.bulkheads: [{name: low, depth: 0.594}]}
    expect: {doubts: [bulkhead_depth_unlikely@low]}
  - name: panels of an 8 m hull, just inside each bound
    vessel: bare
    set:
      structure.materials: [{name: plywood, type: plywood}]
      structure.panels:
        - {name: small, width: 100, length: 161.6}
        - {name: long, width: 400, length: 8712}
        - {name: narrow, length: 900, width: 53.87}
        - {name: wide, length: 6000, width: 5227}
        - {name: thick metal, material: 5083 H32, width: 200, length: 900, thickness: 15.84}
        - {name: thick and wide, material: 5083 H32, width: 600, length: 900, thickness: 29.7}
        - {name: thick wood, material: plywood, width: 300, length: 900, thickness: 48.51}
    expect: {no_doubts: true}
  - name: panels of an 8 m hull, just past each bound
    vessel: bare
    set:
      structure.materials: [{name: plywood, type: plywood}]
      structure.panels:
        - {name: small, width: 100, length: 158.4}
        - {name: long, width: 400, length: 8888}
        - {name: narrow, length: 900, width: 52.8}
        - {name: wide, length: 6000, width: 5333}
        - {name: thick metal, material: 5083 H32, width: 200, length: 900, thickness: 16.16}
        - {name: thick and wide, material: 5083 H32, width: 600, length: 900, thickness: 30.3}
        - {name: thick wood, material: plywood, width: 300, length: 900, thickness: 49.49}
    expect:
      doubts:
        [panel_size_unlikely@small, panel_size_unlikely@long, panel_size_unlikely@narrow, panel_size_unlikely@wide,
         panel_thickness_unlikely@thick metal, panel_thickness_unlikely@thick and wide, panel_thickness_unlikely@thick wood]
  - name: panels of a 40 m hull, just inside each bound
    vessel: bare
    set:
      hull.length: 40
      structure.panels:
        - {name: small, width: 100, length: 202}
        - {name: thick, material: 5083 H32, width: 200, length: 900, thickness: 29.7}
    expect: {no_doubts: true}
  - name: panels of a 40 m hull, just past each bound
    vessel: bare
    set:
      hull.length: 40
      structure.panels:
        - {name: small, width: 100, length: 198}
        - {name: thick, material: 5083 H32, width: 200, length: 900, thickness: 30.3}
    expect: {doubts: [panel_size_unlikely@small, panel_thickness_unlikely@thick]}
  - name: stiffeners of an 8 m hull, just inside each bound
    vessel: bare
    set:
      structure.materials: [{name: plywood, type: plywood}]
      structure.stiffeners:
        - {name: short, spacing: 100, span: 161.6}
        - {name: long, spacing: 400, span: 8712}
        - {name: close, span: 900, spacing: 53.87}
        - {name: far apart, span: 6000, spacing: 5227}
        - {name: stub, span: 200, widely_spaced: true, spacing: 693}
        - {name: on thick plating, material: 5083 H32, spacing: 600, plate_thickness: 29.7}
        - {name: deeper than long, span: 500, profile: {shape: tee, web_height: 495}}
        - {name: deep, span: 3000, profile: {shape: tee, web_height: 1307}}
        - {name: wide flange, spacing: 400, profile: {shape: tee, web_height: 50, flange_width: 297}}
        - {name: wide base, spacing: 400, profile: {shape: top_hat, web_height: 90, base_width: 396}}
        - {name: thick web, material: 5083 H32, profile: {shape: flat, web_height: 200, thickness: 24.75}}
        - {name: thick timber, material: plywood, spacing: 300, profile: {shape: flat, web_height: 90, thickness: 148.5}}
    expect: {no_doubts: true}
  - name: stiffeners of an 8 m hull, just past each bound
    vessel: bare
    set:
      structure.materials: [{name: plywood, type: plywood}]
      structure.stiffeners:
        - {name: short, spacing: 100, span: 158.4}
        - {name: long, spacing: 400, span: 8888}
        - {name: close, span: 900, spacing: 52.8}
        - {name: far apart, span: 6000, spacing: 5333}
        - {name: stub, span: 200, widely_spaced: true, spacing: 707}
        - {name: on thick plating, material: 5083 H32, spacing: 600, plate_thickness: 30.3}
        - {name: deeper than long, span: 500, profile: {shape: tee, web_height: 505}}
        - {name: deep, span: 3000, profile: {shape: tee, web_height: 1333}}
        - {name: wide flange, spacing: 400, profile: {shape: tee, web_height: 50, flange_width: 303}}
        - {name: wide base, spacing: 400, profile: {shape: top_hat, web_height: 90, base_width: 404}}
        - {name: thick web, material: 5083 H32, profile: {shape: flat, web_height: 200, thickness: 25.25}}
        - {name: thick timber, material: plywood, spacing: 300, profile: {shape: flat, web_height: 90, thickness: 151.5}}
    expect:
      doubts:
        [stiffener_size_unlikely@short, stiffener_size_unlikely@long, stiffener_size_unlikely@close,
         stiffener_size_unlikely@far apart, stiffener_size_unlikely@stub, stiffener_plating_unlikely@on thick plating,
         stiffener_depth_unlikely@deeper than long, stiffener_depth_unlikely@deep, stiffener_flange_unlikely@wide flange,
         stiffener_flange_unlikely@wide base, stiffener_thickness_unlikely@thick web,
         stiffener_thickness_unlikely@thick timber]
