#pragma once

#include <span>
#include <string>

#include "core/geometry/planar_map.hpp"

namespace fluxfront {

inline constexpr double millimetres = 1e3;  // in a metre

std::string xml_text(std::string text);

/// Writes path data in millimetres, with y pointing down as SVG has it.
struct SvgPen {
    int decimals = 4;

    std::string point(Point at) const;
    std::string line(const Edge& edge) const;
    std::string loop(std::span<const Edge> edges) const;
    std::string face(const PlanarMap& map, const PlanarMap::Face& face) const;
    std::string lines(std::span<const Polyline> polylines) const;

private:
    std::string step(const Edge& edge) const;
};

}  // namespace fluxfront
