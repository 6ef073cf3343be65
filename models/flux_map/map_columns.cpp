#include "models/flux_map/map_columns.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/input/units.hpp"
#include "models/flux_map/map_headings.hpp"
#include "models/tabulated/table_characteristics.hpp"

namespace fluxfront {
namespace {

constexpr std::array dq_quantities = {MapQuantity::id, MapQuantity::iq, MapQuantity::flux_d, MapQuantity::flux_q};

class MapColumnReader {
public:
    MapColumnReader(const Table& table, const MapHints& hints)
        : table_(table), hints_(hints), map_{.where = {table.file, table.heading_line}} {}

    MapPoints read() {
        find_columns();
        read_rows();
        convert_to_peak();
        return std::move(map_);
    }

private:
    struct Column : MapHeading {
        const TableColumn* source = nullptr;
        double factor = 1;  ///< to SI
    };

    void find_columns() {
        std::vector<std::string> unread;
        for (const TableColumn& source : table_.columns) {
            if (const std::optional<MapHeading> heading = read_map_heading(source)) {
                add_column({*heading, &source});
            } else if (!source.heading.empty()) {
                unread.push_back(in_quotes(source.heading));
            }
        }
        for (const MapQuantity needed : dq_quantities) {
            if (!map_.has(needed)) {
                throw InputError(map_.where, "", "has no column " + name_of_quantity(needed),
                                 "Give a row for each point, under the headings id [A], iq [A], flux_d [Wb] and "
                                 "flux_q [Wb]." +
                                     (unread.empty() ? "" : " Not understood: " + joined(unread) + "."));
            }
        }
        for (auto& [quantity, column] : columns_) {
            column.factor = to_si(1, unit_of(column));
        }
        if (!unread.empty()) {
            map_.notes.push_back("Columns that are not read: " + joined(unread));
        }
    }

    void add_column(const Column& column) {
        if (!columns_.emplace(column.quantity, column).second) {
            throw InputError(map_.where, column.source->heading,
                             fmt::format("gives {}, and so does {}", name_of_quantity(column.quantity),
                                         in_quotes(map_.headings[column.quantity])),
                             "Remove or rename one of them.");
        }
        map_.headings[column.quantity] = column.source->heading;
    }

    std::string unit_of(const Column& column) {
        std::string usual = unit_of_quantity(column.quantity);
        const std::string& heading = column.source->heading;
        const bool has_key = usual == "A" || usual == "Wb";
        const std::string key = usual == "A" ? "machine.map.current_unit" : "machine.map.flux_unit";
        const std::string stated = !has_key ? "" : usual == "A" ? hints_.current_unit : hints_.flux_unit;
        if (column.unit.empty() && !has_key) {
            map_.notes.push_back(fmt::format("{} has no unit, and is taken in {}", in_quotes(heading), usual));
            return usual;
        }
        if (column.unit.empty() && stated.empty()) {
            throw InputError(map_.where, heading, "has no unit",
                             fmt::format("Write it in the heading, as in {} [{}], or set {}.", heading, usual, key));
        }
        std::string unit = column.unit.empty() ? stated : column.unit;
        if (!same_dimension(unit, usual)) {
            throw InputError(map_.where, heading,
                             fmt::format("{} is no unit of {}", in_quotes(unit), name_of_quantity(column.quantity)),
                             "Give it in " + usual + ".");
        }
        if (!stated.empty() && std::abs(to_si(1, stated) / to_si(1, unit) - 1) > 1e-9) {
            throw InputError(map_.where, heading, fmt::format("is in {}, but {} says {}", unit, key, stated),
                             "Correct one of them.");
        }
        return unit;
    }

