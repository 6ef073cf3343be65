#include "problems/duty/cycle_rows.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include <fmt/format.h>

#include "core/input/units.hpp"
#include "core/limits.hpp"

namespace fluxfront {
namespace {

class CycleRowReader {
public:
    CycleRowReader(TableFile& file, const Table& table, const CycleColumns& columns)
        : file_(file), table_(table), columns_(columns) {}

    CycleRows read(bool bridge) && {
        choose_rows(bridge);
        Cycle& cycle = read_.cycle;
        cycle = {.kind = columns_.kind,
                 .time = values_of(columns_.time),
                 .speed = values_of(columns_.speed),
                 .torque = values_of(columns_.torque)};
        for (std::size_t at = 0; columns_.time_step && at < rows_.size(); ++at) {
            cycle.time.push_back(*columns_.time_step * static_cast<double>(rows_[at] - rows_.front()));
        }
        read_grade();
        read_.stops = values_of(columns_.stop);
        std::vector<double> power = values_of(columns_.power);
        if (columns_.axis == CycleAxis::durations) {
            spread_periods(power);
        }
        add_torque_of(power);
        return std::move(read_);
    }

private:
    /// A cycle that is shorter than its neighbours in the file ends in blank cells.
    void choose_rows(bool bridge) {
        const std::vector<std::optional<double>>& speeds = file_.use(*columns_.speed.column).values;
        const auto filled = std::mem_fn(&std::optional<double>::has_value);
        const std::size_t first = std::ranges::find_if(speeds, filled) - speeds.begin();
        const std::size_t end = speeds.rend() - std::find_if(speeds.rbegin(), speeds.rend(), filled);
        if (end > first + limits::cycle_rows) {
            throw InputError({table_.file}, "duty.cycle", fmt::format("has more than {} rows", limits::cycle_rows),
                             "Keep a part of it, or fewer rows in each second.");
        }
        read_.places.file = table_.file;
        for (std::size_t row = first; row < end; ++row) {
            if (is_whole(row, bridge)) {
                rows_.push_back(row);
                read_.places.lines.push_back(table_.lines[row]);
            }
        }
        if (rows_.size() < speeds.size()) {
            file_.note(fmt::format("rows that are left out, for a cell without a value: {} of {}",
                                   speeds.size() - rows_.size(), speeds.size()));
        }
    }

    bool is_whole(std::size_t row, bool bridge) const {
        bool whole = true;
        for (const CycleColumn* source :
             {&columns_.time, &columns_.speed, &columns_.end_speed, &columns_.torque, &columns_.power}) {
            if (source->column == nullptr || source->column->values[row]) {
                continue;
            }
            const TableColumn& column = file_.use(*source->column);
            const bool may_lack = columns_.axis != CycleAxis::durations && column.has_numbers();
            if (!may_lack || !(bridge || column.placeholders[row])) {
                throw InputError(table_.where(row), column.heading, "the cell holds no number",
                                 may_lack ? "Fill it in; or set " + cycle_hint_name("gaps") +
                                                " to bridge, which leaves such rows out."
                                          : "Fill it in, or remove the row.");
            }
            whole = false;
        }
        return whole;
    }

    /// Zero where a cell is blank.
    std::vector<double> values_of(const CycleColumn& source) const {
        std::vector<double> values;
        if (source.column == nullptr) {
            return values;
        }
        const TableColumn& column = file_.use(*source.column);
        const bool from_first = &source == &columns_.time && columns_.axis == CycleAxis::instants;
        const double factor = to_si(1, source.unit);
        for (const std::size_t row : rows_) {
            values.push_back(!column.values[row]
                                 ? 0
                                 : (column.values[row].value_or(0) + (from_first ? 0 : column.clock_start)) * factor);
            if (!std::isfinite(values.back())) {
                throw InputError(table_.where(row), column.heading, "the number is too large",
                                 "Check it, and its unit.");
            }
        }
        return values;
    }

    /// Blanks are bridged between values, and are level before the first and after the last.
    void read_grade() {
        std::vector<double>& grade = read_.cycle.grade = values_of(columns_.grade);
        std::optional<std::size_t> last;
        std::size_t given = 0;
        for (std::size_t at = 0; at < grade.size(); ++at) {
            if (!columns_.grade.column->values[rows_[at]]) {
                continue;
            }
            grade[at] = same_dimension(columns_.grade.unit, "deg") ? std::tan(grade[at]) : grade[at];
            for (std::size_t between = last.value_or(at) + 1; between < at; ++between) {
                const std::size_t from = last.value_or(0);
                grade[between] = std::lerp(grade[from], grade[at],
                                           static_cast<double>(between - from) / static_cast<double>(at - from));
            }
            last = at;
            ++given;
        }
        if (given < grade.size()) {
            file_.note(fmt::format(
                "{} is blank in {} rows; the road is taken as level there, unless they lie between two grades",
                columns_.grade.column->label, grade.size() - given));
        }
    }

    /// A row for the start of each period, and one for its end. A vehicle's periods share those rows.
    void spread_periods(std::vector<double>& power) {
        const Cycle periods = std::exchange(read_.cycle, {.kind = columns_.kind});
        const std::vector<double> ends =
            columns_.end_speed.column != nullptr ? values_of(columns_.end_speed) : periods.speed;
        const std::vector<double> powers = std::exchange(power, {});
        const std::vector<int> lines = std::exchange(read_.places.lines, {});
        Cycle& cycle = read_.cycle;
        const auto add_row = [&](std::size_t period, double time, double speed) {
            cycle.time.push_back(time);
            cycle.speed.push_back(speed);
            read_.places.lines.push_back(lines[period]);
            for (const auto& [from, to] :
                 {std::pair(&periods.torque, &cycle.torque), {&periods.grade, &cycle.grade}, {&powers, &power}}) {
                if (!from->empty()) {
                    to->push_back((*from)[period]);
                }
            }
        };
        double time = 0;
        for (std::size_t period = 0; period < lines.size(); ++period) {
            if (!(periods.time[period] > 0)) {
                throw InputError({table_.file, lines[period]}, columns_.time.column->heading,
                                 "the period has no length", "Give it one, or remove the row.");
            }
            if (period == 0 || cycle.kind == CycleKind::shaft) {
                add_row(period, time, periods.speed[period]);
            } else if (periods.speed[period] != cycle.speed.back()) {
                throw InputError({table_.file, lines[period]}, columns_.speed.column->heading,
                                 "a vehicle's speed cannot jump from one period to the next",
                                 "Give each period a start speed and an end speed, which is the start of the next; or "
                                 "give instants.");
            }
            time += periods.time[period];
            add_row(period, time, ends[period]);
        }
    }

    void add_torque_of(const std::vector<double>& power) {
        for (std::size_t row = 0; row < power.size(); ++row) {
            const double torque = power[row] == 0 ? 0 : power[row] / read_.cycle.speed[row];
            if (!std::isfinite(torque)) {
                throw InputError(read_.places.where(row), columns_.power.column->heading,
                                 "there is no power at standstill", "Give a column of torque instead.");
            }
            read_.cycle.torque.push_back(torque);
        }
    }

    TableFile& file_;
    const Table& table_;
    const CycleColumns& columns_;
    std::vector<std::size_t> rows_;  // of the table, that are read
    CycleRows read_;
};

}  // namespace

CycleRows read_cycle_rows(TableFile& file, const Table& table, const CycleColumns& columns, bool bridge) {
    return CycleRowReader(file, table, columns).read(bridge);
}

}  // namespace fluxfront
