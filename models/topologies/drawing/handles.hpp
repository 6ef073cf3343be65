#pragma once

#include "models/topologies/drawing/lamination.hpp"

namespace fluxfront {

enum class DrawnPart { stator, rotor, other_half };

/// The lamination must have that part.
const DrawnCell& cell_of(const Lamination& lamination, DrawnPart part);

/// A region or some edges of a cell, which a move can take hold of by name.
struct Handle {
    enum class Kind { block, surface_magnet, pocket, hollow, edges };

    std::string name;
    Kind kind = Kind::edges;
    DrawnPart part = DrawnPart::stator;
    std::vector<int> faces;
    std::vector<PlanarMap::Side> sides;  ///< that an offset moves, with the hollow on their left
    double sense = 1;                    ///< -1 where a positive offset adds steel
    double size = 0;                     ///< m: its thickness or width as drawn
    Point label_at;

    /// The keys of a move that apply to it.
    std::vector<std::string> amounts() const;
};

/// Where the halves of a pole differ, a region that lies in both has a handle of the same name in each.
std::vector<Handle> handles_of(const Lamination& lamination);

/// Each once.
std::vector<std::string> handle_names(const Lamination& lamination);

/// The edge that is nearest to a point in the file's coordinates.
std::optional<Handle> handle_near(const Lamination& lamination, Point point);

/// A key of a move, with the count of a free-form one left out: "control" of "control_3".
std::string amount_kind(const std::string& key);

}  // namespace fluxfront
