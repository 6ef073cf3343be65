#include "models/flux_map/map_file.hpp"

#include <algorithm>
#include <list>
#include <mutex>

#include "core/input/text.hpp"
#include "models/flux_map/map_axes.hpp"
#include "models/flux_map/map_columns.hpp"
#include "models/flux_map/map_grid.hpp"

namespace fluxfront {
namespace {

std::vector<TabulatedLoss> losses_in(MapPoints& map, const MapGrid& grid) {
    using enum MapQuantity;
    std::vector<TabulatedLoss> losses;
    const auto add = [&](MapQuantity quantity, LossKind kind, double exponent) {
        if (map.has(quantity)) {
            losses.push_back({.kind = kind, .exponent = exponent, .power = grid.table(quantity)});
        }
    };
    add(stator_hysteresis_loss, LossKind::stator_iron, 1);
    add(stator_eddy_loss, LossKind::stator_iron, 2);
    add(rotor_hysteresis_loss, LossKind::rotor_iron, 1);
    add(rotor_eddy_loss, LossKind::rotor_iron, 2);
    if (losses.empty()) {
        add(iron_loss, LossKind::stator_iron, 0);
    } else if (map.has(iron_loss)) {
        map.notes.push_back(in_quotes(map.headings[iron_loss]) + " is not read, since other columns give its parts");
    }
    add(magnet_loss, LossKind::magnet, 2);
    add(copper_ac_loss, LossKind::copper_ac, 2);
    return losses;
}

/// Programs write NaN at the points of a grid that they did not solve. Lines keep their numbers.
std::string without_unsolved_rows(const std::string& text, int& removed) {
    std::vector<std::string> lines = split(text, '\n');
    for (std::string& line : lines) {
        std::string cells = lower_case(line);
        std::ranges::replace_if(
            cells, [](char c) { return !is_letter(c) && !is_digit(c); }, ' ');
        const std::string_view content = trimmed(cells);
        if (!content.empty() && is_digit(content[0]) && (cells + " ").find(" nan ") != std::string::npos) {
            line.clear();
            ++removed;
        }
    }
    return joined(lines, "\n");
}

TabulatedMachine read_map_file(const NamedText& file, const MapHints& hints) {
    using enum MapQuantity;
    int unsolved = 0;
    MapPoints map = read_map_columns(parse_table(without_unsolved_rows(file.text, unsolved), file.name), hints);
    if (unsolved > 0) {
        map.notes.push_back("Rows with NaN, which are left out: " + std::to_string(unsolved));
    }
    turn_to_magnet_axes(map, hints.axes);
    const MapGrid grid = grid_of_map(map);
    const auto table_if_given = [&](MapQuantity quantity) {
        return map.has(quantity) ? grid.table(quantity) : CurrentTable();
    };
    return {.pole_pairs = hints.pole_pairs,
            .id = grid.id,
            .iq = grid.iq,
            .flux_d = grid.table(flux_d),
            .flux_q = grid.table(flux_q),
            .torque = table_if_given(torque),
            .torque_ripple = table_if_given(torque_ripple),
            .max_current = grid.max_current,
            .losses = losses_in(map, grid),
            .notes = map.notes};
}

struct ReadMap {
    std::shared_ptr<const NamedText> file;
    MapHints hints;
    TabulatedMachine tables;
};

}  // namespace

const TabulatedMachine& tables_in_map(const Parameters& machine) {
    const auto stated = [&](const char* key) { return machine.has(key) ? machine.text(key) : std::string(); };
    const std::shared_ptr<const NamedText>& file = machine.file("map.file");
    const MapHints hints{stated("map.current_unit"), stated("map.flux_unit"), stated("map.amplitude"),
                         stated("map.axes"), machine.integer("poles") / 2};
    static std::mutex mutex;
    static std::list<ReadMap> known;
    const std::scoped_lock lock(mutex);
    for (const ReadMap& map : known) {
        if (map.file == file && map.hints == hints) {
            return map.tables;
        }
    }
    known.push_back({file, hints, read_map_file(*file, hints)});
    return known.back().tables;
}

}  // namespace fluxfront
