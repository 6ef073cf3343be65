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
    stator_excess_loss,
    rotor_excess_loss,
    stator_iron_loss,
    rotor_iron_loss,
    bearing_loss,
    windage_loss,
    // These three are gone once a file is read.
    current,
    advance,
    position,
};
inline constexpr std::size_t map_quantity_count = 22;

constexpr bool is_map_loss(MapQuantity quantity) {
    return quantity >= MapQuantity::stator_hysteresis_loss && quantity <= MapQuantity::windage_loss;
}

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

/// The mean of every quantity, the currents too. It has the line number of the first point.
MapPoint mean_point(const std::vector<MapPoint>& points);

/// A map file's rows, while they are converted to our axes and peak values.
struct MapPoints {
    SourceLocation where;                 ///< of the headings
    ByMapQuantity<std::string> headings;  ///< as written; empty if there is no such column
    std::vector<MapPoint> points;
    std::vector<std::string> notes;
    double loss_speed = 0;  ///< rad/s; 0 unless the file gives it
    bool per_length = false;

    bool has(MapQuantity quantity) const { return !headings[quantity].empty(); }
    /// As if the file had no such column.
    void drop(MapQuantity quantity);
    /// The largest magnitude.
    double largest(MapQuantity quantity) const;
    double largest_flux() const;
};

}  // namespace fluxfront
