#include "problems/duty/cycle_columns.hpp"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <initializer_list>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/input/units.hpp"

namespace fluxfront {
namespace {

using ColumnList = std::vector<const TableColumn*>;
using Words = std::initializer_list<std::string_view>;

/// In lower case, without ASCII spaces and punctuation.
std::string squashed(std::string_view text) {
    std::string result;
    for (const unsigned char letter : text) {
        if (std::isalnum(letter) != 0 || letter > 127) {
            result += static_cast<char>(std::tolower(letter));
        }
    }
    return result;
}

bool is_named(const TableColumn& column, Words whole_names, Words parts) {
    const std::string name = squashed(column.name);
    const std::string heading = squashed(column.heading);
    return std::ranges::count(whole_names, name) > 0 ||
           std::ranges::any_of(parts, [&](std::string_view part) { return heading.find(part) != std::string::npos; });
}

bool measures(const TableColumn& column, std::string_view unit) {
    return !column.unit.empty() && same_dimension(column.unit, unit);
}

/// VECTO heads its distance column <s>.
bool holds_distance(const TableColumn& column) {
    return measures(column, "m") || column.heading.starts_with("<s>") ||
           (column.unit.empty() && is_named(column, {"x", "s"}, {"dist", "position"}));
}

bool holds_time(const TableColumn& column) {
    const bool named = column.unit.empty() && is_named(column, {"t"}, {"time", "secs", "second", "zeit", "temps"});
    return (measures(column, "s") || named || column.clock) && !holds_distance(column);
}

bool holds_stop(const TableColumn& column) {
    return is_named(column, {}, {"stop", "dwell", "halt"});
}

bool holds_torque(const TableColumn& column) {
    return measures(column, "Nm") || (column.unit.empty() && is_named(column, {"tq", "trq"}, {"torque", "moment"}));
}

bool holds_grade(const TableColumn& column) {
    return is_named(column, {}, {"grad", "slope", "incline", "steigung", "pente"});
}

bool holds_speed(const TableColumn& column) {
    const bool named =
        !measures(column, "s") && is_named(column, {"v", "vel"}, {"speed", "veloc", "geschw", "vitesse"});
    return measures(column, "m/s") || measures(column, "rpm") || named;
}

std::vector<double> given_values(const TableColumn& column) {
    std::vector<double> values;
    for (const std::optional<double>& value : column.values) {
        if (value) {
            values.push_back(*value);
        }
    }
    return values;
}

std::string headings_of(const ColumnList& columns) {
    std::string text;
    for (const TableColumn* column : columns) {
        text += fmt::format("{}\"{}\"", text.empty() ? "" : ", ", column->heading);
    }
    return text;
}

std::string hint_name(const std::string& hint) {
    return fmt::format("duty.cycle_{} (for `fluxfront cycle`, --{})", hint, replaced(hint, "_", "-"));
}

class ColumnFinder {
public:
    ColumnFinder(const Table& table, const CycleHints& hints) : table_(table), hints_(hints) {}

    CycleColumns find() const {
        if (const TableColumn* distance = distance_axis()) {
            return route_columns(*distance);
        }
        const ColumnList clocks = time_candidates();
        const TableColumn& speed = hints_.column.empty() ? only_speed(clocks) : hinted_speed();
        CycleColumns found;
        found.speed = {&speed, unit_of(speed, hints_.speed_unit, "speed", {"km/h", "m/s", "mph", "rpm", "rad/s"})};
        found.time = time_beside(speed, clocks);
        if (same_dimension(found.speed.unit, "rpm")) {
            found.kind = CycleKind::shaft;
            found.torque = torque();
        } else {
            found.grade = grade();
        }
        return found;
    }

private:
    [[noreturn]] void refuse(const std::string& problem, const std::string& remedy) const {
        throw InputError({table_.file, table_.heading_line}, "duty.cycle", problem, remedy);
    }

    template <class Test>
    ColumnList columns_that(Test test) const {
        ColumnList found;
        for (const TableColumn& column : table_.columns) {
            if (test(column)) {
                found.push_back(&column);
            }
        }
        return found;
    }

    std::string all_headings() const {
        return headings_of(columns_that([](const TableColumn&) { return true; }));
    }

