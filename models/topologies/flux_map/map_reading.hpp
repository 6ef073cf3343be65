#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/tables/table_file.hpp"
#include "models/topologies/flux_map/map_points.hpp"
#include "models/topologies/tabulated/tabulated_machine.hpp"

// The steps from a map file's table to a TabulatedMachine.
namespace fluxfront {

/// What the keys of `machine.map` say of the file. Empty where they say nothing.
struct MapHints {
    std::string current_unit;
    std::string flux_unit;
    std::string amplitude;
    std::string axes;
    std::string columns;
    int pole_pairs = 1;
    std::optional<double> stack_length;  ///< m

    bool operator==(const MapHints&) const = default;
};

/// Gives the rows by id and iq, as peak values in SI, still on the file's axes. Throws InputError.
MapPoints read_map_rows(TableFile& file, const Table& table, const MapHints& hints);

/// Gives each point id and iq from its current and its angle. Programs count that angle from either axis and in either
/// sense, and the flux linkages tell which. Throws InputError if they fit none.
void resolve_polar_currents(MapPoints& map);

/// Leaves one point for each pair of currents: the mean over the rotor's positions, which must span whole periods of
/// the ripple. The swing of the torque gives its ripple, unless a column does.
void average_over_position(MapPoints& map);

/// Turns a map so that its magnets, or without them its least inductance, lie on +d. `stated` is "pm", "sr" or empty.
/// Throws InputError if the axes are neither stated nor evident, or if the data contradict what is stated.
void turn_to_magnet_axes(MapPoints& map, const std::string& stated);

/// A map on the axes of a TabulatedMachine.
struct MapGrid {
    std::vector<double> id;
    std::vector<double> iq;
    std::vector<MapPoint> nodes;        ///< iq runs fastest
    std::optional<double> max_current;  ///< as TabulatedMachine::max_current

    CurrentTable table(MapQuantity quantity) const;
};

/// Folds the half plane of negative iq onto the other. Points that then fill a grid are kept as they are; others are
/// interpolated onto one. Adds to the map's notes. Throws InputError.
MapGrid grid_of_map(MapPoints& map);

/// A grid over the largest half circle of id <= 0 that scattered points surround. They have iq >= 0.
MapGrid resample_scattered(const MapPoints& map);

/// Leaves in each total of iron loss only what its parts do not hold, and drops a total that is their sum. With
/// `parts_win`, a total is dropped if any of its parts is given. Throws InputError if the parts exceed their total.
void separate_iron_losses(MapPoints& map, bool parts_win);

/// Iron loss that is not split by its cause has the exponent 0.
std::vector<TabulatedLoss> losses_in(const MapPoints& map, const MapGrid& grid);

// An efficiency map takes none of those steps.

/// Whether a table gives an efficiency or a loss over speed and torque: with a row for each point, or as a matrix.
bool holds_efficiency_map(const Table& table);

/// Fills only `loss_map` and the notes. Throws InputError.
TabulatedMachine read_efficiency_map(TableFile& file, const Table& table);

}  // namespace fluxfront
