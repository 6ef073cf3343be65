#pragma once

#include <algorithm>

#include "tests/app/program.hpp"
#include "tests/support/shared_data.hpp"

namespace fluxfront::test {

/// Searches of a model that takes microseconds, for what happens to long runs.
class LongRun : public Program {
protected:
    LongRun() {
        std::filesystem::copy_file(source_file("tests/app/counting_model.py"), folder.path() / "model.py");
        folder.write("cheap.yaml", R"(machine:
  type: external
  command: [/usr/bin/python3, -S, model.py]
  parameters:
    x: {min: 0, max: 1}
    y: {min: 0, max: 1}
    turns: {min: 4, max: 12, integer: true}
  metrics: [f, g, reach]
objectives: [minimize f, minimize g]
constraints: [reach >= 1]
optimizer: {algorithm: [hybrid, de, pso], population: 8, generations: 20}
)");
    }

    static std::vector<std::string> search_into(const std::string& out, std::vector<std::string> more = {}) {
        more.insert(more.begin(), {"optimize", "cheap.yaml", "--out", out});
        return more;
    }

    /// Since the last call.
    long designs_asked() const {
        const std::filesystem::path file = folder.path() / "asked";
        const long count = std::filesystem::exists(file) ? std::ranges::count(text_of(file), '\n') : 0;
        std::filesystem::remove(file);
        return count;
    }

    /// With this before the binary.
    ProgramRun run_under(std::vector<std::string> words, const std::vector<std::string>& arguments) {
        words.insert(words.begin(), "/usr/bin/env");
        launcher = words;
        ProgramRun result = run(arguments);
        launcher.clear();
        return result;
    }

    std::string error_of(const std::vector<std::string>& arguments) const {
        return json(arguments, 2).value("error", "");
    }
};

}  // namespace fluxfront::test
