#include "reports/pictures/drawing_svg.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/constants.hpp"
#include "reports/pictures/svg.hpp"

namespace fluxfront {
namespace {

constexpr const char* outline_colour = "#374151";

/// `radius` is in mm, and `stretch` is the height over the width.
std::string centred_svg(double radius, double stretch, const std::string& title, const std::string& content) {
    const double size = 2.04 * radius;
    return fmt::format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0:.2f}mm\" height=\"{1:.2f}mm\" "
        "viewBox=\"{2:.2f} {2:.2f} {0:.2f} {1:.2f}\" stroke-width=\"{3:.4f}\">\n<title>{4}</title>\n{5}</svg>\n",
        size, stretch * size, -size / 2, size / 1500, xml_text(title), content);
}

std::string layer_paths(const SectionPicture& picture) {
    std::string paths;
    for (const auto& [name, colour, path] : picture.layers) {
        paths += fmt::format("<path class=\"{}\" fill=\"{}\" stroke=\"{}\" d=\"{}\"/>\n", xml_text(name), colour,
                             outline_colour, path);
    }
    return paths;
}

std::string field_paths(const SectionPicture& picture) {
    std::string paths = "<g id=\"field\">\n";
    for (const auto& [from, colour, path] : picture.bands) {
        paths += path.empty() ? "" : fmt::format("<path fill=\"{0}\" stroke=\"{0}\" d=\"{1}\"/>\n", colour, path);
    }
    paths += fmt::format("<path class=\"flux_lines\" fill=\"none\" stroke=\"#111111\" d=\"{}\"/>\n</g>\n",
                         picture.flux_lines);
    for (int sector = 1; sector < picture.sectors; ++sector) {
        paths += fmt::format("<use href=\"#field\" transform=\"rotate({:.6f})\"/>\n", 360.0 * sector / picture.sectors);
    }
    for (const SectionPicture::Layer& layer : picture.layers) {
        paths += fmt::format("<path fill=\"none\" stroke=\"{}\" d=\"{}\"/>\n", outline_colour, layer.path);
    }
    return paths;
}

std::string colour_scale(const SectionPicture& picture) {
    const double radius = picture.radius;
    const double width = 1.6 * radius / static_cast<double>(picture.bands.size());
    std::string scale =
        fmt::format("<g font-family=\"sans-serif\" font-size=\"{:.3f}\" text-anchor=\"middle\">\n", 0.045 * radius);
    for (double x = -0.8 * radius; const SectionPicture::Band& band : picture.bands) {
        scale += fmt::format(R"(<rect x="{0:.3f}" y="{1:.3f}" width="{2:.3f}" height="{3:.3f}" fill="{4}"/>)"
                             "<text x=\"{0:.3f}\" y=\"{5:.3f}\">{6:.1f}</text>\n",
                             x, 1.06 * radius, width, 0.04 * radius, band.colour, 1.15 * radius, band.from);
        x += width;
    }
    return scale + fmt::format("<text y=\"{:.3f}\">flux density in the stack [T]</text>\n</g>\n", 1.21 * radius);
}

/// In metres, with the drawing's +x turned upwards.
struct LabelWindow {
    Point low{1e9, 1e9};
    Point high{-1e9, -1e9};

    explicit LabelWindow(const std::vector<Callout>& callouts) {
        for (const Callout& callout : callouts) {
            for (const Point at : {callout.span.from, callout.span.at(0.5), callout.span.to}) {
                low = {std::min({low.x, at.x, -at.x}), std::min(low.y, at.y)};
                high = {-low.x, std::max(high.y, at.y)};
            }
        }
        const double margin = 0.06 * height();
        low = low - Point{margin, margin};
        high = high + Point{margin, margin};
    }
    double height() const { return high.y - low.y; }
};

/// Each label is as near to the height of its callout as the others leave room for. `side` is -1 on the left.
std::string label_column(std::vector<Callout> callouts, const LabelWindow& window, int side, double font) {
    std::ranges::sort(callouts, std::greater(), [](const Callout& one) { return one.span.at(0.5).y; });
    const SvgPen pen;
    const double pitch = 1.7 * font;
    std::string column;
    double above = window.high.y + pitch / 2;
    for (double left = static_cast<double>(callouts.size()); const auto& [parameter, span] : callouts) {
        const Point target = span.at(0.5);
        above = std::min(std::max(target.y, window.low.y + (left-- - 0.5) * pitch), above - pitch);
        const Point label{side * (window.high.x + font), above};
        column += fmt::format("<path stroke=\"#111111\" stroke-opacity=\"0.6\" fill=\"none\" d=\"{}\"/>",
                              pen.line({target, label}));
        column += fmt::format("<path class=\"span\" d=\"{}\"/>",
                              span.length() > 0 ? pen.line(span) : pen.line({target, target}));
        column += fmt::format("<text x=\"{:.3f}\" y=\"{:.3f}\" text-anchor=\"{}\">{}</text>\n",
                              (label.x + side * font / 3) * millimetres, (font / 3 - label.y) * millimetres,
                              side > 0 ? "start" : "end", xml_text(parameter));
    }
    return column;
}

}  // namespace

