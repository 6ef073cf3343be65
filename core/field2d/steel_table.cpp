#include "core/field2d/steel_table.hpp"

#include "core/constants.hpp"

namespace fluxfront {
namespace {

/// Steel and air in parallel.
struct StackCurve {
    const BhCurve& solid;
    double stacking_factor;

    double flux_density(double h) const { return std::lerp(mu0 * h, solid.flux_density(h), stacking_factor); }
    double permeability(double h) const { return std::lerp(mu0, solid.differential_permeability(h), stacking_factor); }

    /// The H above `low` at which B + leak H is `wanted`: Newton's method, kept inside a bracket.
    double field_for(double wanted, double leak, double low) const {
        double high = wanted / (mu0 + leak);
        double h = low;
        for (int i = 0; i < 80; ++i) {
            const double excess = flux_density(h) + leak * h - wanted;
            if (std::abs(excess) < 1e-10 * wanted) {
                break;
            }
            (excess > 0 ? high : low) = h;
            h -= excess / (permeability(h) + leak);
            if (!(h > low && h <= high)) {
                h = (low + high) / 2;
            }
        }
        return h;
    }
};

}  // namespace

SteelTable::SteelTable(const BhCurve& curve, double stacking_factor) {
    constexpr int flux_steps = 400;
    constexpr int octaves = 26;
    const StackCurve stack{curve, stacking_factor};

    double start = 0;
    for (int i = 1; i <= flux_steps; ++i) {
        const double end = stack.field_for(i * flux_step, 0, start);
        field_strength_.append(start, end, flux_step / stack.permeability(start), flux_step / stack.permeability(end));
        start = end;
    }
    field_strength_.append_line(start, flux_step / mu0);

    start = 0;
    for (int i = 0; i < octaves * steps_per_octave; ++i) {
        const double step = std::ldexp(1.0 / steps_per_octave, i / steps_per_octave);
        const double line_end = step * (steps_per_octave + i % steps_per_octave + 1) - 1;
        const double end = stack.field_for(line_end / line_slope, 1 / line_slope, start);
        const auto slope_at = [&](double h) { return step / (line_slope + 1 / stack.permeability(h)); };
        crossing_.append(stack.flux_density(start), stack.flux_density(end), slope_at(start), slope_at(end));
        start = end;
    }
    crossing_.append_line(stack.flux_density(start), 0);
}

}  // namespace fluxfront
