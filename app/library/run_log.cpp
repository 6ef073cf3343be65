#include "app/library/run_log.hpp"

#include "core/errors.hpp"
#include "reports/runs/run_report.hpp"

namespace fluxfront::library {
namespace {

LogFile open_log_file(const std::filesystem::path& path) {
    try {
        return LogFile(path);
    } catch (const std::runtime_error&) {
        throw InputError({path.string()}, "", "cannot be written", "Name another folder with --out.");
    }
}

}  // namespace

RunLog::RunLog(const std::filesystem::path& path) : file_(open_log_file(path)) {}

void RunLog::append(const Record& record) {
    file_.append("\n" + to_text(record));
}

void RunLog::progress(const SearchProgress& now) {
    constexpr double pause = 1;  // s
    if (now.elapsed - last_shown_ < pause && now.time_left != 0 && !logs_details()) {
        file_.append(progress_line(now));
        return;
    }
    last_shown_ = now.elapsed;
    log_info(progress_line(now));
}

}  // namespace fluxfront::library
