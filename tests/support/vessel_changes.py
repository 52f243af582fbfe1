"""Walks a vessel document beside its schema, to remove or rewrite its inputs."""

import copy
import json

from compliance.examples import example_text
from compliance.vessel.shape import vessel_shape


def example(name, **fields):
    return json.loads(example_text(name)) | fields


def places(document, shape=None, path=()):
    """The path and shape of every field, outermost first. A curve is one field."""
    shape = shape or vessel_shape()
    if shape.kind == "record" and isinstance(document, dict):
        children = [(key, shape.fields[key]) for key in document if key in shape.fields]
    elif shape.kind in ("list", "mapping") and isinstance(document, list | dict):
        keys = range(len(document)) if isinstance(document, list) else document
        children = [(key, shape.item) for key in keys]
    else:
        children = []
    for key, child in children:
        yield (*path, key), child
        yield from places(document[key], child, (*path, key))


def value_at(document, path):
    for step in path:
        document = document[step]
    return document


def changed(document, values):
    document = copy.deepcopy(document)
    for path, value in values.items():
        value_at(document, path[:-1])[path[-1]] = value
    return document


def without(document, paths):
    document = copy.deepcopy(document)
    for path in sorted(set(paths), key=len, reverse=True):
        del value_at(document, path[:-1])[path[-1]]
    return document
