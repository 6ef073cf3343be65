#pragma once

#include <optional>
#include <string>
#include <vector>

#include "optimizers/search_result.hpp"

namespace fluxfront {

/// A design in the two metrics that are compared. SI.
struct ComparedDesign {
    int id = 0;
    double given = 0;
    double sought = 0;
};

/// What each front offers in one objective, `sought`, where another, `given`, may be no worse than some level. Every
/// figure is that of a real design: nothing is interpolated.
class FrontComparison {
public:
    /// Results this close count as level: no search is more repeatable.
    static constexpr double tie = 0.01;

    struct Level {
        double given = 0;
        std::vector<std::optional<ComparedDesign>> best;  ///< by front; none where it has no design that good
        std::optional<std::size_t> winner;                ///< none in a tie
        double lead = 0;  ///< over the second best, as a share of that; NaN where there is no second
    };

    /// Neighbouring levels with one winner.
    struct Stretch {
        double from = 0;
        double to = 0;
        std::optional<std::size_t> winner;
        bool alone = false;  ///< no other front has a design there
        double largest_lead = 0;
    };

    FrontComparison(const std::vector<std::vector<EvaluatedDesign>>& fronts, const Objective& given,
                    const Objective& sought);

    /// By front, those that no other of it beats in these two metrics, the best in `given` first.
    const std::vector<std::vector<ComparedDesign>>& designs() const { return designs_; }

    /// Evenly spaced, from the best `given` of all to that of the design with the best `sought` of all.
    std::vector<Level> levels(int count) const;

    std::vector<Stretch> stretches() const;

private:
    Level level_at(double given) const;

    double given_sign_;  // -1 where more is better
    double sought_sign_;
    std::vector<std::vector<ComparedDesign>> designs_;
};

}  // namespace fluxfront
