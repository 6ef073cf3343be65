#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "problems/evaluation/metric.hpp"

// Metrics of one operating point.
namespace fluxfront {

struct DutyRun;

/// Those of the rated point, or else of where the duty asks for its highest torque. In the order of display.
std::vector<Metric> strongest_point_metrics();

/// torque_harmonic_N and radial_force_N, as the reference lists them.
const std::vector<MetricSpec>& harmonic_families();
/// The one of those that a name like torque_harmonic_18 stands for.
std::optional<Metric> harmonic_metric(std::string_view name);

/// Those that only an entry of `duty.points` has, as the reference lists them: POINT.torque, and so on.
std::vector<MetricSpec> named_point_families();
/// What may follow a point's name and a dot, but for the harmonics.
std::vector<std::string> quantities_of_a_point();
/// "POINT.QUANTITY" for the entry of `duty.points` at `index`. None for an unknown quantity.
std::optional<Metric> named_point_metric(const std::string& point, std::size_t index, std::string_view quantity);

/// The metric torque_thd.
double torque_distortion(const PointAnalysis& analysis);

// Shared with the metrics of the whole duty.

Needs needs_of_loss(LossKind kind);
/// A/m2, at a peak current in a phase.
double rms_current_density(const MachineProperties& machine, double phase_current);
/// K. Where the design has no field winding, the coolant's.
double field_winding_temperature(const Design& design, const DutyRun& run);

}  // namespace fluxfront
