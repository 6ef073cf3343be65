"""Reads and solves a .fem file as FEMM documents it, with Gmsh and SciPy. Debian has no FEMM."""

import cmath
import math
import re

import meshio
import numpy as np
from scipy import sparse
from scipy.interpolate import PchipInterpolator
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import spsolve

MU0 = 4e-7 * math.pi


def cross(a, b):
    return (np.conj(a) * b).imag


class FemmModel:

    def __init__(self, text):

        def table(name):
            count, rest = re.search(rf"\[{name}\] = (\d+)\n(.*)", text, re.S).groups()
            return [line.split("\t") for line in rest.split("\n")[:int(count)]]

        assert "[LengthUnits] = millimeters" in text
        self.depth = float(re.search(r"\[Depth\] = (\S+)", text)[1]) / 1e3
        self.materials = re.findall("<BeginBlock>(.*?)<EndBlock>", text, re.S)
        self.currents = [0, *map(float, re.findall(r"<TotalAmps_re> = (\S+)", text))]
        self.points = [complex(float(row[0]), float(row[1])) for row in table("NumPoints")]
        self.labels, self.holes = table("NumBlockLabels"), table("NumHoles")
        self.lines = [(int(row[0]), int(row[1]), int(row[3])) for row in table("NumSegments")]
        for row in table("NumArcSegments"):
            self.add_arc(int(row[0]), int(row[1]), math.radians(float(row[2])), math.radians(float(row[3])),
                         int(row[4]))

    def add_arc(self, first, last, sweep, step, boundary):
        start, end = self.points[first], self.points[last]
        centre = (start + end) / 2 + 0.5j * (end - start) / math.tan(sweep / 2)
        count = math.ceil(sweep / step)
        chain = [first, *range(len(self.points), len(self.points) + count - 1), last]
        self.points += [centre + (start - centre) * cmath.rect(1, sweep * i / count) for i in range(1, count)]
        self.lines += [(a, b, boundary) for a, b in zip(chain, chain[1:])]

    def mesh(self, program):
        """Every line lies in one large square, whose triangles then fall into regions."""
        reach = 1.5 * max(map(abs, self.points))
        count, lines = len(self.points), len(self.lines)
        corners = [reach * cmath.rect(1, math.pi / 2 * k) for k in range(4)]
        sizes = np.full(count + 4, reach / 20)
        for a, b, _ in self.lines:
            sizes[[a, b]] = np.minimum(sizes[[a, b]], 1.2 * abs(self.points[a] - self.points[b]))
        sides = [(a, b) for a, b, _ in self.lines] + [(count + k, count + (k + 1) % 4) for k in range(4)]
        program.write(
            "femm.geo", "\n".join([
                *(f"Point({i + 1}) = {{{at.real}, {at.imag}, 0, {sizes[i]}}};"
                  for i, at in enumerate(self.points + corners)),
                *(f"Line({i + 1}) = {{{a + 1}, {b + 1}}};" for i, (a, b) in enumerate(sides)),
                f"Curve Loop(1) = {{{lines + 1}:{lines + 4}}}; Plane Surface(1) = {{1}};",
                f"Curve{{1:{lines}}} In Surface{{1}};",
                ""
            ]))
        program.other("gmsh", "-2", "-format", "msh2", "femm.geo")
        mesh = meshio.read(program.folder / "femm.msh", "gmsh")
        self.nodes = (mesh.points[:, 0] + 1j * mesh.points[:, 1]) / 1e3
        self.triangles, walls = mesh.cells_dict["triangle"], mesh.cells_dict["line"]
        boundaries = np.array([0, *(line[2] for line in self.lines), 0, 0, 0, 0])
        self.fixed = np.unique(walls[boundaries[mesh.cell_data_dict["gmsh:geometrical"]["line"]] == 1])

        def keys(pairs):
            return pairs.min(axis=-1).astype(np.int64) * len(self.nodes) + pairs.max(axis=-1)

        edges = keys(np.stack([self.triangles, np.roll(self.triangles, 1, axis=1)], axis=-1))
        owners, places = np.nonzero(~np.isin(edges, keys(walls)))
        touches = sparse.coo_matrix((np.ones(len(owners)), (owners, np.unique(edges[owners, places],
                                                                              return_inverse=True)[1]))).tocsr()
        count, self.regions = connected_components(touches @ touches.T)
        found = [self.region_at(row) for row in self.labels + self.holes]
        assert len(set(found)) == len(found) == count - 1, "each region but the outside needs exactly one label"

    def region_at(self, row):
        rays = self.nodes[self.triangles] - complex(float(row[0]), float(row[1])) / 1e3
        turns = cross(rays, np.roll(rays, 1, axis=1))
        return self.regions[np.argmax((turns >= 0).all(axis=1) | (turns <= 0).all(axis=1))]

    def fill(self):
        corners = self.nodes[self.triangles]
        twice = cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        self.areas, self.centres = abs(twice) / 2, corners.mean(axis=1)
        self.curls = (np.roll(corners, 1, axis=1) - np.roll(corners, -1, axis=1)) / twice[:, None]
        self.nu, self.density = np.zeros(len(twice)), np.zeros(len(twice))
        self.coercivity, self.steels = np.zeros(len(twice), complex), []
        for row in self.labels:
            inside = self.regions == self.region_at(row)
            block = self.materials[int(row[2]) - 1]
            value = {key: float(number) for key, number in re.findall(r"<(\w+)> = ([-\d.e+]+)\n", block)}
            self.nu[inside] = 1 / (MU0 * value["Mu_x"])
            self.density[inside] = self.currents[int(row[4])] * int(row[7]) / self.areas[inside].sum()
            angle = eval(row[9].strip('"'), {"theta": np.angle(self.centres[inside], deg=True)}) if row[9:] else float(
                row[5])
            self.coercivity[inside] = value["H_c"] * np.exp(1j * np.radians(angle))
            if value["BHPoints"]:
                b, h = np.array(re.findall(r"(\S+)\t(\S+)", block), float).T
                self.steels.append((inside, PchipInterpolator(value["LamFill"] * b + (1 - value["LamFill"]) * MU0 * h,
                                                              h)))
            if float(row[3]) > 0:
                self.gap = inside

    def torque(self, program):
        """On the inner part [N m], by Arkkio's integral over the one region that has a mesh size."""
        self.mesh(program)
        self.fill()
        free = np.setdiff1d(self.triangles[self.nu > 0], self.fixed)
        potential = np.zeros(len(self.nodes))
        for _ in range(60):
            flux = (self.curls * potential[self.triangles]).sum(axis=1)
            size, slope = abs(flux) + 1e-9, self.nu.copy()
            for inside, curve in self.steels:
                self.nu[inside], slope[inside] = curve(size[inside]) / size[inside], curve(size[inside], 1)
            along = (self.curls.conj() * (flux / size)[:, None]).real
            blocks = self.areas[:, None,
                                None] * (self.nu[:, None, None] *
                                         (self.curls.conj()[:, :, None] * self.curls[:, None, :]).real +
                                         (slope - self.nu)[:, None, None] * along[:, :, None] * along[:, None, :])
            matrix = sparse.coo_matrix((blocks.ravel(), (np.repeat(self.triangles, 3), np.tile(self.triangles,
                                                                                               3).ravel()))).tocsc()
            loads = self.areas[:, None] * (self.density[:, None] / 3 -
                                           (self.curls.conj() * (self.nu * flux - self.coercivity)[:, None]).real)
            step = spsolve(matrix[free][:, free],
                           np.bincount(self.triangles.ravel(), loads.ravel())[free], "MMD_AT_PLUS_A")
            potential[free] += step
            if abs(step).max() < 1e-4 * abs(potential).max():
                radii = abs(self.nodes[self.triangles[self.gap]])
                polar = (flux * self.centres.conj() / abs(self.centres))[self.gap]
                return self.depth / (MU0 * np.ptp(radii)) * (polar.real * polar.imag *
                                                             (abs(self.centres) * self.areas)[self.gap]).sum()
        raise AssertionError("the field does not converge")
