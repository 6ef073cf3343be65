#pragma once

#include <chrono>
#include <filesystem>
#include <optional>
#include <span>
#include <vector>

#include "optimizers/algorithms/algorithm.hpp"
#include "optimizers/search/history.hpp"
#include "optimizers/store/journal.hpp"
#include "optimizers/store/run_writer.hpp"

namespace fluxfront {

/// All that a search has done: in memory, in the store up to the last checkpoint, and in the journal since then.
class RunRecord {
public:
    /// Begins a run, or takes up the one at `store` if there is one. An empty path keeps the run in memory. Throws
    /// Stopped, and leaves the store as it is, if a stop is requested while a long run is read.
    RunRecord(const SearchProblem& problem, const SearchSettings& settings, const std::filesystem::path& store);

    const RunReader& store() const { return store_; }
    const History& history() const { return history_; }
    Journal& journal() { return journal_; }
    /// Its `islands` are filled in only as it is saved; `populations` are the live ones.
    Checkpoint& state() { return state_; }
    const Checkpoint& state() const { return state_; }
    std::vector<Members>& populations() { return populations_; }
    /// s, in earlier invocations
    double earlier_time() const { return earlier_time_; }

    EvaluatedDesign design(int id) const;

    /// The designs of a whole step, whose ids run from the state's `next_id` to below `next_id`.
    void add(std::vector<EvaluatedDesign> designs, int next_id);
    /// The designs of a step that was cut short. They count for the front, but not for the checkpoint: a resumed search
    /// takes that step again. Only `save` may follow.
    void add_unfinished(std::vector<EvaluatedDesign> designs);
    /// Whether the store holds such designs of an earlier invocation, whose step has not been taken again.
    bool has_unfinished() const { return has_unfinished_; }
    /// As add_unfinished for those, so that an invocation that ends before that step does not lose them.
    void keep_unfinished();
    void add(const SearchProgress& progress) { unsaved_progress_.push_back(progress); }

    void save(std::optional<StopReason> stop = std::nullopt);
    /// Saves unless the last time was under `interval` [s] ago, or a reader holds the store.
    void save_if_due(double interval);

    /// Ranks all designs and members anew.
    void tighten(Tightening tightening);

    /// Whether its designs are of an earlier model revision than the problem's. Only `revise` or `save` may follow.
    bool is_outdated() const { return history_.revision() != problem_.revision(); }
    /// What the search goes on from: the members and the front. For a sweep, whose front is that of every design, all.
    std::vector<int> designs_to_repeat() const;
    /// As `add`, for those designs with their new evaluations. All that the search has learnt from the others is
    /// dropped.
    void revise(std::vector<EvaluatedDesign> designs, int next_id);

private:
    void take_up();
    void close_revision();
    std::uint32_t load_history(int revision, bool may_stop);
    void load_populations();

    const SearchProblem& problem_;
    const SearchSettings& settings_;
    Checkpoint state_;
    RunWriter store_;
    Journal journal_;
    History history_;
    std::vector<Members> populations_;
    double earlier_time_ = 0;

    bool has_unfinished_ = false;
    int first_unsaved_id_ = 1;
    std::vector<EvaluatedDesign> unsaved_designs_;
    std::vector<SearchProgress> unsaved_progress_;
    std::chrono::steady_clock::time_point saved_at_;
    std::size_t saved_front_size_ = 0;
};

}  // namespace fluxfront
