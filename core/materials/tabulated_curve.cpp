#include "core/materials/tabulated_curve.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

double secant_slope(const CurvePoint& from, const CurvePoint& to) {
    return (to.polarization - from.polarization) / (to.field - from.field);
}

/// The weighted harmonic mean of Fritsch and Butland (1984), which keeps the cubic monotone.
double monotone_slope(const CurvePoint& before, const CurvePoint& at, const CurvePoint& after) {
    const double left = secant_slope(before, at);
    const double right = secant_slope(at, after);
    const double weight = (1 + (after.field - at.field) / (after.field - before.field)) / 3;
    return left * right > 0 ? left * right / (weight * right + (1 - weight) * left) : 0;
}

class TabulatedCurve final : public BhCurve {
public:
    TabulatedCurve(std::span<const CurvePoint> points, double saturation)
        : points_(points.begin(), points.end()), headroom_(saturation - points.back().polarization) {
        slopes_.push_back(secant_slope(points[0], points[1]));
        for (std::size_t i = 1; i + 1 < points.size(); ++i) {
            slopes_.push_back(monotone_slope(points[i - 1], points[i], points[i + 1]));
        }
        slopes_.push_back(headroom_ > 0 ? final_slope(points) : 0);
    }

    double flux_density(double field_strength) const override {
        return mu0 * field_strength + polarization_at(field_strength).value;
    }
    double differential_permeability(double field_strength) const override {
        return mu0 + std::max(0.0, polarization_at(field_strength).slope);
    }

private:
    struct Tangent {
        double value;
        double slope;
    };

    Tangent polarization_at(double field) const {
        const auto above = std::ranges::upper_bound(points_, field, {}, &CurvePoint::field);
        if (above == points_.end()) {
            return tail_at(field);
        }
        const auto i = above - points_.begin() - 1;
        const double width = above->field - points_[i].field;
        const double t = (field - points_[i].field) / width;
        const double secant = secant_slope(points_[i], *above);
        const double quadratic = 3 * secant - 2 * slopes_[i] - slopes_[i + 1];
        const double cubic = slopes_[i] + slopes_[i + 1] - 2 * secant;
        return {points_[i].polarization + width * t * (slopes_[i] + t * (quadratic + t * cubic)),
                slopes_[i] + t * (2 * quadratic + 3 * t * cubic)};
    }

    Tangent tail_at(double field) const {
        const double straight_rise = slopes_.back() * (field - points_.back().field);
        const double share = headroom_ > 0 ? headroom_ / (headroom_ + straight_rise) : 0;
        return {points_.back().polarization + straight_rise * share, slopes_.back() * square(share)};
    }

    std::vector<CurvePoint> points_;
    std::vector<double> slopes_;
    double headroom_;  // T, from the last point to saturation
};

}  // namespace

double final_slope(std::span<const CurvePoint> points) {
    const CurvePoint& before = points[points.size() - 2];
    const CurvePoint& last = points.back();
    return (last.polarization - before.polarization) / std::log(last.field / before.field) / last.field;
}

std::shared_ptr<const BhCurve> make_tabulated_curve(std::span<const CurvePoint> points, double saturation) {
    return std::make_shared<TabulatedCurve>(points, saturation);
}

}  // namespace fluxfront
