#pragma once

#include <span>
#include <vector>

#include "optimizers/search/history.hpp"

namespace fluxfront {

/// The ids of the search's front that are still to be re-checked, out of `most` evenly spread ones. The ends come
/// first, then ever finer divisions, so that a re-check that is cut short still spans the front.
std::vector<int> designs_to_recheck(const History& history, std::size_t most);

/// One design at both fidelities.
struct FidelityPair {
    Evaluation coarse;
    Evaluation fine;
};

/// For each constraint, the largest loss of margin among the designs that break it at the finer fidelity; where none
/// does, the loss of the one that comes closest.
Tightening gaps_between(std::span<const FidelityPair> pairs);

}  // namespace fluxfront
