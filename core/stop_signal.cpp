#include "core/stop_signal.hpp"

#include <algorithm>
#include <atomic>

#include <sys/resource.h>

namespace fluxfront {
namespace {

std::atomic<bool> stop_is_requested = false;

bool signal_is_ignored(int number) {
    struct sigaction now {};
    return sigaction(number, nullptr, &now) == 0 && now.sa_handler == SIG_IGN;
}

/// `ulimit -t` makes the soft limit the hard one, at which the kernel kills with no SIGXCPU. This sends one before.
std::optional<timer_t> warn_of_processor_limit() {
    constexpr double reserved_share = 0.2;
    constexpr double least_reserved = 10;  // s, or half of a shorter limit
    constexpr double most_reserved = 600;
    rlimit limit{};
    sigevent event{};
    event.sigev_notify = SIGEV_SIGNAL;
    event.sigev_signo = SIGXCPU;
    timer_t timer{};
    if (getrlimit(RLIMIT_CPU, &limit) != 0 || limit.rlim_max == RLIM_INFINITY || limit.rlim_cur < limit.rlim_max ||
        timer_create(CLOCK_PROCESS_CPUTIME_ID, &event, &timer) != 0) {
        return std::nullopt;
    }
    const auto allowed = static_cast<double>(limit.rlim_max);
    const double due =
        allowed - std::clamp(reserved_share * allowed, std::min(least_reserved, allowed / 2), most_reserved);
    itimerspec when{};
    when.it_value.tv_sec = static_cast<time_t>(due);
    when.it_value.tv_nsec = static_cast<long>(1e9 * (due - static_cast<double>(when.it_value.tv_sec)));
    timer_settime(timer, TIMER_ABSTIME, &when, nullptr);
    return timer;
}

}  // namespace

SignalHandlers::~SignalHandlers() {
    for (const auto& [number, action] : earlier_) {
        sigaction(number, &action, nullptr);
    }
}

void SignalHandlers::add(int number, void (*handler)(int), int flags) {
    struct sigaction action {};
    action.sa_handler = handler;
    action.sa_flags = SA_RESTART | flags;
    sigaction(number, &action, &earlier_.emplace_back(number, action).second);
}

WriteSignals::WriteSignals() {
    for (const int number : {SIGPIPE, SIGXFSZ}) {
        handlers_.add(number, [](int) {});
    }
}

StopSignals::StopSignals() {
    const auto ask_to_stop = [](int) { request_stop(); };
    // Schedulers repeat their signals; only a person's second Ctrl-C means "now".
    handlers_.add(SIGINT, ask_to_stop, SA_RESETHAND);
    for (const int number : {SIGTERM, SIGUSR1, SIGXCPU}) {
        handlers_.add(number, ask_to_stop);
    }
    if (!signal_is_ignored(SIGHUP)) {
        handlers_.add(SIGHUP, ask_to_stop);
    }
    processor_timer_ = warn_of_processor_limit();
}

StopSignals::~StopSignals() {
    if (processor_timer_) {
        timer_delete(*processor_timer_);
    }
    stop_is_requested = false;
}

void request_stop() {
    stop_is_requested = true;
}

bool stop_requested() {
    return stop_is_requested;
}

void throw_if_stopped() {
    if (stop_requested()) {
        throw Stopped();
    }
}

}  // namespace fluxfront
