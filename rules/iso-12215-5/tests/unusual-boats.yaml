source: Invented boats at the edges of what is built. None of their figures is a slip.

cases:
  - name: a steel narrowboat, nine times as long as it is wide, on a 20 mm base plate
    set:
      design_category: D
      assess.iso-12215-5: {chine_beam: 2.06}
      hull:
        {type: monohull, length: 18.3, beam: 2.08, length_waterline: 17.8, beam_waterline: 2.08, depth: 1.05, deadrise: 0,
         decking: partially_protected}
      masses.loaded_displacement: 21000
      propulsion: {type: inboard, power_each: 32, speed: 6}
      structure:
        panels:
          - {name: base plate, zone: bottom, material: "E24", width: 610, length: 2060, thickness: 20, position: 11}
          - {name: side, zone: side, material: "E24", width: 450, length: 610, thickness: 6, position: 11, freeboard: 0.45,
             height_above_water: 0.22}
          - {name: foredeck, zone: deck, material: "E24", width: 500, length: 900, thickness: 4, position: 17}
        stiffeners:
          - {name: bearer, zone: bottom, material: "E24", spacing: 610, span: 2060,
             profile: {shape: angle, web_height: 69, thickness: 6, flange_width: 50, flange_thickness: 6},
             plate_thickness: 20, position: 11, role: transverse}
        bulkheads: []
    expect: {verdict: pass, no_doubts: true}
  - name: a plywood pram of 2.5 m, under oars
    set:
      design_category: D
      assess.iso-12215-5: {chine_beam: 1.1}
      hull: {type: monohull, length: 2.5, beam: 1.35, length_waterline: 2.2, depth: 0.42, deadrise: 6, decking: open}
      masses.loaded_displacement: 260
      propulsion: {type: oars, speed: 3}
      structure:
        materials: [{name: ply, type: plywood, density: 550, veneers: 5}]
        panels:
          - {name: bottom, zone: bottom, material: ply, width: 330, length: 900, thickness: 6, position: 1.3,
             grain_along_span: true}
          - {name: side, zone: side, material: ply, width: 300, length: 900, thickness: 6, position: 1.3, freeboard: 0.28,
             height_above_water: 0.14}
        stiffeners: []
        bulkheads: []
    expect: {verdict: pass, no_doubts: true}
  - name: a houseboat half as wide as it is long
    set:
      design_category: D
      assess.iso-12215-5: {chine_beam: 4.8}
      hull:
        {type: monohull, length: 9.6, beam: 4.8, length_waterline: 9.2, depth: 0.9, deadrise: 0, decking: fully_enclosed}
      masses.loaded_displacement: 14000
      propulsion: {type: outboard, power_each: 11, speed: 4}
      structure:
        panels:
          - {name: bottom, zone: bottom, material: 5083 H116, width: 400, length: 1200, thickness: 6, position: 6}
          - {name: side, zone: side, material: 5083 H116, width: 400, length: 550, thickness: 5, position: 6,
             freeboard: 0.55, height_above_water: 0.27}
          - {name: deck, zone: deck, material: 5083 H116, width: 400, length: 1200, thickness: 4, position: 6}
        stiffeners: []
        bulkheads: []
    expect: {verdict: pass, no_doubts: true}
  - name: a carvel cutter with long overhangs, 38 mm planks and close sawn frames
    set:
      design_category: A
      assess.iso-12215-5: {}
      hull: {type: monohull, length: 15, beam: 3, length_waterline: 9.4, depth: 2.1, decking: fully_enclosed}
      masses.loaded_displacement: 14000
      sails.area: 135
      propulsion: {type: inboard, power_each: 40, speed: 7}
      structure:
        materials: [{name: oak, type: hardwood, density: 720, construction: solid}]
        panels:
          - {name: planking, zone: bottom, material: oak, width: 220, length: 1400, thickness: 38, position: 6,
             grain_along_span: true}
          - {name: counter, zone: side, material: oak, width: 220, length: 700, thickness: 32, grain_along_span: true,
             position: -2.4, freeboard: 0.8, height_above_water: 0.45}
          - {name: bow, zone: side, material: oak, width: 220, length: 900, thickness: 32, grain_along_span: true,
             position: 11.5, freeboard: 1.2, height_above_water: 0.7}
          - {name: laid deck, zone: deck, material: oak, width: 250, length: 2600, thickness: 35, position: 6,
             grain_along_span: true}
        stiffeners:
          - {name: frame, zone: bottom, role: transverse, material: oak, spacing: 300, span: 1100, position: 6,
             floating: true, profile: {shape: flat, web_height: 110, thickness: 80}}
        bulkheads: []
    expect: {verdict: pass, no_doubts: true}
