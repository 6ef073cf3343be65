#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/input/units.hpp"
#include "core/limits.hpp"
#include "problems/duty/cycle_columns.hpp"
#include "problems/duty/road_route.hpp"

namespace fluxfront {
namespace {

/// A cycle that is shorter than its neighbours in the file ends in blank cells.
std::size_t filled_rows(const TableColumn& column) {
    std::size_t rows = column.values.size();
    while (rows > 0 && !column.values[rows - 1]) {
        --rows;
    }
    return rows;
}

std::vector<double> cycle_values(const Table& table, const CycleColumn& source, std::size_t rows) {
    std::vector<double> values;
    const double factor = source.column == nullptr ? 1 : to_si(1, source.unit);
    for (std::size_t row = 0; source.column != nullptr && row < rows; ++row) {
        const std::optional<double>& value = source.column->values[row];
        if (!value || !std::isfinite(*value * factor)) {
            throw InputError(table.where(row), source.column->heading, "the cell holds no number",
                             "Fill it in, or remove the row.");
        }
        values.push_back(*value * factor);
    }
    return values;
}

void check_cycle_rows(const Table& table, const CycleColumns& columns, const Cycle& cycle) {
    const bool shaft = cycle.kind == CycleKind::shaft;
    for (std::size_t row = 0; row < cycle.time.size(); ++row) {
        if (row > 0 && (shaft ? cycle.time[row] < cycle.time[row - 1] : cycle.time[row] <= cycle.time[row - 1])) {
            throw InputError(
                table.where(row), columns.time.column->heading,
                fmt::format("{0} goes from {2:g} {1} to {3:g} {1}", columns.over_distance ? "distance" : "time",
                            columns.over_distance ? "m" : "s", cycle.time[row - 1], cycle.time[row]),
                "It must rise from row to row. Sort the rows, and remove repeated ones.");
        }
        if (!shaft && cycle.speed[row] < 0) {
            throw InputError(table.where(row), columns.speed.column->heading, "the vehicle's speed is negative",
                             "Write reversing as a positive speed.");
        }
        if (!cycle.grade.empty() && std::abs(cycle.grade[row]) > 1) {
            throw InputError(table.where(row), columns.grade.column->heading, "the grade is steeper than 45 degrees",
                             "Check its unit: %, deg or ratio.");
        }
    }
    if (cycle.time.size() < 2 || cycle.duration() <= 0) {
        throw InputError({table.file, table.heading_line}, columns.speed.column->heading, "the cycle has no duration",
                         "Give at least two rows, at different times.");
    }
}

/// A trace has been sampled if nine steps in ten are alike. Rows are then missing where a step is several times as
/// long.
void check_gaps(const Table& table, const CycleColumns& columns, const std::string& rule, Cycle& cycle) {
    constexpr std::size_t fewest_samples = 20;
    if (!rule.empty() && rule != "refuse" && rule != "bridge") {
        throw InputError({table.file}, "duty.cycle_gaps", in_quotes(rule) + " is not known", "Write refuse or bridge.");
    }
    std::vector<double> steps(cycle.time.size() - 1);
    std::transform(cycle.time.begin() + 1, cycle.time.end(), cycle.time.begin(), steps.begin(), std::minus());
    std::vector<double> sorted = steps;
    std::ranges::sort(sorted);
    const double usual = sorted[sorted.size() / 2];
    if (steps.size() < fewest_samples || sorted[sorted.size() * 19 / 20] > 2.1 * sorted[sorted.size() / 20]) {
        return;
    }
    int gaps = 0;
    for (std::size_t row = 1; row < cycle.time.size(); ++row) {
        if (steps[row - 1] <= 4.5 * usual) {
            continue;
        }
        ++gaps;
        const bool steady = cycle.speed[row] == cycle.speed[row - 1] &&
                            (cycle.torque.empty() || cycle.torque[row] == cycle.torque[row - 1]);
        if (!steady && rule != "bridge") {
            throw InputError(table.where(row), columns.time.column->heading,
                             fmt::format("there is a gap of {:g} s, among steps of {:g} s", steps[row - 1], usual),
                             "Add the missing rows; or set duty.cycle_gaps (for `fluxfront cycle`, --gaps) to bridge, "
                             "for a straight line across.");
        }
    }
    if (gaps > 0) {
        cycle.notes.push_back(fmt::format("gaps in time are bridged by straight lines ({} of them)", gaps));
    }
}

/// Blank where the vehicle passes.
std::vector<double> stop_times(const CycleColumn& source) {
    std::vector<double> stops;
    for (std::size_t row = 0; source.column != nullptr && row < source.column->values.size(); ++row) {
        stops.push_back(to_si(source.column->values[row].value_or(0), source.unit));
    }
    return stops;
}

/// A recorded trace reads slightly negative now and then while the vehicle stands.
void clear_standstill_noise(Cycle& cycle) {
    constexpr double noise = 2 / 3.6;  // m/s
    const auto is_noise = [](double speed) { return speed < 0 && speed > -noise; };
    if (const auto count = std::ranges::count_if(cycle.speed, is_noise); count > 0) {
        std::ranges::replace_if(cycle.speed, is_noise, 0.0);
        cycle.notes.push_back(fmt::format("speeds between -2 and 0 km/h are read as standstill ({} of them)", count));
    }
}

void note_column(Cycle& cycle, std::string_view quantity, const CycleColumn& source) {
    if (source.column != nullptr) {
        cycle.notes.push_back(fmt::format("{}: column \"{}\", {}", quantity, source.column->heading,
                                          source.unit.empty() ? "as a ratio" : "in " + source.unit));
    }
}

/// A column without a heading goes by its number.
Table with_every_heading(Table table) {
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        if (table.columns[i].heading.empty() && filled_rows(table.columns[i]) > 0) {
            table.columns[i].heading = std::to_string(i + 1);
        }
    }
    std::erase_if(table.columns, [](const TableColumn& column) { return column.heading.empty(); });
    return table;
}

}  // namespace

