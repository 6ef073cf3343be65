#pragma once

#include "core/tables/table.hpp"
#include "problems/duty/cycle.hpp"

namespace fluxfront {

/// The speed trace of a vehicle that follows target speeds over distance. Each row holds until the next, and a row with
/// no speed, or with a time to stop, is a halt. `rows` has the distances [m] in place of times; `stops` [s] may be
/// empty. Throws InputError.
Cycle driven_cycle(const Table& table, const Cycle& rows, const std::vector<double>& stops, const CycleHints& hints);

}  // namespace fluxfront
