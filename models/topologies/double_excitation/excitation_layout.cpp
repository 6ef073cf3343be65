#include "models/topologies/double_excitation/excitation_layout.hpp"

#include <algorithm>

namespace fluxfront {
namespace {

constexpr int open_end_layers = 3;  // beside a stack with no collector

/// Which end of a stretch has its smaller steps, as the field changes fastest there.
enum class Finer { nowhere, at_start, at_end, at_both };

/// The steps grow away from that end as a power of the distance.
void extend_to(std::vector<double>& places, double end, int steps, Finer finer = Finer::nowhere, double power = 2) {
    const double start = places.back();
    for (int step = 1; step < steps; ++step) {
        const double share = static_cast<double>(step) / steps;
        const double from_start = std::pow(share, power);
        const double from_end = std::pow(1 - share, power);
        const double graded = finer == Finer::at_start  ? from_start
                              : finer == Finer::at_end  ? 1 - from_end
                              : finer == Finer::at_both ? from_start / (from_start + from_end)
                                                        : share;
        places.push_back(std::lerp(start, end, graded));
    }
    places.push_back(end);
}

/// `body` and `opening` are half angles.
std::vector<double> comb_angles(const CombColumns& columns, int teeth, double pitch, double body, double opening) {
    std::vector<double> angles = {-body};
    for (int tooth = 0; tooth < teeth; ++tooth) {
        const double centre = tooth * pitch;
        extend_to(angles, centre + body, columns.body, Finer::at_both);
        extend_to(angles, centre + pitch / 2 - opening, columns.tip, Finer::at_end);
        extend_to(angles, centre + pitch / 2 + opening, columns.opening, Finer::at_both);
        extend_to(angles, centre + pitch - body, columns.tip, Finer::at_start);
    }
    angles.pop_back();
    return angles;
}

std::vector<double> excitation_planes(const ExcitationBody& body, const GridResolution& resolution, bool end_fields) {
    std::vector<double> planes = {0};
    extend_to(planes, body.stack_end(), end_fields ? resolution.stack_layers : 1, Finer::at_end);
    if (body.has_field()) {
        extend_to(planes, body.collector_start(), 1);
        extend_to(planes, body.collector_end(), resolution.far_layers);
        extend_to(planes, body.shield_start(), resolution.far_layers + 1, Finer::at_end);
        extend_to(planes, body.shield_end(), resolution.far_layers);
        extend_to(planes, body.shield_end() + body.end_space / 2, resolution.far_layers + 1, Finer::at_start);
    } else if (end_fields) {
        // The field between two poles dies away over about a third of their pitch.
        const double pitch = 2 * body.section().rotor.angle * body.section().rotor.outer_radius;
        extend_to(planes, body.stack_end() + pitch / 3, open_end_layers, Finer::at_start);
    }
    return planes;
}

}  // namespace

ExcitationLayout lay_out_excitation(const ExcitationBody& body, const GridResolution& resolution, bool end_fields) {
    const MachineSection& section = body.section();
    const SlotSizes& slot = body.radial.body.slot;
    const SpokeSizes& spokes = body.spokes;
    const double period = 2 * pi / section.pole_pairs();
    const std::vector<double> planes = excitation_planes(body, resolution, end_fields);
    const CombColumns tooth_columns{resolution.tooth_columns, resolution.tip_columns, resolution.opening_columns};
    const CombColumns pole_columns{resolution.pole_columns, resolution.tip_columns, resolution.opening_columns};

    const double shoulder = section.stator.inner_radius + slot.tip_depth;
    const double bottom = shoulder + slot.wound_depth;
    std::vector<double> stator_radii = {section.stator.inner_radius};
    extend_to(stator_radii, shoulder, resolution.tip_rows, Finer::at_start);
    extend_to(stator_radii, bottom, resolution.tooth_rows, Finer::at_start, 3);
    extend_to(stator_radii, body.back_radius(), resolution.yoke_rows);
    std::vector<std::vector<double>> stator_angles(stator_radii.size());
    std::ranges::transform(stator_radii, stator_angles.begin(), [&](double radius) {
        return comb_angles(tooth_columns, section.winding.slots / section.pole_pairs(), 2 * section.stator.angle,
                           std::asin(slot.tooth_width / 2 / std::min(radius, bottom)),
                           std::asin(slot.opening_width / 2 / std::min(radius, shoulder)));
    });

    // Next to no field reaches deeper into the hub.
    std::vector<double> rotor_radii = {
        std::max(section.rotor.inner_radius, spokes.foot_radius - 1.5 * spokes.thickness)};
    extend_to(rotor_radii, spokes.foot_radius, resolution.hub_rows, Finer::at_end);
    extend_to(rotor_radii, body.has_field() ? body.rim_radius : spokes.top_radius - spokes.width / 3, 1);
    extend_to(rotor_radii, spokes.top_radius, resolution.spoke_rows, Finer::at_end, 3);
    extend_to(rotor_radii, section.rotor.outer_radius, resolution.tip_rows, Finer::at_end);
    std::vector<std::vector<double>> rotor_angles(rotor_radii.size());
    std::ranges::transform(rotor_radii, rotor_angles.begin(), [&](double radius) {
        const double across = 2 * std::max(radius, spokes.foot_radius);
        return comb_angles(pole_columns, 2, period / 2, section.rotor.angle - std::asin(spokes.thickness / across),
                           std::asin(spokes.opening_width / across));
    });

    const bool has_ends = planes.back() > body.stack_end();
    return {tooth_columns,
            pole_columns,
            has_ends ? resolution.stack_layers + (body.has_field() ? 1 : open_end_layers) : 2,
            {stator_radii, stator_angles, planes, period},
            {{body.back_radius(), body.back_radius() + body.yoke_thickness},
             {stator_angles.back(), stator_angles.back()},
             planes,
             period},
            {rotor_radii, rotor_angles, planes, period}};
}

}  // namespace fluxfront
