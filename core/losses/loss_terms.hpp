#pragma once

#include <array>
#include <cstddef>

#include "core/losses/iron_loss.hpp"

namespace fluxfront {

/// The loss coefficients that a field solution gives. They do not depend on speed or winding temperature. Iron and
/// magnet terms are watts at an electrical frequency of 1 Hz.
enum class LossTerm {
    stator_hysteresis,
    stator_eddy,
    stator_excess,
    stator_eddy_moment,
    rotor_hysteresis,
    rotor_eddy,
    rotor_excess,
    rotor_eddy_moment,
    magnet_eddy,          ///< as if the eddy currents did not react on the field
    magnet_eddy_moment,   ///< the same with each harmonic times its order squared
    third_harmonic_flux,  ///< Wb2: the peak zero-sequence flux linkage, squared
    ninth_harmonic_flux,  ///< Wb2
    slot_field,           ///< T2 m3: (order x peak B)^2 over harmonics and the wound volume
    /// Solid conductors have five BarTerms for each BarMode in its place, in the order of `bar_term`.
    first_bar_term = slot_field,
    zero_sequence_inductance = first_bar_term + 15,  ///< H
    // As the eddy terms above, for a flux linkage vector of 1 Wb that turns much faster than the rotor.
    ripple_stator_eddy,
    ripple_rotor_eddy,
    ripple_magnet_eddy,
    ripple_slot_field,
};
inline constexpr std::size_t loss_term_count = 32;  // whole sets of eight
/// The terms from this one on come from the field's derivatives by the currents, and not from the field itself.
inline constexpr int first_incremental_term = static_cast<int>(LossTerm::zero_sequence_inductance);

struct LossTerms {
    std::array<double, loss_term_count> values{};

    double& operator[](LossTerm term) { return values[static_cast<std::size_t>(term)]; }
    double operator[](LossTerm term) const { return values[static_cast<std::size_t>(term)]; }

    IronLoss stator_iron() const { return iron_from(LossTerm::stator_hysteresis); }
    IronLoss rotor_iron() const { return iron_from(LossTerm::rotor_hysteresis); }
    void set_stator_iron(const IronLoss& loss) { set_iron_from(LossTerm::stator_hysteresis, loss); }
    void set_rotor_iron(const IronLoss& loss) { set_iron_from(LossTerm::rotor_hysteresis, loss); }

    void add(double weight, const LossTerms& other) {
        for (std::size_t i = 0; i < loss_term_count; ++i) {
            values[i] += weight * other.values[i];
        }
    }

private:
    IronLoss iron_from(LossTerm hysteresis) const {
        const auto first = static_cast<std::size_t>(hysteresis);
        return {values[first], values[first + 1], values[first + 2], values[first + 3]};
    }

    void set_iron_from(LossTerm hysteresis, const IronLoss& loss) {
        const auto first = static_cast<std::size_t>(hysteresis);
        values[first] = loss.hysteresis;
        values[first + 1] = loss.eddy;
        values[first + 2] = loss.excess;
        values[first + 3] = loss.eddy_moment;
    }
};

}  // namespace fluxfront
