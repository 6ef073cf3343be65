#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/format.h>

#include "models/topologies/flux_map/map_reading.hpp"

namespace fluxfront {
namespace {

/// The values that a current takes. Those that differ only by the rounding of a printed number are one.
class CurrentLevels {
public:
    CurrentLevels(const MapPoints& map, MapQuantity current, bool folded) : rounding_(1e-5 * map.largest(current)) {
        std::vector<double> all;
        for (const MapPoint& point : map.points) {
            all.push_back(folded ? std::abs(point[current]) : point[current]);
        }
        std::ranges::sort(all);
        for (const double value : all) {
            if (values.empty() || value > values.back() + rounding_) {
                values.push_back(std::abs(value) <= rounding_ ? 0 : value);
            }
        }
    }

    std::size_t index_of(double value) const {
        const std::size_t index = std::ranges::lower_bound(values, value - rounding_) - values.begin();
        return std::min(index, values.size() - 1);
    }

    std::vector<double> values;

private:
    double rounding_;
};

/// Brings together the rows at the same currents, and at their mirror image.
class MapFolder {
public:
    explicit MapFolder(const MapPoints& map) : map_(map) {
        for (std::size_t index = 0; index < map_quantity_count; ++index) {
            sizes_.values[index] = map.largest(static_cast<MapQuantity>(index));
        }
        sizes_[MapQuantity::flux_d] = sizes_[MapQuantity::flux_q] = map.largest_flux();
    }

    /// Averages the rows at one id and one magnitude of iq into a point with iq >= 0.
    MapPoint fold(const std::vector<MapPoint>& rows) {
        std::array<std::vector<MapPoint>, 2> halves;
        for (const MapPoint& row : rows) {
            const bool negative = row[MapQuantity::iq] < 0;
            halves[negative ? 1 : 0].push_back(negative ? row.mirrored() : row);
        }
        std::vector<MapPoint> both;
        for (const std::vector<MapPoint>& half : halves) {
            if (!half.empty()) {
                both.push_back(mean_of_repeats(half));
            }
        }
        if (!halves[0].empty() && !halves[1].empty()) {
            compare_halves(halves[0][0], halves[1][0]);
        }
        return mean_point(both);
    }

    int repeats = 0;
    int pairs = 0;         ///< of mirror images
    double asymmetry = 0;  ///< of their flux, as a share of its largest value

private:
    double difference(const MapPoint& a, const MapPoint& b, MapQuantity quantity) const {
        return sizes_[quantity] > 0 ? std::abs(a[quantity] - b[quantity]) / sizes_[quantity] : 0;
    }

    MapPoint mean_of_repeats(const std::vector<MapPoint>& rows) {
        constexpr double scatter = 0.02;
        for (const MapPoint& row : rows) {
            for (std::size_t index = 0; index < map_quantity_count; ++index) {
                if (difference(row, rows[0], static_cast<MapQuantity>(index)) > scatter) {
                    throw InputError({map_.where.file, row.line}, map_.headings.values[index],
                                     fmt::format("differs from line {}, which has the same currents", rows[0].line),
                                     "Keep the rows of one speed and one temperature; name any column of the rotor's "
                                     "position with machine.map.columns.");
                }
            }
        }
        repeats += static_cast<int>(rows.size()) - 1;
        return mean_point(rows);
    }

    void compare_halves(const MapPoint& positive, const MapPoint& negative) {
        constexpr double most = 0.15;
        ++pairs;
        for (const MapQuantity flux : {MapQuantity::flux_d, MapQuantity::flux_q}) {
            asymmetry = std::max(asymmetry, difference(positive, negative, flux));
            if (asymmetry > most) {
                throw InputError({map_.where.file, negative.line}, map_.headings[flux],
                                 fmt::format("is no mirror image of line {}", positive.line),
                                 "When the current across the magnets reverses, the flux across them does too, and the "
                                 "flux along them stays. Check both rows, and the alignment of the axes.");
            }
        }
    }

    const MapPoints& map_;
    ByMapQuantity<double> sizes_;
};

void fold_map(MapPoints& map, const CurrentLevels& id, const CurrentLevels& iq) {
    std::map<std::pair<std::size_t, std::size_t>, std::vector<MapPoint>> groups;
    for (const MapPoint& point : map.points) {
        groups[{id.index_of(point[MapQuantity::id]), iq.index_of(std::abs(point[MapQuantity::iq]))}].push_back(point);
    }
    MapFolder folder(map);
    std::vector<MapPoint> folded;
    folded.reserve(groups.size());
    for (const auto& [place, rows] : groups) {
        folded.push_back(folder.fold(rows));
    }
    map.points = std::move(folded);
    if (folder.repeats > 0) {
        map.notes.push_back(fmt::format("Rows that repeat another's currents, and are averaged: {}", folder.repeats));
    }
    map.notes.push_back(folder.pairs > 0
                            ? fmt::format("The two signs of iq are averaged; their flux linkages differ by "
                                          "up to {:.2g} % of the largest",
                                          100 * folder.asymmetry)
                            : "Each point also stands for its mirror image in iq");
}

}  // namespace

CurrentTable MapGrid::table(MapQuantity quantity) const {
    CurrentTable values(id.size());
    for (std::size_t node = 0; node < nodes.size(); ++node) {
        values[node / iq.size()].push_back(nodes[node][quantity]);
    }
    return values;
}

MapGrid grid_of_map(MapPoints& map) {
    const CurrentLevels id(map, MapQuantity::id, false);
    const CurrentLevels iq(map, MapQuantity::iq, true);
    fold_map(map, id, iq);
    if (map.points.size() == id.values.size() * iq.values.size() && iq.values.front() == 0 && id.values.front() < 0 &&
        id.values.back() >= 0) {
        map.notes.push_back(fmt::format("A grid of {} by {} points: id from {:.4g} to {:.4g} A, iq up to {:.4g} A peak",
                                        id.values.size(), iq.values.size(), id.values.front(), id.values.back(),
                                        iq.values.back()));
        return {id.values, iq.values, map.points};
    }
    MapGrid grid = resample_scattered(map);
    map.notes.push_back(fmt::format("{} points that fill no grid, interpolated for id <= 0 up to {:.4g} A peak",
                                    map.points.size(), grid.iq.back()));
    return grid;
}

}  // namespace fluxfront
