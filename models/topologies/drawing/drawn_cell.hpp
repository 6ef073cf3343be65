#pragma once

#include <functional>

#include "core/geometry/half_cell.hpp"
#include "models/topologies/drawing/sheet_part.hpp"

namespace fluxfront {

struct DrawnCell;

/// Faces that cover this share of their BlockFrame count as a rectangle.
inline constexpr double least_block_fill = 0.97;

/// The smallest rectangle round some faces, with a side along their longest line.
struct BlockFrame {
    BlockFrame(const DrawnCell& cell, const std::vector<int>& group);
    /// `edges` run round them anticlockwise.
    BlockFrame(const DrawnCell& cell, const std::vector<Edge>& edges, double of_area);

    Point middle() const { return along_span.middle() * along + across_span.middle() * across; }

    Point along;  ///< its longer side, with the mirror image counted
    Point across;
    Interval along_span;
    Interval across_span;
    double thickness = 0;  ///< with the mirror image
    double area = 0;
    double fill = 0;  ///< the share of it that the faces cover
};

struct CellFace {
    Filling filling = Filling::unknown;
    bool open = false;  ///< air that joins the gap
    bool cut_on_axis = false;
    std::optional<FemmLabel> label;  ///< with its direction in the cell
    Point magnetization;             ///< zero is radial
    int grade = 0;
    std::optional<BlockFrame> uncut;  ///< of the whole region, where the halves of a pole differ and share it
};

/// Half a slot or pole of a drawing, in the place of a HalfCell. Its open air reaches a little into the gap.
struct DrawnCell {
    double angle = 0;
    double gap_radius = 0;
    double back_radius = 0;
    double tolerance = 0;
    PlanarMap map;
    std::vector<CellFace> faces;
    std::function<Point(Point)> from_file;  ///< to the like point of this cell, or of the half beside it

    bool outer() const { return back_radius > gap_radius; }
    /// m, from the gap.
    double depth_of(double radius) const { return outer() ? radius - gap_radius : gap_radius - radius; }
    Filling filling_of(int face) const { return face == PlanarMap::nothing ? Filling::unknown : faces[face].filling; }
    bool holds(Filling filling) const;
    Outline outline_of(int face) const { return slit_outline(map, map.faces[face]); }
    double area_of(Filling filling) const;

    /// The unit vector of mirror line 0 or 1.
    Point axis(int line) const { return polar(1, line * angle); }
    bool on_axis(Point point, int line) const { return std::abs(cross(axis(line), point)) < same_point_distance; }
    bool on_axis(const Edge& edge, int line) const { return on_axis(edge.from, line) && on_axis(edge.at(0.5), line); }
    bool on_circle(const Edge& edge, double radius) const;
    /// On a mirror line, or on one of the two circles.
    bool on_border(const Edge& edge) const;
    /// The mirror line that the face has an edge on.
    std::optional<int> axis_along(int face) const;

    /// The face on the other side.
    int beyond(PlanarMap::Side side) const {
        return side.reversed ? map.curves[side.curve].left : map.curves[side.curve].right;
    }
    /// The sides of these faces that do not lie between two of them.
    std::vector<PlanarMap::Side> border_of(const std::vector<int>& group) const;
    /// The faces that pass a test, in groups that share edges.
    std::vector<std::vector<int>> groups_of(const std::function<bool(int)>& test) const;
    /// Each is a magnet, or a row of segments that touch.
    std::vector<std::vector<int>> magnets() const;
    /// The groups of closed faces that are no steel.
    std::vector<std::vector<int>> cavities() const;
};

/// Which half cell of a part is cut out.
struct CellPlace {
    double start = 0;  ///< rad
    double angle = 0;
    bool flipped = false;   ///< its other mirror line becomes +x
    bool symmetric = true;  ///< otherwise a sector is repeated to fill it

    /// The half across its +x axis.
    CellPlace other_half() const { return {start + (flipped ? angle : -angle), angle, !flipped, symmetric}; }
};

/// Of those that are drawn, the one with the most steel. Throws InputError if none is drawn whole.
CellPlace typical_place(const SheetPart& part, double axis, int cells);

enum class CellDetail { every_region, steel_alone };

/// With the steel alone, the cell ends at the gap's circle. Throws InputError.
DrawnCell cut_cell(const SheetPart& part, const CellPlace& place, CellDetail detail);

}  // namespace fluxfront