Cycle cycle_from_table(const Table& table, const CycleHints& hints) {
    const Table headed = with_every_heading(table);
    const CycleColumns columns = find_cycle_columns(headed, hints);
    const std::size_t rows = filled_rows(*columns.speed.column);
    if (rows > limits::cycle_rows) {
        throw InputError({table.file}, "duty.cycle", fmt::format("has more than {} rows", limits::cycle_rows),
                         "Keep a part of it, or fewer rows in each second.");
    }
    Cycle cycle{.kind = columns.kind,
                .time = cycle_values(table, columns.time, rows),
                .speed = cycle_values(table, columns.speed, rows),
                .grade = cycle_values(table, columns.grade, rows),
                .torque = cycle_values(table, columns.torque, rows)};
    if (same_dimension(columns.grade.unit, "deg")) {
        std::ranges::transform(cycle.grade, cycle.grade.begin(), [](double angle) { return std::tan(angle); });
    }
    note_column(cycle, columns.over_distance ? "distance" : "time", columns.time);
    note_column(cycle, "speed", columns.speed);
    note_column(cycle, "torque", columns.torque);
    note_column(cycle, "grade", columns.grade);
    note_column(cycle, "stop", columns.stop);
    if (cycle.kind == CycleKind::vehicle_speed) {
        clear_standstill_noise(cycle);
    }
    check_cycle_rows(table, columns, cycle);
    if (columns.over_distance) {
        return driven_cycle(table, cycle, stop_times(columns.stop), hints);
    }
    if (!(hints.acceleration + hints.deceleration + hints.specific_power).empty()) {
        throw InputError({table.file}, "duty.cycle",
                         "follows time, so that no acceleration, deceleration or power can be set for it",
                         "Remove those keys.");
    }
    check_gaps(table, columns, hints.gaps, cycle);
    return cycle;
}

}  // namespace fluxfront
