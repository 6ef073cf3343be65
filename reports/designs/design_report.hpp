#pragma once

#include <span>
#include <string>

#include "problems/analysis/lasting_torque.hpp"
#include "problems/search_problem.hpp"
#include "reports/records/record.hpp"

namespace fluxfront {

/// name, value, limit, unit, margin and note. The three numbers are in that unit.
Record constraint_row(const ConstraintResult& constraint);

std::string outcome_name(Outcome outcome);

/// The variables, metrics and constraints of one design.
Record design_report(const SearchProblem& problem, std::span<const double> design, const Evaluation& evaluation);

/// With the lasting torque, where there are limits to hold it to.
Record envelope_report(const Performance& performance, const std::optional<HeatLimits>& limits);

/// The self-sensing error signal against the error of position.
std::vector<Record> error_signal_rows(const Performance& performance);

/// A row for each speed and torque within the envelope.
std::string efficiency_map_csv(const EfficiencyMap& map, const Unknowns& unknowns);

}  // namespace fluxfront
