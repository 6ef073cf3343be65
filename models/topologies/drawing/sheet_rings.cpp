#include "models/topologies/drawing/sheet_rings.hpp"

#include <algorithm>

namespace fluxfront {
namespace {

bool is_radial_line(const Edge& edge, double tolerance) {
    const Point far = std::max(edge.from, edge.to, [](Point a, Point b) { return norm(a) < norm(b); });
    return edge.sweep == 0 && std::abs(cross(edge.from, edge.to)) < tolerance * norm(far);
}

/// A clear band is a bridge if its face goes on round the pocket or slot that lies next to it. `next` is the band
/// with that feature.
bool is_bridge(const DrawnSheet& sheet, const RadialBand& band, const RadialBand& next) {
    const bool outwards = next.radii.low > band.radii.low;
    const auto depth = [&](int face) { return outwards ? sheet.faces[face].radii.high : -sheet.faces[face].radii.low; };
    for (int curve = 0; curve < std::ssize(sheet.traced.map.curves); ++curve) {
        const auto [from, to, sweep, left, right] = sheet.traced.map.curves[curve];
        const std::vector<Point> points = crossings_of(sheet.edge(curve), next.radii.middle());
        if (points.empty() || left == PlanarMap::nothing || right == PlanarMap::nothing) {
            continue;
        }
        const int face = sheet.face_at(polar(band.radii.middle(), angle_of(points[0])));
        if ((face == left || face == right) && depth(face) > depth(left + right - face) + 2 * sheet.tolerance) {
            return true;
        }
    }
    return false;
}

/// The most that the drawing covers of a circle in any of these bands.
double drawn_angle(const DrawnSheet& sheet, std::span<const RadialBand> bands) {
    double most = 0;
    for (const RadialBand& band : bands) {
        double covered = 0;
        for (const RingStretch& stretch :
             band.is_clear() ? stretches_at(sheet, band.radii.middle()) : std::vector<RingStretch>()) {
            covered += stretch.face == PlanarMap::nothing ? 0 : stretch.angle;
        }
        most = std::max(most, covered);
    }
    return most;
}

bool holds_stated_steel(const DrawnSheet& sheet, const RadialBand& band) {
    return std::ranges::any_of(stretches_at(sheet, band.radii.middle()), [&](const RingStretch& stretch) {
        return stretch.face != PlanarMap::nothing && sheet.faces[stretch.face].stated == Filling::steel;
    });
}

}  // namespace

std::vector<RingStretch> stretches_at(const DrawnSheet& sheet, double radius) {
    std::vector<double> angles;
    for (int curve = 0; curve < std::ssize(sheet.traced.map.curves); ++curve) {
        std::ranges::transform(crossings_of(sheet.edge(curve), radius), std::back_inserter(angles), angle_of);
    }
    std::ranges::sort(angles);
    angles.resize(std::max<std::size_t>(angles.size(), 1));
    angles.push_back(angles[0] + 2 * pi);
    std::vector<RingStretch> stretches;
    for (std::size_t i = 1; i < angles.size(); ++i) {
        if (const double angle = angles[i] - angles[i - 1]; angle > 1e-6) {
            stretches.push_back({angles[i - 1], angle, sheet.face_at(polar(radius, angles[i - 1] + angle / 2))});
        }
    }
    return stretches;
}

std::vector<RadialBand> radial_bands(const DrawnSheet& sheet) {
    std::vector<Interval> reaches;
    std::vector<double> limits = {0};
    for (int curve = 0; curve < std::ssize(sheet.traced.map.curves); ++curve) {
        const Interval radii = reaches.emplace_back(radii_of(sheet.edge(curve)));
        limits.insert(limits.end(), {radii.low, radii.high});
    }
    std::ranges::sort(limits);
    std::vector<RadialBand> bands;
    for (std::size_t i = 1; i < limits.size(); ++i) {
        if (limits[i] - limits[i - 1] > sheet.tolerance) {
            bands.push_back({{limits[i - 1], limits[i]}});
        }
    }
    for (int curve = 0; curve < std::ssize(reaches); ++curve) {
        const bool radial = is_radial_line(sheet.edge(curve), sheet.tolerance);
        for (RadialBand& band : bands) {
            (radial ? band.radial_lines : band.other_curves) += reaches[curve].holds(band.radii.middle()) ? 1 : 0;
        }
    }
    return bands;
}

double circle_near(const DrawnSheet& sheet, double radius) {
    double found = radius;
    double longest = 0;
    for (const CadCurve& curve : sheet.curves) {
        const Interval radii = radii_of(curve.edge);
        if (curve.edge.sweep != 0 && std::abs(radii.middle() - radius) + radii.width() < 1.5 * sheet.tolerance &&
            curve.edge.length() > longest) {
            longest = curve.edge.length();
            found = norm(curve.edge.at(0.5));
        }
    }
    return found;
}

/// It is the thinnest run of clear bands that has features on both sides and is no steel.
std::optional<Interval> find_air_gap(const DrawnSheet& sheet, const std::vector<RadialBand>& bands) {
    constexpr double widest = 0.2;  // of its radius
    std::optional<Interval> gap;
    auto start = std::ranges::find_if_not(bands, &RadialBand::is_clear);
    while ((start = std::find_if(start, bands.end(), std::mem_fn(&RadialBand::is_clear))) != bands.end()) {
        const auto end = std::find_if_not(start, bands.end(), std::mem_fn(&RadialBand::is_clear));
        if (end == bands.end()) {
            break;
        }
        // Where a sector's sides stop short of the gap, two radial lines may also bound a tooth's tip or a magnet.
        const auto bare = std::find_if(start, end, [](const RadialBand& band) { return band.radial_lines == 0; });
        const auto is_narrower_than_sector = [&](auto band) {
            return bare != end && band->radial_lines > 0 &&
                   drawn_angle(sheet, {band, band + 1}) < 0.99 * drawn_angle(sheet, band < bare
                                                                                        ? std::span(bands.begin(), bare)
                                                                                        : std::span(bare, bands.end()));
        };
        std::optional<Interval> air;
        for (auto band = start; band != end; ++band) {
            if (!is_narrower_than_sector(band) && !is_bridge(sheet, *band, start[-1]) &&
                !is_bridge(sheet, *band, *end) && !holds_stated_steel(sheet, *band)) {
                air = Interval{air ? air->low : band->radii.low, band->radii.high};
            }
        }
        if (air && air->width() < (gap ? gap->width() / gap->high : widest) * air->high) {
            gap = air;
        }
        start = end;
    }
    return gap ? std::optional(Interval{circle_near(sheet, gap->low), circle_near(sheet, gap->high)}) : std::nullopt;
}

}  // namespace fluxfront
