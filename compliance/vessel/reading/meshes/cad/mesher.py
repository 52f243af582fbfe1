"""Triangles from a CAD file: `mesher.py FORMAT SECONDS MOST_TRIANGLES`, in a folder with `model`.

It runs as a process of its own, since the libraries can neither be interrupted nor be trusted to
survive a damaged file. It writes `triangles.npy` and `outcome.json`, and imports nothing of ours.
"""

import io
import json
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

# The mesh lies within this share of the hull's size of its surfaces: 0.4 mm on 10 m. Two such
# gaps are narrower than the cracks that are closed, so loose surfaces still join.
TOLERANCE = 4e-5
_MOST_BYTES = 4 << 30
_DEEPEST_BLOCK = 10
_RHINO_UNITS = {
    "Millimeters": "mm",
    "Centimeters": "cm",
    "Meters": "m",
    "Inches": "in",
    "Feet": "ft",
}


class Refused(Exception):
    pass


def of_surfaces(data: bytes, kind: Any) -> tuple[Any, dict[str, Any]]:
    """In metres. A first, coarse mesh finds the hull's size."""
    import cascadio
    import trimesh

    def mesh(**tolerance: Any) -> Any:
        scene = cascadio.load(data, kind, tol_angular=0.5, use_parallel=False, **tolerance)
        if not scene:
            raise Refused("it is damaged, or holds no surfaces")
        found: Any = trimesh.load(io.BytesIO(scene), file_type="glb", force="mesh", process=False)
        if not len(found.faces):
            raise Refused("it holds no surfaces, only curves or points")
        # cascadio gives STEP in metres and IGES in millimetres, whatever the file's own unit.
        return np.asarray(found.triangles) * (1e-3 if kind == "iges" else 1)

    size = np.ptp(mesh(tol_linear=0.05, tol_relative=True).reshape(-1, 3), axis=0).max()
    return mesh(tol_linear=float(1000 * size * TOLERANCE)), {}


class RhinoModel:
    """Rhino's library cannot mesh a surface, but gives the mesh that Rhino saved with it."""

    def __init__(self, data: bytes, most: int) -> None:
        import rhino3dm

        self.rhino: Any = rhino3dm
        self.file = self.rhino.File3dm.FromByteArray(data)
        if self.file is None:
            raise Refused("it is damaged, or from a later Rhino than the installed rhino3dm reads")
        self.layers = {layer.Id: layer for layer in self.file.Layers}
        self.objects = {each.Attributes.Id: each for each in self.file.Objects}
        self.not_read = Counter[str]()
        self.room = most

    def read(self) -> tuple[Any, dict[str, Any]]:
        """In the file's own unit."""
        placed = [o for o in self.objects.values() if not o.Attributes.IsInstanceDefinitionObject]
        meshes = [mesh for each in placed for mesh in self._meshes(each, 0)]
        if not meshes:
            raise Refused("it shows no surface or mesh")
        unit = _RHINO_UNITS.get(self.file.Settings.ModelUnitSystem.name)
        not_read = [f"{what} ({count})" for what, count in self.not_read.items()]
        return np.concatenate(meshes), {"unit": unit, "not_read": not_read}

    def _meshes(self, item: Any, depth: int) -> Iterator[Any]:
        rhino, shape, attributes = self.rhino, item.Geometry, item.Attributes
        layer = self.file.Layers.FindIndex(attributes.LayerIndex)
        on_layer = f"on the layer {layer.Name[:60]!r}" if layer else "on no layer"
        if attributes.Mode == rhino.ObjectMode.Hidden or not (
            attributes.Visible and self._shows(layer)
        ):
            self.not_read[f"hidden objects {on_layer}"] += 1
        elif isinstance(shape, rhino.InstanceReference):
            yield from self._block(shape, depth)
        elif isinstance(shape, rhino.Mesh):
            yield self._triangles(shape)
        elif isinstance(shape, rhino.Brep | rhino.Surface | rhino.SubD):
            for face in shape.Faces if isinstance(shape, rhino.Brep) else [shape]:
                mesh = face.GetMesh(rhino.MeshType.Any) if hasattr(face, "GetMesh") else None
                if mesh is None or not len(mesh.Faces):
                    raise Refused(
                        f"a surface {on_layer} was saved without its mesh. In Rhino, show the "
                        "hull shaded and save it without 'Save small', or run Mesh on it and "
                        "hide the surfaces; or export it as STEP"
                    )
                yield self._triangles(mesh)
        else:
            self.not_read["curves, points and notes"] += 1

    def _shows(self, layer: Any) -> bool:
        for _ in self.layers:  # bounded, as a damaged file's layers may hold each other
            if layer is None or not layer.Visible:
                break
            layer = self.layers.get(layer.ParentLayerId)
        return layer is None

    def _block(self, reference: Any, depth: int) -> Iterator[Any]:
        block = self.file.InstanceDefinitions.FindId(reference.ParentIdefId)
        members = [self.objects.get(each) for each in block.GetObjectIds()] if block else []
        if not members or any(each is None for each in members) or depth > _DEEPEST_BLOCK:
            raise Refused("a block's content is not in the file: explode or embed it in Rhino")
        move = np.array(
            [[getattr(reference.Xform, f"M{i}{j}") for j in range(4)] for i in range(3)]
        )
        for member in members:
            for triangles in self._meshes(member, depth + 1):
                yield triangles @ move[:, :3].T + move[:, 3]

    def _triangles(self, mesh: Any) -> Any:
        self.room -= len(mesh.Faces)
        if self.room < 0:
            raise Refused("it has more triangles than the limit; save it with a coarser mesh")
        points = np.array([(each.X, each.Y, each.Z) for each in mesh.Vertices]).reshape(-1, 3)
        faces = np.array([mesh.Faces[i] for i in range(len(mesh.Faces))], int).reshape(-1, 4)
        quads = faces[faces[:, 2] != faces[:, 3]]
        return points[np.concatenate([faces[:, :3], quads[:, [0, 2, 3]]])]


def _limit(seconds: int) -> None:
    """So that it also ends if the process that started it is killed."""
    if sys.platform != "win32":
        import resource

        for kind, most in ((resource.RLIMIT_CPU, seconds + 1), (resource.RLIMIT_DATA, _MOST_BYTES)):
            with suppress(ValueError, OSError):
                resource.setrlimit(kind, (most, most))


def main(kind: str, seconds: str, most: str) -> None:
    _limit(int(seconds))
    data = Path("model").read_bytes()
    try:
        is_rhino = kind == "rhino"
        triangles, outcome = (
            RhinoModel(data, int(most)).read() if is_rhino else of_surfaces(data, kind)
        )
        np.save("triangles.npy", triangles[: int(most) + 1])
        outcome["triangles"] = len(triangles)
    except Refused as refusal:
        outcome = {"refused": str(refusal)}
    except ImportError as error:
        outcome = {
            "refused": f"what reads it cannot be loaded ({error}); install keelcheck[cad] again"
        }
    Path("outcome.json").write_text(json.dumps(outcome), "ascii")


if __name__ == "__main__":
    main(*sys.argv[1:])
