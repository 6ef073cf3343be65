#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "optimizers/store/run_reader.hpp"

namespace fluxfront {

/// The lines of front.csv: id, variables, metrics, and the fidelity unless that is empty. Values are in display units,
/// which the headings give as "name [unit]".
struct FrontTable {
    std::vector<Variable> variables;
    std::vector<MetricSpec> metrics;
    std::string fidelity;

    std::string heading() const;
    std::string row(const EvaluatedDesign& design) const;
};

/// The file is replaced whole or not at all. Throws std::runtime_error if it cannot be written.
void write_front_csv(const std::filesystem::path& path, const RunReader& run);

}  // namespace fluxfront
