"""Drawings for the tests of import: made with ezdxf, or exported and then disguised."""

import cmath
import math

import ezdxf
import pytest
from ezdxf.math import Matrix44

from program import ROOT

SHARED = ROOT.parent / "shared/data"
needs_shared = pytest.mark.skipif(not (SHARED / "drawings").is_dir(), reason="../shared/data is absent")
MAGNET = [(50, -14), (54, -14), (54, 14), (50, 14)]


def flags(*settings):
    return [word for setting in settings for word in ("--set", setting)]


def turned(points, degrees):
    return [(z.real, z.imag) for z in (complex(*point) * cmath.rect(1, math.radians(degrees)) for point in points)]


def motor(holes=(MAGNET,), poles=8, slots=24, stator=True, rotor=True):
    """Diameters of 200, 120, 118 and 40 mm. Each pole has these holes."""
    drawing = ezdxf.new(units=4)
    space = drawing.modelspace()
    mouth = math.degrees(math.asin(1.5 / 60))
    x = math.sqrt(60 ** 2 - 1.5 ** 2)
    for slot in range(slots if stator else 0):
        wall = [(x, -1.5), (61, -1.5), (62, -4), (82, -5), (82, 5), (62, 4), (61, 1.5), (x, 1.5)]
        space.add_lwpolyline(turned(wall, 360 * slot / slots), dxfattribs={"layer": "SLOTS"})
        space.add_arc((0, 0), 60, 360 * slot / slots + mouth, 360 * (slot + 1) / slots - mouth)
    for radius in [100] * stator + [59, 20] * rotor:
        space.add_circle((0, 0), radius)
    for pole in range(poles if rotor else 0):
        for hole in holes:
            space.add_lwpolyline(turned(hole, 360 * pole / poles), close=True, dxfattribs={"layer": "CUTS"})
    return drawing


def disguise_dxf(path, random, keep_layers=True):
    """Turned, shifted, in another unit, and as loose lines and arcs in any order."""
    code, scale = random.choice([(1, 1 / 25.4), (5, 0.1), (6, 0.001)])
    move = (Matrix44.z_rotate(random.uniform(0, 7)) @ Matrix44.translate(random.uniform(-500, 500), 321, 0)
            @ Matrix44.scale(scale))
    pieces = [piece for entity in ezdxf.readfile(path).modelspace() for piece in entity.virtual_entities()]
    random.shuffle(pieces)
    drawing = ezdxf.new(units=code)
    for piece in pieces:
        piece.transform(move)
        style = {"layer": piece.dxf.layer if keep_layers else "0"}
        if piece.dxftype() == "LINE":
            drawing.modelspace().add_line(piece.dxf.start, piece.dxf.end, style)
        else:
            drawing.modelspace().add_arc(piece.dxf.center, piece.dxf.radius, piece.dxf.start_angle, piece.dxf.end_angle,
                                         dxfattribs=style)
    drawing.saveas(path)


def disguise_femm(path, random):
    unit, scale = random.choice([("inches", 1 / 25.4), ("centimeters", 0.1), ("meters", 0.001)])
    turn, shift = random.uniform(0, 360), complex(random.uniform(-500, 500), 321)
    lines = path.read_text().splitlines()
    for at, line in enumerate(lines):
        key, _, value = line.partition(" = ")
        if key in ("[LengthUnits]", "[Depth]"):
            lines[at] = f"{key} = {float(value) * scale if key == '[Depth]' else unit}"
        elif key in ("[NumPoints]", "[NumSegments]", "[NumArcSegments]", "[NumBlockLabels]"):
            rows = [row.split("\t") for row in lines[at + 1:at + 1 + int(value)]]
            for row in rows if key in ("[NumPoints]", "[NumBlockLabels]") else []:
                place = (complex(float(row[0]), float(row[1])) * cmath.rect(1, math.radians(turn)) + shift) * scale
                row[:2] = repr(place.real), repr(place.imag)
                if key == "[NumBlockLabels]":
                    row[5] = repr(float(row[5]) + turn)
            if key != "[NumPoints]":
                random.shuffle(rows)
            lines[at + 1:at + 1 + len(rows)] = map("\t".join, rows)
    path.write_text("\n".join(lines))


def solve(fluxfront, problem, d, q, *more):
    """The flux linkage, as a complex number, and the torque."""
    point = fluxfront.json("analyze", problem, "--speed", 0, f"--id={d}", f"--iq={q}", *more)
    return complex(point["flux_d_Wb"], point["flux_q_Wb"]), point["torque_Nm"]
