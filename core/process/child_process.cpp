#include "core/process/child_process.hpp"

#include <csignal>
#include <cstring>
#include <system_error>

#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/stop_signal.hpp"

namespace fluxfront {
namespace {

using namespace std::chrono_literals;

/// Data ends a wait at once. This only bounds the time to notice a stop, a deadline, or an end that closes no pipe.
constexpr auto look_up_interval = 20ms;

/// Reads a process group's number, waits for the end of its input, and kills the group. The kernel's own signal on a
/// parent's death would follow the thread that started the program, and miss the program's children.
const ProgramCall guard_call = {
    {"/bin/sh", "-c", "trap '' HUP INT TERM USR1; read group && { read end; kill -KILL -$group; }", "fluxfront-guard"},
    "/"};

/// Gives what a pipe holds to `take`, and closes the pipe at its end.
void read_pipe(Descriptor& pipe, const ChildProcess::Listener& take) {
    std::array<char, 65536> buffer;
    const ssize_t count = read(pipe.number(), buffer.data(), buffer.size());
    if (count > 0) {
        take({buffer.data(), static_cast<std::size_t>(count)});
    } else if (count == 0 || errno != EINTR) {
        pipe.close();
    }
}

}  // namespace

// The leader is reaped last, so its number cannot have passed to another process.
ChildProcess::Group::~Group() {
    if (leader > 0) {
        kill(-leader, SIGKILL);
        while (waitpid(leader, nullptr, 0) < 0 && errno == EINTR) {
        }
    }
}

ChildProcess::ChildProcess(const ProgramCall& call, Listener on_error_output)
    : on_error_output_(std::move(on_error_output)) {
    guard_.leader = spawn_session(guard_call, {lifeline_.reading.number(), -1, -1});
    program_.leader =
        spawn_session(call, {input_.reading.number(), output_.writing.number(), errors_.writing.number()});
    const std::string group = std::to_string(program_.leader) + "\n";
    if (write(lifeline_.writing.number(), group.data(), group.size()) < 0 ||
        fcntl(input_.writing.number(), F_SETFL, O_NONBLOCK) < 0) {
        throw std::system_error(errno, std::generic_category());
    }
    lifeline_.reading.close();
    output_.writing.close();
    errors_.writing.close();
}

void ChildProcess::send(std::string_view text) {
    unsent_ += text;
    write_unsent();
}

void ChildProcess::write_unsent() {
    if (const ssize_t count = write(input_.writing.number(), unsent_.data(), unsent_.size()); count > 0) {
        unsent_.erase(0, count);
    }
}

/// Moves what the pipes are ready for. Returns whether standard output was.
bool ChildProcess::transfer(std::chrono::milliseconds patience) {
    std::array<pollfd, 3> pipes = {{{unsent_.empty() ? -1 : input_.writing.number(), POLLOUT},
                                    {output_.reading.number(), POLLIN},
                                    {errors_.reading.number(), POLLIN}}};
    poll(pipes.data(), pipes.size(), static_cast<int>(patience.count()));
    if (pipes[0].revents != 0) {
        write_unsent();
    }
    if (pipes[1].revents != 0) {
        read_pipe(output_.reading, [&](std::string_view text) { unread_ += text; });
    }
    if (pipes[2].revents != 0) {
        read_pipe(errors_.reading, on_error_output_);
    }
    return pipes[1].revents != 0;
}

ChildProcess::Received ChildProcess::receive(Clock::time_point deadline, std::size_t max_size) {
    std::size_t searched = 0;
    bool late = false;
    while (true) {
        const std::size_t end = unread_.find('\n', searched);
        searched = std::min(end, unread_.size());
        if (searched > max_size) {
            return {Event::too_long};
        }
        if (end != std::string::npos) {
            Received received{Event::line, unread_.substr(0, end)};
            unread_.erase(0, end + 1);
            return received;
        }
        if (stop_requested()) {
            return {Event::stop_requested};
        }
        if (output_.reading.number() < 0) {
            return {Event::ended};
        }
        if (late) {
            return {Event::timed_out};
        }
        late = Clock::now() > deadline;  // one more look, in case it was we who were held up
        // Its children may hold the pipe open after it has ended, perhaps just after writing.
        if (!transfer(late ? 0ms : look_up_interval) && !ending().empty() && !transfer(0ms)) {
            return {Event::ended};
        }
    }
}

void ChildProcess::close_input() {
    input_.writing.close();
}

std::string ChildProcess::ending() const {
    siginfo_t info{};
    if (waitid(P_PID, program_.leader, &info, WEXITED | WNOHANG | WNOWAIT) != 0) {
        return "an unknown status";  // SIGCHLD is ignored, so the kernel kept none
    }
    if (info.si_pid == 0) {
        return "";
    }
    const std::string number = std::to_string(info.si_status);
    return info.si_code == CLD_EXITED ? "exit status " + number
                                      : "signal " + number + " (" + strsignal(info.si_status) + ")";
}

std::string ChildProcess::wait(Clock::time_point deadline) {
    while (true) {
        std::string how = ending();
        transfer(how.empty() ? 1ms : 0ms);
        unread_.clear();
        if (!how.empty() || Clock::now() > deadline) {
            return how;
        }
    }
}

}  // namespace fluxfront
