#pragma once

namespace fluxfront {

/// While it lives, SIGINT, SIGTERM and SIGUSR1 ask the process to stop, in place of ending it. A second SIGINT ends it.
class StopSignals {
public:
    StopSignals();
    ~StopSignals();
    StopSignals(const StopSignals&) = delete;
    StopSignals& operator=(const StopSignals&) = delete;
};

/// As a signal would. The request lasts until a StopSignals ends.
void request_stop();

/// Safe on any thread. A model that takes long may give up when this holds: a failure is then not recorded.
bool stop_requested();

}  // namespace fluxfront
