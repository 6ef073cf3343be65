#pragma once

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "optimizers/archive/dominance_tree.hpp"
#include "optimizers/archive/hypervolume.hpp"

namespace fluxfront {

/// Every point offered that no other dominates, all objectives being minimised. Of equal points, the first is kept.
/// Adding a point costs little more in a large archive than in a small one.
class Archive {
public:
    /// The hypervolume is measured up to `reference`, which has a value for each objective.
    explicit Archive(std::vector<double> reference);

    void add(FrontPoint point);

    bool contains(int id) const { return std::cmp_less(id, member_.size()) && member_[id]; }
    int size() const { return size_; }

    /// Best in the first objective first.
    std::vector<int> ids() const;

    /// In the same order.
    std::vector<FrontPoint> points() const;

    /// With each objective divided by the size of its reference value. Exact for one or two objectives.
    double hypervolume() const;

private:
    struct Step {
        double second = 0;
        int id = 0;
    };

    void add_step(double first, double second, int id);
    void set_member(int id, bool member);

    std::vector<double> reference_;
    std::vector<bool> member_;  // by id
    int size_ = 0;

    // One or two objectives: a staircase by the first one, with the area that it dominates.
    std::map<double, Step> steps_;
    double area_ = 0;

    DominanceTree tree_;
    VolumeEstimate estimate_;
};

/// At most `count` entries at even distances, the first and the last among them.
template <class Entry>
std::vector<Entry> evenly_thinned(std::vector<Entry> entries, std::size_t count) {
    if (entries.size() <= count) {
        return entries;
    }
    std::vector<Entry> kept(count);
    for (std::size_t i = 0; i < count; ++i) {
        kept[i] = std::move(entries[i * (entries.size() - 1) / std::max<std::size_t>(1, count - 1)]);
    }
    return kept;
}

}  // namespace fluxfront
