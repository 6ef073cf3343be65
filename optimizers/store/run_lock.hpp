#pragma once

#include <chrono>
#include <filesystem>
#include <optional>
#include <string>
#include <thread>

namespace fluxfront {

/// The right to write a run folder. It is a lock on run.lock, which ends with the process however that ends. Some
/// network file systems keep locks within a node, so the holder also rewrites the file as a sign of life.
class RunLock {
public:
    using Beat = std::chrono::milliseconds;
    static constexpr Beat usual_beat{5000};

    /// Throws InputError, naming the holder, if there is one. After another node was killed, it watches for three
    /// beats.
    explicit RunLock(const std::filesystem::path& folder, Beat beat = usual_beat);
    ~RunLock();
    RunLock(const RunLock&) = delete;
    RunLock& operator=(const RunLock&) = delete;

    /// Such as "process 4711 on node12"; none if no one writes the folder.
    static std::optional<std::string> holder(const std::filesystem::path& folder);

private:
    bool try_to_lock();
    void sign(long long beats) const;

    std::filesystem::path path_;
    int file_ = -1;
    std::jthread heart_;
};

}  // namespace fluxfront
