#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "app/library/compare.hpp"

// What `compare` is given, read and checked before anything is searched.

namespace fluxfront::library {

struct Contender {
    ProblemInput input;  ///< with the swept value among its overrides
    std::string label;
    Problem problem;
    bool to_search = true;        ///< or else `input` is its run
    std::vector<Problem> seeded;  ///< the problem with each seed, where there are several
};

struct Contest {
    std::string setting;  ///< as ComparedSetting::setting
    std::vector<Contender> contenders;
};

/// One for each value of the sweep, or else one. All searches have the same budget.
std::vector<Contest> read_contests(const std::vector<std::filesystem::path>& inputs, const CompareOptions& options);

/// A comparison that has its metrics and warnings. Throws InputError, naming the differences, where the fronts would
/// answer different questions and `force` is not set.
Comparison check_contests(const std::vector<Contest>& contests, bool force);

}  // namespace fluxfront::library
