#include "reports/inputs/lamination_report.hpp"

#include <array>

#include "models/topologies/drawing/handles.hpp"

namespace fluxfront {

Record lamination_report(const Lamination& lamination) {
    constexpr std::array kinds = {"buried magnets", "surface magnets", "flux barriers", "field coils", "cage"};
    const auto& [stator, rotor, materials, guesses, poles] = lamination;
    Record report;
    const auto add_back = [&](const DrawnCell& cell) {
        report.number(cell.outer() ? "outer_diameter" : "inner_diameter", 2 * cell.back_radius, "mm");
    };
    if (stator) {
        report.count("slots", stator->slots);
        add_back(stator->cell);
        report.number("bore_diameter", 2 * stator->cell.gap_radius, "mm")
            .number("stator_steel_area", 2 * stator->slots * stator->cell.area_of(Filling::steel), "mm2");
    }
    if (stator && rotor) {
        report.number("air_gap", std::abs(stator->cell.gap_radius - rotor->cell.gap_radius), "mm");
    }
    if (rotor) {
        report.text("rotor", kinds.at(static_cast<std::size_t>(rotor->kind)))
            .text("rotor_position", rotor->cell.outer() ? "outer" : "inner")
            .count("poles", poles);
        if (rotor->kind == RotorKind::cage) {
            report.count("rotor_slots", rotor->cells);
        }
        report.number("rotor_diameter", 2 * rotor->cell.gap_radius, "mm");
        add_back(rotor->cell);
        report.number("rotor_steel_area", rotor->area_of(Filling::steel), "mm2")
            .number("magnet_area", rotor->area_of(Filling::magnet), "mm2");
    }
    if (materials.stack_length) {
        report.number("stack_length", *materials.stack_length, "mm");
    }
    return report.lines("regions", handle_names(lamination)).lines("guesses", guesses);
}

}  // namespace fluxfront
