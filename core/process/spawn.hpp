#pragma once

#include <array>
#include <compare>
#include <filesystem>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include <sys/types.h>

namespace fluxfront {

/// A program with its arguments, which no shell reads.
struct ProgramCall {
    std::vector<std::string> words;  ///< the first is looked up in PATH, unless it holds a slash
    std::filesystem::path folder;    ///< where it runs, and so what relative paths follow

    bool operator==(const ProgramCall&) const = default;
    bool operator<(const ProgramCall& other) const {
        return std::tie(words, folder) < std::tie(other.words, other.folder);
    }
};

/// Owns an open file descriptor.
class Descriptor {
public:
    explicit Descriptor(int number = -1) : number_(number) {}
    Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
    Descriptor& operator=(Descriptor&& other) noexcept {
        std::swap(number_, other.number_);
        return *this;
    }
    ~Descriptor() { close(); }

    int number() const { return number_; }  ///< -1 once it is closed
    void close();

private:
    int number_;
};

/// No program that is started inherits its ends.
struct Pipe {
    Pipe();

    Descriptor reading;
    Descriptor writing;
};

/// Starts a program as the leader of a new session, so that no signal of the terminal reaches it. It gets `streams` as
/// its standard input, output and error (-1 for none) and no other descriptor, default signal actions, and our
/// environment without what an MPI launcher put there. Safe beside threads and MPI. Throws std::system_error.
pid_t spawn_session(const ProgramCall& call, const std::array<int, 3>& streams);

/// The whole command line for a message, with control characters made visible.
std::string call_text(const ProgramCall& call);

/// Throws ValueError if there is no such program to start.
void require_program(const ProgramCall& call);

}  // namespace fluxfront
