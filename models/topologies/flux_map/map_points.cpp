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
