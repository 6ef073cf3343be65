#pragma once

#include <vector>

#include "core/parameters/value_graph.hpp"
#include "problems/design.hpp"
#include "problems/problem_file/document/entry.hpp"
#include "problems/search_problem.hpp"

namespace fluxfront {

/// Where a problem names a metric.
struct MetricUse {
    std::string metric;
    SourceLocation where;
};

/// The sections `objectives` and `constraints`.
struct Goals {
    std::vector<Objective> objectives;
    std::vector<Limit> limits;             ///< without their values, which may follow the design
    std::vector<Definition> limit_values;  ///< one for each limit, in the section "constraints"
    std::vector<MetricUse> uses;
};

Goals read_goals(const Entry& root, const std::vector<MetricSpec>& metrics);

}  // namespace fluxfront
