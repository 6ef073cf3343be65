#pragma once

#include <vector>

#include "core/field2d/sweep.hpp"

namespace fluxfront {

/// The strongest field against the magnetisation that each piece of magnet has met. Every pole passes every position,
/// and a drive turns both ways, so all poles and both halves of each count as one.
class ReverseField {
public:
    explicit ReverseField(const MeshedMachine& machine);

    void include(const SweepSolution& solution);

    /// The share of the magnets' volume in which it is over `field` [A/m].
    double share_over(double field) const;

    /// The field [A/m] that a share of the volume exceeds.
    double exceeded_by(double share) const;

    /// By piece: the field [A/m], and the share of the volume.
    const std::vector<double>& strongest() const { return strongest_; }
    const std::vector<double>& shares() const { return shares_; }

private:
    const MeshedMachine& machine_;
    std::vector<double> strongest_;  ///< by integration point of the half cell
    std::vector<double> shares_;
};

}  // namespace fluxfront
