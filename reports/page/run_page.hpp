#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "optimizers/store/run_reader.hpp"

namespace fluxfront {

struct PageOptions {
    /// How many designs are solved again for their pictures. By default that adds about a tenth to the run's time, and
    /// no program of a user's is started.
    std::optional<int> designs;
    int threads = 0;
    bool running = false;
    bool hurried = false;  ///< only the few designs that any page has
};

struct WrittenPage {
    int designs = 0;
    int detailed = 0;
    int knee = 0;  ///< its id; 0 without a front
    std::vector<std::string> warnings;
};

/// Writes the page from the store at once, and again with the pictures, as far as they come before stop_requested().
WrittenPage write_run_page(const std::filesystem::path& path, const RunReader& run, const PageOptions& options);

}  // namespace fluxfront
