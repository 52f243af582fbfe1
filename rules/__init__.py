"""The bundled rule packs: one folder each."""

# Users' packs and stored snapshots may include or replace a library under its first name.
RENAMED_LIBRARIES = {
    "intact-criteria": "general-intact-criteria",
    "iso-buoyancy": "small-craft-buoyancy",
    "iso-conditions": "small-craft-conditions",
    "iso-flooding": "small-craft-flooding",
    "iso-masses": "small-craft-masses",
    "iso-offset-load": "offset-load-test",
    "iso-sail-tests": "sailing-tests",
    "loading": "loading-conditions",
    "particulars": "principal-particulars",
    "ship-loading": "ship-conditions",
    "structure": "structural-members",
}
