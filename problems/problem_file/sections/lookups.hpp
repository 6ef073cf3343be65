#pragma once

#include <string>
#include <vector>

#include "core/parameters/parameters.hpp"
#include "problems/duty/cycle.hpp"

namespace fluxfront {

// Parts of a problem, named on their own and read just as a problem file reads them.

/// Overrides are the keys of `duty` that say how to read a file.
Cycle look_up_cycle(const std::string& name_or_file, const std::vector<std::string>& overrides);

/// Steels, magnets, conductors and sleeves.
std::vector<Parameters::Value> builtin_materials();

struct FoundMaterial {
    Parameters::Value material;
    std::vector<std::string> notes;  ///< what is not read of its files, or is assumed
};

/// A built-in material of any kind, a steel from its curve and its losses, or a magnet from its curve. Overrides are
/// keys of a custom steel; for a magnet, `base`, `bh_temperature` and `columns`.
FoundMaterial look_up_material(const std::vector<std::string>& name_or_files,
                               const std::vector<std::string>& overrides);

}  // namespace fluxfront
