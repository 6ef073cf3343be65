#include <algorithm>

#include "core/input/text.hpp"
#include "models/topologies/flux_map/map_reading.hpp"

namespace fluxfront {
namespace {

void keep_remainder(MapPoints& map, MapQuantity total, const std::vector<MapQuantity>& parts, bool parts_win) {
    if (!map.has(total) || std::ranges::none_of(parts, [&](MapQuantity part) { return map.has(part); })) {
        return;
    }
    const double rounding = 0.02 * map.largest(total);
    for (MapPoint& point : map.points) {
        for (const MapQuantity part : parts) {
            point[total] -= point[part];
        }
        if (point[total] < -rounding && !parts_win) {
            throw InputError({map.where.file, point.line}, map.headings[total], "is less than the sum of its parts",
                             "Check their units, or leave one of the columns out with machine.map.columns.");
        }
        point[total] = parts_win ? 0 : std::max(point[total], 0.0);
    }
    if (map.largest(total) > rounding) {
        map.notes.push_back(in_quotes(map.headings[total]) + " counts for what it holds beyond its parts");
        return;
    }
    map.notes.push_back(in_quotes(map.headings[total]) + " is not counted, since other columns give its parts");
    map.drop(total);
}

}  // namespace

void separate_iron_losses(MapPoints& map, bool parts_win) {
    using enum MapQuantity;
    keep_remainder(map, stator_iron_loss, {stator_hysteresis_loss, stator_eddy_loss, stator_excess_loss}, parts_win);
    keep_remainder(map, rotor_iron_loss, {rotor_hysteresis_loss, rotor_eddy_loss, rotor_excess_loss}, parts_win);
    keep_remainder(map, iron_loss,
                   {stator_hysteresis_loss, stator_eddy_loss, stator_excess_loss, stator_iron_loss,
                    rotor_hysteresis_loss, rotor_eddy_loss, rotor_excess_loss, rotor_iron_loss},
                   parts_win);
}

std::vector<TabulatedLoss> losses_in(const MapPoints& map, const MapGrid& grid) {
    using enum MapQuantity;
    std::vector<TabulatedLoss> losses;
    const auto add = [&](MapQuantity quantity, LossKind kind, double exponent) {
        if (map.has(quantity)) {
            losses.push_back({kind, map.loss_speed, exponent, grid.table(quantity)});
        }
    };
    add(stator_hysteresis_loss, LossKind::stator_iron, 1);
    add(stator_eddy_loss, LossKind::stator_iron, 2);
    add(stator_excess_loss, LossKind::stator_iron, 1.5);
    add(stator_iron_loss, LossKind::stator_iron, 0);
    add(rotor_hysteresis_loss, LossKind::rotor_iron, 1);
    add(rotor_eddy_loss, LossKind::rotor_iron, 2);
    add(rotor_excess_loss, LossKind::rotor_iron, 1.5);
    add(rotor_iron_loss, LossKind::rotor_iron, 0);
    add(iron_loss, LossKind::stator_iron, 0);
    add(magnet_loss, LossKind::magnet, 2);
    add(copper_ac_loss, LossKind::copper_ac, 2);
    add(bearing_loss, LossKind::bearing, 1);
    add(windage_loss, LossKind::windage, 3);
    return losses;
}

}  // namespace fluxfront
