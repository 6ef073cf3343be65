#include <algorithm>
#include <cmath>
#include <numbers>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/input/units.hpp"
#include "core/tables/named_columns.hpp"
#include "core/tables/stated_values.hpp"
#include "core/tables/table_cells.hpp"
#include "models/topologies/flux_map/map_headings.hpp"
#include "models/topologies/flux_map/map_reading.hpp"

namespace fluxfront {
namespace {

double to_peak(const std::string& amplitude) {
    return amplitude == "peak" ? 1 : amplitude == "rms" ? std::numbers::sqrt2 : std::sqrt(2.0 / 3);
}

class MapRowReader {
public:
    MapRowReader(TableFile& file, const Table& table, const MapHints& hints)
        : file_(file),
          table_(table),
          hints_(hints),
          map_{.where = table.headings()},
          columns_(find_map_columns(file, table)) {}

    MapPoints read() {
        for (const MapColumn& column : columns_) {
            factors_.push_back(factor_of(column));
            map_.headings[column.quantity] = file_.use(*column.source).heading;
        }
        read_rows();
        if (map_.has(MapQuantity::advance)) {
            resolve_polar_currents(map_);
        }
        if (map_.has(MapQuantity::position)) {
            average_over_position(map_);
        }
        constexpr std::size_t fewest = 9;
        if (map_.points.size() < fewest) {
            throw InputError(map_.where, "", fmt::format("has only {} points", map_.points.size()),
                             "A map needs at least three values of id by three of iq.");
        }
        convert_to_peak();
        if (!file_.first_rules && std::ranges::any_of(columns_, is_map_loss, &MapColumn::quantity)) {
            find_loss_speed();
        }
        return std::move(map_);
    }

private:
    /// The unit of a column for which neither the heading nor a key gives one.
    std::string assumed_unit(const MapColumn& column, const std::string& key) {
        std::string usual = unit_of_quantity(column.quantity);
        const std::string& heading = column.source->heading;
        if (!key.empty() && !table_.variables) {
            throw InputError(map_.where, heading, "has no unit",
                             fmt::format("Write it in the heading, as in {} [{}], or set {}.", heading, usual, key));
        }
        const auto within_a_turn = [](const std::optional<double>& value) { return std::abs(value.value_or(0)) < 6.3; };
        usual = usual == "deg" && std::ranges::all_of(column.source->values, within_a_turn) ? "rad" : usual;
        map_.notes.push_back(fmt::format("{} has no unit, and is taken in {}", in_quotes(heading), usual));
        return usual;
    }

    /// The factor that converts a column to SI, and to the whole stack's length.
    double factor_of(const MapColumn& column) {
        const std::string usual = unit_of_quantity(column.quantity);
        const std::string& heading = column.source->heading;
        const std::string key = usual == "A"    ? "machine.map.current_unit"
                                : usual == "Wb" ? "machine.map.flux_unit"
                                                : "";
        const std::string stated = key.empty() || column.source->unit_given ? ""
                                   : usual == "A"                           ? hints_.current_unit
                                                                            : hints_.flux_unit;
        if (column.quantity == MapQuantity::position) {
            return 1;  // only the steps' shares matter
        }
        const std::string unit = !column.unit.empty() ? column.unit
                                 : !stated.empty()    ? stated
                                                      : assumed_unit(column, key);
        if (usual != "A" && usual != "deg" && same_dimension(unit, usual + "/m")) {
            if (!hints_.stack_length) {
                throw InputError(map_.where, heading, "is given for a unit of the stack's length",
                                 "Set machine.map.stack_length to that of the machine.");
            }
            map_.per_length = true;
            return to_si(*hints_.stack_length, unit);
        }
        if (!same_dimension(unit, usual)) {
            throw InputError(
                map_.where, heading,
                fmt::format("{} is no unit of {}", in_quotes(unit), name_of_quantity(column.quantity)),
                file_.advice(*column.source, fmt::format("{} [{}]", name_of_quantity(column.quantity), usual)));
        }
        if (!stated.empty() && std::abs(to_si(1, stated) / to_si(1, unit) - 1) > 1e-9) {
            throw InputError(map_.where, heading, fmt::format("is in {}, but {} says {}", unit, key, stated),
                             "Correct one of them.");
        }
        return to_si(1, unit);
    }

    const MapColumn& column_of(MapQuantity quantity) const {
        const auto found = std::ranges::find(columns_, quantity, &MapColumn::quantity);
        return found != columns_.end() ? *found : column_of(MapQuantity::current);
    }

