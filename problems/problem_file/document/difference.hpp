#pragma once

#include <optional>
#include <string>

#include "problems/problem_file/document/source.hpp"

namespace fluxfront {

/// The first thing that would make one design evaluate differently under two stored problems, as in "machine.slots was
/// 48, and is 36"; none if they are the same. The name, the `optimizer` section and the order of keys do not count.
/// The default of the key `idle` has no effect, and may differ.
std::optional<std::string> first_difference(const Documents& before, const Documents& now,
                                            const std::string& idle = "");

}  // namespace fluxfront
