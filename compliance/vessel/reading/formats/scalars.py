"""Text that YAML leaves for its field to make sense of."""


class Unquoted(str):
    """A scalar without quotes: a number, a flag or text, as its field requires."""


class InBrackets(Unquoted):
    """One inside [] or {}, where a comma cannot be a decimal mark."""
