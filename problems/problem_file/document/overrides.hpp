#pragma once

#include <string>

#include "problems/problem_file/document/entry.hpp"

namespace fluxfront {

/// Replaces a value: "machine.stack_length=90 mm", "duty.points.hill_start.torque=200 Nm", "objectives=[...]".
/// An item of a list goes by its name, or its index from 0; a constraint, by its metric too. The value `null`
/// removes the key.
void apply_override(Entry& root, const std::string& assignment);

/// Turns `winding.layers: 2` into `winding: {layers: 2}`, at every level.
void unfold_dotted_keys(Entry& entry);

/// Its `name`, or else "point_1" for the first item, and so on.
std::string item_name(const Entry& item, std::size_t index);

}  // namespace fluxfront
