#pragma once

#include <string>
#include <vector>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "tests/support/sample_problem.hpp"
#include "tests/support/scratch_folder.hpp"

namespace fluxfront::test {

using Json = nlohmann::json;

struct ProgramRun {
    int code = -1;  ///< -1 if a signal ended it
    std::string out;
    std::string err;
};

/// Runs the fluxfront binary in a scratch folder, which holds the sample problem as motor.yaml.
class Program : public testing::Test {
protected:
    Program() { folder.write("motor.yaml", sample_problem); }

    ProgramRun run(std::vector<std::string> arguments) const;

    /// Another program, from PATH or by its path from the folder.
    ProgramRun run_other(std::vector<std::string> arguments) const;

    /// Adds --json, and expects this exit code.
    Json json(std::vector<std::string> arguments, int code = 0) const;

    std::string text_of(const std::string& file) const;

    ScratchFolder folder;
    std::vector<std::string> launcher;  ///< put before the binary; starts with a path
};

}  // namespace fluxfront::test
