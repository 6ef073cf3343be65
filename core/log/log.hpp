// The one log of the process. By default it goes to standard error. Any thread may write to it, and a message that
// cannot be written is dropped, so that a closed pipe or a full disk ends no search.

#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <string_view>

namespace spdlog::sinks {
class sink;
}

namespace fluxfront {

/// --verbose shows all, and --quiet only warnings and errors.
enum class LogLevel { detail, info, warning, error };

/// The text as it is. It may have several lines, and has no line break at its end.
void log_text(LogLevel level, std::string_view text);

/// Progress.
void log_info(std::string_view text);

/// These put "detail: ", "note: ", "warning: " and "error: " before the text.
void log_detail(std::string_view text);
void log_note(std::string_view text);
void log_warning(std::string_view text);
void log_error(std::string_view text);

/// Saves making a text that no one would see.
bool logs_details();

/// While it lives, the log shows this level and those above it, in place of LogLevel::info.
class LogThreshold {
public:
    explicit LogThreshold(LogLevel least);
    ~LogThreshold();
    LogThreshold(const LogThreshold&) = delete;
    LogThreshold& operator=(const LogThreshold&) = delete;

private:
    LogLevel earlier_;
};

/// While it lives, a function gets what standard error would show. It is called from any thread, with one message at a
/// time, and must not log.
class LogRedirect {
public:
    using Receiver = std::function<void(LogLevel, std::string_view)>;

    explicit LogRedirect(Receiver receiver);
    ~LogRedirect();
    LogRedirect(const LogRedirect&) = delete;
    LogRedirect& operator=(const LogRedirect&) = delete;

private:
    std::shared_ptr<spdlog::sinks::sink> earlier_;
};

/// While it lives, the log is also appended to a file, which gets LogLevel::info even where that is not shown.
class LogFile {
public:
    /// Throws std::runtime_error if the file cannot be opened.
    explicit LogFile(const std::filesystem::path& path);
    ~LogFile();
    LogFile(const LogFile&) = delete;
    LogFile& operator=(const LogFile&) = delete;

    /// To this file alone.
    void append(std::string_view text);

private:
    std::shared_ptr<spdlog::sinks::sink> sink_;
};

}  // namespace fluxfront
