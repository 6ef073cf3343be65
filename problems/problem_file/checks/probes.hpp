#pragma once

#include "problems/problem_file/definition.hpp"

namespace fluxfront {

// Mistakes that show only in whole designs. They are found on a few probes, before any field is solved.

/// Throws InputError at what no variable can cure. Returns how a user's data on the machine were understood.
std::vector<std::string> check_probes(const ProblemDefinition& problem, std::vector<std::string>& warnings);

/// The start, or else the first probe in which every key has a valid value.
Design sound_design(const ProblemDefinition& problem);

/// Those that an evaluation may hold, in the order of display. Throws InputError if a goal needs another.
std::vector<MetricSpec> checked_metrics(const ProblemDefinition& problem, const Design& design);

}  // namespace fluxfront
