#pragma once

#include "core/field2d/bar_fields.hpp"
#include "core/field2d/cell_spectra.hpp"
#include "core/field2d/eddy_bodies.hpp"
#include "core/losses/loss_terms.hpp"

namespace fluxfront {

/// Integrates the loss densities of a sweep's field over the whole machine, element by element and harmonic by
/// harmonic.
class LossIntegrals {
public:
    LossIntegrals(const Sweep& sweep, const EddyEnds& ends);

    /// The iron, magnet and slot terms of the field as the rotor turns.
    LossTerms of_rotation(const SweptField& field) const;

    /// The PWM loss terms of a small field that pulsates quickly with the given peak values.
    LossTerms of_pulsation(const SweptField& field) const;

private:
    const Sweep& sweep_;
    CellSpectra stator_;
    CellSpectra rotor_;
    EddyBodies bodies_;
    BarFields bars_;
};

}  // namespace fluxfront
