#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <utility>

#include "optimizers/algorithms/fitness.hpp"
#include "optimizers/archive/archive.hpp"
#include "optimizers/search/convergence.hpp"
#include "optimizers/search/search_result.hpp"

namespace fluxfront {

/// What is taken off the margins of constraints [SI], by constraint_keys().
using Tightening = std::map<std::string, double>;

/// What a search keeps in memory of its evaluations: a few bytes for each, the fronts, and the latest ones whole. It
/// follows from the designs in the order of their ids, so a resumed run rebuilds it exactly from the store. Designs of
/// another model revision than its own are only counted.
class History {
public:
    /// `reference_point` [SI] may be empty. It is then fixed with the first feasible design, a tenth beyond the worst
    /// results by then.
    History(std::vector<Objective> objectives, const std::vector<double>& reference_point, int revision = 1,
            Tightening tightening = {});

    void add(std::span<const EvaluatedDesign> designs);

    int revision() const { return revision_; }
    /// Forgets all but the counts and the reference point.
    void begin_revision(int revision);

    /// Of its evaluation at the search's fidelity; 0 if it has none.
    int id_of(const DesignVector& design) const;
    bool is_rechecked(int id) const { return recheck_of_.contains(id); }
    /// The id of each re-check, by that of its original.
    const std::map<int, int>& rechecks() const { return recheck_of_; }
    /// Whether it has this evaluation already, at the same fidelity.
    bool holds(const DesignVector& design, FidelityLevel level) const;
    /// Of all the search's own evaluations, in no order.
    std::vector<int> ids() const;

    /// Under the tightened limits.
    Fitness fitness(const Evaluation& evaluation) const;
    /// The latest designs of the search, oldest first, with their margins tightened.
    const std::deque<EvaluatedDesign>& recent() const { return recent_; }

    /// Those of them that are on the search's front.
    std::vector<FrontPoint> recent_front() const;

    /// The latest re-checks, oldest first.
    const std::deque<EvaluatedDesign>& recent_rechecks() const { return recent_rechecks_; }
    /// How many re-checks have followed the search's last design, and how many of those were feasible.
    std::pair<int, int> rechecks_in_a_row() const { return rechecks_in_a_row_; }
    /// The front of the re-checked designs, evenly thinned if it has more than `most`.
    std::vector<FrontPoint> rechecked_points(std::size_t most) const;

    /// The search's front, under the tightened limits; null before any design is feasible.
    const Archive* search_front() const { return search_front_ ? &*search_front_ : nullptr; }
    /// Its points, evenly thinned if there are more than `most`.
    std::vector<FrontPoint> front_points(std::size_t most) const;
    /// The share of its hypervolume that it lacked after so many designs; NaN without a front.
    double gain_since(std::size_t designs) const;
    /// The front of the re-checked designs if there are any, and otherwise the search's.
    const Archive* reported_front() const;

    const std::vector<double>& reference_point() const { return reference_point_; }
    int evaluations() const { return evaluations_; }
    int feasible() const { return feasible_; }
    /// How many different designs were evaluated.
    std::size_t designs() const { return ids_.size(); }
    /// The least of any design of the search.
    const Shortfall& least_shortfall() const { return least_shortfall_; }
    bool all_failed() const { return failed_ > 0 && failed_ == evaluations_ - of_other_revisions_; }

private:
    Evaluation tightened(Evaluation evaluation) const;
    void fix_reference(std::span<const EvaluatedDesign> designs);
    void open_fronts(const std::vector<double>& reference_point);
    void add_one(const EvaluatedDesign& design);

    std::vector<Objective> objectives_;
    int revision_;
    Tightening tightening_;
    std::vector<double> reference_point_;
    std::vector<double> worst_;  // as minimised, until the reference point is fixed
    std::optional<Archive> search_front_;
    std::optional<Archive> rechecked_front_;
    FrontLog search_front_log_;
    std::unordered_map<std::uint64_t, int> ids_;  // by a hash of the design
    std::map<int, int> recheck_of_;
    std::deque<EvaluatedDesign> recent_;
    std::deque<EvaluatedDesign> recent_rechecks_;
    std::pair<int, int> rechecks_in_a_row_;
    Shortfall least_shortfall_ = shortfall_of({});
    int evaluations_ = 0;
    int feasible_ = 0;
    int failed_ = 0;
    int of_other_revisions_ = 0;
};

}  // namespace fluxfront
