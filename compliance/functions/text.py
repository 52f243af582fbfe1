"""Reading text, such as an identification number, for formulas. Each takes linear time."""

from collections.abc import Container

from compliance.language.formulas.functions import Functions

FUNCTIONS = Functions()
_MOST_DIGITS = 15  # as many as a float holds exactly


@FUNCTIONS.add("text", returns="")
def text_length(text: str) -> float:
    """The number of characters."""
    return float(len(text))


@FUNCTIONS.add("text", returns="flag")
def is_blank(text: str) -> bool:
    """Whether the text has no letter or digit."""
    return not any(character.isalnum() for character in text)


@FUNCTIONS.add("text", "", "", returns="text")
def characters(text: str, first: float, last: float) -> str:
    """The characters from `first` to `last`, counted from 1; fewer if the text ends sooner."""
    if first % 1 or last % 1 or not 1 <= first <= last:
        raise ValueError("positions in a text are whole numbers from 1, the first before the last")
    return text[int(first) - 1 : int(last)]


@FUNCTIONS.add("text", "", "text", returns="flag")
def made_of(text: str, count: float, allowed: str) -> bool:
    """Whether the text has exactly `count` characters, each of them among `allowed`."""
    return len(text) == count and set(text) <= set(allowed)


@FUNCTIONS.add("text", returns="")
def whole_number(text: str) -> float:
    """The number that up to 15 of the digits 0 to 9 spell."""
    if not (text.isascii() and text.isdigit() and len(text) <= _MOST_DIGITS):
        raise ValueError("the text is not a whole number")
    return float(text)


@FUNCTIONS.add("any", "text", returns="flag")
def names_pack(assess: Container[str], pack: str) -> bool:
    """Whether the vessel's `assess` names this pack."""
    return pack in assess
