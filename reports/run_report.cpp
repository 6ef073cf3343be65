#include "reports/run_report.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "reports/design_report.hpp"

namespace fluxfront {
namespace {

std::string clock_text(double seconds) {
    const long whole = std::lround(std::max(seconds, 0.0));
    return fmt::format("{}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60);
}

std::vector<Record> front_rows(const SearchProblem& problem, const SearchResult& result) {
    std::vector<Record> rows;
    for (const EvaluatedDesign& design : result.front) {
        Record& row = rows.emplace_back().count("id", design.id);
        for (const Objective& objective : problem.objectives()) {
            const MetricSpec& metric = *std::ranges::find(problem.metrics(), objective.metric, &MetricSpec::name);
            row.number(metric.name, design.evaluation.metrics.at(metric.name), metric.unit);
        }
    }
    return rows;
}

Record failure_row(const FailureTally& tally) {
    return Record()
        .count("count", tally.count)
        .count("first_id", tally.first_id)
        .text("outcome", outcome_name(tally.outcome))
        .text("reason", tally.reason);
}

/// With the values of the design that broke it least.
Record blocking_row(const BlockingConstraint& blocking) {
    Record row;
    row.text("name", blocking.name)
        .count("checked", blocking.checked)
        .count("broken", blocking.broken)
        .count("broken_alone", blocking.broken_alone);
    for (const Field& field : constraint_row(blocking.closest).fields) {
        if (field.name == "value" || field.name == "limit" || field.name == "unit") {
            row.fields.push_back({field.name == "value" ? "closest_value" : field.name, "", field.value});
        }
    }
    return row;
}

}  // namespace

std::string progress_line(const SearchProgress& progress) {
    return fmt::format(
        "generation {:>3}  evaluations {:>5}/{}  feasible {:>3.0f} %  front {:>3}  hypervolume {:.4f}  elapsed {}  "
        "left {}",
        progress.generation, progress.evaluations, progress.planned_evaluations, 100 * progress.feasible_share(),
        progress.front_size, progress.hypervolume, clock_text(progress.elapsed), clock_text(progress.time_left));
}

Record run_report(const SearchProblem& problem, const SearchResult& result, const std::filesystem::path& folder) {
    const SearchProgress& progress = result.progress;
    std::vector<Record> failures;
    std::ranges::transform(result.failures, std::back_inserter(failures), failure_row);

    Record report;
    report.text("name", problem.name())
        .text("run", folder.string())
        .text("stop_reason", std::string(stop_reason_name(result.stop)))
        .count("evaluations", progress.evaluations)
        .number("feasible_share", progress.feasible_share(), "%")
        .count("front_size", progress.front_size)
        .number("hypervolume", progress.hypervolume)
        .number("elapsed", progress.elapsed, "s")
        .table("ended_early", failures)
        .table("front", front_rows(problem, result));
    if (const std::optional<EvaluatedDesign>& miss = result.nearest_miss) {
        std::vector<Record> blocking;
        std::ranges::transform(result.blocking, std::back_inserter(blocking), blocking_row);
        Record nearest = design_report(problem, miss->values, miss->evaluation);
        nearest.fields.front() = {"id", "", static_cast<long long>(miss->id)};  // in place of the problem's name
        std::ranges::find(nearest.fields, "metrics", &Field::name)->in_text = false;
        report.table("blocking_constraints", blocking).group("nearest_miss", nearest);
    }
    return report;
}

}  // namespace fluxfront
