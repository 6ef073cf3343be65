#pragma once

#include <optional>
#include <string_view>

#include "core/input/units.hpp"

namespace fluxfront {

/// One symbol, with its SI prefix if it takes one: "mm", "kW", "rpm", "degC".
std::optional<Unit> find_unit_symbol(std::string_view symbol);

}  // namespace fluxfront
