#pragma once

#include <map>
#include <string>

#include "problems/evaluation/duty_run.hpp"

namespace fluxfront {

/// SI, by the names of common_metrics() and the topology's own.
using Metrics = std::map<std::string, double>;

/// Masses, sizes and cost: what is known without solving anything.
void measure_properties(const Design& design, const MachineProperties& properties, Metrics& metrics);

/// Energies, temperatures and currents over the duty.
void measure_run(const Design& design, const MachineProperties& properties, const DutyRun& run, Metrics& metrics);

/// What the machine could do on its drive, whatever the duty asks.
void measure_capability(const Design& design, const Controller& controller, const Duty& duty, const DutyRun& run,
                        Metrics& metrics);

/// After measure_capability.
void measure_stall(const Design& design, const Controller& controller, const ThermalModel& thermal, Metrics& metrics);

void measure_short_circuit(const Design& design, Machine& model, Metrics& metrics);

/// Keeps the highest of the peak phase currents that it is given.
void measure_current(const MachineProperties& properties, double phase_current, Metrics& metrics);

/// Where the duty asks for its highest torque. If it asks for none, or misses that, the peak torque at standstill.
OperatingPoint strongest_point(const Controller& controller, const DutyRun& run);

/// Runs the whole cycle too, and compares the run of the points that stand for it.
void measure_reduction(const Controller& controller, const ThermalModel& thermal, Duty duty, const DutyRun& reduced,
                       Metrics& metrics);

}  // namespace fluxfront
