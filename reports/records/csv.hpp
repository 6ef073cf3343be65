#pragma once

#include <string>

#include "problems/search_problem.hpp"

namespace fluxfront {

/// Quoted as RFC 4180 asks, and behind an apostrophe where a spreadsheet would take it for a formula.
std::string csv_text(std::string text);

/// "name [unit]".
std::string csv_heading(const std::string& name, const std::string& unit);

/// An SI value in a unit; empty if it is not finite.
std::string csv_number(double value, const std::string& unit);

/// An entry of a design vector.
std::string csv_value(const Variable& variable, double value);

}  // namespace fluxfront
