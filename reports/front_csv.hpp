#pragma once

#include <filesystem>
#include <span>
#include <string>

#include "optimizers/search_result.hpp"

namespace fluxfront {

/// A row for each design: id, variables, metrics. Values are in display units, which the headings give as "name
/// [unit]".
std::string front_csv(std::span<const Variable> variables, std::span<const MetricSpec> metrics,
                      std::span<const EvaluatedDesign> front);

/// Throws std::runtime_error if the file cannot be written.
void write_front_csv(const std::filesystem::path& path, const SearchProblem& problem,
                     std::span<const EvaluatedDesign> front);

}  // namespace fluxfront
