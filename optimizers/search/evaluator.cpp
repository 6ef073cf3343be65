#include "optimizers/search/evaluator.hpp"

#include <algorithm>

namespace fluxfront {

std::vector<std::optional<Evaluation>> journaled_evaluations(std::span<const DesignVector> designs, FidelityLevel level,
                                                             Workers& workers, Journal& journal,
                                                             const std::function<bool()>& stopping) {
    std::vector<std::optional<Evaluation>> results;
    std::vector<DesignVector> unknown;
    std::vector<std::size_t> places;
    for (const DesignVector& design : designs) {
        if (!results.emplace_back(journal.take(design, level))) {
            unknown.push_back(design);
            places.push_back(results.size() - 1);
        }
    }
    if (unknown.empty()) {
        return results;
    }
    workers.run({unknown, level,
                 [&](std::size_t i, Evaluation evaluation) {
                     journal.append(unknown[i], level, evaluation);
                     results[places[i]] = std::move(evaluation);
                 },
                 stopping});
    if (std::ranges::all_of(results, &std::optional<Evaluation>::has_value)) {
        journal.forget_untaken();  // the search has gone past them, as it may on another kind of processor
    }
    return results;
}

}  // namespace fluxfront
