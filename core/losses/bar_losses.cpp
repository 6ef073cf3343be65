#include "core/losses/bar_losses.hpp"

#include <algorithm>

#include "core/losses/eddy_factors.hpp"

namespace fluxfront {

double shielding_thickness(const SlotBars& bars, BarMode mode) {
    if (mode == BarMode::across_slot) {
        return bars.height * std::sqrt(bars.width / bars.slot_width);
    }
    return mode == BarMode::fringing ? bars.width / 2 : bars.width;
}

double bar_skin_factor(const SlotBars& bars, double resistivity, double frequency) {
    return plate_skin_factor(shielding_thickness(bars, BarMode::across_slot) / skin_depth(resistivity, mu0, frequency));
}

Losses bar_eddy_losses(const SlotBars& bars, const LossTerms& terms, double resistivity, double frequency) {
    constexpr double highest_log_order = 6;
    const double depth = skin_depth(resistivity, mu0, frequency);
    Losses losses;
    for (const BarMode mode : bar_modes) {
        const auto term = [&](BarTerm which) { return terms[bar_term(mode, which)]; };
        const double fundamental = term(BarTerm::fundamental);
        const double harmonics = term(BarTerm::harmonics);
        if (fundamental + harmonics <= 0) {
            continue;
        }
        // The harmonics are shielded as one, at the geometric mean of their orders.
        const double log_order =
            harmonics > 0 ? std::min(term(BarTerm::harmonics_moment) / harmonics, highest_log_order) : 0;
        const double reaction = std::min(1.0, term(BarTerm::reacting) / (fundamental + harmonics));
        const double x = shielding_thickness(bars, mode) * std::sqrt(reaction) / depth;
        const double loss =
            square(frequency) / (2 * resistivity) *
            (fundamental * imposed_field_factor(x) + harmonics * imposed_field_factor(x * std::exp(log_order / 2)));
        losses[LossKind::copper_ac] += loss;
        losses.ac_at_gap += loss * std::min(1.0, term(BarTerm::at_gap) / (fundamental + harmonics));
    }
    return losses;
}

}  // namespace fluxfront
