#pragma once

#include "models/topologies/drawing/sheet_rings.hpp"

namespace fluxfront {

/// The stator or the rotor within a sheet.
struct SheetPart {
    /// `reach` is the radial range in which its faces lie. Throws InputError.
    SheetPart(const DrawnSheet& of_sheet, const std::vector<RadialBand>& bands, Interval reach, bool is_outer);

    bool is_steel(int face) const { return face != PlanarMap::nothing && steel[face]; }
    /// The gap and what joins it, the other part, and all outside the drawing.
    bool is_open(int face) const { return face == PlanarMap::nothing || open[face]; }
    double depth_of(double radius) const { return (radius - gap_radius) / (back_radius - gap_radius); }

    const DrawnSheet& sheet;
    bool outer = false;
    double gap_radius = 0;
    double back_radius = 0;
    std::vector<bool> steel;  ///< by face
    std::vector<bool> open;
    bool steel_reaches_gap = false;
    double start = 0;  ///< rad, of the sector that is drawn
    double span = 2 * pi;
    std::vector<std::string> guesses;
};

/// In a drawing of one part alone, the slots or magnets lie nearer to the gap than to the back.
bool lies_outside_its_gap(const std::vector<RadialBand>& bands);

struct PartSymmetry {
    int cells = 0;         ///< slots, poles or bars
    double axis = 0;       ///< rad: one of the mirror lines, which are pi / cells apart
    bool mirrored = true;  ///< otherwise the cells are only nearly their own mirror images in those lines
    std::vector<std::string> guesses;
};

/// `name` is "stator" or "rotor". A known count of cells tells a half from a whole. Throws InputError.
PartSymmetry find_part_symmetry(const SheetPart& part, const std::string& name, std::optional<int> known_cells = {});

}  // namespace fluxfront
