#include "problems/identification/test_tables.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/tables/named_columns.hpp"
#include "problems/identification/trace_columns.hpp"

namespace fluxfront {
namespace {

[[noreturn]] void refuse_table(const Table& table, const std::string& problem, const std::string& remedy) {
    throw InputError({table.file, table.heading_line}, "", problem, remedy);
}

/// The mean of a column's cells, of which one is enough; or else what a flag gave.
double held_value(TableFile& file, const Table& table, const std::string& name, const std::string& unit,
                  std::optional<double> otherwise, const std::string& flag) {
    double sum = 0;
    int count = 0;
    for (const std::optional<double> value : named_column(file, table, {name}, unit).value_or(ColumnValues())) {
        sum += value.value_or(0);
        count += value ? 1 : 0;
    }
    const double held = count > 0 ? sum / count : otherwise.value_or(0);
    if (!std::isnormal(held)) {
        refuse_table(
            table, "the " + name + " of this test is missing, or zero",
            fmt::format("Give it in a column {} [{}]{}.", name, unit, flag.empty() ? "" : ", or with " + flag));
    }
    return held;
}

std::vector<TraceSample> samples_of(TableFile& file, const Table& table, const TraceConditions& conditions) {
    const bool is_emf = conditions.test == StaticTest::emf;
    const auto [values, places, angles] = trace_columns(file, table, is_emf, conditions.time_step);
    const double to_angle = angles ? 1
                                   : held_value(file, table, "speed", "rpm", is_emf ? conditions.speed : std::nullopt,
                                                is_emf ? "--speed" : "");
    std::vector<TraceSample> samples;
    for (std::size_t row = 0; row < table.lines.size(); ++row) {
        const std::optional<double> place = places[row];
        const std::optional<double> value = values[row];
        if (!place || !value) {
            throw InputError(table.where(row), "", "the sample is not whole", "Fill its blank, or take the row out.");
        }
        samples.push_back({*place * to_angle * conditions.periods, *value});
    }
    return samples;
}

}  // namespace

TraceFit fit_test_trace(TableFile& file, const TraceConditions& conditions) {
    const Table& table = file.sole_table([](const Table& one) { return one.lines.size() > 8; });
    std::vector<TraceSample> samples = samples_of(file, table, conditions);
    const auto fitted = [&] {
        const std::optional<TraceFit> fit = fit_trace(samples, conditions.orders);
        if (!fit) {
            refuse_table(table, fmt::format("the samples do not tell {} harmonics apart", conditions.orders),
                         fmt::format("Cover {:.4g} mechanical degrees with over {} samples, or lower --orders.",
                                     360.0 / conditions.periods, 2 * conditions.orders + 1));
        }
        return *fit;
    };
    TraceFit fit = fitted();
    double scale = 1;
    if (conditions.test == StaticTest::emf) {
        for (TraceSample& sample : samples) {  // the flux peaks at 0, so the EMF falls through it
            sample.phase += fit.fundamental_phase + pi;
        }
        fit = fitted();
        scale = 1 / std::abs(held_value(file, table, "speed", "rpm", conditions.speed, "--speed"));
    } else if (conditions.test != StaticTest::cogging) {
        scale = 2 / square(held_value(file, table, "current", "A", conditions.current, "--test-current"));
    }
    std::ranges::transform(fit.sines, fit.sines.begin(), [&](double sine) { return scale * sine; });
    return fit;
}

StaticHarmonics harmonics_from_table(TableFile& file) {
    const Table& table = file.sole_table();
    constexpr double highest_order = 200;
    const char* headings =
        "Head them order, and any of one_phase [H/rad], two_phases [H/rad], cogging [Nm] and flux [Wb/rad].";
    const std::vector<std::string> known = {"order", "one_phase", "two_phases", "cogging", "flux"};
    for (const TableColumn& column : table.columns) {
        if (column.has_numbers() && std::ranges::count(known, plain_name(column)) == 0) {
            refuse_table(table, "the column " + column.label + " is not known",
                         headings + (" " + file.advice(column, "cogging [Nm]")));
        }
    }
    const auto orders = named_column(file, table, {"order"}, "");
    if (!orders) {
        refuse_table(table, "no column holds the orders", headings);
    }
    const auto series = [&](const char* name, const char* unit) {
        std::vector<double> coefficients;
        const auto column = named_column(file, table, {name}, unit);
        for (std::size_t row = 0; column && row < table.lines.size(); ++row) {
            const double order = (*orders)[row].value_or(0);
            if (order < 1 || order > highest_order || order != std::round(order) ||
                std::ranges::count(*orders, order) > 1) {
                throw InputError(table.where(row), "order", "is no whole number from 1 to 200, or is repeated",
                                 "Give each order one row.");
            }
            if (order == 1 && !(*column)[row]) {
                throw InputError(table.where(row), name, "the first order is blank", "Give it, or remove the column.");
            }
            if (const std::optional<double> value = (*column)[row]) {
                coefficients.resize(std::max(coefficients.size(), static_cast<std::size_t>(order)));
                coefficients[static_cast<std::size_t>(order) - 1] = *value;
            }
        }
        return coefficients;
    };
    return {series("one_phase", "H/rad"), series("two_phases", "H/rad"), series("cogging", "Nm"),
            series("flux", "Wb/rad")};
}

}  // namespace fluxfront
