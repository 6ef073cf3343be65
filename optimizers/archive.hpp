#pragma once

#include <span>
#include <vector>

#include "optimizers/search_result.hpp"

namespace fluxfront {

/// The volume between points, all of whose coordinates are to be minimised, and a reference point.
double dominated_volume(std::vector<std::vector<double>> points, const std::vector<double>& reference);

/// Every feasible design of a run that no other dominates. Of designs with equal objectives, the first is kept.
class Archive {
public:
    explicit Archive(std::vector<Objective> objectives) : objectives_(std::move(objectives)) {}

    /// Takes in the designs of `history` that it has not seen.
    void update(std::span<const EvaluatedDesign> history);

    /// Best in the first objective first.
    std::vector<int> ids() const;

    /// In SI. It is fixed with the first feasible design, a tenth beyond the worst results by then; empty before.
    std::vector<double> reference_point() const;

    /// With each objective divided by the size of its reference value.
    double hypervolume() const;

private:
    struct Entry {
        std::vector<double> objectives;
        int id = 0;
    };

    void add(Entry entry);
    void fix_reference(std::span<const EvaluatedDesign> history);

    std::vector<Objective> objectives_;
    std::vector<Entry> entries_;
    std::vector<double> reference_;  // as minimised
    std::size_t seen_ = 0;
};

}  // namespace fluxfront
