#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/input/quantity.hpp"

namespace fluxfront {

/// Whether a quantity can be shown in a unit. degC suits a temperature, and not a difference of two.
bool suits(std::string_view unit, const Quantity& quantity);

/// A unit for the result of an expression whose names have these units: one of them, else a quotient or a product of
/// two, else SI. Empty for a pure number, and for a dimension that no unit spells, such as a root of a power.
std::string shown_unit(const Quantity& result, const std::vector<std::string>& input_units);

}  // namespace fluxfront
