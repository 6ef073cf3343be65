#include "models/topologies/drawing/sheet_part.hpp"

#include <algorithm>

#include "core/input/units.hpp"

namespace fluxfront {
namespace {

/// `bands` run from the gap to the back.
void guess_steel(SheetPart& part, const std::vector<RadialBand>& bands) {
    const DrawnSheet& sheet = part.sheet;
    const auto fill = [&](int face) {
        const bool fits = !part.is_open(face) && sheet.faces[face].stated == Filling::unknown;
        if (fits) {
            part.steel[face] = true;
        }
        return fits;
    };
    const auto fill_ring = [&](const RadialBand& band) {
        bool found = false;
        for (const RingStretch& stretch : stretches_at(sheet, band.radii.middle())) {
            found |= !part.is_open(stretch.face) && sheet.faces[stretch.face].radii.low > sheet.tolerance &&
                     fill(stretch.face);
        }
        return found;
    };
    // The yoke is the first whole ring behind the slots or magnets. Radial lines may divide it.
    const auto features = std::ranges::find_if_not(bands, &RadialBand::is_clear);
    for (auto band = features; band != bands.end(); ++band) {
        if (band->is_clear() && fill_ring(*band)) {
            return;
        }
    }
    const auto curved =
        std::find_if(features, bands.end(), [](const RadialBand& band) { return band.other_curves > 0; });
    for (auto band = bands.end(); band != curved; --band) {
        if (band[-1].other_curves == 0 && fill_ring(band[-1])) {
            return;
        }
    }
    // Otherwise it is the face that reaches over the most radii.
    int deepest = PlanarMap::nothing;
    for (int face = 0; face < std::ssize(sheet.faces); ++face) {
        if (!part.is_open(face) &&
            (deepest == PlanarMap::nothing || sheet.faces[face].radii.width() > sheet.faces[deepest].radii.width())) {
            deepest = face;
        }
    }
    fill(deepest);
}

/// A sector spans the most that its faces cover of any circle.
void find_sector(SheetPart& part, const std::vector<RadialBand>& bands) {
    constexpr std::size_t most_tried = 40;
    part.span = 0;
    for (std::size_t i = 0; i < bands.size(); i += 1 + bands.size() / most_tried) {
        const std::vector<RingStretch> ring = stretches_at(part.sheet, bands[bands.size() - 1 - i].radii.middle());
        RingStretch outside;
        for (const RingStretch& stretch : ring) {
            outside = stretch.face == PlanarMap::nothing && stretch.angle > outside.angle ? stretch : outside;
        }
        const bool has_steel =
            std::ranges::any_of(ring, [&](const RingStretch& one) { return part.is_steel(one.face); });
        if (has_steel && 2 * pi - outside.angle > part.span + 1e-3) {
            part.span = 2 * pi - outside.angle;
            part.start = outside.start + outside.angle;
        }
    }
}

/// The back is where the steel stops filling most of a circle, so that ears, notches and keyways do not count.
void find_back(SheetPart& part, const std::vector<RadialBand>& bands) {
    constexpr double least_share = 0.6;
    constexpr double least_bore = 0.15;  // of the gap's radius
    for (auto band = bands.rbegin(); band != bands.rend() && part.back_radius == 0; ++band) {
        double filled = 0;
        for (const RingStretch& stretch : stretches_at(part.sheet, band->radii.middle())) {
            filled += part.is_steel(stretch.face) ? stretch.angle : 0;
        }
        if (filled > least_share * part.span) {
            part.back_radius = circle_near(part.sheet, part.outer ? band->radii.high : std::max(band->radii.low, 1e-9));
        }
    }
    if (part.back_radius == 0) {
        part.sheet.refuse("no ring of steel is found " + std::string(part.outer ? "outside" : "inside") +
                              " a diameter of " + format_quantity(2 * part.gap_radius, "mm", 4),
                          "Close the outline of that part, or give a point of it in drawing.steel.");
    }
    if (part.back_radius < part.sheet.tolerance) {
        part.back_radius = least_bore * part.gap_radius;
        part.guesses.push_back("the steel reaches the axis, and is given a bore of " +
                               format_quantity(2 * part.back_radius, "mm", 3));
    }
}

}  // namespace

SheetPart::SheetPart(const DrawnSheet& of_sheet, const std::vector<RadialBand>& bands, Interval reach, bool is_outer)
    : sheet(of_sheet), outer(is_outer), gap_radius(outer ? reach.low : reach.high) {
    const double slack = 3 * sheet.tolerance;
    for (const SheetFace& face : sheet.faces) {
        open.push_back(face.radii.low < reach.low - slack || face.radii.high > reach.high + slack);
        steel.push_back(!open.back() && face.stated == Filling::steel);
    }
    std::vector<RadialBand> own;
    std::ranges::copy_if(bands, std::back_inserter(own),
                         [&](const RadialBand& band) { return reach.holds(band.radii.middle()); });
    if (!outer) {
        std::ranges::reverse(own);
    }
    guess_steel(*this, own);
    find_sector(*this, own);
    find_back(*this, own);
    for (std::size_t face = 0; face < steel.size(); ++face) {
        const Interval& radii = sheet.faces[face].radii;
        steel_reaches_gap |= steel[face] && std::abs((outer ? radii.low : radii.high) - gap_radius) < slack;
    }
}

bool lies_outside_its_gap(const std::vector<RadialBand>& bands) {
    const double middle = (bands.front().radii.high + bands.back().radii.high) / 2;
    double moment = 0;
    for (const RadialBand& band : bands) {
        moment += band.is_clear()
                      ? 0
                      : (band.other_curves + band.radial_lines) * band.radii.width() * (band.radii.middle() - middle);
    }
    return moment < 0;
}

}  // namespace fluxfront
