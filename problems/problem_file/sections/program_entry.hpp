#pragma once

#include <string>
#include <vector>

#include "models/machine/topology.hpp"
#include "problems/problem_file/sections/sections.hpp"

// The `machine` section where it names a user's program, and declares that program's parameters and metrics.

namespace fluxfront {

inline constexpr const char* own_parameters_section = "machine.parameters";

/// Writes the program's folder into `machine` in full, so that a stored run knows it from anywhere.
Topology read_program(Entry& machine, const SectionReader& reader);

/// Reads the keys that a design may vary. Returns the names of the model's own.
std::vector<std::string> read_program_keys(const Entry& root, SectionReader& reader);

}  // namespace fluxfront
