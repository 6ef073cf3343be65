#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "problems/problem_file/sections/sections.hpp"
#include "problems/search_settings.hpp"

namespace fluxfront {

/// The keys of the `optimizer` section.
const std::vector<ParameterSpec>& optimizer_parameters();

struct OptimizerSection {
    SearchSettings settings;
    std::optional<std::string> recheck_fidelity;
};

/// `reader` has read the variables. `metrics` holds those of the objectives.
OptimizerSection read_optimizer_section(const Entry& section, const SectionReader& reader,
                                        std::span<const Objective> objectives, std::span<const MetricSpec> metrics);

}  // namespace fluxfront
