#pragma once

#include <filesystem>
#include <limits>

#include "core/log/log.hpp"
#include "optimizers/search/search_result.hpp"
#include "reports/records/record.hpp"

namespace fluxfront::library {

/// run.log. While this lives it gets the log, and every generation. A resumed run appends to it.
class RunLog {
public:
    /// Throws InputError if the file cannot be written.
    explicit RunLog(const std::filesystem::path& path);

    /// To the file alone.
    void append(const Record& record);

    /// At most one line a second is shown, unless details are.
    void progress(const SearchProgress& now);

private:
    LogFile file_;
    double last_shown_ = -std::numeric_limits<double>::infinity();  ///< s
};

}  // namespace fluxfront::library
