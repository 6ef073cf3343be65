#pragma once

#include <chrono>
#include <fstream>
#include <iterator>
#include <string>
#include <thread>
#include <vector>

#include "tests/support/scratch_folder.hpp"
#include "tests/support/shared_data.hpp"

namespace fluxfront::test {

/// Writes a problem for unruly_model.py, with the model beside it. Tests count on its line numbers.
inline std::filesystem::path write_unruly_problem(const ScratchFolder& folder) {
    std::filesystem::copy_file(source_file("tests/support/unruly_model.py"), folder.path() / "model.py");
    return folder.write("unruly.yaml", R"(machine:
  type: external
  command: [/usr/bin/python3, -S, model.py]
  parameters:
    x: {min: 0, max: 1, start: 0.75}
    y: {min: 0, max: 1, start: 0}
  metrics: [f, g]
objectives: [minimize f, minimize g]
optimizer: {islands: 1, population: 8, generations: 3}
)");
}

inline std::string unruly_mode(const std::string& mode) {
    return "machine.parameters.mode={text: " + mode + "}";
}

/// The workers that have started in a folder, and their children.
inline std::vector<int> started_processes(const ScratchFolder& folder) {
    std::ifstream file(folder.path() / "starts");
    return {std::istream_iterator<int>(file), {}};
}

/// Whether the condition comes to hold. The wait is long only where the test is about to fail.
template <class Condition>
bool eventually(const Condition& holds) {
    for (int tries = 0; tries < 6000 && !holds(); ++tries) {
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
    return holds();
}

/// A process that nobody has reaped yet has no command line either.
inline bool process_ends(int process) {
    return eventually([&] { return std::ifstream("/proc/" + std::to_string(process) + "/cmdline").peek() == EOF; });
}

}  // namespace fluxfront::test
