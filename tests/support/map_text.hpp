#pragma once

#include <memory>
#include <string>

#include "tests/support/sample_machines.hpp"
#include "tests/support/scratch_folder.hpp"

namespace fluxfront::test {

/// A machine of type flux_map from the text of its file. Throws InputError at a mistake in the file, and
/// std::logic_error with the text of a defect.
inline std::unique_ptr<Machine> model_of_map(const std::string& text, const MachineText& keys = {}) {
    const ScratchFolder folder;
    const MachineText needed = {
        {"poles", "8"}, {"winding.resistance", "0.02 ohm"}, {"map.file", folder.write("map.csv", text)}};
    return SampleMachine{"map", "flux_map", needed}.with(keys).build();
}

}  // namespace fluxfront::test
