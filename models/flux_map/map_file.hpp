#pragma once

#include "core/parameters/parameters.hpp"
#include "models/tabulated/tabulated_machine.hpp"

namespace fluxfront {

/// What a map file alone says of a machine: axes, tables and notes. Its losses have no speed yet, and a total of iron
/// loss has the exponent 0. A file is read once for each way of reading it, and kept. Throws InputError.
const TabulatedMachine& tables_in_map(const Parameters& machine);

}  // namespace fluxfront
