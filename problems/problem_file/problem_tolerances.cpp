// A problem's tolerances, and the goals that name a worst case within them.

#include <algorithm>

#include <fmt/format.h>

#include "problems/problem_file/problem.hpp"

namespace fluxfront {

void Problem::read_worst_metrics(const std::vector<MetricSpec>& plain) {
    const auto take = [&](const std::string& name, bool highest) {
        if (std::ranges::count(plain, name, &MetricSpec::name) > 0) {
            return;
        }
        const MetricSpec& base = *std::ranges::find(plain, name.substr(WorstMetric::prefix.size()), &MetricSpec::name);
        const SourceLocation place = std::ranges::find(goals_.uses, name, &MetricUse::metric)->where;
        if (tolerances_.empty()) {
            throw InputError(place, name, "needs a section `tolerances`",
                             "Add one, like tolerances: {air_gap: 0.05 mm}.");
        }
        const auto known = std::ranges::find(worst_metrics_, base.name, [](const auto& one) { return one.base.name; });
        if (known == worst_metrics_.end()) {
            worst_metrics_.push_back({base, highest});
        } else if (known->highest != highest) {
            throw InputError(place, name, "is to be both low and high, so it has no worst side",
                             fmt::format("Use {} for one of the two.", base.name));
        }
    };
    for (const Objective& objective : goals_.objectives) {
        take(objective.metric, !objective.maximize);
    }
    for (const Limit& limit : goals_.limits) {
        take(limit.metric, limit.upper);
    }
    for (MetricUse& use : goals_.uses) {
        use.metric = nominal_request({.objectives = {{use.metric}}}, worst_metrics_).objectives[0].metric;
    }
}

Deviations Problem::deviations_at(const Offsets& offsets) const {
    Deviations deviations;
    for (std::size_t i = 0; i < offsets.size(); ++i) {
        const Tolerance& tolerance = tolerances_.at(i);
        (tolerance.relative ? deviations[tolerance.path].share : deviations[tolerance.path].amount) =
            offsets[i] * tolerance.size;
    }
    return deviations;
}

Evaluation Problem::evaluate_at(std::span<const double> design, const Offsets& offsets) const {
    require_duty();
    return solve_candidate(
               candidate(design, offsets),
               nominal_request({resolve(design).limits, objectives(), EvaluationScope::named}, worst_metrics_))
        .evaluation;
}

Problem Problem::with_tolerances(std::vector<Tolerance> tolerances) const {
    Problem copy = *this;
    copy.tolerances_ = std::move(tolerances);
    return copy;
}

}  // namespace fluxfront