    /// Not, say, the length of each stop.
    ColumnList running_clocks() const {
        return columns_that([](const TableColumn& column) {
            const std::vector<double> times =
                holds_time(column) && !holds_stop(column) ? given_values(column) : std::vector<double>();
            return !times.empty() && std::ranges::is_sorted(times) && times.front() != times.back();
        });
    }

    /// Null where the rows follow time.
    const TableColumn* distance_axis() const {
        const ColumnList distances = columns_that(holds_distance);
        const auto is_clock = [](const TableColumn& column) { return holds_time(column) && !holds_stop(column); };
        return distances.empty() || !columns_that(is_clock).empty() || !hints_.time_unit.empty() ? nullptr
                                                                                                 : distances.front();
    }

    CycleColumns route_columns(const TableColumn& distance) const {
        const TableColumn& speed = hints_.column.empty() ? only_speed(columns_that(holds_stop)) : hinted_speed();
        const TableColumn* stop = at_most_one(columns_that(holds_stop), "stops");
        const bool vecto = distance.heading == "<s>" && speed.heading == "<v>";  // whose format fixes the units
        const auto headed_unit = [&](const TableColumn& column, const char* quantity, const char* usual) {
            if (!(column.unit.empty() ? vecto : measures(column, usual))) {
                refuse(fmt::format("the column \"{}\" has no unit of {}", column.heading, quantity),
                       fmt::format("Write one in its heading, as in \"{} [{}]\".", column.name, usual));
            }
            return column.unit.empty() ? usual : column.unit;
        };
        CycleColumns found{.over_distance = true, .time = {&distance, headed_unit(distance, "length", "m")}};
        const bool by_format = vecto && hints_.speed_unit.empty();
        found.speed = {&speed, by_format ? "km/h" : unit_of(speed, hints_.speed_unit, "speed", {"km/h", "m/s", "mph"})};
        if (stop != nullptr) {
            found.stop = {stop, headed_unit(*stop, "time", "s")};
        }
        const TableColumn* slope = at_most_one(columns_that(holds_grade), "grade");
        found.grade = vecto && slope != nullptr && slope->unit.empty() && hints_.grade_unit.empty()
                          ? CycleColumn{slope, "%"}
                          : grade();
        return found;
    }

    ColumnList time_candidates() const {
        if (ColumnList running = running_clocks(); !running.empty()) {
            return running;
        }
        ColumnList clocks = columns_that(holds_time);
        if (clocks.empty() && (table_.heading_line == 0 || !hints_.time_unit.empty()) && !table_.columns.empty()) {
            return {&table_.columns.front()};
        }
        if (clocks.empty()) {
            refuse("no column holds time; the headings are " + all_headings(),
                   "Head the time column \"time [s]\", or set duty.cycle_time_unit if it is the first column.");
        }
        return clocks;
    }

    const TableColumn& hinted_speed() const {
        const std::string wanted = squashed(hints_.column);
        ColumnList found = columns_that([&](const TableColumn& column) { return column.heading == hints_.column; });
        if (found.empty()) {
            found = columns_that([&](const TableColumn& column) {
                return squashed(column.heading) == wanted || squashed(column.name) == wanted;
            });
        }
        if (found.size() != 1) {
            refuse(fmt::format("{} column is headed \"{}\"", found.empty() ? "no" : "more than one", hints_.column),
                   fmt::format("Set duty.cycle_column to one of {}.", all_headings()));
        }
        return *found.front();
    }

    const TableColumn& only_speed(const ColumnList& clocks) const {
        ColumnList found = columns_that(holds_speed);
        const auto of_shaft = [](const TableColumn* column) { return measures(*column, "rpm"); };
        if (!std::ranges::all_of(found, of_shaft) && columns_that(holds_torque).empty()) {
            std::erase_if(found, of_shaft);
        }
        if (found.empty()) {
            found = columns_that([&](const TableColumn& column) {
                return (column.unit.empty() || holds_speed(column)) && !given_values(column).empty() &&
                       std::ranges::count(clocks, &column) == 0 && !holds_grade(column) && !holds_torque(column) &&
                       !holds_distance(column);
            });
        }
        if (found.empty()) {
            refuse("no column holds speed; the headings are " + all_headings(),
                   "Head the speed column \"speed [km/h]\", or \"speed [rpm]\" for a shaft.");
        }
        if (found.size() > 1) {
            refuse("several columns could hold the speed: " + headings_of(found),
                   "Set " + hint_name("column") + " to the heading of one.");
        }
        return *found.front();
    }

