#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/tables/table.hpp"

// What headings and titles say beside the numbers: a frequency, a temperature, a unit, a setting.

namespace fluxfront {

struct StatedValue {
    double value = 0;  ///< SI
    std::string rest;  ///< the text without it, and without an "at" before it
};

/// The 400 Hz of "P at 400 Hz [W/kg]" or of "f [Hz] = 400", if `unit` is one of frequency. None if there are two, or
/// the number reads in two ways.
std::optional<StatedValue> value_stated_in(std::string_view text, std::string_view unit);

/// A value of this kind from the lowest title that states any: its only one, or else the nearest that is not to the
/// column's right. Without such a title, from the name of the sheet.
std::optional<double> value_above(const Table& table, const TableColumn& column, std::string_view unit);

/// The one unit of this kind that the titles name, as in "Losses in W/kg"; empty if they name none, or several.
std::string unit_in_titles(const Table& table, std::string_view unit);

/// What stands beside or below the first title with one of these names, which are squashed and have spaces between:
/// the "2e-4 s" of "Sample Interval,2e-4,s". Empty if there is none.
std::string setting_of(const Table& table, std::string_view names);

/// s: the step that a logger states, as an interval or a rate.
std::optional<double> stated_time_step(const Table& table);

/// s, of a user's "0.5 s" or "2 Hz". Throws ValueError.
double parse_time_step(std::string_view text);

}  // namespace fluxfront
