#pragma once

#include <optional>
#include <vector>

namespace fluxfront {

class TableFile;

/// A place on a line or a road, and what holds from there to the next. SI.
struct RoutePlace {
    double position = 0;
    double speed_limit = 0;
    double gradient = 0;         ///< rise over run
    std::optional<double> stop;  ///< s, where the vehicle halts
};

/// Two or more places, with rising positions. A vehicle starts at rest at the first, and halts at the last.
struct Route {
    std::vector<RoutePlace> places;
};

/// Throws InputError.
Route route_from_table(TableFile& file);

}  // namespace fluxfront
