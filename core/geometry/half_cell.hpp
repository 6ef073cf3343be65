#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "core/geometry/outline.hpp"

namespace fluxfront {

enum class RegionKind { steel, air, magnet, winding };

/// Which layer of a winding fills a region. `by_side` is layer 0 here and layer 1 in the mirror image.
enum class WindingLayer { first, second, by_side };

/// In a cell that is not its own mirror image, a region lies only where it is drawn, or only in the mirror image.
enum class CellHalves { both, drawn, mirror_image };

struct Region {
    std::string name;
    RegionKind kind = RegionKind::air;
    Outline outline;
    Point magnetization;  ///< unit vector, in the first (north) pole; zero means radially outward
    WindingLayer layer = WindingLayer::first;
    bool cut_on_axis = false;  ///< a magnet that is insulated from its mirror image although they share an edge
    double conductivity = 0;   ///< S/m, of a non-magnetic ring that runs all round, such as a metal sleeve
    int grade = 0;             ///< of a magnet, where a cell holds several
    double clearance = 0;      ///< m: a magnet crosses this much air to press on the steel
    CellHalves halves = CellHalves::both;
    std::optional<int> continues;  ///< the region of the other half that this one is one piece with

    bool lies_in(bool mirror_image) const {
        return halves != (mirror_image ? CellHalves::drawn : CellHalves::mirror_image);
    }
    /// Of the cell's two halves.
    double share() const { return halves == CellHalves::both ? 1 : 0.5; }

    /// 0 or 1: the layer of the winding that fills this region, or its mirror image.
    int layer_index(bool mirror_image) const {
        return static_cast<int>(layer == WindingLayer::second || (layer == WindingLayer::by_side && mirror_image));
    }

    bool operator==(const Region&) const = default;
};

/// A place where the field or the stress changes quickly: a bridge, a post, a tooth tip.
struct Detail {
    Edge along;       ///< may have no length
    double size = 0;  ///< m, the thickness that the mesh must resolve

    bool operator==(const Detail&) const = default;
};

/// Where a parameter can be seen, for a labelled drawing.
struct Callout {
    std::string parameter;
    Edge span;  ///< a length or an angle; of no length where it only points

    bool operator==(const Callout&) const = default;
};

/// Half of a slot pitch or a pole pitch: the wedge from the +x axis to `angle`, between two radii. Its mirror image in
/// the x axis completes the cell, and turned copies complete the stator or rotor.
struct HalfCell {
    double angle = 0;
    double inner_radius = 0;
    double outer_radius = 0;
    /// The first region is the whole wedge. The others lie on it and do not overlap each other.
    std::vector<Region> regions;
    std::vector<Detail> details;
    std::vector<Callout> callouts;  ///< may reach into the mirror image, and the next cells

    bool holds(RegionKind kind) const { return std::ranges::count(regions, kind, &Region::kind) > 0; }

    bool is_symmetric() const {
        return std::ranges::count(regions, CellHalves::both, &Region::halves) == std::ssize(regions);
    }
    /// The symmetric cell that has this half on both sides. The other half's regions keep their places, with no
    /// outline.
    HalfCell half(bool mirror_image) const;

    bool operator==(const HalfCell&) const = default;
};

/// A cell that is all of one kind.
HalfCell blank_half_cell(std::string name, RegionKind kind, double inner_radius, double outer_radius, double angle);

/// The moments of all regions of one kind, with what lies on the first region taken out of it. Magnets may be
/// limited to one grade. Where the halves differ, it is their mean.
AreaMoments moments_of(const HalfCell& cell, RegionKind kind, std::optional<int> grade = {});

}  // namespace fluxfront
