#pragma once

namespace fluxfront {

/// The conductors of one slot inside its liner, as a uniform trapezoid. Its top faces the air gap.
struct SlotBundle {
    double width = 0;  ///< m, mean
    double depth = 0;
    double taper = 0;             ///< by how much the bottom is wider than the top, over the mean width
    double conductivity = 0;      ///< W/(m K), across the conductors
    double liner_resistance = 0;  ///< m2 K/W
    double top_conductance = 0;   ///< W/(m K), from the whole top to the tooth tips
};

struct SlotConduction {
    /// Rises [K] over walls of one temperature, for 1 W/m of even heat.
    double mean = 0;
    double peak = 0;
    /// The rises [K] of the mean and of the hot spot, if the teeth are one kelvin warmer at the top than at the bottom,
    /// along a parabola.
    double mean_from_teeth = 0;
    double peak_from_teeth = 0;
};

/// Steady 2D conduction by Ritz's method, with twelve polynomials.
SlotConduction solve_slot_conduction(const SlotBundle& bundle);

}  // namespace fluxfront
