#pragma once

#include <string>

#include "core/tables/table.hpp"

// What a column of a cycle file could hold, by its unit and its heading.

namespace fluxfront {

/// A column's own unit, or else the one that VECTO's format fixes for a heading such as <v>.
std::string cycle_unit(const TableColumn& column);

bool holds_distance(const TableColumn& column);
/// Whether it holds a time of any kind: an instant, a duration or a stop.
bool holds_time(const TableColumn& column);
bool is_named_time(const TableColumn& column);
bool holds_duration(const TableColumn& column);
bool holds_stop(const TableColumn& column);
bool holds_speed(const TableColumn& column);
bool holds_torque(const TableColumn& column);
bool holds_power(const TableColumn& column);
/// A power that is not the shaft's.
bool holds_other_power(const TableColumn& column);
bool holds_grade(const TableColumn& column);
/// Whether it names a quantity that is no time, as a bench's voltages and temperatures do.
bool is_surely_no_time(const TableColumn& column);

}  // namespace fluxfront
