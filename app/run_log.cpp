#include "app/run_log.hpp"

#include <iostream>

#include "core/errors.hpp"
#include "reports/runs/run_report.hpp"

namespace fluxfront {

RunLog::RunLog(const std::filesystem::path& path) : file_(path, std::ios::app) {
    if (!file_) {
        throw InputError({path.string()}, "", "cannot be written", "Name another folder with --out.");
    }
}

void RunLog::note(const std::string& text) {
    file_ << text << '\n' << std::flush;
}

void RunLog::tell(const std::string& text) {
    note(text);
    std::cerr << text << '\n';
}

void RunLog::progress(const SearchProgress& now) {
    constexpr double pause = 1;  // s, between lines on the terminal
    if (now.elapsed - last_told_ < pause && now.time_left != 0) {
        note(progress_line(now));
        return;
    }
    last_told_ = now.elapsed;
    tell(progress_line(now));
}

}  // namespace fluxfront
