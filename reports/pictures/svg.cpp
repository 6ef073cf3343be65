#include "reports/pictures/svg.hpp"

#include <fmt/format.h>

#include "core/constants.hpp"
#include "core/input/text.hpp"

namespace fluxfront {

std::string xml_text(std::string text) {
    std::erase_if(text, [](unsigned char c) { return c < ' '; });
    return replaced(replaced(replaced(replaced(text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;"), "\"", "&quot;");
}

std::string SvgPen::point(Point at) const {
    return fmt::format("{0:.{2}f} {1:.{2}f}", at.x * millimetres, -at.y * millimetres, decimals);
}

std::string SvgPen::step(const Edge& edge) const {
    if (edge.sweep == 0) {
        return "L" + point(edge.to);
    }
    return fmt::format("A{0:.{1}f} {0:.{1}f} 0 {2:d} {3:d} {4}", norm(edge.from - edge.centre()) * millimetres,
                       decimals, std::abs(edge.sweep) > pi, edge.sweep < 0, point(edge.to));
}

std::string SvgPen::line(const Edge& edge) const {
    return "M" + point(edge.from) + step(edge);
}

std::string SvgPen::loop(std::span<const Edge> edges) const {
    std::string data = "M" + point(edges.front().from);
    for (const Edge& edge : edges) {
        data += step(edge);
    }
    return data + "Z";
}

std::string SvgPen::face(const PlanarMap& map, const PlanarMap::Face& face) const {
    std::string data;
    for (const PlanarMap::Loop& loop : face.loops) {
        data += "M" + point(map.edge_of(loop.front()).from);
        for (const PlanarMap::Side side : loop) {
            data += step(map.edge_of(side));
        }
        data += "Z";
    }
    return data;
}

std::string SvgPen::lines(std::span<const Polyline> polylines) const {
    std::string data;
    for (const Polyline& polyline : polylines) {
        for (std::size_t i = 0; i < polyline.size(); ++i) {
            data += (i == 0 ? "M" : " ") + point(polyline[i]);
        }
    }
    return data;
}

}  // namespace fluxfront
