#include "reports/inputs/material_report.hpp"

#include <algorithm>
#include <array>

#include "core/parameters/value_text.hpp"

namespace fluxfront {
namespace {

template <class Kind>
const Kind* material_as(const Parameters::Value& material) {
    const auto* held = std::get_if<std::shared_ptr<const Kind>>(&material);
    return held == nullptr ? nullptr : held->get();
}

Record material_identity(const Parameters::Value& value) {
    const char* kind = material_as<Steel>(value) != nullptr       ? "steel"
                       : material_as<Magnet>(value) != nullptr    ? "magnet"
                       : material_as<Conductor>(value) != nullptr ? "conductor"
                                                                  : "sleeve";
    const Material& material = *held_material(value);
    return Record().text("name", material.name).text("kind", kind).text("family", material.family);
}

void add_steel_figures(Record& report, const Steel& steel) {
    std::vector<Record> curve;
    for (const double field : {50.0, 100.0, 250.0, 500.0, 1e3, 2.5e3, 5e3, 1e4, 5e4, 2e5}) {
        curve.push_back(Record().number("H", field, "A/m").number("B", steel.curve->flux_density(field), "T"));
    }
    const auto losses = [&](std::array<double, 3> frequencies, std::array<double, 2> peaks) {
        std::vector<Record> rows;
        for (const double frequency : frequencies) {
            for (const double peak : peaks) {
                rows.push_back(Record()
                                   .number("frequency", frequency, "Hz")
                                   .number("B", peak, "T")
                                   .number("loss", steel.loss.specific_loss(frequency, peak), "W/kg"));
            }
        }
        return rows;
    };
    report.number("thickness", steel.thickness, "mm")
        .number("hysteresis_coefficient", steel.loss.hysteresis)
        .number("hysteresis_exponent", steel.loss.exponent)
        .number("eddy_coefficient", steel.loss.eddy)
        .number("excess_coefficient", steel.loss.excess)
        .number("excess_exponent", steel.loss.excess_exponent)
        .number("saturation_coefficient", steel.loss.saturation)
        .number("skin_frequency", steel.loss.skin_frequency, "Hz")
        .number("loss_fit_error", steel.loss_error, "%")
        .table("bh", curve)
        .table("losses", losses({50, 400, 1000}, {1, 1.5}))
        .table("high_frequency_losses", losses({2500, 5000, 10000}, {0.2, 0.5}));
}

void add_magnet_figures(Record& report, const Magnet& magnet) {
    std::vector<Record> rows;
    for (int celsius = -20; zero_celsius + celsius <= magnet.max_temperature + 1; celsius += 40) {
        const double temperature = zero_celsius + celsius;
        rows.push_back(Record()
                           .number("temperature", temperature, "degC")
                           .number("remanence", magnet.remanence_at(temperature), "T")
                           .number("knee_field", magnet.knee_field_at(temperature), "kA/m")
                           .number("knee_flux_density", magnet.knee_flux_density_at(temperature), "T"));
    }
    report.number("remanence", magnet.remanence, "T")
        .number("remanence_coefficient", magnet.remanence_coefficient, "%/K")
        .number("recoil_permeability", magnet.recoil_permeability)
        .number("knee_field", magnet.knee_field, "kA/m")
        .number("knee_coefficient", magnet.knee_coefficient, "%/K")
        .number("max_temperature", magnet.max_temperature, "degC")
        .table("at_temperature", rows);
}

}  // namespace

Record material_report(const Parameters::Value& material) {
    const Material& common = *held_material(material);
    Record report = material_identity(material)
                        .text("source", common.source)
                        .number("density", common.density, "kg/m3")
                        .number("resistivity", common.resistivity, "ohm m")
                        .number("thermal_conductivity", common.thermal_conductivity, "W/(m K)")
                        .number("specific_heat", common.specific_heat, "J/(kg K)")
                        .number("youngs_modulus", common.youngs_modulus, "GPa")
                        .number("poisson_ratio", common.poisson_ratio)
                        .number("strength", common.strength, "MPa");
    if (const auto* steel = material_as<Steel>(material)) {
        add_steel_figures(report, *steel);
    } else if (const auto* magnet = material_as<Magnet>(material)) {
        add_magnet_figures(report, *magnet);
    } else if (const auto* conductor = material_as<Conductor>(material)) {
        report.number("resistivity_coefficient", conductor->resistivity_coefficient, "%/K");
    }
    return report;
}

Record material_list(const std::vector<Parameters::Value>& materials) {
    std::vector<Record> rows;
    std::ranges::transform(materials, std::back_inserter(rows), material_identity);
    return Record().table("materials", rows);
}

}  // namespace fluxfront