std::string drawing_svg(const std::vector<Shape>& shapes, const std::string& title,
                        const std::optional<FieldPicture>& field) {
    const SectionPicture picture = section_picture(shapes, field, Precision::exact);
    return centred_svg(picture.radius, field ? 1.11 : 1, title,
                       layer_paths(picture) + (field ? field_paths(picture) + colour_scale(picture) : ""));
}

std::string sketch_svg(const std::vector<Shape>& shapes, const std::string& title) {
    double radius = 0;
    std::string parts;
    std::string clashes;
    for (const Shape& shape : shapes) {
        const std::vector<Edge> edges = edges_of(shape.outline);
        if (edges.empty() || !std::isfinite(signed_area(shape.outline))) {
            continue;
        }
        for (const Edge& edge : edges) {
            radius = std::max(radius, norm(edge.from) * millimetres);
        }
        const std::string path = SvgPen().loop(edges);
        if (shape.layer == clash_layer) {
            clashes += fmt::format("<path class=\"clash\" d=\"{}\"/>\n", path);
        } else if (shape.layer.ends_with("_core")) {
            parts +=
                fmt::format("<path fill=\"{0}\" stroke=\"{0}\" d=\"{1}\"/>\n", layer_colour(shape.layer, false), path);
        } else {
            parts += fmt::format("<path fill=\"{}\" fill-opacity=\"0.7\" stroke=\"{}\" d=\"{}\"/>\n",
                                 shape.layer == air_layer ? "#ffffff" : layer_colour(shape.layer, false),
                                 outline_colour, path);
        }
    }
    return centred_svg(radius, 1, title,
                       fmt::format("{}<g fill=\"none\" stroke=\"#ff0000\" stroke-width=\"{:.4f}\">\n{}</g>\n", parts,
                                   radius / 120, clashes));
}

std::string labelled_svg(const std::vector<Shape>& shapes, std::vector<Callout> callouts, const std::string& title) {
    for (Callout& callout : callouts) {
        callout.span = {rotated(callout.span.from, pi / 2), rotated(callout.span.to, pi / 2), callout.span.sweep};
    }
    const LabelWindow window(callouts);
    std::ranges::stable_sort(callouts, {},
                             [](const Callout& one) { return std::round(one.span.at(0.5).x / same_point_distance); });
    const auto middle = callouts.begin() + std::ssize(callouts) / 2;
    const double font = std::max(window.height(), window.high.x) / 42;
    const double em = font * millimetres;
    const double left = window.low.x * millimetres;
    const double top = -window.high.y * millimetres;
    const double height = window.height() * millimetres;
    const double half_width = 26 * em - left;
    return fmt::format(
        R"svg(<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="{0:.0f}" viewBox="{1:.3f} {2:.3f} {3:.3f} {4:.3f}" stroke-width="{5:.4f}" font-family="sans-serif" font-size="{6:.3f}">
<title>{7}</title>
<style>.span {{ fill: none; stroke: #111111; stroke-width: {8:.4f}; marker-start: url(#end); marker-end: url(#end) }}</style>
<marker id="end" viewBox="-1 -1 2 2" markerWidth="2.6" markerHeight="2.6"><circle r="1" fill="#111111"/></marker>
<clipPath id="window"><rect x="{9:.3f}" y="{10:.3f}" width="{11:.3f}" height="{12:.3f}"/></clipPath>
<rect x="{1:.3f}" y="{2:.3f}" width="{3:.3f}" height="{4:.3f}" fill="#ffffff"/>
<text y="{13:.3f}" text-anchor="middle" font-weight="bold">{7}</text>
<g clip-path="url(#window)"><g transform="rotate(-90)" fill-opacity="0.45">
{14}</g></g>
{15}{16}</svg>
)svg",
        600 * (height + 4 * em) / half_width, -half_width, top - 3 * em, 2 * half_width, height + 4 * em, em / 24, em,
        xml_text(title), em / 8, left, top, -2 * left, height, top - em,
        layer_paths(section_picture(shapes, {}, Precision::exact)),
        label_column({callouts.begin(), middle}, window, -1, font),
        label_column({middle, callouts.end()}, window, 1, font));
}

}  // namespace fluxfront
