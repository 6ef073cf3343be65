#pragma once

#include <memory>

#include "core/parameters/parameters.hpp"
#include "models/topologies/tabulated/tabulated_machine.hpp"

namespace fluxfront {

/// What a map file alone says of a machine: axes, tables and notes, or a loss map. Its losses have the speed 0 unless
/// the file gives one, and iron loss that is not split by its cause has the exponent 0.
struct MapFile {
    TabulatedMachine tables;
    bool per_length = false;  ///< so that map.stack_length was read
};

/// The last few readings are kept, since every design asks for one. Throws InputError.
std::shared_ptr<const MapFile> read_map_file(const Parameters& machine);

std::vector<ParameterSpec> flux_map_parameters();

}  // namespace fluxfront
