# Where the shape has a keel, its lowest point says little of how low an item can be. These bounds
# are taken from the canoe body and the waterline instead. No standard owns any of this.
library: keelboat-weight-doubts
title: Doubts on the heights in a keelboat's weight list
include: [loading-conditions, weight-list-doubts]
report: never

checks:
  deck_gear_under_water:
    kind: doubt
    title: Height of a deck, or of the gear on it
    for_each: weight
    when: >-
      given(hull.geometry) and vessel_may_have_a_ballast_keel and weight_is_built_in
      and has_word(weight.name, 'deck decks deckhouse wheelhouse superstructure coachroof sails mainsail boom winches')
      and not has_word(weight.name, 'hull bottom keel ballast under below lower tank tanks spare spares stowed')
      and weight.mass >= 0.002 * weight_list_total
    require: weight.z >= z_WL[drawn]
    about: weight.z
    message: "z is {weight.z}, which is under the waterline at {z_WL[drawn]}"
  gear_under_the_canoe_body:
    kind: doubt
    title: Height of equipment or stores
    for_each: weight
    # A little is left for a bilge sump. Liquids and the craft's own parts may lie deeper, in a hollow keel.
    when: >-
      given(hull.geometry) and vessel_may_have_a_ballast_keel
      and weight.kind in ('standard_equipment', 'optional_equipment', 'provisions', 'stores', 'minimum_operating_stores',
      'portable_tanks', 'life_raft', 'tender')
      and not has_word(weight.name, 'keel bulb ballast board boards centreboard daggerboard rudder rudders propeller saildrive')
      and weight.mass > 0.01 * weight_list_total
    require: weight.z >= z_WL[drawn] - T_M[drawn] - 0.02 * L_H
    about: weight.z
    message: "z is {weight.z}, but the bottom above the keel is at {z_WL[drawn] - T_M[drawn]}. Is it inside the keel?"
