#include "core/log/log.hpp"

#include <algorithm>
#include <mutex>
#include <string>
#include <utility>

#include <spdlog/logger.h>
#include <spdlog/sinks/basic_file_sink.h>
#include <spdlog/sinks/dist_sink.h>
#include <spdlog/sinks/stdout_sinks.h>

namespace fluxfront {
namespace {

// The levels are spdlog's own, from `debug` to `err`.
spdlog::level::level_enum spdlog_level(LogLevel level) {
    return static_cast<spdlog::level::level_enum>(spdlog::level::debug + static_cast<int>(level));
}

LogLevel own_log_level(spdlog::level::level_enum level) {
    return static_cast<LogLevel>(level - spdlog::level::debug);
}

/// Writes the bare text at once, and ignores a sink that fails.
spdlog::logger plain_logger(spdlog::sinks_init_list sinks) {
    spdlog::logger logger("fluxfront", sinks);
    logger.set_pattern("%v");
    logger.flush_on(spdlog::level::trace);
    logger.set_error_handler([](const std::string&) {});
    return logger;
}

class ReceiverSink final : public spdlog::sinks::base_sink<std::mutex> {
public:
    explicit ReceiverSink(LogRedirect::Receiver receiver) : receiver_(std::move(receiver)) {}

private:
    void sink_it_(const spdlog::details::log_msg& message) override {
        receiver_(own_log_level(message.level), {message.payload.data(), message.payload.size()});
    }
    void flush_() override {}

    LogRedirect::Receiver receiver_;
};

/// The logger's own sinks never change. Those within a dist_sink may, while other threads log.
struct ProcessLog {
    ProcessLog() { show_from(LogLevel::info); }

    /// Gives the level before.
    LogLevel show_from(LogLevel least) {
        const LogLevel earlier = own_log_level(shown->level());
        shown->set_level(spdlog_level(least));
        logger.set_level(spdlog_level(std::min(least, LogLevel::info)));
        return earlier;
    }

    /// Gives the sink before.
    spdlog::sink_ptr show_on(spdlog::sink_ptr sink) {
        shown->set_sinks({sink});
        return std::exchange(display, std::move(sink));
    }

    using Sinks = spdlog::sinks::dist_sink_mt;
    spdlog::sink_ptr display = std::make_shared<spdlog::sinks::stderr_sink_mt>();
    std::shared_ptr<Sinks> shown = std::make_shared<Sinks>(std::vector{display});
    std::shared_ptr<Sinks> files = std::make_shared<Sinks>();
    spdlog::logger logger = plain_logger({shown, files});
};

/// Never destroyed, since a static object may log as it ends, such as one that holds a user's program.
ProcessLog& process_log() {
    static auto* const instance = new ProcessLog();
    return *instance;
}

void log_with_prefix(LogLevel level, std::string prefix, std::string_view text) {
    log_text(level, prefix.append(text));
}

}  // namespace

void log_text(LogLevel level, std::string_view text) {
    process_log().logger.log(spdlog_level(level), spdlog::string_view_t(text));
}

void log_info(std::string_view text) {
    log_text(LogLevel::info, text);
}

void log_detail(std::string_view text) {
    log_with_prefix(LogLevel::detail, "detail: ", text);
}

void log_note(std::string_view text) {
    log_with_prefix(LogLevel::info, "note: ", text);
}

void log_warning(std::string_view text) {
    log_with_prefix(LogLevel::warning, "warning: ", text);
}

void log_error(std::string_view text) {
    log_with_prefix(LogLevel::error, "error: ", text);
}

bool logs_details() {
    return process_log().logger.should_log(spdlog_level(LogLevel::detail));
}

LogThreshold::LogThreshold(LogLevel least) : earlier_(process_log().show_from(least)) {}

LogThreshold::~LogThreshold() {
    process_log().show_from(earlier_);
}

LogRedirect::LogRedirect(Receiver receiver)
    : earlier_(process_log().show_on(std::make_shared<ReceiverSink>(std::move(receiver)))) {}

LogRedirect::~LogRedirect() {
    process_log().show_on(earlier_);
}

LogFile::LogFile(const std::filesystem::path& path) {
    try {
        sink_ = std::make_shared<spdlog::sinks::basic_file_sink_mt>(path.string());
    } catch (const spdlog::spdlog_ex& error) {
        throw std::runtime_error(error.what());
    }
    sink_->set_pattern("%v");
    process_log().files->add_sink(sink_);
}

LogFile::~LogFile() {
    process_log().files->remove_sink(sink_);
}

void LogFile::append(std::string_view text) {
    plain_logger({sink_}).info(spdlog::string_view_t(text));
}

}  // namespace fluxfront
