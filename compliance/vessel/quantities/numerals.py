"""Numbers as people write them: with a decimal point or comma, and with grouped thousands."""

import re
from collections.abc import Iterable
from typing import Literal

Mark = Literal[".", ","]

_PLAIN_CHARACTERS = (
    {code + 0xFEE0: code for code in range(0x21, 0x7F)}  # full-width forms
    | dict.fromkeys(map(ord, "\u00a0\u2007\u2009\u202f\u3000"), ord(" "))
    | dict.fromkeys(map(ord, "\u2212\u2013"), ord("-"))
    | dict.fromkeys(map(ord, "’′"), ord("'"))
    | dict.fromkeys(map(ord, "”″"), ord('"'))
)
_QUANTITY = re.compile(
    r"""([+-]?(?:[1-9]\d{0,2}(?:[ ']\d{3})+(?!\d)(?:[.,]\d+)?  # 1 831,5 or 1'831.5
                |\d+(?:[.,]\d+)*\.?
                |[.,]\d+)
         (?:[eE][+-]?\d{1,3})?)
        \s*((?:[^\W\d_]|[°%'"])[^;,|\t\n]*|)""",
    re.VERBOSE,
)
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED: dict[Mark, re.Pattern[str]] = {
    ".": re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?"),
    ",": re.compile(r"[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?"),
}
MAX_LENGTH = 80


def plain(text: str) -> str:
    return (text if text.isascii() else text.translate(_PLAIN_CHARACTERS)).strip()


def split_quantity(text: str) -> tuple[str, str] | None:
    """The numeral and what may be its unit, or None if the text is not of that form."""
    match = _QUANTITY.fullmatch(plain(text)) if len(text) <= MAX_LENGTH else None
    return (match[1], match[2]) if match else None


def could_be_either(numeral: str) -> bool:
    """Whether its one mark could set off decimals or thousands, as in 1,831 and 1.831."""
    return _EITHER.fullmatch(numeral) is not None


def decimal_mark(numeral: str) -> Mark | None:
    """The decimal mark of whoever wrote this, if the numeral shows it."""
    point, comma = numeral.rfind("."), numeral.rfind(",")
    if point == comma or could_be_either(numeral):
        return None
    last: Mark = "." if point > comma else ","
    if numeral.count(last) == 1:
        return last
    return "," if last == "." else "."


def marks_shown(texts: Iterable[str]) -> set[Mark]:
    quantities = (split_quantity(text) for text in texts if "." in text or "," in text)
    return {mark for each in quantities if each and (mark := decimal_mark(each[0]))}


def mark_to_use(marks: set[Mark]) -> Mark | Literal["unsettled"] | None:
    """What a file's numerals settle: one mark, nothing at all, or a contradiction."""
    return "unsettled" if len(marks) > 1 else next(iter(marks), None)


def without_mark(value: float) -> str:
    """A number as text that cannot be misread, and that settles no other: 1.831 is 1831e-3."""
    mantissa, _, exponent = f"{value:.15g}".partition("e")
    whole, _, decimals = mantissa.partition(".")
    power = int(exponent or 0) - len(decimals)
    return whole + decimals + (f"e{power}" if power else "")


def read_numeral(numeral: str, mark: Mark | Literal["unsettled"] | None = None) -> float:
    """`mark` is what the rest of the file shows. With nothing shown, a point is a decimal point."""
    if could_be_either(numeral):
        if mark == "unsettled" or (mark is None and "," in numeral):
            whole, _, rest = numeral.replace(",", ".").partition(".")
            decimals = rest.rstrip("0") if rest.endswith("0") else rest + "0"
            raise ValueError(
                f"{numeral!r} is ambiguous: it could be {whole}{rest} or {whole}.{rest}, and the "
                f"rest of the file does not settle which; write {whole}{rest} or "
                f"{whole}.{decimals or 0}"
            )
        used: Mark = mark or "."
    else:
        used = decimal_mark(numeral) or "."
    thousands = "," if used == "." else "."
    if thousands in numeral and not _GROUPED[used].fullmatch(numeral):
        raise ValueError(f"{numeral!r} is not a number")
    digits = numeral.replace(thousands, "").replace(" ", "").replace("'", "")
    return float(digits.replace(",", "."))
