#include "optimizers/archive/dominance_tree.hpp"

#include <algorithm>
#include <utility>

namespace fluxfront {
namespace {

constexpr std::size_t leaf_size = 24;

}  // namespace

void widen_bounds(std::vector<double>& best, std::vector<double>& worst, const std::vector<double>& point) {
    if (best.empty()) {
        best = worst = point;
    }
    for (std::size_t k = 0; k < point.size(); ++k) {
        best[k] = std::min(best[k], point[k]);
        worst[k] = std::max(worst[k], point[k]);
    }
}

bool nowhere_worse(const std::vector<double>& a, const std::vector<double>& b) {
    return std::ranges::equal(a, b, std::less_equal());
}

std::vector<int> DominanceTree::insert(FrontPoint point) {
    std::vector<int> removed;
    root_.remove_dominated(point.objectives, removed);
    root_.add(std::move(point));
    // As the front moves, bounds grow loose and the tree lopsided.
    if (++added_since_rebuild_ > leaf_size + size_at_rebuild_ / 2) {
        rebuild();
    }
    return removed;
}

std::vector<FrontPoint> DominanceTree::points() const {
    std::vector<FrontPoint> all;
    root_.collect(all);
    return all;
}

void DominanceTree::rebuild() {
    root_ = {.points = points()};
    size_at_rebuild_ = root_.points.size();
    added_since_rebuild_ = 0;
    root_.split();
}

// A point is only ever removed for one that dominates it, so `worst` may speak for points that have gone.
bool DominanceTree::Node::covers(const std::vector<double>& point) const {
    if (!nowhere_worse(best, point)) {
        return false;
    }
    return nowhere_worse(worst, point) ||
           std::ranges::any_of(points, [&](const FrontPoint& kept) { return nowhere_worse(kept.objectives, point); }) ||
           std::ranges::any_of(halves, [&](const Node& half) { return half.covers(point); });
}

void DominanceTree::Node::remove_dominated(const std::vector<double>& point, std::vector<int>& removed) {
    if (!nowhere_worse(point, worst)) {
        return;
    }
    std::erase_if(points, [&](const FrontPoint& kept) {
        const bool dominated = nowhere_worse(point, kept.objectives);
        if (dominated) {
            removed.push_back(kept.id);
        }
        return dominated;
    });
    for (Node& half : halves) {
        half.remove_dominated(point, removed);
    }
}

void DominanceTree::Node::add(FrontPoint point) {
    widen_bounds(best, worst, point.objectives);
    if (!halves.empty()) {
        Node& half = halves[point.objectives[axis] < middle ? 0 : 1];
        half.add(std::move(point));
        return;
    }
    points.push_back(std::move(point));
    if (points.size() > leaf_size) {
        split();
    }
}

/// Halves a leaf until all its parts are small. The axes take turns, as objectives have no common scale.
void DominanceTree::Node::split() {
    for (const FrontPoint& point : points) {
        widen_bounds(best, worst, point.objectives);
    }
    if (points.size() <= leaf_size) {
        return;
    }
    std::vector<FrontPoint> all = std::exchange(points, {});
    const auto median = all.begin() + std::ssize(all) / 2;
    std::ranges::nth_element(all, median, {}, [&](const FrontPoint& point) { return point.objectives[axis]; });
    middle = median->objectives[axis];
    halves.resize(2, {.axis = (axis + 1) % best.size()});
    std::move(all.begin(), median, std::back_inserter(halves[0].points));
    std::move(median, all.end(), std::back_inserter(halves[1].points));
    all = std::vector<FrontPoint>();
    for (Node& half : halves) {
        half.split();
    }
}

void DominanceTree::Node::collect(std::vector<FrontPoint>& all) const {
    all.insert(all.end(), points.begin(), points.end());
    for (const Node& half : halves) {
        half.collect(all);
    }
}

}  // namespace fluxfront
