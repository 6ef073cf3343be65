#pragma once

#include <string>
#include <vector>

#include "problems/problem_file/problem.hpp"

namespace fluxfront {

/// A key on which two problems disagree, with what each says; "absent" where it says nothing.
struct Disagreement {
    std::string key;
    std::string first;
    std::string second;
    /// Of duty, drive or prices, so that the fronts answer different questions. Otherwise of cooling, a limit that both
    /// have, or fidelity.
    bool decisive = false;
};

/// By value, however it is written. The price of a material counts only if both have one.
std::vector<Disagreement> disagreements_between(const Problem& first, const Problem& second);

/// The grades that the problem may use and that have a price of their own, so that their family's does not count.
std::set<std::string> grades_priced_apart(const Problem& problem, const std::string& family);

}  // namespace fluxfront
