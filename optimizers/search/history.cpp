#include "optimizers/search/history.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "optimizers/algorithms/design_space.hpp"

namespace fluxfront {
namespace {

constexpr std::size_t recent_designs = 1000;

/// From SI to minimised, or back.
std::vector<double> with_senses(std::vector<double> point, std::span<const Objective> objectives) {
    for (std::size_t k = 0; k < point.size(); ++k) {
        point[k] *= objectives[k].maximize ? -1 : 1;
    }
    return point;
}

}  // namespace

History::History(std::vector<Objective> objectives, const std::vector<double>& reference_point, int revision,
                 Tightening tightening)
    : objectives_(std::move(objectives)),
      revision_(revision),
      tightening_(std::move(tightening)),
      worst_(objectives_.size(), std::numeric_limits<double>::lowest()) {
    if (!reference_point.empty()) {
        open_fronts(reference_point);
    }
}

void History::add(std::span<const EvaluatedDesign> designs) {
    if (reference_point_.empty()) {
        fix_reference(designs);
    }
    for (const EvaluatedDesign& design : designs) {
        add_one(design);
    }
}

void History::begin_revision(int revision) {
    History next(objectives_, reference_point_, revision);
    next.evaluations_ = next.of_other_revisions_ = evaluations_;
    next.feasible_ = feasible_;
    *this = std::move(next);
}

bool History::holds(const DesignVector& design, FidelityLevel level) const {
    return level == FidelityLevel::search ? id_of(design) != 0 : is_rechecked(id_of(design));
}

std::vector<int> History::ids() const {
    std::vector<int> all(ids_.size());
    std::ranges::transform(ids_, all.begin(), [](const auto& entry) { return entry.second; });
    return all;
}

int History::id_of(const DesignVector& design) const {
    const auto found = ids_.find(DesignHash()(design));
    return found == ids_.end() ? 0 : found->second;
}

Fitness History::fitness(const Evaluation& evaluation) const {
    return tightening_.empty() ? fitness_of(evaluation, objectives_) : fitness_of(tightened(evaluation), objectives_);
}

std::vector<FrontPoint> History::recent_front() const {
    std::vector<FrontPoint> points;
    for (const EvaluatedDesign& design : recent_) {
        if (search_front_ && search_front_->contains(design.id)) {
            points.push_back({fitness_of(design.evaluation, objectives_).objectives, design.id});
        }
    }
    return points;
}

std::vector<FrontPoint> History::front_points(std::size_t most) const {
    return search_front_ ? evenly_thinned(search_front_->points(), most) : std::vector<FrontPoint>();
}

std::vector<FrontPoint> History::rechecked_points(std::size_t most) const {
    return rechecked_front_ ? evenly_thinned(rechecked_front_->points(), most) : std::vector<FrontPoint>();
}

double History::gain_since(std::size_t designs) const {
    const std::vector<FrontPoint> front = front_points(std::numeric_limits<std::size_t>::max());
    return front.empty() ? std::numeric_limits<double>::quiet_NaN() : search_front_log_.gain_since(designs, front);
}

const Archive* History::reported_front() const {
    return recheck_of_.empty() || !rechecked_front_ ? search_front() : &*rechecked_front_;
}

Evaluation History::tightened(Evaluation evaluation) const {
    const std::vector<std::string> keys =
        tightening_.empty() ? std::vector<std::string>() : constraint_keys(evaluation);
    for (std::size_t i = 0; i < keys.size(); ++i) {
        if (const auto gap = tightening_.find(keys[i]); gap != tightening_.end()) {
            evaluation.constraints[i].margin -= gap->second;
        }
    }
    return evaluation;
}

void History::fix_reference(std::span<const EvaluatedDesign> designs) {
    bool any_feasible = false;
    for (const EvaluatedDesign& design : designs) {
        if (design.revision == revision_ && design.evaluation.outcome == Outcome::complete) {
            std::ranges::transform(fitness_of(design.evaluation, objectives_).objectives, worst_, worst_.begin(),
                                   [](double a, double b) { return std::max(a, b); });
            any_feasible = any_feasible || design.evaluation.feasible();
        }
    }
    if (any_feasible) {
        for (double& worst : worst_) {
            worst += worst == 0 ? 1 : 0.1 * std::abs(worst);
        }
        open_fronts(with_senses(worst_, objectives_));
    }
}

void History::open_fronts(const std::vector<double>& reference_point) {
    reference_point_ = reference_point;
    rechecked_front_ = search_front_.emplace(with_senses(reference_point, objectives_));
}

void History::add_one(const EvaluatedDesign& design) {
    ++evaluations_;
    feasible_ += design.evaluation.feasible() ? 1 : 0;
    if (design.revision != revision_) {
        ++of_other_revisions_;
        return;
    }
    failed_ += design.evaluation.outcome == Outcome::failed ? 1 : 0;
    const bool recheck = design.original != 0;
    if (recheck) {
        recheck_of_[design.original] = design.id;
        recent_rechecks_.push_back(design);
        ++rechecks_in_a_row_.first;
        rechecks_in_a_row_.second += design.evaluation.feasible() ? 1 : 0;
    } else {
        rechecks_in_a_row_ = {};
        ids_.emplace(DesignHash()(design.values), design.id);
        recent_.push_back({design.id, design.generation, design.island, design.values, tightened(design.evaluation)});
    }
    const Fitness met = fitness_of(recheck ? design.evaluation : recent_.back().evaluation, objectives_);
    least_shortfall_ = recheck ? least_shortfall_ : std::min(least_shortfall_, met.shortfall);
    if (std::optional<Archive>& front = recheck ? rechecked_front_ : search_front_; front && met.shortfall.none()) {
        front->add({met.objectives, design.id});
        if (!recheck && front->contains(design.id)) {
            search_front_log_.add(ids_.size(), met.objectives);
        }
    }
    for (std::deque<EvaluatedDesign>* latest : {&recent_, &recent_rechecks_}) {
        if (latest->size() > recent_designs) {
            latest->pop_front();
        }
    }
}

}  // namespace fluxfront
