#include "optimizers/archive/archive.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront {

Archive::Archive(std::vector<double> reference) : reference_(std::move(reference)), estimate_(reference_) {}

void Archive::add(FrontPoint point) {
    const std::vector<double>& objectives = point.objectives;
    if (objectives.size() <= 2) {
        add_step(objectives[0], objectives.size() == 2 ? objectives[1] : 0, point.id);
    } else if (!tree_.covers(objectives)) {
        estimate_.add(objectives);
        set_member(point.id, true);
        for (const int id : tree_.insert(std::move(point))) {
            set_member(id, false);
        }
    }
}

std::vector<int> Archive::ids() const {
    std::vector<int> found;
    found.reserve(size_);
    if (reference_.size() <= 2) {  // without copies of the points
        std::ranges::transform(steps_, std::back_inserter(found), [](const auto& step) { return step.second.id; });
    } else {
        std::ranges::transform(points(), std::back_inserter(found), &FrontPoint::id);
    }
    return found;
}

std::vector<FrontPoint> Archive::points() const {
    std::vector<FrontPoint> found = tree_.points();
    std::ranges::sort(found, {}, &FrontPoint::objectives);
    for (const auto& [first, step] : steps_) {
        found.push_back({{first, step.second}, step.id});
        found.back().objectives.resize(reference_.size());
    }
    return found;
}

double Archive::hypervolume() const {
    double volume = reference_.size() <= 2 ? area_ : estimate_.volume();
    for (const double reference : reference_) {
        volume /= reference == 0 ? 1 : std::abs(reference);
    }
    return volume;
}

/// A lone objective has 0 for its second, and 1 for that one's reference.
void Archive::add_step(double first, double second, int id) {
    const double right = reference_[0];
    const double top = reference_.size() == 2 ? reference_[1] : 1;
    if (const auto after = steps_.upper_bound(first);
        after != steps_.begin() && std::prev(after)->second.second <= second) {
        return;
    }
    auto next = steps_.lower_bound(first);
    double from = first;
    double height = next == steps_.begin() ? top : std::prev(next)->second.second;
    while (true) {
        const double to = next == steps_.end() ? right : next->first;
        area_ += std::max(0.0, std::min(to, right) - from) * std::max(0.0, std::min(height, top) - second);
        if (next == steps_.end() || next->second.second < second) {
            break;
        }
        from = to;
        height = next->second.second;
        set_member(next->second.id, false);
        next = steps_.erase(next);
    }
    steps_.emplace_hint(next, first, Step{second, id});
    set_member(id, true);
}

void Archive::set_member(int id, bool member) {
    member_.resize(std::max<std::size_t>(member_.size(), id + 1));
    member_[id] = member;
    size_ += member ? 1 : -1;
}

}  // namespace fluxfront
