#pragma once

#include <cmath>

#include "core/losses/loss_terms.hpp"
#include "core/losses/losses.hpp"

// Eddy loss in solid rectangular conductors, such as hairpins.
namespace fluxfront {

/// The conductors that lie behind each other in a slot with parallel walls, on the x axis [m]. They share the span from
/// `top` to `bottom` equally.
struct SlotBars {
    int count = 0;  ///< 0 in a slot of round wires
    double width = 0;
    double height = 0;
    double slot_width = 0;
    double top = 0;  ///< the x nearest the air gap
    double bottom = 0;

    double pitch() const { return std::abs(bottom - top) / count; }
    /// Conductor 0 lies at the gap.
    double centre(int bar) const { return std::lerp(top, bottom, (bar + 0.5) / count); }

    bool operator==(const SlotBars&) const = default;
};

/// The patterns of eddy current in a conductor. They are orthogonal, so their losses add, and each shields the field
/// that drives it as a plate of its own thickness does.
enum class BarMode {
    across_slot,  ///< from flux that crosses the slot, mostly that of the conductors behind
    along_slot,   ///< from flux that runs beside saturated teeth, or enters from the gap
    fringing,     ///< from flux that curls round the slot's opening
};
inline constexpr std::array bar_modes = {BarMode::across_slot, BarMode::along_slot, BarMode::fringing};

/// Wb2 m: sums of (order x the peak potential of a mode)^2 over the conductors' volume.
enum class BarTerm {
    fundamental,
    harmonics,
    harmonics_moment,  ///< the same, with each harmonic times the logarithm of its order
    at_gap,            ///< of all orders, in the conductors nearest the gap
    /// Of all orders, each times its reaction: the field of its eddy currents, over that in an endless plate.
    reacting,
};

constexpr LossTerm bar_term(BarMode mode, BarTerm term) {
    return static_cast<LossTerm>(static_cast<int>(LossTerm::first_bar_term) + 5 * static_cast<int>(mode) +
                                 static_cast<int>(term));
}
static_assert(static_cast<int>(bar_term(BarMode::fringing, BarTerm::reacting)) + 1 == first_incremental_term);

/// m: of the endless plate that shields as a mode does. Across the slot, that is Field's reduced height.
double shielding_thickness(const SlotBars& bars, BarMode mode);

/// The AC over the DC resistance of a conductor in its slot, from its own current alone. `frequency` is in rad/s.
double bar_skin_factor(const SlotBars& bars, double resistivity, double frequency);

/// W: the copper_ac of a field with these terms, with the reaction of the eddy currents.
Losses bar_eddy_losses(const SlotBars& bars, const LossTerms& terms, double resistivity, double frequency);

}  // namespace fluxfront
