#pragma once

#include <string_view>

#include "problems/duty/rated_point.hpp"
#include "problems/evaluation/measures.hpp"

// Metrics of one point: the rated one, or else where the duty asks for its highest torque. A user's variable or metric
// of the same name hides any of them.
namespace fluxfront {

/// Those that need `duty.rated`.
const std::vector<MetricSpec>& rated_metrics();
/// Those that need the point's own field solution.
const std::vector<MetricSpec>& solved_point_metrics();
/// Those that need the maps.
const std::vector<MetricSpec>& self_sensing_metrics();

bool is_point_metric(std::string_view name);

/// torque_harmonic_N and radial_force_N, as the reference lists them.
const std::vector<MetricSpec>& harmonic_families();
/// The one of those that a name like torque_harmonic_18 stands for.
std::optional<MetricSpec> harmonic_metric(std::string_view name);
/// Which aspect a model must know for it.
Aspect aspect_of_harmonic(std::string_view name);

void measure_rated_point(const SolvedPoint& rated, const MachineProperties& properties, Metrics& metrics);

/// The metric torque_thd.
double torque_distortion(const PointAnalysis& analysis);

/// With the design's harmonics. Throws EvaluationFailure at one that the solution does not resolve.
void measure_solved_point(const Design& design, const SolvedPoint& solved, Metrics& metrics);

/// Takes one more field solution.
double apparent_saliency(Machine& model, const SolvedPoint& solved);

void measure_self_sensing(const Controller& controller, const OperatingPoint& point, Metrics& metrics);

}  // namespace fluxfront
