#include "models/topologies/flux_map/map_file.hpp"

#include <algorithm>
#include <deque>
#include <mutex>

#include "core/input/text.hpp"
#include "models/topologies/flux_map/map_headings.hpp"
#include "models/topologies/flux_map/map_reading.hpp"

namespace fluxfront {
namespace {

MapFile read_flux_map(TableFile& file, const Table& table, const MapHints& hints) {
    using enum MapQuantity;
    if (hints.pole_pairs == 0 && holds_flux_map(table)) {
        throw InputError({file.name()}, "machine.poles", "is missing",
                         "Add it. A flux map needs the poles of its rotor.");
    }
    MapPoints map = read_map_rows(file, table, hints);
    separate_iron_losses(map, file.first_rules);
    turn_to_magnet_axes(map, hints.axes);
    const MapGrid grid = grid_of_map(map);
    const auto table_if_given = [&](MapQuantity quantity) {
        return map.has(quantity) ? grid.table(quantity) : CurrentTable();
    };
    return {{.pole_pairs = hints.pole_pairs,
             .id = grid.id,
             .iq = grid.iq,
             .flux_d = grid.table(flux_d),
             .flux_q = grid.table(flux_q),
             .torque = table_if_given(torque),
             .torque_ripple = table_if_given(torque_ripple),
             .max_current = grid.max_current,
             .losses = losses_in(map, grid),
             .notes = map.notes},
            map.per_length};
}

/// A solver's efficiency map lists the flux linkages too, but only along its own law of control.
bool is_over_speed_and_torque(const Table& table) {
    const auto varies_in_speed = [](const TableColumn& column) {
        return (column.measures("rpm") || column.name == "speed") &&
               std::ranges::max(column.values).value_or(0) > 1.5 * std::ranges::min(column.values).value_or(0);
    };
    const auto at_shaft = [](const TableColumn& column) { return squashed(column.name) == "shafttorque"; };
    return holds_efficiency_map(table) &&
           (!holds_flux_map(table) ||
            (std::ranges::any_of(table.columns, varies_in_speed) && std::ranges::any_of(table.columns, at_shaft)));
}

MapFile read_map_text(const NamedText& text, const MapHints& hints) {
    TableFile file(text.text, text.name, ColumnRules(hints.columns, "machine.map.columns"));
    file.first_rules = text.first_rules;
    // SyR-e's motor holds the inverse map and that over position too, under the same names.
    const auto of_syre = [](const Table& table) { return table.variables && table.sheet.ends_with("FluxMap_dq"); };
    const bool from_syre = std::ranges::any_of(file.tables(), of_syre);
    const bool any_flux = std::ranges::any_of(file.tables(), holds_flux_map);
    const Table& table = file.sole_table([&](const Table& one) {
        return any_flux ? holds_flux_map(one) && (!from_syre || of_syre(one)) : holds_efficiency_map(one);
    });
    MapFile map = !file.first_rules && is_over_speed_and_torque(table) ? MapFile{read_efficiency_map(file, table)}
                                                                       : read_flux_map(file, table, hints);
    std::ranges::transform(file.account(), std::back_inserter(map.tables.notes), capitalized);
    map.tables.warnings = file.warnings();
    return map;
}

struct ReadMap {
    std::shared_ptr<const NamedText> file;
    MapHints hints;
    std::shared_ptr<const MapFile> map;
};

}  // namespace

std::shared_ptr<const MapFile> read_map_file(const Parameters& machine) {
    constexpr std::size_t most_kept = 16;
    const auto stated = [&](const char* key) { return machine.has(key) ? machine.text(key) : std::string(); };
    const std::shared_ptr<const NamedText>& file = machine.file("map.file");
    const MapHints hints{stated("map.current_unit"),
                         stated("map.flux_unit"),
                         stated("map.amplitude"),
                         stated("map.axes"),
                         stated("map.columns"),
                         machine.has("poles") ? machine.integer("poles") / 2 : 0,
                         machine.optional_real("map.stack_length")};
    static std::mutex mutex;
    static std::deque<ReadMap> known;
    const std::scoped_lock lock(mutex);
    for (const ReadMap& one : known) {
        if (one.file == file && one.hints == hints) {
            return one.map;
        }
    }
    known.push_front({file, hints, std::make_shared<const MapFile>(read_map_text(*file, hints))});
    known.resize(std::min(known.size(), most_kept));
    return known.front().map;
}

}  // namespace fluxfront
