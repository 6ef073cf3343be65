#pragma once

#include <vector>

#include "models/machine/machine.hpp"

namespace fluxfront {

/// One line of the inverter's spectrum in a phase winding.
struct Sideband {
    int carrier = 0;
    int sideband = 0;
    double frequency = 0;  ///< rad/s
    double voltage = 0;    ///< V, peak
    double current = 0;    ///< A, peak
    Losses losses;
};

/// A machine's impedance and losses for current harmonics, about one operating point.
class CurrentHarmonics {
public:
    /// The model must outlive this.
    CurrentHarmonics(Machine& model, const OperatingPoint& point, const std::optional<Drive>& drive);

    /// Whether more is known than the differential inductances and the DC resistance.
    bool knows_eddy_currents() const { return knows_eddy_currents_; }

    /// rad/s, electrical: of a time harmonic of balanced currents, negative where it turns against the rotor.
    double frequency_of_order(int order) const;

    PhaseImpedance impedance(double frequency) const;

    /// That of the operating point.
    double modulation_index(const Drive& drive) const;

    /// The sidebands whose current reaches 1 % of the strongest. The drive must have a switching frequency.
    std::vector<Sideband> sidebands(const Drive& drive, double modulation_index) const;

private:
    Machine& model_;
    OperatingPoint point_;
    PointAnalysis analysis_;
    bool knows_eddy_currents_;
};

}  // namespace fluxfront
