#pragma once

#include "models/machine/defects.hpp"
#include "models/topologies/drawing/handles.hpp"

namespace fluxfront {

inline constexpr int most_control_points = 12;
inline constexpr double usual_least_thickness = 0.3e-3;  // m

/// An entry of `machine.moves`.
struct DrawingMove {
    std::string keys;  ///< as "moves.bridge."
    Handle handle;
};

/// Those of one move, with any_name for its name.
std::vector<ParameterSpec> move_keys();

/// Throws InputError.
std::vector<DrawingMove> read_moves(const GivenKeys& given, const Lamination& lamination);

/// Scales a cell to its gap's radius, puts its back at another, and makes the moves that are meant for it. Gives the
/// places at which it then cannot be built, and `defects` says why.
std::vector<Point> reshape(DrawnCell& cell, double gap_radius, double back_radius, std::span<const DrawingMove> moves,
                           const Parameters& machine, Defects& defects);

// The moves. Lengths are in metres, and each keeps the cell's points on the borders that they lie on.

void shift_handle(DrawnCell& cell, const Handle& handle, double distance);
void turn_handle(DrawnCell& cell, const Handle& handle, double angle);
void thicken_handle(DrawnCell& cell, const Handle& handle, double added);
void lengthen_handle(DrawnCell& cell, const Handle& handle, double added);
void offset_handle(DrawnCell& cell, const Handle& handle, double distance);
/// An offset that varies smoothly along the edges, between evenly spaced control points. It adds curves to the cell.
void bend_handle(DrawnCell& cell, const Handle& handle, const std::vector<double>& controls);

}  // namespace fluxfront
