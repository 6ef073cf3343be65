#pragma once

#include <algorithm>
#include <mutex>

#include <gmock/gmock.h>

#include "optimizers/search/search.hpp"
#include "tests/optimizers/formula_problem.hpp"

namespace fluxfront::test {

/// A search, with every vector that the problem was asked for. On one thread they are in the order of their ids.
struct WatchedSearch {
    std::vector<DesignVector> asked;
    SearchResult result;

    WatchedSearch(FormulaProblem problem, const SearchSettings& settings,
                  const SearchOptions& options = {.threads = 1}) {
        std::mutex mutex;
        problem.formula = [&, formula = problem.formula](Values x) {
            const std::lock_guard lock(mutex);
            asked.emplace_back(x.begin(), x.end());
            return formula(x);
        };
        result = run_search(problem, settings, options);
    }

    std::vector<DesignVector> sorted() const {
        std::vector<DesignVector> all = asked;
        std::ranges::sort(all);
        return all;
    }
};

/// What must be the same in equal runs.
inline std::vector<std::pair<int, DesignVector>> front_of(const SearchResult& result) {
    std::vector<std::pair<int, DesignVector>> front;
    front.reserve(result.front.size());
    for (const EvaluatedDesign& design : result.front) {
        front.emplace_back(design.id, design.values);
    }
    return front;
}

inline Evaluation straight_trade_off(Values x) {
    return evaluated({x[0], 1 - x[0]});
}

inline std::string algorithm_name(const testing::TestParamInfo<std::string>& info) {
    return info.param;
}

}  // namespace fluxfront::test
