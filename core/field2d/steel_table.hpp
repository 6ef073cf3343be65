#pragma once

#include "core/materials/bh_curve.hpp"
#include "core/numerics/cubic_table.hpp"

namespace fluxfront {

/// The magnetisation curve of a laminated stack, in both directions, tabulated so that a look-up needs no search.
class SteelTable {
public:
    SteelTable(const BhCurve& curve, double stacking_factor);

    /// H [A/m] and dH/dB at B >= 0 [T].
    CubicTable::Value field_strength(Lanes flux_density) const {
        const auto [value, slope] = field_strength_.at(flux_density * (1 / flux_step));
        return {value, slope * (1 / flux_step)};
    }

    /// B [T] where the curve crosses the falling line through a point (B, H). That line stands for the rest of the
    /// magnetic circuit; its slope matters little.
    Lanes flux_density_across(Lanes flux_density, Lanes field_strength) const {
        const Lanes octaves = lane_octaves(lane_max(1 + field_strength + line_slope * flux_density, 1));
        return crossing_.at(steps_per_octave * octaves).value;
    }

private:
    static constexpr double flux_step = 0.01;   // T
    static constexpr double line_slope = 2000;  // A/m per T
    static constexpr int steps_per_octave = 8;

    CubicTable field_strength_;
    CubicTable crossing_;
};

}  // namespace fluxfront
