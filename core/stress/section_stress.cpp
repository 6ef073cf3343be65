#include "core/stress/section_stress.hpp"

#include <algorithm>

namespace fluxfront {
namespace {

/// A cut, with the force and moment through it: those of the nodes on its left, in the elements that it crosses.
struct Cut {
    Point start;
    Point direction;
    Point end;
    int mirror_line = -1;  ///< the line of symmetry that it ends on, if any
    Point force;
    double moment = 0;  ///< about `start`

    double offset(Point point) const { return cross(direction, point - start); }
    double length() const { return norm(end - start); }

    void add_element(const SolidMesh& mesh, const PlaneStressSolution& solution, int element) {
        for (int i = 0; i < 6; ++i) {
            const Point node = mesh.nodes[mesh.elements[element].nodes[i]];
            if (offset(node) > 0) {
                force = force + solution.element_forces[element][i];
                moment += cross(node - start, solution.element_forces[element][i]);
            }
        }
    }

    double membrane_stress() const { return std::abs(cross(direction, force)) / length(); }

    double linearised_stress() const {
        const double bending = 6 * std::abs(moment - cross(0.5 * (end - start), force)) / square(length());
        return std::sqrt(square(membrane_stress() + bending) + 3 * square(dot(direction, force) / length()));
    }
};

/// Walks from element to element until the cut leaves the solid.
Cut cut_through(const SolidMesh& mesh, const PlaneStressSolution& solution, int element, Cut cut) {
    while (true) {
        cut.add_element(mesh, solution, element);
        const SolidElement& crossed = mesh.elements[element];
        const auto corner = [&](int i) { return mesh.nodes[crossed.nodes[i % 3]]; };
        int exit = 0;  // the side that runs from the right of the cut to its left
        while (exit < 2 && (cut.offset(corner(exit)) > 0 || cut.offset(corner(exit + 1)) <= 0)) {
            ++exit;
        }
        element = crossed.neighbours[exit];
        if (element < 0) {
            const Point right = corner(exit);
            const Point left = corner(exit + 1);
            cut.end = right + cut.offset(right) / (cut.offset(right) - cut.offset(left)) * (left - right);
            for (int line = 0; line < 2; ++line) {
                cut.mirror_line = mesh.on_mirror(0.5 * (left + right), line) ? line : cut.mirror_line;
            }
            return cut;
        }
    }
}

/// Whether a cut is shorter than the elements resolve. A slender post is thinner than its elements too, but unlike a
/// tip it is as thick half a side further on.
bool crosses_tip(const SolidMesh& mesh, const PlaneStressSolution& solution, const BoundarySide& side, const Cut& cut) {
    constexpr double shortest_resolved = 0.2;  // of a side's length
    constexpr double nearly_parallel = 0.8;
    return cut.length() < shortest_resolved * side.length() &&
           cut.length() <
               nearly_parallel * cut_through(mesh, solution, side.element, {side.middle(), cut.direction}).length();
}

/// A cut that meets a line of symmetry is turned square to it. It is then half of a section with no bending or shear.
SectionStress section_from(const SolidMesh& mesh, const PlaneStressSolution& solution, const BoundarySide& side,
                           Point start, Point direction) {
    constexpr double least_entry_cosine = 0.1;
    Cut cut = cut_through(mesh, solution, side.element, {start, direction});
    if (cut.mirror_line >= 0) {
        const Point line = mesh.mirror_lines[cut.mirror_line];
        const Point square_on = rotated(line, cross(line, start) > 0 ? -pi / 2 : pi / 2);
        if (-dot(square_on, side.outward()) < least_entry_cosine) {
            return {};
        }
        cut = cut_through(mesh, solution, side.element, {start, square_on});
    }
    if (crosses_tip(mesh, solution, side, cut)) {
        return {};
    }
    return {cut.mirror_line >= 0 ? cut.membrane_stress() : cut.linearised_stress(), cut.start, cut.end};
}

/// By node, the angle by which the free surface turns there: negative in a notch, positive at a tip.
std::vector<double> surface_turns(const SolidMesh& mesh) {
    std::vector<Point> arriving(mesh.nodes.size());
    for (const BoundarySide& side : mesh.boundary) {
        if (!side.mirror) {
            arriving[mesh.elements[side.element].nodes[(side.side + 1) % 3]] = side.to - side.from;
        }
    }
    std::vector<double> turns(mesh.nodes.size());
    for (const BoundarySide& side : mesh.boundary) {
        const int node = mesh.elements[side.element].nodes[side.side];
        if (!side.mirror && norm(arriving[node]) > 0) {
            turns[node] = angle_between(arriving[node], side.to - side.from);
        }
    }
    return turns;
}

}  // namespace

SectionStress worst_section(const SolidMesh& mesh, const PlaneStressSolution& solution) {
    constexpr double beside_corner = 1e-3;  // of a side's length, so that no cut starts on a node
    constexpr double fan_step = 5 * degree;
    const std::vector<double> turns = surface_turns(mesh);
    SectionStress worst;
    for (const BoundarySide& side : mesh.boundary) {
        for (int end = 0; end < 2 && !side.mirror; ++end) {
            const double turn = turns[mesh.elements[side.element].nodes[(side.side + end) % 3]];
            const int cuts = 1 + static_cast<int>(std::max(0.0, -turn / 2) / fan_step);
            const Point start = side.from + (end == 0 ? beside_corner : 1 - beside_corner) * (side.to - side.from);
            for (int i = 0; i < cuts; ++i) {
                const Point direction = rotated(side.outward(), pi + (end == 0 ? i : -i) * fan_step);
                const SectionStress section = section_from(mesh, solution, side, start, direction);
                if (section.stress > worst.stress) {
                    worst = section;
                }
            }
        }
    }
    return worst;
}

}  // namespace fluxfront
