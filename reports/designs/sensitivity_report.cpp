#include "reports/designs/sensitivity_report.hpp"

#include <algorithm>
#include <numeric>

#include "core/input/units.hpp"

namespace fluxfront {
namespace {

/// A difference of temperatures has no offset.
double shown_change(double change, const std::string& unit) {
    return change / (to_si(1, unit) - to_si(0, unit));
}

std::string change_unit(const std::string& unit) {
    return unit == "degC" ? "K" : unit;
}

Record tolerance_row(const Tolerance& tolerance) {
    const std::string unit = tolerance.relative ? "%" : change_unit(tolerance.unit);
    return Record()
        .text("key", tolerance.path)
        .number("plus_minus", shown_change(tolerance.size, unit))
        .text("unit", unit)
        .text("distribution", tolerance.uniform ? "uniform" : "normal");
}

Record offsets_of(const Problem& problem, const Offsets& offsets) {
    Record record;
    for (std::size_t i = 0; i < offsets.size(); ++i) {
        record.number(problem.tolerances()[i].path, offsets[i]);
    }
    return record;
}

/// The strongest first, and none that changes nothing.
void add_effect_rows(std::vector<Record>& rows, const Problem& problem, const Spread& spread) {
    const auto strength = [&](std::size_t i) {
        const double sum = std::abs(spread.effects[i][0]) + std::abs(spread.effects[i][1]);
        return std::isnan(sum) ? INFINITY : sum;
    };
    std::vector<std::size_t> order(spread.effects.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), strength);
    std::erase_if(order, [&](std::size_t i) { return strength(i) == 0; });
    for (const std::size_t i : order) {
        rows.push_back(Record()
                           .text("on", spread.name)
                           .text("kind", spread.is_limit ? "margin" : "objective")
                           .text("key", problem.tolerances()[i].path)
                           .number("at_low", shown_change(spread.effects[i][0], spread.unit))
                           .number("at_high", shown_change(spread.effects[i][1], spread.unit))
                           .text("unit", change_unit(spread.unit)));
    }
}

Record spread_row(const Problem& problem, const Spread& spread, int samples) {
    const auto shown = [&](double value) {
        return spread.is_limit ? shown_change(value, spread.unit) : from_si(value, spread.unit);
    };
    Record row;
    row.text("name", spread.name)
        .number(spread.is_limit ? "margin" : "nominal", shown(spread.nominal))
        .number(spread.is_limit ? "worst_margin" : "worst", shown(spread.worst))
        .number("standard_deviation", shown_change(spread.standard_deviation, spread.unit))
        .text("unit", spread.is_limit ? change_unit(spread.unit) : spread.unit);
    if (spread.is_limit) {
        row.number("chance_of_breaking", chance_of(spread.broken, samples).value, "%");
    }
    return row.group("worst_at", offsets_of(problem, spread.worst_at)).json_only();
}

}  // namespace

Record sensitivity_report(const Problem& problem, const Sensitivity& study) {
    std::vector<Record> tolerances, objectives, limits, effects, incomplete;
    std::ranges::transform(problem.tolerances(), std::back_inserter(tolerances), tolerance_row);
    for (const Spread& spread : study.spreads) {
        (spread.is_limit ? limits : objectives).push_back(spread_row(problem, spread, study.samples));
        add_effect_rows(effects, problem, spread);
    }
    for (const auto& [reason, count] : study.incomplete) {
        incomplete.push_back(Record().count("count", count).text("reason", reason));
    }
    const Chance chance = chance_of(study.infeasible_samples, study.samples);
    return Record()
        .text("name", problem.name())
        .flag("feasible", study.nominal.feasible())
        .count("evaluations", study.evaluations)
        .count("samples", study.samples)
        .number("chance_of_breaking", chance.value, "%")
        .number("chance_at_least", study.samples > 0 ? chance.low : NAN, "%")
        .number("chance_at_most", study.samples > 0 ? chance.high : NAN, "%")
        .table("tolerances", tolerances)
        .table("objectives", objectives)
        .table("limits", limits)
        .table("effects", effects)
        .table("ended_early", incomplete);
}

std::vector<Record> robustness_rows(const Problem& problem, const Evaluation& design,
                                    std::span<const Neighbourhood> neighbourhoods) {
    std::vector<Record> rows;
    for (const MetricSpec& metric : problem.metrics()) {
        const bool matters = metric.name == "torque_ripple" ||
                             std::ranges::count(problem.objectives(), metric.name, &Objective::metric) > 0 ||
                             std::ranges::count(design.constraints, metric.name, &ConstraintResult::name) > 0;
        for (const Neighbourhood& near : neighbourhoods) {
            if (const auto found = near.metrics.find(metric.name); matters && found != near.metrics.end()) {
                const auto shown = [&](double value) { return from_si(value, metric.unit); };
                const Neighbourhood::Range range{shown(found->second.own), shown(found->second.least),
                                                 shown(found->second.most)};
                rows.push_back(Record()
                                   .text("metric", metric.name)
                                   .number("radius", near.radius)
                                   .count("neighbours", near.neighbours)
                                   .number("index", near.neighbours > 0 ? range.robustness_index() : NAN)
                                   .number("least", range.least)
                                   .number("most", range.most)
                                   .text("unit", metric.unit));
            }
        }
    }
    return rows;
}

}  // namespace fluxfront
