#include "models/topologies/axial_flux/disc_layout.hpp"

#include <algorithm>

namespace fluxfront {
namespace {

constexpr double air_reach = 0.7;  // in pole pitches: the energy of a pole's field falls to 1 % over it

void append_cuts(std::vector<double>& edges, const std::vector<double>& cuts, double from, double to) {
    for (const double share : cuts) {
        edges.push_back(std::lerp(from, to, share));
    }
}

int count_of(const std::vector<double>& cuts) {
    return static_cast<int>(cuts.size());
}

}  // namespace

DiscLayout::DiscLayout(const AxialBody& body, const Symmetry& symmetry, double density)
    : body_(body),
      symmetry_(symmetry),
      density_(density),
      smallest_(std::max(body.air_gap + (body.rotor.spokes ? 0 : body.rotor.height / 4), body.pole_pitch() / 30)),
      gap_layers_(static_cast<int>(density * body.air_gap / smallest_ / 1.4)) {
    sliding_gap = body.air_gap / (2 * gap_layers_ + 1);
    tooth_cuts_ = cuts(body.slot.tooth_width, Fine::both);
    if (body.has_tips()) {
        tip_cuts_ = cuts((body.slot_width - body.slot.opening_width) / 2, Fine::end);
    }
    opening_cuts_ = cuts(body.slot.opening_width / 2, Fine::start);
    // A magnet's face needs enough blocks to resolve the slotting field. A steel face is nearly an equipotential.
    const double fewest = (body.rotor.spokes ? 1.5 : 4) * body.pole_pitch() / body.slot_pitch();
    const double arc = body.rotor.pole_arc;
    pole_cuts_ = cuts(arc * body.pole_pitch(), Fine::both, arc * fewest);
    between_cuts_ = cuts((1 - arc) * body.pole_pitch(), Fine::both, std::max(2.5, (1 - arc) * fewest));
    tooth_columns = {count_of(tooth_cuts_), count_of(tip_cuts_), 2 * count_of(opening_cuts_)};
    pole_columns = {count_of(pole_cuts_), 0, count_of(between_cuts_)};
}

/// At a density of 1, a block's size is the smallest size plus its distance from the edge.
std::vector<double> DiscLayout::cuts(double length, Fine fine, double fewest) const {
    const double sides = fine == Fine::both ? 2 : 1;
    const double needed = std::log1p(length / sides / smallest_);
    const int count = std::max(1, static_cast<int>(std::lround(density_ * std::max(fewest, sides * needed))));
    const double grading = needed * std::min(1.0, sides * needed / fewest);
    const auto from_edge = [&](double share) {
        return std::expm1(grading * sides * share) / std::expm1(grading) / sides;
    };
    std::vector<double> shares;
    for (int i = 0; i < count; ++i) {
        const double share = 1.0 * i / count;
        const bool nearer_start = fine == Fine::start || (fine == Fine::both && share <= 0.5);
        shares.push_back(nearer_start ? from_edge(share) : 1 - from_edge(1 - share));
    }
    return shares;
}

void DiscLayout::extend(std::vector<double>& edges, double to, Fine fine, double fewest) const {
    const double from = edges.back();
    edges.pop_back();
    append_cuts(edges, cuts(std::abs(to - from), fine, fewest), from, to);
    edges.push_back(to);
}

std::vector<double> DiscLayout::radii() const {
    const auto margin = [&](const EndWinding& ends) {
        return std::max(air_reach * body_.pole_pitch(), 1.5 * ends.overhang);
    };
    std::vector<double> all = {std::max(body_.shaft_radius, body_.inner_radius - margin(body_.inner_ends))};
    extend(all, body_.inner_radius, Fine::end);
    extend(all, body_.outer_radius, Fine::both, 3);
    extend(all, body_.outer_radius + margin(body_.outer_ends), Fine::start);
    return all;
}

PolarGrid DiscLayout::comb(const std::vector<double>& radii, std::vector<double> planes, int cells,
                           const std::function<std::vector<double>(double)>& cell_angles, double pitch) const {
    std::vector<std::vector<double>> angles;
    for (const double radius : radii) {
        std::vector<double>& row = angles.emplace_back();
        const std::vector<double> of_cell = cell_angles(std::clamp(radius, body_.inner_radius, body_.outer_radius));
        for (int cell = 0; cell < cells; ++cell) {
            std::ranges::transform(of_cell, std::back_inserter(row),
                                   [&](double angle) { return angle + cell * pitch; });
        }
    }
    return {radii, std::move(angles), std::move(planes), cells * pitch, symmetry_.sector_sign};
}

PolarGrid DiscLayout::stator(const std::vector<double>& radii, std::optional<double> shaped_at) const {
    const double face = body_.air_gap / 2;
    std::vector<double> planes;
    for (int layer = gap_layers_; layer >= 0; --layer) {
        planes.push_back(face - layer * sliding_gap);
    }
    extend(planes, face + body_.slot.tip_depth, Fine::start, 0.5);
    extend(planes, face + body_.slot_depth(), Fine::start);
    const double yoke_layers = std::max(1.0, std::round(density_));
    for (double layer = 1; layer <= yoke_layers; ++layer) {
        planes.push_back(face + body_.slot_depth() + layer / yoke_layers * body_.slot.yoke_depth);
    }
    const double half_pitch = pi / body_.winding.slots;
    const auto cell_angles = [&](double radius) {
        const double wall = half_pitch - strip_angle(body_.slot_width, shaped_at.value_or(radius));
        const double lip = half_pitch - strip_angle(body_.slot.opening_width, shaped_at.value_or(radius));
        std::vector<double> angles;
        append_cuts(angles, tooth_cuts_, -wall, wall);
        std::vector<double> half_slot;
        append_cuts(half_slot, tip_cuts_, wall, lip);
        append_cuts(half_slot, opening_cuts_, lip, half_pitch);
        angles.insert(angles.end(), half_slot.begin(), half_slot.end());
        angles.push_back(half_pitch);
        std::transform(half_slot.rbegin(), half_slot.rend() - 1, std::back_inserter(angles),
                       [&](double angle) { return 2 * half_pitch - angle; });
        return angles;
    };
    return comb(radii, std::move(planes), symmetry_.slots, cell_angles, 2 * half_pitch);
}

PolarGrid DiscLayout::rotor(const std::vector<double>& radii, std::optional<double> shaped_at) const {
    const DiscRotor& disc = body_.rotor;
    const double face = -body_.air_gap / 2;
    std::vector<double> planes;
    for (int layer = gap_layers_; layer >= 0; --layer) {
        planes.push_back(face + layer * sliding_gap);
    }
    extend(planes, face - disc.height, disc.spokes ? Fine::both : Fine::start, 2);
    if (disc.spokes) {
        const bool mirrored = body_.layout == AxialLayout::two_stators;
        extend(planes, face - disc.height - (mirrored ? disc.disc : air_reach * body_.pole_pitch()), Fine::start);
    } else {
        extend(planes, face - disc.height - disc.disc, Fine::start);
    }
    std::ranges::reverse(planes);
    const double half_pitch = pi / body_.winding.poles;
    const auto cell_angles = [&](double radius) {
        const double of_magnet = body_.magnet_angle(shaped_at.value_or(radius));
        const double side = disc.spokes ? half_pitch - of_magnet : of_magnet;
        std::vector<double> angles;
        append_cuts(angles, pole_cuts_, -side, side);
        append_cuts(angles, between_cuts_, side, 2 * half_pitch - side);
        return angles;
    };
    return comb(radii, std::move(planes), symmetry_.poles, cell_angles, 2 * half_pitch);
}

}  // namespace fluxfront
