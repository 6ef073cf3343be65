#pragma once

#include <csignal>
#include <ctime>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace fluxfront {

/// Installs signal handlers for the lifetime of this object. Unlike an ignored signal, a handled one is normal again in
/// a child program.
class SignalHandlers {
public:
    SignalHandlers() = default;
    ~SignalHandlers();
    SignalHandlers(const SignalHandlers&) = delete;
    SignalHandlers& operator=(const SignalHandlers&) = delete;

    void add(int number, void (*handler)(int), int flags = 0);

private:
    std::vector<std::pair<int, struct sigaction>> earlier_;
};

/// While it lives, a write to a closed pipe or past the limit on a file's size fails, in place of ending the process.
class WriteSignals {
public:
    WriteSignals();

private:
    SignalHandlers handlers_;
};

/// While it lives, SIGINT, SIGTERM, SIGUSR1, SIGXCPU and SIGHUP ask the process to stop, in place of ending it, and so
/// does the approach of a hard limit on processor time. A second SIGINT ends it. Under nohup, SIGHUP stays ignored.
class StopSignals {
public:
    StopSignals();
    ~StopSignals();

private:
    WriteSignals writes_;
    SignalHandlers handlers_;
    std::optional<timer_t> processor_timer_;
};

/// Asks the process to stop, as a signal would. The request lasts until a StopSignals ends.
void request_stop();

/// Safe on any thread. A model that takes long may give up when this holds: a failure is then not recorded.
bool stop_requested();

/// Thrown on a request to stop, to abandon long work that has no partial result.
class Stopped : public std::runtime_error {
public:
    Stopped() : std::runtime_error("stopped by a signal") {}
};

/// Throws Stopped if stop_requested().
void throw_if_stopped();

}  // namespace fluxfront
