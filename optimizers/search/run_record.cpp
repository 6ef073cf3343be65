#include "optimizers/search/run_record.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include <fmt/format.h>

#include "core/log/log.hpp"
#include "core/stop_signal.hpp"
#include "optimizers/search/seeds.hpp"

namespace fluxfront {
namespace {

RunWriter opened_store(const std::filesystem::path& path, const SearchProblem& problem,
                       const SearchSettings& settings) {
    if (!path.empty() && std::filesystem::exists(path)) {
        return RunWriter(path);
    }
    const Checkpoint first{.reference_point = settings.reference_point, .seeds = seed_designs(problem, settings)};
    if (!path.empty()) {
        std::filesystem::remove(Journal::path_for(path));
    }
    return RunWriter::create(path, problem, settings, first);
}

}  // namespace

RunRecord::RunRecord(const SearchProblem& problem, const SearchSettings& settings, const std::filesystem::path& store)
    : problem_(problem),
      settings_(settings),
      store_(opened_store(store, problem, settings)),
      journal_(Journal::path_for(store), problem.revision()),
      history_(problem.objectives(), {}) {
    try {
        take_up();
    } catch (const DatabaseError& error) {
        if (error.kind == DatabaseError::Kind::damaged) {
            throw store_.damage(error.what());
        }
        throw;
    }
}

void RunRecord::take_up() {
    store_.require_same(problem_, settings_);
    const SearchProgress last = store_.progress();
    const std::optional<Checkpoint> stored = store_.checkpoint();
    state_ = stored.value_or(Checkpoint{
        .generations = last.generation + 1, .next_id = last.evaluations + 1, .reference_point = last.reference_point});
    const std::uint32_t digest = load_history(store_.revision(), true);
    if (stored && digest != state_.digest) {
        throw store_.damage("its designs are not as they were written");
    }
    state_.digest = digest;
    if (history_.evaluations() == 0 && !stored) {
        state_ = {.reference_point = settings_.reference_point, .seeds = seed_designs(problem_, settings_)};
        load_history(store_.revision(), false);
    }
    load_populations();
    earlier_time_ = last.elapsed;
    first_unsaved_id_ = state_.next_id;
    store_.reopen(problem_, settings_, state_);
    if (is_outdated()) {
        close_revision();
    }
}

/// Gives the digest of the designs.
std::uint32_t RunRecord::load_history(int revision, bool may_stop) {
    constexpr int quickly_read = 10'000;  // designs
    history_ = History(problem_.objectives(), state_.reference_point, revision, state_.tightening);
    std::uint32_t digest = 0;
    store_.for_each_design([&](const EvaluatedDesign& design) {
        if (may_stop && design.id > quickly_read) {
            throw_if_stopped();
        }
        const auto has_objective = [&](const Objective& one) { return design.evaluation.metrics.contains(one.metric); };
        if (design.values.size() != problem_.variables().size() ||
            (design.evaluation.outcome == Outcome::complete &&
             !std::ranges::all_of(problem_.objectives(), has_objective))) {
            throw store_.damage("design " + std::to_string(design.id) + " lacks values");
        }
        if (design.id < state_.next_id) {
            history_.add({&design, 1});
            digest = with_design(digest, design);
        } else if (design.revision == problem_.revision()) {
            journal_.offer(design.values, design.level(), design.evaluation);
            has_unfinished_ = true;
        }
    });
    return digest;
}

void RunRecord::load_populations() {
    populations_.assign(settings_.islands, {});
    const auto member_of = [&](const EvaluatedDesign& design, const Checkpoint::Place& place) {
        return Member{design.values, place.traits, history_.fitness(design.evaluation), place.unscreened};
    };
    for (std::size_t island = 0; island < state_.islands.size(); ++island) {
        for (const Checkpoint::Place& place : state_.islands[island]) {
            populations_.at(island).push_back(member_of(store_.design(place.design), place));
        }
    }
    if (!state_.islands.empty() || state_.generations == 0) {
        return;
    }
    // A merged run, or one from before checkpoints: the islands share out its best designs.
    const std::size_t places = static_cast<std::size_t>(settings_.islands) * settings_.population;
    Members best;
    store_.for_each_design([&](const EvaluatedDesign& design) {
        if (design.id < state_.next_id && design.original == 0 && design.revision == history_.revision()) {
            best.push_back(member_of(design, {}));
        }
        if (best.size() > 2 * places) {
            best = best_members(best, places);
        }
    });
    for (std::size_t i = 0; Member & member : best_members(best, places)) {
        populations_[i++ % populations_.size()].push_back(std::move(member));
    }
}

EvaluatedDesign RunRecord::design(int id) const {
    return id < first_unsaved_id_ ? store_.design(id)
                                  : *std::ranges::lower_bound(unsaved_designs_, id, {}, &EvaluatedDesign::id);
}

void RunRecord::add(std::vector<EvaluatedDesign> designs, int next_id) {
    for (const EvaluatedDesign& design : designs) {
        state_.digest = with_design(state_.digest, design);
    }
    add_unfinished(std::move(designs));
    state_.next_id = next_id;
    state_.reference_point = history_.reference_point();
}

void RunRecord::add_unfinished(std::vector<EvaluatedDesign> designs) {
    has_unfinished_ = false;
    history_.add(designs);
    std::ranges::move(designs, std::back_inserter(unsaved_designs_));
}

void RunRecord::keep_unfinished() {
    if (std::exchange(has_unfinished_, false)) {
        history_.add(store_.designs(state_.next_id));
        first_unsaved_id_ = std::numeric_limits<int>::max();
    }
}

void RunRecord::save(std::optional<StopReason> stop) {
    saved_at_ = std::chrono::steady_clock::now();
    state_.islands.clear();
    for (const Members& members : populations_) {
        std::vector<Checkpoint::Place>& places = state_.islands.emplace_back();
        for (const Member& member : members) {
            places.push_back({history_.id_of(member.design), member.traits, member.unscreened});
        }
    }
    const Archive* archive = history_.reported_front();
    const std::vector<int> front = archive != nullptr ? archive->ids() : std::vector<int>();
    store_.write({unsaved_designs_, first_unsaved_id_, unsaved_progress_, front, &state_, stop});
    journal_.checkpointed();
    log_detail(fmt::format("a checkpoint with {} new designs took {:.3f} s", unsaved_designs_.size(),
                           std::chrono::duration<double>(std::chrono::steady_clock::now() - saved_at_).count()));
    unsaved_designs_.clear();
    unsaved_progress_.clear();
    first_unsaved_id_ = state_.next_id;
    saved_front_size_ = front.size();
    saved_at_ = std::chrono::steady_clock::now();
}

void RunRecord::save_if_due(double interval) {
    // The front is written whole each time. A huge one waits for designs in proportion, so the work stays linear.
    constexpr double slowest_interval = 60;
    const double waited = std::chrono::duration<double>(std::chrono::steady_clock::now() - saved_at_).count();
    const bool worthwhile = saved_front_size_ < 10'000 + 10 * unsaved_designs_.size();
    if (waited < (worthwhile ? interval : slowest_interval)) {
        return;
    }
    try {
        save();
    } catch (const DatabaseError& error) {
        if (error.kind != DatabaseError::Kind::busy) {
            throw;
        }
        log_detail("a checkpoint is put off, since another program is reading the run");
        saved_at_ = std::chrono::steady_clock::now();  // the journal holds everything meanwhile
    }
}

void RunRecord::tighten(Tightening tightening) {
    state_.tightening = std::move(tightening);
    save();
    load_history(history_.revision(), false);
    load_populations();
}

}  // namespace fluxfront
