"""Closures for the arithmetic operators.

Each has three forms: for two formulas, and for a coefficient on the left or on the right. Most
operands in a standard are coefficients, and the calls saved are most of the time taken.
"""

from collections.abc import Callable
from typing import Any

from compliance.language.pack import Closure
from compliance.language.unknown import power

Form = Callable[[Any, Any], Closure]

FORMS: dict[str, tuple[Form, Form, Form]] = {
    "+": (
        lambda a, b: lambda fact: a(fact) + b(fact),
        lambda k, b: lambda fact: k + b(fact),
        lambda a, k: lambda fact: a(fact) + k,
    ),
    "-": (
        lambda a, b: lambda fact: a(fact) - b(fact),
        lambda k, b: lambda fact: k - b(fact),
        lambda a, k: lambda fact: a(fact) - k,
    ),
    "*": (
        lambda a, b: lambda fact: a(fact) * b(fact),
        lambda k, b: lambda fact: k * b(fact),
        lambda a, k: lambda fact: a(fact) * k,
    ),
    "/": (
        lambda a, b: lambda fact: a(fact) / b(fact),
        lambda k, b: lambda fact: k / b(fact),
        lambda a, k: lambda fact: a(fact) / k,
    ),
}


def forms_of(apply: Callable[[Any, Any], Any]) -> tuple[Form, Form, Form]:
    return (
        lambda a, b: lambda fact: apply(a(fact), b(fact)),
        lambda k, b: lambda fact: apply(k, b(fact)),
        lambda a, k: lambda fact: apply(a(fact), k),
    )


FORMS["**"] = forms_of(power)
