"""How the faces of a mesh join up. A face is three indices into an array of vertices."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]


def half_edges(faces: Indices) -> tuple[Indices, Indices]:
    """The start and end of every side. Side k of face f comes at 3·f + k."""
    return faces.ravel(), np.roll(faces, -1, axis=1).ravel()


def edge_keys(starts: Indices, ends: Indices) -> Indices:
    """A number for each edge, the same whichever way it runs."""
    keys: Indices = np.minimum(starts, ends) << 32 | np.maximum(starts, ends)
    return keys


def free_sides(faces: Indices) -> Indices:
    """The half-edges that no other face shares."""
    _, first, uses = np.unique(edge_keys(*half_edges(faces)), return_index=True, return_counts=True)
    return np.compress(uses == 1, first)


def uncancelled(starts: Indices, ends: Indices) -> tuple[Indices, Indices]:
    """The directed edges left when opposite ones cancel. Those of faces form closed loops."""
    if np.array_equal(np.sort(starts << 32 | ends), np.sort(ends << 32 | starts)):
        return starts[:0], ends[:0]  # the usual case, told without the slower indirect sort
    keys, edge = np.unique(edge_keys(starts, ends), return_inverse=True)
    net = np.bincount(edge, np.sign(ends - starts), len(keys)).astype(np.intp)
    keys, rising = np.repeat(keys, np.abs(net)), np.repeat(net > 0, np.abs(net))
    low, high = keys >> 32, keys & 0xFFFFFFFF
    return np.where(rising, low, high), np.where(rising, high, low)


def connected(count: int, first: Indices, second: Indices) -> Indices:
    """For each of `count` nodes, the lowest node that the links join it to."""
    root = np.arange(count)
    while len(first):
        np.minimum.at(root, np.maximum(first, second), np.minimum(first, second))
        while not np.array_equal(higher := root[root], root):
            root = higher
        first, second = root[first], root[second]
        apart = first != second
        first, second = first[apart], second[apart]
    return root


def numbered(labels: Indices) -> Indices:
    """The labels replaced by 0, 1, 2 and so on."""
    return np.unique(labels, return_inverse=True)[1].reshape(labels.shape)


def spans(starts: Indices, stops: Indices) -> tuple[Indices, Indices]:
    """Every number of every range, with the range that it belongs to: (range, number)."""
    lengths = stops - starts
    owner = np.repeat(np.arange(len(lengths)), lengths)
    return owner, np.arange(len(owner)) + np.repeat(stops - np.cumsum(lengths), lengths)


def loops(starts: Indices, ends: Indices) -> list[list[int]]:
    """The directed edges, by index, chained end to start for as long as each chain goes on."""
    leaving: dict[int, list[int]] = {}
    for edge, start in enumerate(starts.tolist()):
        leaving.setdefault(start, []).append(edge)
    arrives: list[int] = ends.tolist()
    chains = []
    for waiting in leaving.values():
        while waiting:
            chain = [waiting.pop()]
            while onward := leaving.get(arrives[chain[-1]]):
                chain.append(onward.pop())
            chains.append(chain)
    return chains


def area_vectors(triangles: Floats) -> Floats:
    """Each triangle's normal, as long as its area."""
    return np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]) / 2


def cone_volumes(triangles: Floats) -> Floats:
    """The signed volume between each triangle and the origin."""
    volumes: Floats = np.einsum("ij,ij->i", area_vectors(triangles), triangles[:, 0]) / 3
    return volumes
