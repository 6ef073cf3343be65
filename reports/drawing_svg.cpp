#include "reports/drawing_svg.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "core/input/text.hpp"

namespace fluxfront {
namespace {

constexpr double millimetres = 1e3;  // in a metre

std::string xml_text(std::string text) {
    std::erase_if(text, [](unsigned char c) { return c < ' '; });
    return replaced(replaced(replaced(replaced(text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;"), "\"", "&quot;");
}

std::string_view layer_colour(const std::string& layer) {
    static const std::map<std::string, std::string_view> colours = {
        {"stator_core", "#b9c0c8"},  {"rotor_core", "#9aa3ad"}, {"magnet_north", "#c8372d"},
        {"magnet_south", "#2c62ad"}, {"phase_a", "#e69f00"},    {"phase_b", "#009e73"},
        {"phase_c", "#cc79a7"},      {"air", "#ffffff"},        {"sleeve", "#333333"}};
    const auto found = colours.find(layer);
    return found == colours.end() ? "#dcdcdc" : found->second;
}

/// In SVG, y points down.
std::string svg_point(Point point) {
    return fmt::format("{:.4f} {:.4f}", point.x * millimetres, -point.y * millimetres);
}

std::string path_data(const std::vector<Edge>& edges) {
    std::string data = "M" + svg_point(edges.front().from);
    for (const Edge& edge : edges) {
        if (edge.sweep == 0) {
            data += "L" + svg_point(edge.to);
            continue;
        }
        // Ends and radius fix an arc badly near a half circle, so none is longer than a quarter.
        const int pieces = 1 + static_cast<int>(std::abs(edge.sweep) / (pi / 2));
        for (int piece = 1; piece <= pieces; ++piece) {
            data += fmt::format("A{0:.4f} {0:.4f} 0 0 {1} {2}", norm(edge.from - edge.centre()) * millimetres,
                                edge.sweep > 0 ? 0 : 1, svg_point(edge.at(static_cast<double>(piece) / pieces)));
        }
    }
    return data + "Z";
}

}  // namespace

std::string drawing_svg(const std::vector<Shape>& shapes, const std::string& title) {
    double radius = 0;
    std::string paths;
    for (const Shape& shape : shapes) {
        const std::vector<Edge> edges = edges_of(shape.outline);
        for (const Edge& edge : edges) {
            radius = std::max({radius, norm(edge.from), norm(edge.at(0.5))});
        }
        if (!edges.empty()) {
            paths += fmt::format("<path class=\"{0}\" fill=\"{1}\" stroke=\"{1}\" d=\"{2}\"/>\n", xml_text(shape.layer),
                                 layer_colour(shape.layer), path_data(edges));
        }
    }
    // A hairline in the colour of the fill closes the seams between cells.
    const double size = 2.04 * radius * millimetres;
    return fmt::format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0:.2f}mm\" height=\"{0:.2f}mm\" "
        "viewBox=\"{1:.2f} {1:.2f} {0:.2f} {0:.2f}\" stroke-width=\"{2:.4f}\">\n<title>{3}</title>\n{4}</svg>\n",
        size, -size / 2, size / 2500, xml_text(title), paths);
}

}  // namespace fluxfront
