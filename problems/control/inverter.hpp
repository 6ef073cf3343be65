#pragma once

#include "core/parameters/parameters.hpp"

namespace fluxfront {

/// The losses of a two-level inverter, and of a bridge of the same devices that feeds a field winding. A device drops
/// a threshold voltage and has a resistance; a leg's switching energy is in proportion to the DC voltage and the
/// current.
class ConverterLoss {
public:
    /// `drive` holds the keys of drive_parameters().
    explicit ConverterLoss(const Parameters& drive);

    /// W, at a peak line current [A] and the power [W] that goes to the machine, which sets the diodes' share of it.
    double inverter(double line_current, double power) const;

    /// W, at the field's current [A] and power [W]. One switch stays on, and another chops against a diode.
    double chopper(double current, double power) const;

private:
    struct Device {
        double threshold = 0;   ///< V
        double resistance = 0;  ///< ohm
    };
    struct Leg {
        Device transistor;
        Device diode;
        double switching_drop = 0;  ///< V: the voltage drop that would equal the switching loss
    };

    double dc_voltage_;
    Leg inverter_;
    Leg chopper_;
};

}  // namespace fluxfront
