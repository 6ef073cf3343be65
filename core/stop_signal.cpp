#include "core/stop_signal.hpp"

#include <array>
#include <atomic>
#include <csignal>

namespace fluxfront {
namespace {

constexpr std::array stop_signal_numbers = {SIGINT, SIGTERM, SIGUSR1};

std::atomic<bool> stop_is_requested = false;
std::array<struct sigaction, stop_signal_numbers.size()> earlier_actions;

}  // namespace

StopSignals::StopSignals() {
    for (std::size_t i = 0; i < stop_signal_numbers.size(); ++i) {
        struct sigaction action {};
        action.sa_handler = [](int) { request_stop(); };
        // Schedulers repeat their signals; only a person's second Ctrl-C means "now".
        action.sa_flags = SA_RESTART | (stop_signal_numbers[i] == SIGINT ? SA_RESETHAND : 0);
        sigaction(stop_signal_numbers[i], &action, &earlier_actions[i]);
    }
}

StopSignals::~StopSignals() {
    for (std::size_t i = 0; i < stop_signal_numbers.size(); ++i) {
        sigaction(stop_signal_numbers[i], &earlier_actions[i], nullptr);
    }
    stop_is_requested = false;
}

void request_stop() {
    stop_is_requested = true;
}

bool stop_requested() {
    return stop_is_requested;
}

}  // namespace fluxfront
