#pragma once

#include <span>
#include <vector>

#include "optimizers/archive/dominance_tree.hpp"

namespace fluxfront {

/// Every point that has joined a front, and when, from which the front of any earlier moment follows.
class FrontLog {
public:
    /// `designs` is how many had been evaluated by then. It must not fall.
    void add(std::size_t designs, std::span<const double> objectives);

    /// The share of the front's hypervolume that it lacked after so many designs. Objectives are scaled from its ideal
    /// point to its nadir, so the share does not depend on the run's reference point. There must be a front.
    double gain_since(std::size_t designs, std::span<const FrontPoint> front) const;

private:
    std::vector<std::size_t> moments_;
    std::vector<double> objectives_;  // one point after the other
};

/// Whether a count has passed a step of a geometric series. Work that is done only then has a bounded share of a long
/// run, and needs no memory of when it was last done.
bool has_grown_by(double share, std::size_t before, std::size_t now);

}  // namespace fluxfront
