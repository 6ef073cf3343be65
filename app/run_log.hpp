#pragma once

#include <filesystem>
#include <fstream>
#include <limits>
#include <string>

#include "optimizers/search/search_result.hpp"

namespace fluxfront {

/// run.log, which keeps what the terminal showed and every generation, also where the run is resumed.
class RunLog {
public:
    explicit RunLog(const std::filesystem::path& path);

    /// To the file alone.
    void note(const std::string& text);
    /// To standard error too.
    void tell(const std::string& text);
    void progress(const SearchProgress& now);

private:
    std::ofstream file_;
    double last_told_ = -std::numeric_limits<double>::infinity();
};

}  // namespace fluxfront
