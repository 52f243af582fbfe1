"""A Wigley hull as STEP, IGES and Rhino files. Its surfaces are exactly quadratic patches."""

import base64

import numpy as np


def wigley_patches(length=10.0, beam=2.0, draught=0.625, depth=1.25):
    """The 3 × 3 control points of each patch: both bottoms, both sides and the deck."""
    along = [(0, 0), (length / 2, beam), (length, 0)]
    sections = [[(0, 0), (1, draught / 2), (1, draught)]]
    sections += [[(1, draught), (1, (draught + depth) / 2), (1, depth)]]
    sections += [[(-y, z) for y, z in section] for section in sections]
    sections += [[(1, depth), (0, depth), (-1, depth)]]
    return np.array([[[(x, b * y, z) for y, z in s] for x, b in along] for s in sections], float)


def step(patches, prefix=".MILLI."):
    lines = [
        "APPLICATION_CONTEXT('design')",
        "PRODUCT_CONTEXT('',#1,'mechanical')",
        "PRODUCT('hull','hull','',(#2))",
        "PRODUCT_DEFINITION_FORMATION('','',#3)",
        "PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design')",
        "PRODUCT_DEFINITION('design','',#4,#5)",
        "PRODUCT_DEFINITION_SHAPE('','',#6)",
        f"(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT({prefix},.METRE.))",
        "(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))",
        "(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNIT_ASSIGNED_CONTEXT((#8,#9)) "
        "REPRESENTATION_CONTEXT('',''))",
    ]

    def add(line):
        lines.append(line)
        return f"#{len(lines)}"

    def listed(parts):
        return f"({','.join(parts)})"

    surfaces = []
    for patch in patches:
        points = [[listed(f"{c:.6f}" for c in point) for point in row] for row in patch]
        net = listed([listed([add(f"CARTESIAN_POINT('',{p})") for p in row]) for row in points])
        knots = "(3,3),(3,3),(0.,1.),(0.,1.),.UNSPECIFIED."
        surfaces.append(
            add(f"B_SPLINE_SURFACE_WITH_KNOTS('',2,2,{net},.UNSPECIFIED.,.F.,.F.,.F.,{knots})")
        )
    whole = add(f"GEOMETRIC_SET('',{listed(surfaces)})")
    shape = add(f"GEOMETRICALLY_BOUNDED_SURFACE_SHAPE_REPRESENTATION('',({whole}),#10)")
    add(f"SHAPE_DEFINITION_REPRESENTATION(#7,{shape})")
    data = "".join(f"#{number} = {line};\n" for number, line in enumerate(lines, 1))
    return (
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
        "FILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\n"
        f"DATA;\n{data}ENDSEC;\nEND-ISO-10303-21;\n"
    ).encode()


def iges(patches, unit="4,2HFT"):
    heading = ["1H,,1H;,1Hh,1Hh,1Hh,1Hh,32,38,6,308,15,1Hh,1.,", f"{unit},1,0.1,13H000101.000000,"]
    heading.append("1E-6,100.,1Hh,1Hh,11,0;")
    directory, parameters = [], []
    for patch in patches:
        rows = ["128,2,2,2,2,0,0,1,0,0,", *["0.,0.,0.,1.,1.,1.,"] * 2, "1.," * 9]
        rows += [f"{x:.6f},{y:.6f},{z:.6f}," for x, y, z in patch.reshape(-1, 3)] + ["0.,1.,0.,1.;"]
        first = (128, len(parameters) + 1, 0, 0, 0, 0, 0, 0, "00000000")
        parameters += [f"{row:64}{len(directory) + 1:8}" for row in rows]
        directory += [
            "".join(f"{f:>8}" for f in each) for each in (first, (128, 0, 0, len(rows), 0))
        ]
    parts = {"S": ["hull"], "G": heading, "D": directory, "P": parameters}
    parts["T"] = ["".join(f"{letter}{len(rows):7}" for letter, rows in parts.items())]
    lines = (f"{row:72}{k}{n:7}\n" for k, rows in parts.items() for n, row in enumerate(rows, 1))
    return "".join(lines).encode()


def rhino_mesh(triangles):
    import rhino3dm

    mesh = rhino3dm.Mesh()
    points, faces = np.unique(triangles.reshape(-1, 3), axis=0, return_inverse=True)
    for point in points.tolist():
        mesh.Vertices.Add(*point)
    for face in faces.reshape(-1, 3).tolist():
        mesh.Faces.AddFace(*face)
    return mesh


def rhino(fill, unit="Millimeters"):
    """`fill` adds the objects to a model with the layers Hull and, hidden, Old."""
    import rhino3dm

    model = rhino3dm.File3dm()
    model.Settings.ModelUnitSystem = getattr(rhino3dm.UnitSystem, unit)
    for name in ("Hull", "Old"):
        layer = rhino3dm.Layer()
        layer.Name, layer.Visible = name, name == "Hull"
        model.Layers.Add(layer)
    fill(model)
    return base64.b64decode(model.Encode())
