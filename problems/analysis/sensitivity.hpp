#pragma once

#include <cstdint>
#include <map>

#include "problems/problem_file/problem.hpp"

namespace fluxfront {

/// Calls a job for each index below a count, in any order and on any threads.
using ForEachIndex = std::function<void(std::size_t count, const std::function<void(std::size_t)>& job)>;

/// A share that was estimated from samples, with its 95 % interval.
struct Chance {
    double value = 0;
    double low = 0;
    double high = 1;
};

/// The interval is Wilson's score interval, which holds where there are few hits or none.
Chance chance_of(int hits, int samples);

/// How an objective, or the margin to a limit, fares within the tolerances. SI.
struct Spread {
    std::string name;
    std::string unit;
    bool is_limit = false;
    double nominal = 0;
    /// By tolerance, the change with it alone at its low and at its high end; NaN where that cannot be evaluated.
    std::vector<std::array<double, 2>> effects;
    double worst = 0;
    Offsets worst_at;
    double standard_deviation = 0;  ///< over the complete samples
    int broken = 0;                 ///< the samples that break the limit
};

struct Sensitivity {
    Evaluation nominal;
    std::vector<Spread> spreads;  ///< none if the nominal design cannot be evaluated
    int evaluations = 0;
    int samples = 0;
    int infeasible_samples = 0;
    std::map<std::string, int> incomplete;  ///< how many evaluations failed, by reason
};

/// A hundredth of the range of each smooth variable.
std::vector<Tolerance> assumed_tolerances(std::span<const Variable> variables);

/// Every figure comes from whole evaluations. The result follows from the seed.
Sensitivity study_sensitivity(const Problem& problem, std::span<const double> design, int samples, std::uint32_t seed,
                              const ForEachIndex& for_each);

}  // namespace fluxfront
