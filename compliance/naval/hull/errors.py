"""Why a hull gives no answer. The text of each is fit to show to the user."""


class ShapeError(ValueError):
    """The triangles do not describe a hull."""


class FloatingError(ValueError):
    """No floating position was found for this weight."""


def place(x: float, y: float, z: float) -> str:
    return ", ".join(f"{n} = {round(v, 3) + 0:g}" for n, v in zip("xyz", (x, y, z), strict=True))
