#include "core/materials/magnet_curve.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include <fmt/format.h>

#include "core/input/units.hpp"
#include "core/materials/curve_columns.hpp"
#include "core/materials/library.hpp"

namespace fluxfront {
namespace {

constexpr double strongest_ferrite = 0.55;  // T

struct PlanePoint {
    double x = 0;
    double y = 0;
};

struct StraightLine {
    double at_zero = 0;
    double slope = 0;

    double at(double x) const { return at_zero + slope * x; }
};

/// The least-squares fit.
StraightLine line_through(std::span<const PlanePoint> points) {
    PlanePoint mean;
    for (const PlanePoint& point : points) {
        mean = {mean.x + point.x / points.size(), mean.y + point.y / points.size()};
    }
    double product = 0;
    double squares = 0;
    for (const PlanePoint& point : points) {
        product += (point.x - mean.x) * (point.y - mean.y);
        squares += square(point.x - mean.x);
    }
    return {mean.y - product / squares * mean.x, product / squares};
}

/// B or J against the reverse field, which rises. Makers write that field with either sign.
std::vector<PlanePoint> reverse_points(const CurveColumns& curve) {
    std::vector<PlanePoint> points;
    for (std::size_t row = 0; row < curve.table->lines.size(); ++row) {
        const std::optional<double> field = curve.field.source->values[row];
        const std::optional<double> flux = curve.flux.source->values[row];
        if (field && flux) {
            points.push_back({to_si(*field, curve.field.unit), to_si(*flux, curve.flux.unit)});
        }
    }
    const double sign = std::ranges::any_of(points, [](const PlanePoint& point) { return point.x < 0; }) ? -1 : 1;
    std::ranges::for_each(points, [&](PlanePoint& point) { point.x *= sign; });
    std::erase_if(points, [](const PlanePoint& point) { return point.x < 0; });
    std::ranges::sort(points, {}, [](const PlanePoint& point) { return std::pair(point.x, -point.y); });
    return points;
}

struct MagnetFigures {
    double temperature = 0;
    double remanence = 0;
    double permeability = 0;
    double knee_field = 0;
};

/// Fitted to the points up to half of the field at which J has fallen by a tenth.
StraightLine recoil_line(const std::vector<PlanePoint>& points, bool intrinsic) {
    const auto bent = [&](const PlanePoint& point) {
        return point.y + (intrinsic ? 0 : mu0 * (point.x - points[0].x)) < 0.9 * points[0].y;
    };
    const double reach = std::find_if(points.begin(), points.end() - 1, bent)->x / 2;
    const auto straight = std::ranges::count_if(points, [&](const PlanePoint& point) { return point.x <= reach; });
    return line_through(std::span(points).first(std::max<std::ptrdiff_t>(straight, 2)));
}

MagnetFigures figures_of_curve(TableFile& file, const CurveColumns& curve) {
    constexpr double knee_loss = 0.02;  // of the remanence
    use_curve(file, curve);
    const std::vector<PlanePoint> points = reverse_points(curve);
    if (points.size() < 2) {
        throw InputError(curve.table->headings(), "", "there are too few points for a magnet's curve",
                         "Give two or more, from H = 0 to beyond the knee.");
    }
    StraightLine line = recoil_line(points, curve.flux.polarization);
    const bool intrinsic = curve.flux.polarization || -line.slope < 0.6 * mu0;
    if (intrinsic && !curve.flux.polarization) {
        line = recoil_line(points, true);
        file.note(curve.flux.source->label + " falls too slowly for B, and is taken as the polarisation J");
    }
    MagnetFigures figures{0, line.at_zero, -line.slope / mu0 + (intrinsic ? 1 : 0), points.back().x};
    if (!(figures.remanence >= 0.05 && figures.remanence <= 1.7 && figures.permeability > 0.97 &&
          figures.permeability <= 5)) {
        throw InputError(curve.table->headings(), "",
                         fmt::format("no magnet has a remanence of {:.3g} T and a recoil permeability of {:.3g}",
                                     figures.remanence, figures.permeability),
                         "Give the second quadrant of B or J against H, and check the units in the headings.");
    }
    figures.permeability = std::max(figures.permeability, 1.0);
    const auto excess = [&](const PlanePoint& point) { return line.at(point.x) - point.y - knee_loss * line.at_zero; };
    const auto past =
        std::find_if(points.begin() + 1, points.end(), [&](const PlanePoint& point) { return excess(point) > 0; });
    if (past == points.end()) {
        file.note(fmt::format("a curve has no knee, which is taken to lie at its end, at {:.4g} kA/m",
                              figures.knee_field / 1e3));
    } else {
        const double short_by = std::max(-excess(past[-1]), 0.0);
        figures.knee_field = std::lerp(past[-1].x, past->x, short_by / (short_by + excess(*past)));
    }
    return figures;
}

/// Sets a figure at 20 degC, and with several curves its relative change for each kelvin.
void fit_over_temperature(const std::vector<MagnetFigures>& curves, double MagnetFigures::*figure, double& value,
                          double& coefficient) {
    std::vector<PlanePoint> points;
    points.reserve(curves.size());
    for (const MagnetFigures& curve : curves) {
        points.push_back({curve.temperature - room_temperature, curve.*figure});
    }
    if (points.size() == 1) {
        value = points[0].y / (1 + coefficient * points[0].x);
        return;
    }
    const StraightLine line = line_through(points);
    value = line.at_zero;
    coefficient = line.slope / line.at_zero;
}

std::vector<MagnetFigures> figures_in(TableFile& file, std::optional<double> temperature) {
    const std::vector<CurveColumns> curves = curves_in(file, true);
    if (curves.empty()) {
        refuse_missing(file, file.tables().front(), SteelQuantity::field);
    }
    std::vector<MagnetFigures> figures;
    for (const CurveColumns& curve : curves) {
        const double own = curve.temperature.value_or(temperature.value_or(room_temperature));
        if (const auto same = std::ranges::find(figures, own, &MagnetFigures::temperature); same != figures.end()) {
            refuse_rival_curves(file, curves[same - figures.begin()], curve);
        }
        if (temperature && std::abs(own - *temperature) > 0.5) {
            throw InputError(curve.table->headings(), "bh_temperature",
                             "the file states " + format_quantity(own, "degC"), "Remove the key.");
        }
        figures.push_back(figures_of_curve(file, curve));
        figures.back().temperature = own;
        if (!curve.temperature && !temperature) {
            file.note("the curve is taken to hold at 20 degC; bh_temperature can give another");
        }
    }
    return figures;
}

}  // namespace

bool holds_magnet_curve(TableFile& file) {
    const std::vector<CurveColumns> curves = curves_in(file, true);
    if (curves.empty() || curves[0].field.unit.empty() || curves[0].flux.unit.empty()) {
        return false;
    }
    const std::vector<PlanePoint> points = reverse_points(curves[0]);
    constexpr double least_coercivity = 2e4;  // A/m
    return points.size() > 1 && points.front().y > 0 && points.back().y < points.front().y &&
           points.back().x > least_coercivity;
}

Magnet magnet_with_curve(TableFile& file, const Magnet* grade, std::optional<double> temperature) {
    const std::vector<MagnetFigures> curves = figures_in(file, temperature);
    const MagnetFigures coolest = std::ranges::min(curves, {}, &MagnetFigures::temperature);
    const bool like_ferrite = coolest.remanence < strongest_ferrite;
    Magnet magnet = grade != nullptr ? *grade : *find_magnet(like_ferrite ? "BMHF-32/32" : "N42UH");
    if (like_ferrite != (magnet.family == "ferrite")) {
        file.note(fmt::format("the curve is {} that of a ferrite, but price, density and resistivity are those of {}",
                              like_ferrite ? "like" : "unlike", magnet.name));
    }
    magnet.recoil_permeability = coolest.permeability;
    fit_over_temperature(curves, &MagnetFigures::remanence, magnet.remanence, magnet.remanence_coefficient);
    fit_over_temperature(curves, &MagnetFigures::knee_field, magnet.knee_field, magnet.knee_coefficient);
    if (!(magnet.remanence > 0 && magnet.remanence < 2 && magnet.knee_field > 0 && magnet.knee_field < 1e8)) {
        throw InputError({file.name()}, "", "the curves give no magnet at 20 degC",
                         "Check their temperatures and units.");
    }
    magnet.source =
        fmt::format("Remanence, recoil permeability and knee: from {}. Whatever is not given is as for {}.",
                    curves.size() > 1 ? fmt::format("curves at {} temperatures, with their coefficients", curves.size())
                                      : "a curve at " + format_quantity(coolest.temperature, "degC"),
                    magnet.name);
    return magnet;
}

}  // namespace fluxfront
