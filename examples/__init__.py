"""The bundled vessels. Each is one self-contained JSON file."""

from pathlib import Path

from compliance.errors import InputError, nearest_hint

_FOLDER = Path(__file__).parent


def example_names() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.json"))


def example_text(name: str) -> str:
    names = example_names()
    if name not in names:
        raise InputError.at("", f"there is no example {name!r}{nearest_hint(name, names)}")
    return (_FOLDER / f"{name}.json").read_text(encoding="utf-8")
