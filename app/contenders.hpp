#pragma once

#include <optional>
#include <string>
#include <vector>

#include "app/commands.hpp"
#include "problems/problem_file/problem.hpp"
#include "reports/runs/comparison_report.hpp"

// What `compare` is given, read and checked before anything is searched.

namespace fluxfront {

struct Contender {
    std::string input;
    std::string label;
    Problem problem;
    bool to_search = true;        ///< or else `input` is its run
    std::vector<Problem> seeded;  ///< with --seeds, the problem with each of them
};

struct Contest {
    std::string setting;  ///< as ComparedSetting::setting
    std::vector<Contender> contenders;
};

/// One for each value of --sweep, or else one. All searches have the same budget.
std::vector<Contest> read_contests(const Arguments& arguments);

/// A comparison that has its metrics and warnings. Throws InputError, naming the differences, where the fronts would
/// answer different questions and --force is not given.
Comparison check_contests(const std::vector<Contest>& contests, bool force);

}  // namespace fluxfront
