#include "core/process/spawn.hpp"

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <string_view>
#include <system_error>

#include <fcntl.h>
#include <spawn.h>
#include <unistd.h>

#include "core/errors.hpp"
#include "core/input/text.hpp"

namespace fluxfront {
namespace {

/// With these, a program that uses MPI would take itself for a rank of our job.
bool set_by_mpi_launcher(std::string_view variable) {
    constexpr std::array prefixes = {
        "OMPI_",       "ORTE_",           "PRTE_",         "PMI_",           "PMIX_",
        "HYDRA_",      "HYDI_",           "MPI_LOCAL",     "SLURM_STEP",     "SLURM_PMI",
        "SLURM_SRUN_", "SLURM_MPI_TYPE=", "SLURM_PROCID=", "SLURM_LOCALID=", "SLURM_GTIDS="};
    return !variable.starts_with("OMPI_ALLOW_") &&
           std::ranges::any_of(prefixes, [&](const char* prefix) { return variable.starts_with(prefix); });
}

std::vector<char*> child_environment() {
    std::vector<char*> variables;
    for (char** variable = environ; *variable != nullptr; ++variable) {
        if (!set_by_mpi_launcher(*variable)) {
            variables.push_back(*variable);
        }
    }
    variables.push_back(nullptr);
    return variables;
}

class SpawnSettings {
public:
    SpawnSettings(const std::filesystem::path& folder, const std::array<int, 3>& streams) {
        posix_spawn_file_actions_init(&actions);
        for (int stream = 0; stream < std::ssize(streams); ++stream) {
            if (streams[stream] < 0) {
                posix_spawn_file_actions_addopen(&actions, stream, "/dev/null", O_RDWR, 0);
            } else {
                posix_spawn_file_actions_adddup2(&actions, streams[stream], stream);
            }
        }
        posix_spawn_file_actions_addclosefrom_np(&actions, std::ssize(streams));
        posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());

        posix_spawnattr_init(&attributes);
        sigset_t signals;
        sigemptyset(&signals);
        posix_spawnattr_setsigmask(&attributes, &signals);
        sigfillset(&signals);
        posix_spawnattr_setsigdefault(&attributes, &signals);
        posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
    }
    SpawnSettings(const SpawnSettings&) = delete;
    SpawnSettings& operator=(const SpawnSettings&) = delete;
    ~SpawnSettings() {
        posix_spawn_file_actions_destroy(&actions);
        posix_spawnattr_destroy(&attributes);
    }

    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
};

bool is_plain_file(const std::filesystem::path& file) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(file, ignored);
}

bool is_executable(const std::filesystem::path& file) {
    return is_plain_file(file) && access(file.c_str(), X_OK) == 0;
}

void require_in_path(const std::string& name, const std::filesystem::path& folder) {
    const char* path = std::getenv("PATH");
    if (std::ranges::any_of(split(path != nullptr ? path : "/bin:/usr/bin", ':'),
                            [&](const std::string& place) { return is_executable(folder / place / name); })) {
        return;
    }
    throw ValueError("there is no program " + in_quotes(name) + " in PATH",
                     is_plain_file(folder / name) ? "For the file of that name, write ./" + name + "."
                                                  : "Install it, or give its path.");
}

}  // namespace

void Descriptor::close() {
    if (number_ >= 0) {
        ::close(std::exchange(number_, -1));
    }
}

Pipe::Pipe() {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) {
        throw std::system_error(errno, std::generic_category());
    }
    reading = Descriptor(ends[0]);
    writing = Descriptor(ends[1]);
}

// posix_spawn copies no memory and runs no fork handlers, which is what threads and MPI's pinned pages need.
pid_t spawn_session(const ProgramCall& call, const std::array<int, 3>& streams) {
    std::vector<std::string> words = call.words;
    std::vector<char*> arguments(words.size() + 1);
    std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
    const SpawnSettings settings(call.folder, streams);
    pid_t child = 0;
    if (const int error = posix_spawnp(&child, words.at(0).c_str(), &settings.actions, &settings.attributes,
                                       arguments.data(), child_environment().data())) {
        throw std::system_error(error, std::generic_category());
    }
    return child;
}

std::string call_text(const ProgramCall& call) {
    std::string text;
    for (const std::string& word : call.words) {
        text += in_quotes(word, std::string::npos) + " ";
    }
    return text + "in " + in_quotes(call.folder.string(), std::string::npos);
}

void require_program(const ProgramCall& call) {
    const std::string& name = call.words.at(0);
    const std::filesystem::path file = (call.folder / name).lexically_normal();
    if (name.find(' ') != std::string::npos && !is_plain_file(file)) {
        throw ValueError("there is no program " + in_quotes(name),
                         "No shell splits the command. Write it as a list, like [python3, model.py].");
    }
    if (name.find('/') == std::string::npos) {
        require_in_path(name, call.folder);
    } else if (!is_plain_file(file)) {
        throw ValueError("there is no program " + file.string(), "A path is relative to the file that holds it.");
    } else if (!is_executable(file)) {
        throw ValueError(file.string() + " is not executable",
                         "Run chmod +x on it, or name its interpreter first, like [python3, model.py].");
    }
}

}  // namespace fluxfront
