#include "problems/identification/trace_columns.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/input/units.hpp"
#include "core/tables/stated_values.hpp"
#include "core/tables/table_heading.hpp"

namespace fluxfront {
namespace {

/// The rows' own numbers, which are no measurement.
bool counts_rows(const TableColumn& column) {
    for (std::size_t row = 1; row < column.values.size(); ++row) {
        if (column.values[row] != column.values[row - 1].value_or(0) + 1) {
            return false;
        }
    }
    return column.unit.empty() || !find_unit(column.unit);
}

bool is_channel(const TableColumn& column) {
    const std::vector<std::string> words = words_in(column.name);
    return !words.empty() && is_one_of(words[0], "ch c chan channel ampl value");
}

class TraceReader {
public:
    TraceReader(TableFile& file, const Table& table) : file_(file), table_(table) {}

    TraceColumns read(bool of_emf, std::optional<double> time_step) {
        TraceColumns trace;
        std::optional<ColumnValues> places;
        if (!time_step) {
            places = named_column(file_, table_, {"angle", "position", "rotor_angle", "rotor_position"}, "deg");
            trace.by_angle = places.has_value();
            places = places ? places : by_unit("s", "time");
        }
        if (!places && !time_step) {
            places = by_unit("deg", "angle");
            trace.by_angle = places.has_value();
        }
        places = places ? places : times(time_step);
        std::optional<ColumnValues> values = of_emf ? named_column(file_, table_, {"emf", "back_emf", "voltage"}, "V")
                                                    : named_column(file_, table_, {"torque"}, "Nm");
        values = values ? values : by_unit(of_emf ? "V" : "Nm", of_emf ? "emf" : "torque");
        values = values || !of_emf ? values : channel();
        if (!values || !places) {
            throw InputError(
                table_.headings(), "", "these are not the columns of a trace",
                fmt::format(
                    R"(Head them angle [deg] or time [s], and {0}; or name them, as in "2={0}" with {1}. Without a time, give --time-step.)",
                    of_emf ? "emf [V]" : "torque [Nm]", file_.rules_key()));
        }
        trace.values = std::move(*values);
        trace.places = std::move(*places);
        return trace;
    }

private:
    template <class Test>
    ColumnList unused_that(Test test) const {
        return table_.columns_that(
            [&](const TableColumn& column) { return column.has_numbers() && !file_.is_used(column) && test(column); });
    }

    const TableColumn* sole(const ColumnList& columns, const std::string& name) const {
        const ColumnList found = rivals_among(columns);
        if (found.size() > 1) {
            throw InputError(table_.headings(), "",
                             fmt::format("several columns could hold the {}: {}", name, labels_of(found)),
                             file_.advice(*found.front(), name));
        }
        return found.empty() ? nullptr : found.front();
    }

    std::optional<ColumnValues> by_unit(const char* unit, const std::string& name) {
        ColumnList found = unused_that([&](const TableColumn& column) { return column.measures(unit); });
        prefer(found, [&](const TableColumn& column) { return column.name == name; });
        const TableColumn* column = sole(found, name);
        if (column != nullptr && name == "angle" && holds_any_of(lower_case(column->heading), "elec edeg")) {
            throw InputError(table_.headings(), column->heading, "is an electrical angle",
                             "Give the mechanical one, or the time.");
        }
        return column == nullptr ? std::nullopt : std::optional(values_in_si(file_, *column));
    }

    /// An oscilloscope states the unit among its settings, or leaves it to be understood.
    ColumnValues in_stated_unit(const TableColumn& column, const char* settings, const char* usual) {
        const std::string stated = setting_of(table_, settings);
        const std::string unit = unit_in_cell("[" + stated + "]").value_or("");
        if (stated.empty()) {
            file_.note(fmt::format("{} has no unit, and is taken in {}", column.label, usual));
        } else if (unit.empty() || !same_dimension(unit, usual)) {
            throw InputError(table_.headings(), "",
                             fmt::format("the file gives {} in {}", column.label, in_quotes(stated)),
                             file_.advice(column, usual));
        }
        return values_in_si(file_, column, stated.empty() ? usual : unit);
    }

    std::optional<ColumnValues> times(std::optional<double> step) {
        const bool scope = !setting_of(table_, "horizontalunits horizontalunit").empty();
        const ColumnList clocks = unused_that([&](const TableColumn& column) {
            return column.unit.empty() && !counts_rows(column) &&
                   (is_one_of(squashed(column.name), "time t x xaxis") || (scope && column.heading.empty()));
        });
        if (!step && !clocks.empty()) {
            return in_stated_unit(*clocks.front(), "horizontalunits horizontalunit", "s");
        }
        step = step ? step : stated_time_step(table_);
        if (!step) {
            return std::nullopt;
        }
        ColumnValues places;
        for (std::size_t row = 0; row < table_.lines.size(); ++row) {
            places.emplace_back(*step * static_cast<double>(row));
        }
        return places;
    }

    std::optional<ColumnValues> channel() {
        const TableColumn* column =
            sole(unused_that([](const TableColumn& one) {
                     return one.unit.empty() && !counts_rows(one) && (is_channel(one) || one.heading.empty());
                 }),
                 "emf [V]");
        return column == nullptr ? std::nullopt
                                 : std::optional(in_stated_unit(*column, "verticalunits verticalunit", "V"));
    }

    TableFile& file_;
    const Table& table_;
};

}  // namespace

TraceColumns trace_columns(TableFile& file, const Table& table, bool of_emf, std::optional<double> time_step) {
    return TraceReader(file, table).read(of_emf, time_step);
}

}  // namespace fluxfront
