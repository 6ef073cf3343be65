#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <vector>

#include "core/errors.hpp"

namespace fluxfront {

/// What a map file may give at each point.
enum class MapQuantity {
    id,
    iq,
    flux_d,
    flux_q,
    torque,
    torque_ripple,
    stator_hysteresis_loss,
    stator_eddy_loss,
    rotor_hysteresis_loss,
    rotor_eddy_loss,
    iron_loss,
    magnet_loss,
    copper_ac_loss,
};
inline constexpr std::size_t map_quantity_count = 13;

template <class Value>
struct ByMapQuantity {
    std::array<Value, map_quantity_count> values{};

    Value& operator[](MapQuantity quantity) { return values[static_cast<std::size_t>(quantity)]; }
    const Value& operator[](MapQuantity quantity) const { return values[static_cast<std::size_t>(quantity)]; }
};

/// A row of the file, in SI. What the file does not give is zero.
struct MapPoint : ByMapQuantity<double> {
    int line = 0;

    /// The same state of the machine, with iq reversed.
    MapPoint mirrored() const;
};

/// A map file's rows, on their way to our conventions.
struct MapPoints {
    SourceLocation where;                 ///< of the headings
    ByMapQuantity<std::string> headings;  ///< as written; empty if there is no such column
    std::vector<MapPoint> points;
    std::vector<std::string> notes;

    bool has(MapQuantity quantity) const { return !headings[quantity].empty(); }
    /// The largest magnitude.
    double largest(MapQuantity quantity) const;
    double largest_flux() const;
};

}  // namespace fluxfront