    void read_rows() {
        for (std::size_t row = 0; row < table_.lines.size(); ++row) {
            const auto blank = [&](MapQuantity quantity) { return !columns_.at(quantity).source->values[row]; };
            if (!blank(MapQuantity::flux_d) || !blank(MapQuantity::flux_q)) {
                map_.points.push_back(point_in(row));
            }
        }
        if (const std::size_t skipped = table_.lines.size() - map_.points.size(); skipped > 0) {
            map_.notes.push_back(fmt::format("Rows without flux linkages, which are left out: {}", skipped));
        }
        constexpr std::size_t fewest = 9;
        if (map_.points.size() < fewest) {
            throw InputError(map_.where, "", fmt::format("has only {} points", map_.points.size()),
                             "A map needs at least three values of id by three of iq.");
        }
    }

    MapPoint point_in(std::size_t row) const {
        MapPoint point{.line = table_.lines[row]};
        for (const auto& [quantity, column] : columns_) {
            const std::optional<double>& value = column.source->values[row];
            if (!value || !(std::abs(*value) < 1e12)) {
                throw InputError(table_.where(row), column.source->heading, value ? "is far too large" : "is blank",
                                 "Give a value, or remove the row.");
            }
            if (quantity >= MapQuantity::torque_ripple && *value < 0) {
                throw InputError(table_.where(row), column.source->heading, "is negative",
                                 "Losses, and ripple from peak to peak, are zero or more.");
            }
            point[quantity] = column.factor * *value;
        }
        return point;
    }

    /// The torque column over the torque of the flux linkages, by least squares.
    double torque_ratio() const {
        using enum MapQuantity;
        double product = 0;
        double squares = 0;
        for (const MapPoint& point : map_.points) {
            const double expected =
                torque_of_flux(hints_.pole_pairs, point[flux_d], point[flux_q], {point[id], point[iq]});
            product += expected * point[torque];
            squares += square(expected);
        }
        return product / squares;
    }

    /// Of the columns whose headings do not say. A ratio of 2 is no evidence of rms: twice the poles give it too.
    std::string common_amplitude() {
        std::string common = hints_.amplitude;
        for (const MapQuantity quantity : dq_quantities) {
            const Column& column = columns_.at(quantity);
            if (!hints_.amplitude.empty() && !column.amplitude.empty() && column.amplitude != hints_.amplitude) {
                throw InputError(map_.where, column.source->heading,
                                 fmt::format("is {}, but machine.map.amplitude says {}", column.amplitude, common),
                                 "Correct one of them. A file that mixes the two says so in every heading.");
            }
            common = common.empty() ? column.amplitude : common;
        }
        if (common.empty() && !(map_.has(MapQuantity::torque) && std::abs(torque_ratio() - 1) < 0.1)) {
            throw InputError(map_.where, "", "does not say whether currents and flux linkages are peak or rms values",
                             "Set machine.map.amplitude to peak, rms or power_invariant, or write it in the headings, "
                             "as in id [A peak].");
        }
        return common.empty() ? "peak" : common;
    }

    void convert_to_peak() {
        const std::string common = common_amplitude();
        std::vector<std::string> readings;
        for (const MapQuantity quantity : dq_quantities) {
            const Column& column = columns_.at(quantity);
            const std::string& amplitude = column.amplitude.empty() ? common : column.amplitude;
            const double factor = amplitude == "peak"  ? 1
                                  : amplitude == "rms" ? std::numbers::sqrt2
                                                       : std::sqrt(2.0 / 3);
            for (MapPoint& point : map_.points) {
                point[quantity] *= factor;
            }
            readings.push_back(fmt::format("{} as {}", in_quotes(column.source->heading), amplitude));
        }
        map_.notes.insert(map_.notes.begin(), "Read " + joined(readings));
    }

    const Table& table_;
    const MapHints& hints_;
    MapPoints map_;
    std::map<MapQuantity, Column> columns_;
};

}  // namespace

MapPoints read_map_columns(const Table& table, const MapHints& hints) {
    return MapColumnReader(table, hints).read();
}

}  // namespace fluxfront