    /// Cycles side by side may each have their own time, to their left.
    CycleColumn time_beside(const TableColumn& speed, const ColumnList& clocks) const {
        const TableColumn* clock = clocks.front();
        for (const TableColumn* candidate : clocks) {
            clock = candidate < &speed ? candidate : clock;
        }
        const std::vector<double> times = given_values(*clock);
        const double mean_step = times.size() < 2 ? 1 : (times.back() - times.front()) / (times.size() - 1.0);
        // Only seconds give the steps of a sampled trace, from 20 to 1 a second.
        if (clock->unit.empty() && !clock->clock && hints_.time_unit.empty() && mean_step > 0.049 && mean_step < 1.1) {
            return {clock, "s"};
        }
        if (clock->clock && clock->unit.empty() && hints_.time_unit.empty()) {
            refuse(fmt::format("the times in \"{}\" may be minutes and seconds, or hours and minutes", clock->heading),
                   "Set " + hint_name("time_unit") + " to that of the last field: s or min.");
        }
        return {clock, unit_of(*clock, hints_.time_unit, "time", {"s", "ms", "min", "h"})};
    }

    const TableColumn* at_most_one(const ColumnList& found, std::string_view quantity) const {
        if (found.size() > 1) {
            refuse(fmt::format("several columns could hold the {}: {}", quantity, headings_of(found)),
                   "Remove all of them but one from the file.");
        }
        return found.empty() ? nullptr : found.front();
    }

    CycleColumn torque() const {
        const TableColumn* column = at_most_one(columns_that(holds_torque), "torque");
        if (column == nullptr) {
            return {};
        }
        return {column, unit_of(*column, hints_.torque_unit, "torque", {"Nm"})};
    }

    CycleColumn grade() const {
        const TableColumn* column = at_most_one(columns_that(holds_grade), "grade");
        if (column == nullptr) {
            return {};
        }
        // Like any number without a unit, a grade is a ratio, unless it would be too steep for a road.
        const auto gentle = [](double value) { return std::abs(value) <= 0.2; };
        const bool plain_ratio = hints_.grade_unit.empty() && std::ranges::all_of(given_values(*column), gentle);
        if (column->unit.empty() && (plain_ratio || hints_.grade_unit == "ratio")) {
            return {column, ""};
        }
        return {column, unit_of(*column, hints_.grade_unit, "grade", {"%", "deg", "ratio"})};
    }

    /// Any unit will do that measures the same as one of `examples`.
    std::string unit_of(const TableColumn& column, const std::string& hint, std::string_view quantity,
                        Words examples) const {
        const std::string key = fmt::format("duty.cycle_{}_unit", quantity);
        const std::string choices = fmt::format("{}", fmt::join(examples, ", "));
        if (column.unit.empty() && hint.empty()) {
            refuse(fmt::format("the {} column \"{}\" has no unit", quantity, column.heading),
                   fmt::format("Set {} to one such as {}, or write the unit in the heading.",
                               hint_name(std::string(quantity) + "_unit"), choices));
        }
        for (const std::string& unit : {column.unit, hint}) {
            const auto fits = [&](std::string_view example) {
                return example != "ratio" && same_dimension(unit, example);
            };
            if (!unit.empty() && unit != "ratio" && std::ranges::none_of(examples, fits)) {
                refuse(fmt::format("\"{}\" is no unit of {}, for the column \"{}\"", unit, quantity, column.heading),
                       fmt::format("In the heading or in {}, use a unit such as {}.", key, choices));
            }
        }
        const bool both = !column.unit.empty() && !hint.empty();
        if (hint == "ratio" || (both && std::abs(to_si(1, hint) / to_si(1, column.unit) - 1) > 1e-9)) {
            refuse(fmt::format("the column \"{}\" is not in {}, as {} says", column.heading, hint, key),
                   fmt::format("Remove {}, or correct the heading.", key));
        }
        return hint.empty() ? column.unit : hint;
    }

    const Table& table_;
    const CycleHints& hints_;
};

}  // namespace

CycleColumns find_cycle_columns(const Table& table, const CycleHints& hints) {
    return ColumnFinder(table, hints).find();
}

}  // namespace fluxfront
