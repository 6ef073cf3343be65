#pragma once

#include "problems/identification/phase_model.hpp"
#include "problems/identification/trace_fit.hpp"
#include "reports/records/record.hpp"

namespace fluxfront {

struct NamedTrace {
    std::string test;
    TraceFit fit;
};

/// With a peak current [A], also its most torque and that torque's waveform.
Record identification_report(const PhaseModel& model, const std::vector<NamedTrace>& traces,
                             std::optional<double> current);

/// The table of a flux map, up to a peak current [A].
std::string identified_map_csv(const PhaseModel& model, double current);

/// The sections `machine` and `drive` for that map, with a phase's resistance [ohm].
std::string identified_machine_yaml(const PhaseModel& model, const std::string& map_file, double resistance,
                                    double current);

}  // namespace fluxfront
