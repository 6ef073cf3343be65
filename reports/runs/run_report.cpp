#include "reports/runs/run_report.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/input/units.hpp"
#include "problems/problem_file/document/revision.hpp"
#include "reports/designs/design_report.hpp"
#include "reports/runs/front_warnings.hpp"

namespace fluxfront {
namespace {

std::string clock_text(double seconds) {
    if (std::isnan(seconds)) {
        return "unknown";
    }
    const long whole = std::lround(std::max(seconds, 0.0));
    return fmt::format("{}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60);
}

std::vector<Record> front_rows(std::span<const Objective> objectives, std::span<const MetricSpec> metrics,
                               const SearchResult& result) {
    std::vector<Record> rows;
    for (const EvaluatedDesign& design : result.front) {
        Record& row = rows.emplace_back().count("id", design.id);
        for (const Objective& objective : objectives) {
            const MetricSpec& metric = *std::ranges::find(metrics, objective.metric, &MetricSpec::name);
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

Record recheck_report(const RecheckSummary& recheck) {
    std::vector<Record> gaps;
    for (const auto& [name, unit, gap] : recheck.gaps) {
        const double shown = from_si(gap, unit) - from_si(0, unit);  // a difference of temperatures has no offset
        gaps.push_back(Record().text("name", name).number("gap", shown).text("unit", unit));
    }
    return Record().count("evaluated", recheck.evaluated).count("feasible", recheck.feasible).table("tightened", gaps);
}

/// The fields that `optimize` and `status` share.
Record& add_figures(Record& report, const SearchResult& result) {
    const SearchProgress& progress = result.progress;
    if (result.stop) {
        report.text("stop_reason", std::string(stop_reason_name(*result.stop)));
    }
    report.count("generation", progress.generation)
        .count("evaluations", progress.evaluations)
        .number("feasible_share", progress.feasible_share(), "%")
        .count("front_size", progress.front_size)
        .number("hypervolume", progress.hypervolume)
        .number("elapsed", progress.elapsed, "s");
    if (!std::isnan(progress.recent_gain)) {
        report.number("recent_gain", progress.recent_gain, "%");
    }
    if (!result.fidelity.empty()) {
        report.text("fidelity", result.fidelity).flag("rechecked", result.recheck.evaluated > 0);
    }
    if (progress.evaluations > 0) {
        report.count("model_revision", result.revision);
    }
    return result.earlier_evaluations > 0 ? report.count("earlier_evaluations", result.earlier_evaluations) : report;
}

Record& add_findings(Record& report, std::span<const Objective> objectives, std::span<const MetricSpec> metrics,
                     const SearchResult& result) {
    if (const std::vector<double>& point = result.progress.reference_point; !point.empty()) {
        Record reference;
        for (std::size_t k = 0; k < point.size(); ++k) {
            reference.number(objectives[k].metric, point[k],
                             std::ranges::find(metrics, objectives[k].metric, &MetricSpec::name)->unit);
        }
        report.group("reference_point", reference).json_only();
    }
    if (result.recheck.evaluated > 0) {
        report.group("recheck", recheck_report(result.recheck));
    }
    std::vector<Record> failures;
    std::ranges::transform(result.failures, std::back_inserter(failures), failure_row);
    return report.table("ended_early", failures).table("front", front_rows(objectives, metrics, result));
}

std::vector<Record> blocking_rows(const SearchResult& result) {
    std::vector<Record> rows;
    std::ranges::transform(result.blocking, std::back_inserter(rows), blocking_row);
    return rows;
}

}  // namespace

std::string progress_line(const SearchProgress& progress) {
    const int planned = progress.planned_evaluations;
    const std::string gain =
        std::isnan(progress.recent_gain) ? "" : fmt::format("  recent gain {:>4.1f} %", 100 * progress.recent_gain);
    return fmt::format(
        "generation {:>3}  evaluations {:>5}{}  feasible {:>3.0f} %  front {:>3}  hypervolume {:.4f}{}  elapsed {}  "
        "left {}",
        progress.generation, progress.evaluations, planned > 0 ? fmt::format("/{}", planned) : "",
        100 * progress.feasible_share(), progress.front_size, progress.hypervolume, gain, clock_text(progress.elapsed),
        clock_text(progress.time_left));
}

Record status_report(const RunReader& run, const SearchResult& result, const std::filesystem::path& folder,
                     const std::optional<std::string>& writer, int pending) {
    const bool running = writer && !result.stop;
    const bool finished = result.stop && result.stop != StopReason::interrupted;
    Record report;
    report.text("name", run.problem_name())
        .text("run", folder.string())
        .text("state", running    ? "running"
                       : finished ? "finished"
                                  : "interrupted");
    add_figures(report, result).count("pending_evaluations", pending);
    if (result.progress.planned_evaluations > 0) {
        report.count("planned_evaluations", result.progress.planned_evaluations);
    }
    if (running) {
        report.text("writer", writer.value_or("")).number("time_left", result.progress.time_left, "s");
    }
    add_findings(report, run.objectives(), run.metrics(), result).json_only();
    if (result.nearest_miss) {
        report.table("blocking_constraints", blocking_rows(result));
    }
    return report.lines("warnings", front_warnings(result, revision_for(run.documents()), folder));
}

Record run_report(const SearchProblem& problem, const SearchResult& result, const std::filesystem::path& folder,
                  std::vector<std::string> warnings) {
    Record report;
    report.text("name", problem.name()).text("run", folder.string());
    add_findings(add_figures(report, result), problem.objectives(), problem.metrics(), result);
    if (const std::optional<EvaluatedDesign>& miss = result.nearest_miss) {
        Record nearest = design_report(problem, miss->values, miss->evaluation);
        nearest.fields.front() = {"id", "", static_cast<long long>(miss->id)};  // in place of the problem's name
        std::ranges::find(nearest.fields, "metrics", &Field::name)->in_text = false;
        report.table("blocking_constraints", blocking_rows(result)).group("nearest_miss", nearest);
    }
    std::ranges::move(front_warnings(result, problem.revision(), folder), std::back_inserter(warnings));
    return report.lines("warnings", std::move(warnings));
}

}  // namespace fluxfront
