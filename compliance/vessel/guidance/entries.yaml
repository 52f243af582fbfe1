# The fields of a list's entries that no check may ask for until the entry has been written.

# What a new entry starts with.
usual:
  - /openings/*/height
  - /weights/*/mass|kind|x|y|z
  - /tanks/*/kind|capacity|density|x|y|z|length|breadth
  - /windage/*/area|z
  - /recesses/*/length|breadth
  - /buoyancy/parts/*/mass|material
  - /hull/geometry/offsets/*/x|y|z
  - /hydrostatics/*/draught|displacement|km|lcb|lcf|mct
  - /cross_curves/*/displacement|kn
  - /subdivision/bulkheads/*/x
  - /subdivision/spaces/*/use
  - /structure/materials/*/type|grade
  - /structure/laminates/*/fibre|moulding|reinforcement|fibre_mass
  - /structure/panels/*/zone|material|position|width|length|thickness
  # Leaving out beside_opening can turn a fail into a pass.
  - /structure/stiffeners/*/role|zone|material|position|spacing|span|panel|beside_opening

# What only some entries have. A starter shows these too, as it cannot ask for them later.
occasional:
  - /openings/*/location
  - /weights/*/conditions
  - /hydrostatics/*/kb|bm|length_waterline|beam_waterline
  - /structure/materials/*/yield_strength|tensile_strength|welded_yield_strength|welded_tensile_strength
  - /structure/laminates/*/plies/*/reinforcement|fibre_mass|count
  - /structure/panels|stiffeners/*/freeboard|height_above_water|bottom_fraction
  - /structure/stiffeners/*/plate_thickness|plate_material|widely_spaced
