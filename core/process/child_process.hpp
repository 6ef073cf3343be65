#pragma once

#include <chrono>
#include <functional>
#include <string>
#include <string_view>

#include "core/process/spawn.hpp"

namespace fluxfront {

/// A running program with which we exchange lines of text. It and the processes that it starts end with this object, or
/// with our process, however that ends. Nothing it does can block us or raise a signal. For one thread at a time.
class ChildProcess {
public:
    using Clock = std::chrono::steady_clock;
    using Listener = std::function<void(std::string_view)>;

    enum class Event { line, ended, timed_out, too_long, stop_requested };
    struct Received {
        Event event;
        std::string line;  ///< without its end
    };

    /// `on_error_output` gets what the program writes on standard error, in pieces, while we wait for it.
    /// Throws std::system_error if it cannot be started.
    ChildProcess(const ProgramCall& call, Listener on_error_output);

    /// What the program does not take at once is sent during `receive`.
    void send(std::string_view text);

    /// Waits for the next line of standard output, of at most `max_size` bytes.
    Received receive(Clock::time_point deadline, std::size_t max_size);

    /// Asks the program to end.
    void close_input();

    /// Waits for it to end by itself, and says how it did, such as "exit status 3". Empty if it has not.
    std::string wait(Clock::time_point deadline);

private:
    /// A process with those that it starts, all of which are killed with this object.
    struct Group {
        Group() = default;
        Group(const Group&) = delete;
        Group& operator=(const Group&) = delete;
        ~Group();

        pid_t leader = 0;
    };

    void write_unsent();
    bool transfer(std::chrono::milliseconds patience);
    std::string ending() const;

    Listener on_error_output_;
    Pipe input_;  ///< we keep its reading end too, so that writing never raises SIGPIPE
    Pipe output_;
    Pipe errors_;
    Pipe lifeline_;  ///< closes when our process ends
    Group guard_;    ///< kills the program when the lifeline closes
    Group program_;
    std::string unsent_;
    std::string unread_;
};

}  // namespace fluxfront
