#include "optimizers/workers/fidelity_level.hpp"

#include <stdexcept>
#include <string>

namespace fluxfront {

const SearchProblem& problem_at(const SearchProblem& problem, FidelityLevel level) {
    const SearchProblem* found = &problem;
    for (int step = 0; step < static_cast<int>(level); ++step) {
        found = found->finer();
        if (found == nullptr) {
            throw std::out_of_range(problem.name() + " has no fidelity level " + std::to_string(step + 1));
        }
    }
    return *found;
}

}  // namespace fluxfront
