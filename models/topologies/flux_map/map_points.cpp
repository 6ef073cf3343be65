#include "models/topologies/flux_map/map_points.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront {

MapPoint MapPoint::mirrored() const {
    MapPoint image = *this;
    for (const MapQuantity odd : {MapQuantity::iq, MapQuantity::flux_q, MapQuantity::torque}) {
        image[odd] = -image[odd];
    }
    return image;
}

MapPoint mean_point(const std::vector<MapPoint>& points) {
    MapPoint mean{.line = points.front().line};
    for (const MapPoint& point : points) {
        std::ranges::transform(mean.values, point.values, mean.values.begin(), std::plus());
    }
    for (double& value : mean.values) {
        value /= static_cast<double>(points.size());
    }
    return mean;
}

void MapPoints::drop(MapQuantity quantity) {
    headings[quantity].clear();
    std::ranges::for_each(points, [&](MapPoint& point) { point[quantity] = 0; });
}

double MapPoints::largest(MapQuantity quantity) const {
    double most = 0;
    for (const MapPoint& point : points) {
        most = std::max(most, std::abs(point[quantity]));
    }
    return most;
}

double MapPoints::largest_flux() const {
    return std::max(largest(MapQuantity::flux_d), largest(MapQuantity::flux_q));
}

}  // namespace fluxfront
