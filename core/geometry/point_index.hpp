#pragma once

#include <map>
#include <vector>

#include "core/geometry/outline.hpp"

namespace fluxfront {

/// Numbers points, and gives one number to those within some distance of each other.
class PointIndex {
public:
    explicit PointIndex(double distance = same_point_distance) : distance_(distance) {}

    int number_of(Point point) {
        // No machine's points line up along this slant, so few share a key.
        const double key = 0.8 * point.x + 0.6 * point.y;
        const auto end = by_key_.upper_bound(key + distance_);
        for (auto near = by_key_.lower_bound(key - distance_); near != end; ++near) {
            if (norm(points_[near->second] - point) <= distance_) {
                return near->second;
            }
        }
        points_.push_back(point);
        return by_key_.emplace(key, static_cast<int>(points_.size()) - 1)->second;
    }

    const std::vector<Point>& points() const { return points_; }

private:
    double distance_;
    std::vector<Point> points_;
    std::multimap<double, int> by_key_;
};

}  // namespace fluxfront
