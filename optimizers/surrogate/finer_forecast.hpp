#pragma once

#include <deque>
#include <vector>

#include "optimizers/algorithms/random.hpp"
#include "optimizers/search/history.hpp"
#include "optimizers/surrogate/prediction.hpp"

namespace fluxfront {

/// A search's recent designs as they would be at the finer fidelity. A re-checked design has its own results. For the
/// others, a Gaussian process through the latest re-checks gives the gap in each objective and margin. It only decides
/// what is evaluated, and never reaches a result.
class FinerForecast {
public:
    FinerForecast(const SearchProblem& problem, const History& history);

    /// Oldest first. Margins are taken a little on the safe side. Before any re-check, they are the history's own.
    const std::deque<EvaluatedDesign>& designs() const { return corrected_.empty() ? history_.recent() : corrected_; }

    /// Their front, evenly thinned if it has more than `most`.
    std::vector<FrontPoint> front(std::size_t most) const;

    /// The ids of at most `count` designs that are expected to add most to the re-checked front.
    std::vector<int> worth_rechecking(std::size_t count, Random& random) const;

private:
    struct Pair;

    void correct_objective(std::size_t k, const std::vector<Pair>& pairs);
    void correct_margins(const std::vector<Pair>& pairs);

    const SearchProblem& problem_;
    const History& history_;
    std::deque<EvaluatedDesign> corrected_;
    std::vector<Prediction> predictions_;  // by recent design
};

}  // namespace fluxfront