    /// Programs write NaN at the points of a grid that they did not solve.
    void read_rows() {
        ColumnList telling =
            table_.columns_that([&](const TableColumn& one) { return file_.first_rules && one.has_numbers(); });
        std::ranges::transform(columns_, std::back_inserter(telling), &MapColumn::source);
        const TableColumn& flux_d = *column_of(MapQuantity::flux_d).source;
        const TableColumn& flux_q = *column_of(MapQuantity::flux_q).source;
        for (std::size_t row = 0; row < table_.lines.size(); ++row) {
            const bool unsolved =
                std::ranges::any_of(telling, [&](const TableColumn* one) { return one->placeholders[row]; });
            if (!unsolved && (flux_d.values[row] || flux_q.values[row])) {
                map_.points.push_back(point_in(row));
            }
        }
        if (const std::size_t skipped = table_.lines.size() - map_.points.size(); skipped > 0) {
            file_.note(fmt::format("rows with NaN, or without flux linkages, which are left out: {}", skipped));
        }
    }

    MapPoint point_in(std::size_t row) const {
        MapPoint point{.line = table_.lines[row]};
        for (std::size_t index = 0; index < columns_.size(); ++index) {
            const MapColumn& column = columns_[index];
            const std::optional<double>& value = column.source->values[row];
            if (!value || !(std::abs(*value) < 1e12)) {
                throw InputError(table_.where(row), column.source->heading, value ? "is far too large" : "is blank",
                                 "Give a value, or remove the row.");
            }
            if ((column.quantity == MapQuantity::torque_ripple || is_map_loss(column.quantity)) && *value < 0) {
                throw InputError(table_.where(row), column.source->heading, "is negative",
                                 "Losses, and ripple from peak to peak, are zero or more.");
            }
            point[column.quantity] += factors_[index] * *value;
        }
        return point;
    }

    /// From a column with one speed throughout, or from SyR-e's variables.
    void find_loss_speed() {
        for (const TableColumn& column : table_.columns) {
            const bool of_speed = column.measures("rpm") || (column.unit.empty() && column.name == "speed");
            if (of_speed && std::ranges::count(column.values, column.values.front()) == std::ssize(column.values)) {
                map_.loss_speed = std::abs(values_in_si(file_, column, "rpm").front().value_or(0));
                return;
            }
        }
        for (const Table& table : file_.tables()) {
            const bool is_read =
                std::ranges::any_of(table.columns, [&](const TableColumn& one) { return file_.is_used(one); });
            if (const std::optional<double> stated = cell_number(setting_of(table, "veldim n0"), '.');
                stated && is_read && table.variables) {
                map_.loss_speed = std::abs(*stated) * rpm;
            }
        }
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

    /// Whether values are peak or rms, for the columns whose headings do not say. A ratio of 2 is no evidence of rms:
    /// twice the poles give it too.
    std::string common_amplitude() {
        using enum MapQuantity;
        std::string common = hints_.amplitude;
        for (const MapQuantity quantity : {id, iq, flux_d, flux_q}) {
            const MapColumn& column = column_of(quantity);
            // A supply's current is often rms where the flux linkages are not.
            const bool may_differ = column.quantity == current || column.source->unit_given;
            if (!hints_.amplitude.empty() && !column.amplitude.empty() && column.amplitude != hints_.amplitude &&
                !may_differ) {
                throw InputError(map_.where, column.source->heading,
                                 fmt::format("is {}, but machine.map.amplitude says {}", column.amplitude, common),
                                 "Correct one of them. A file that mixes the two says so in every heading.");
            }
            const bool only_current = column.quantity == current && map_.has(torque) &&
                                      std::abs(torque_ratio() / std::numbers::sqrt2 - 1) < 0.1;
            common = !common.empty() ? common : only_current && column.amplitude == "rms" ? "peak" : column.amplitude;
        }
        const bool of_syre = table_.variables && column_of(flux_d).source->heading == "Fd";
        if (common.empty() && !of_syre && !(map_.has(torque) && std::abs(torque_ratio() - 1) < 0.1)) {
            throw InputError(map_.where, "", "does not say whether currents and flux linkages are peak or rms values",
                             "Set machine.map.amplitude to peak, rms or power_invariant, or write it in the headings, "
                             "as in id [A peak].");
        }
        return common.empty() ? "peak" : common;
    }

    void convert_to_peak() {
        using enum MapQuantity;
        const std::string common = common_amplitude();
        std::vector<std::string> readings;
        for (const MapQuantity quantity : {id, iq, flux_d, flux_q}) {
            const MapColumn& column = column_of(quantity);
            const std::string& amplitude = column.amplitude.empty() ? common : column.amplitude;
            const double factor = to_peak(amplitude);
            for (MapPoint& point : map_.points) {
                point[quantity] *= factor;
            }
            readings.push_back(fmt::format("{} as {}", in_quotes(column.source->heading), amplitude));
        }
        readings.erase(std::unique(readings.begin(), readings.end()), readings.end());
        map_.notes.insert(map_.notes.begin(), "Read " + joined(readings));
    }

    TableFile& file_;
    const Table& table_;
    const MapHints& hints_;
    MapPoints map_;
    std::vector<MapColumn> columns_;
    std::vector<double> factors_;  // of each column
};

}  // namespace

MapPoints read_map_rows(TableFile& file, const Table& table, const MapHints& hints) {
    return MapRowReader(file, table, hints).read();
}

}  // namespace fluxfront
