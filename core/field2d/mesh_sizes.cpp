#include "core/field2d/mesh_sizes.hpp"

#include <algorithm>
#include <cstdlib>

namespace fluxfront {
static double tune(const char* n, double v) {
    const char* e = std::getenv(n);
    return e ? std::atof(e) : v;
}

Mesh mesh_for_field(const MachineSection& section, const HalfCell& cell, double gap_radius, double refinement) {
    const double growth = tune("GROW", 0.7);     // of the size with distance
    const double detail_share = tune("DET", 1);  // of a detail's thickness
    constexpr double max_turn = 30 * degree;
    const double slot_pitch = 2 * section.stator.angle * gap_radius;
    const double pole_pitch = 2 * section.rotor.angle * gap_radius;
    const double at_gap = std::min(slot_pitch / tune("GS", 5), pole_pitch / tune("GP", 10));
    const double largest = std::min(pole_pitch / tune("LP", 4), slot_pitch / tune("LS", 1));
    const SizeField size = [&](Point point) {
        double wanted = std::min(largest, at_gap + growth * std::abs(norm(point) - gap_radius));
        for (const Detail& detail : cell.details) {
            wanted = std::min(wanted, detail_share * detail.size + growth * detail.along.distance(point));
        }
        return wanted / refinement;
    };
    return mesh_half_cell(cell, size, max_turn / std::max(1.0, refinement));
}

}  // namespace fluxfront
