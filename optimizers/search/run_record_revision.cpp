// How a run goes over from an earlier model revision to the problem's.

#include <algorithm>
#include <iterator>

#include "optimizers/search/run_record.hpp"

namespace fluxfront {

/// The search will not ask for the evaluations beyond the checkpoint again, so they count as they are.
void RunRecord::close_revision() {
    const auto keep = [&](EvaluatedDesign design) {
        const int next_id = design.id + 1;
        state_.recheck_evaluations += design.original != 0 || design.earlier != 0 ? 1 : 0;
        add({std::move(design)}, next_id);
    };
    std::ranges::for_each(store_.designs(state_.next_id), keep);
    for (auto& [level, values, evaluation, revision] : journal_.take_outdated()) {
        const bool is_recheck = level != FidelityLevel::search;
        const int original = is_recheck ? history_.id_of(values) : 0;
        if (revision == history_.revision() && is_recheck == (original != 0) && !history_.holds(values, level)) {
            keep({state_.next_id, state_.generations, 0, std::move(values), std::move(evaluation), original, revision});
        }
    }
    if (history_.evaluations() == 0) {
        history_.begin_revision(problem_.revision());
    }
}

std::vector<int> RunRecord::designs_to_repeat() const {
    std::vector<int> ids;
    if (!sweeps_only(settings_)) {
        for (const Members& members : populations_) {
            for (const Member& member : members) {
                ids.push_back(history_.id_of(member.design));
            }
        }
        if (const Archive* front = history_.search_front()) {
            std::ranges::copy(front->ids(), std::back_inserter(ids));
            for (const auto& [original, recheck] : history_.rechecks()) {
                if (history_.reported_front()->contains(recheck)) {
                    ids.push_back(original);
                }
            }
        }
    }
    ids = ids.empty() ? history_.ids() : ids;
    std::ranges::sort(ids);
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
    return ids;
}

void RunRecord::revise(std::vector<EvaluatedDesign> designs, int next_id) {
    state_.recheck_evaluations += static_cast<int>(designs.size());
    state_.tightening.clear();
    state_.rounds = state_.round_generations_left = state_.stalled_generations = 0;
    state_.stall_mark = Checkpoint().stall_mark;
    state_.recent_gain = Checkpoint().recent_gain;
    history_.begin_revision(problem_.revision());
    add(std::move(designs), next_id);
    for (Members& members : populations_) {
        for (Member& member : members) {
            member.fitness = history_.fitness(design(history_.id_of(member.design)).evaluation);
        }
    }
}

}  // namespace fluxfront
