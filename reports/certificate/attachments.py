"""The files embedded in a certificate."""

from typing import NamedTuple


class Attached(NamedTuple):
    filename: str
    relationship: str  # to the PDF, as PDF/A-3 names it
    description: str


# In order of file name, as a PDF's name tree must be.
ATTACHMENTS = {
    "statement": Attached("certificate.json", "Alternative", "What this certificate states"),
    "result": Attached("result.json", "Data", "The assessment, with every check and derivation"),
    "packs": Attached("rules.json", "Supplement", "The rule packs that gave the result"),
    "vessel": Attached("vessel.json", "Source", "The vessel as it was assessed"),
}
