#pragma once

#include <chrono>
#include <filesystem>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "optimizers/workers/fidelity_level.hpp"
#include "problems/search_problem.hpp"

namespace fluxfront {

/// The evaluations since the last checkpoint. Each is appended to a file as it ends, which costs microseconds where a
/// transaction costs milliseconds. A resumed search asks for the same designs again, and finds them here.
class Journal {
public:
    struct Entry {
        FidelityLevel level = FidelityLevel::search;
        DesignVector design;
        Evaluation evaluation;
        int revision = 1;
    };

    /// Reads what is there, up to a record that a kill or a full disk has torn. An empty path keeps no file.
    /// It appends and gives up only evaluations of this model revision.
    Journal(std::filesystem::path path, int revision);
    ~Journal();
    Journal(const Journal&) = delete;
    Journal& operator=(const Journal&) = delete;

    /// Beside a run.sqlite.
    static std::filesystem::path path_for(const std::filesystem::path& store);
    /// Of a journal that another process may be writing.
    static int count_records(const std::filesystem::path& path);

    /// Throws std::runtime_error if the file cannot be written.
    void append(const DesignVector& design, FidelityLevel level, const Evaluation& evaluation);

    /// Makes an evaluation that is stored elsewhere available to `take`.
    void offer(const DesignVector& design, FidelityLevel level, Evaluation evaluation);
    /// Gives up an evaluation from before this invocation.
    std::optional<Evaluation> take(const DesignVector& design, FidelityLevel level);
    void forget_untaken() { untaken_.clear(); }
    /// Those of other revisions that were in the file, in its order.
    std::vector<Entry> take_outdated() { return std::exchange(outdated_, {}); }

    /// All that was appended or taken is now in the store. Removes the file, unless something is left to take.
    void checkpointed();

private:
    [[noreturn]] void fail() const;

    std::filesystem::path path_;
    int revision_;
    int file_ = -1;
    std::chrono::steady_clock::time_point synced_ = std::chrono::steady_clock::now();
    std::map<std::pair<FidelityLevel, DesignVector>, Evaluation> untaken_;
    std::vector<Entry> outdated_;
};

}  // namespace fluxfront
