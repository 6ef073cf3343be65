// Where the nodes of a SwitchingNetwork lie.

#include <algorithm>
#include <numeric>

#include "models/topologies/flux_switching/switching_network.hpp"

namespace fluxfront {
namespace {

/// From 0 to `length`, in steps that grow from about `first`.
std::vector<double> graded_depths(double length, double first, double growth) {
    const int steps =
        std::max(2, static_cast<int>(std::lround(std::log1p(length / first * (growth - 1)) / std::log(growth))));
    std::vector<double> depths;
    for (int i = 0; i <= steps; ++i) {
        depths.push_back(length * (std::pow(growth, i) - 1) / (std::pow(growth, steps) - 1));
    }
    return depths;
}

double row_growth(double density) {
    return 1 + 1 / density;
}

/// m: the width of a tooth or a magnet, as used to size the rows and planes. It has a floor, since resolving a very
/// thin part costs much and gains little. The tooth-contour network is 2D and cheap, so it uses the true width.
double graded_width(const SwitchingShape& shape, double width) {
    return std::max(width, 2 * pi * shape.bore_radius / shape.slots / 8);
}

/// Half of the stack, and the air at its end, in which the field reaches about a slot pitch.
std::vector<double> planes_to_end(const SwitchingShape& shape, double half_stack, double density) {
    const double pitch = pi * (shape.bore_radius + shape.outer_radius) / shape.slots;
    const double first = 0.3 * graded_width(shape, shape.magnet_thickness) / density;
    std::vector<double> planes;
    for (const double depth : graded_depths(half_stack, 3 * first, std::pow(12, 1 / density))) {
        planes.insert(planes.begin(), half_stack - depth);
    }
    planes.pop_back();
    for (const double depth : graded_depths(0.6 * pitch, first, std::pow(4, 1 / density))) {
        planes.push_back(half_stack + depth);
    }
    return planes;
}

int scaled_count(double count, double density) {
    return std::max(1, static_cast<int>(std::lround(count * density)));
}

}  // namespace

SwitchingNetwork::SwitchingNetwork(const SwitchingShape& shape, const MachineSection& section, double density,
                                   bool contoured, Ends ends)
    : shape_(shape),
      section_(section),
      symmetry_(find_symmetry(section)),
      tooth_columns_(2 * scaled_count(1, density)),
      planes_(ends == Ends::in_air ? planes_to_end(shape, section.stack_length / 2, density)
                                   : std::vector{0, section.stack_length / 2}),
      stack_layers_(static_cast<int>(std::ranges::lower_bound(planes_, section.stack_length / 2) - planes_.begin())),
      stator_(stator_comb(density, contoured)),
      rotor_(rotor_comb(density, contoured)) {}

/// `edges_at` gives the angles at which a cell's teeth and openings begin on a circle, and the next cell.
SwitchingNetwork::Comb SwitchingNetwork::comb(std::vector<double> radii, int cells,
                                              const std::function<std::vector<double>(double)>& edges_at,
                                              std::vector<int> opening_columns) const {
    const double period = 2 * pi / symmetry_.sectors;
    std::vector<std::vector<double>> angles;
    for (const double radius : radii) {
        const std::vector<double> edges = edges_at(radius);
        std::vector<double>& row = angles.emplace_back();
        for (int cell = 0; cell < cells; ++cell) {
            for (std::size_t part = 0; part + 1 < edges.size(); ++part) {
                const int columns = part % 2 == 0 ? tooth_columns_ : opening_columns[part / 2];
                for (int column = 0; column < columns; ++column) {
                    const double share = (1 - std::cos(pi * column / columns)) / 2;  // closer at the corners
                    row.push_back(cell * period / cells + std::lerp(edges[part], edges[part + 1], share));
                }
            }
        }
    }
    const bool outside = radii.back() > shape_.bore_radius;
    const double face = outside ? shape_.bore_radius : shape_.rotor_radius;
    Comb made{{std::move(radii), std::move(angles), planes_, period, symmetry_.sector_sign},
              cells,
              std::move(opening_columns),
              {},
              outside};
    // The field from across the gap reaches into an opening only about as deep as that is wide.
    const std::vector<double> edges = edges_at(face);
    const double deepest = outside ? shape_.bottom_radius() - face : face - shape_.root_radius();
    for (std::size_t opening = 0; opening < made.opening_columns.size(); ++opening) {
        const double wanted = std::min(0.8 * face * (edges[2 * opening + 2] - edges[2 * opening + 1]), 0.999 * deepest);
        int rows = 1;
        while (std::abs(made.grid.radius(made.row_from_gap(rows)) - face) < wanted) {
            ++rows;
        }
        made.pocket_rows.push_back(rows);
    }
    return made;
}

SwitchingNetwork::Comb SwitchingNetwork::stator_comb(double density, bool contoured) const {
    const double bore = shape_.bore_radius;
    const double narrowest = std::min(shape_.magnet_thickness, 2 * bore * shape_.half_slot_angle(bore));
    const auto width = [&](double drawn) { return contoured ? drawn : graded_width(shape_, drawn); };
    const double first = std::min(0.35 * width(shape_.tooth_width) / density, width(narrowest));
    std::vector<double> radii = graded_depths(shape_.bottom_radius() - bore, first, row_growth(density));
    std::ranges::for_each(radii, [&](double& radius) { radius += bore; });
    radii.back() = shape_.bottom_radius();
    for (int rows = scaled_count(1, density), row = 1; row <= rows; ++row) {
        radii.push_back(shape_.bottom_radius() + shape_.yoke_depth * row / rows);
    }
    const double pitch = 2 * pi / shape_.slots;
    const auto edges_at = [&](double radius) {
        const double magnet = std::asin(shape_.magnet_thickness / (2 * radius));
        const double pole = std::asin(shape_.half_pole() / radius);
        return std::vector{magnet, pole, pitch - pole, pitch - magnet, pitch + magnet};
    };
    return comb(std::move(radii), symmetry_.slots, edges_at,
                {contoured ? 2 : scaled_count(2, density), contoured ? 1 : scaled_count(1, density)});
}

SwitchingNetwork::Comb SwitchingNetwork::rotor_comb(double density, bool contoured) const {
    const double tip = contoured ? shape_.rotor_tip_width : graded_width(shape_, shape_.rotor_tip_width);
    std::vector<double> radii;
    for (const double depth :
         graded_depths(shape_.rotor_radius - shape_.root_radius(), 0.35 * tip / density, row_growth(density))) {
        radii.insert(radii.begin(), shape_.rotor_radius - depth);
    }
    for (int rows = scaled_count(1, density), row = 1; row <= rows; ++row) {
        radii.insert(radii.begin(), shape_.root_radius() - shape_.rotor_yoke_depth * row / rows);
    }
    const auto edges_at = [&](double radius) {
        const double half = shape_.half_tooth_angle(radius);
        return std::vector{-half, half, 2 * pi / shape_.teeth - half};
    };
    return comb(std::move(radii), symmetry_.poles / 2, edges_at, {contoured ? 1 : scaled_count(4, density)});
}

int SwitchingNetwork::opening_at(const Comb& comb, int column) const {
    int left = column % comb.columns_per_cell();
    for (int opening = 0;; ++opening) {
        left -= tooth_columns_;
        if (left < comb.opening_columns[opening]) {
            return left < 0 ? -1 : opening;
        }
        left -= comb.opening_columns[opening];
    }
}

std::vector<GridPlace> SwitchingNetwork::contour_of(const Comb& comb, int cell, int opening) const {
    const int mouth =
        cell * comb.columns_per_cell() + opening * (tooth_columns_ + comb.opening_columns[0]) + tooth_columns_;
    std::vector<GridPlace> places;
    for (int column = mouth - tooth_columns_ / 2; column < mouth; ++column) {
        places.push_back({comb.row_from_gap(0), column});
    }
    for (int row = 0; row <= comb.pocket_rows[opening]; ++row) {
        places.push_back({comb.row_from_gap(row), mouth});
    }
    for (auto i = std::ssize(places) - 1; i >= 0; --i) {
        places.push_back({places[i].row, 2 * mouth + comb.opening_columns[opening] - places[i].column});
    }
    return places;
}

ToothedFace SwitchingNetwork::face_of(const Comb& comb) const {
    const double middle = std::sqrt(shape_.bore_radius * shape_.rotor_radius);
    const auto angle_at = [&](GridPlace place) { return comb.grid.angle(place.row, place.column); };
    ToothedFace face{.start = angle_at(contour_of(comb, 0, 0).front()), .repeats = comb.cells};
    for (int opening = 0; opening < std::ssize(comb.opening_columns); ++opening) {
        const std::vector<GridPlace> places = contour_of(comb, 0, opening);
        const double axis = std::midpoint(angle_at(places.front()), angle_at(places.back()));
        Pocket& pocket = face.pattern.emplace_back(Pocket{.mouth = tooth_columns_ / 2});
        for (const GridPlace place : places) {
            pocket.contour.push_back(
                {angle_at(place) - axis, std::abs(std::log(comb.grid.radius(place.row) / middle))});
        }
    }
    return face;
}

SalientGap SwitchingNetwork::salient_gap() const {
    return {face_of(stator_), face_of(rotor_), symmetry_.sectors, symmetry_.sector_sign, section_.stack_length / 2};
}

}  // namespace fluxfront
