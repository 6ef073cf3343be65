#pragma once

#include "problems/duty/cycle.hpp"
#include "problems/problem_file/document/source.hpp"

namespace fluxfront {

/// The cycle that `duty.cycle` names, read with the hints beside it. None if there is no such key.
std::optional<Cycle> read_cycle_entry(const Entry& duty, const Documents& stored);

/// Whether a key of `duty` says how to read a cycle file.
bool is_cycle_hint(const std::string& key);

}  // namespace fluxfront
