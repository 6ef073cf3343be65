#include "reports/designs/calibration_report.hpp"

#include <cmath>

#include <fmt/format.h>

#include "core/input/units.hpp"

namespace fluxfront {
namespace {

/// K, over the temperatures that were fitted, or over the others. No number if there are none.
double rms_error(const Calibration& calibration, bool fitted, double HeatResidual::*modelled) {
    double sum = 0;
    double count = 0;
    for (const HeatResidual& residual : calibration.residuals) {
        sum += residual.fitted == fitted ? square(residual.*modelled - residual.measured) : 0;
        count += residual.fitted == fitted ? 1 : 0;
    }
    return count > 0 ? std::sqrt(sum / count) : NAN;
}

const char* doubt_of(const FittedKey& key) {
    constexpr double least_effect = 1e-3;  // K
    return key.sensitivity < least_effect ? "it moves none of these temperatures"
           : key.at_bound                 ? "it ended on a bound, so something else is wrong"
           : std::isinf(key.uncertainty)  ? "these runs do not tell it from another key"
                                          : "";
}

}  // namespace

Record calibration_report(const Calibration& calibration) {
    std::vector<Record> keys;
    for (const FittedKey& key : calibration.keys) {
        keys.push_back(Record()
                           .text("key", key.path)
                           .number("start", from_si(key.start, key.unit))
                           .number("fitted", from_si(key.value, key.unit))
                           .text("unit", key.unit)
                           .number("uncertainty", key.uncertainty, "%")
                           .text("note", doubt_of(key)));
    }
    std::vector<Record> residuals;
    for (const HeatResidual& residual : calibration.residuals) {
        residuals.push_back(Record()
                                .count("line", residual.line)
                                .text("sensor", residual.sensor)
                                .text("use", residual.fitted ? "fit" : "check")
                                .number("measured", residual.measured, "degC")
                                .number("residual_before", residual.before - residual.measured, "K")
                                .number("residual", residual.after - residual.measured, "K"));
    }
    return Record()
        .number("fit_rms_before", rms_error(calibration, true, &HeatResidual::before), "K")
        .number("fit_rms", rms_error(calibration, true, &HeatResidual::after), "K")
        .number("check_rms_before", rms_error(calibration, false, &HeatResidual::before), "K")
        .number("check_rms", rms_error(calibration, false, &HeatResidual::after), "K")
        .table("keys", keys)
        .table("residuals", residuals);
}

std::string calibration_yaml(const Calibration& calibration) {
    const double checked = rms_error(calibration, false, &HeatResidual::after);
    std::string yaml =
        fmt::format("# Fitted by fluxfront calibrate: {:.2g} K rms on the runs of the fit, and {}.\n",
                    rms_error(calibration, true, &HeatResidual::after),
                    std::isnan(checked) ? "checked on no others" : fmt::format("{:.2g} K on the others", checked));
    for (const FittedKey& key : calibration.keys) {
        const std::string doubt = doubt_of(key);
        yaml += fmt::format("{}: {}    # fitted{}\n", key.path, format_quantity(key.value, key.unit, 4),
                            doubt.empty() ? "" : "; " + doubt);
    }
    return yaml;
}

}  // namespace fluxfront
