#pragma once

#include <optional>
#include <string_view>

#include "core/input/units.hpp"

namespace fluxfront {

/// A unit that is not written as its symbol: in words ("miles", "mTesla"), in another letter case where only one unit
/// can be meant ("KW", "Lb"), or as two run together ("NewtonMeter", "lb_ft").
std::optional<Unit> find_unit_word(std::string_view word);

/// People write "lb ft" and "kg cm" for the torque of that weight. Any other unit stays as it is, and so does "kg m".
Unit weighed(const Unit& unit);

}  // namespace fluxfront
