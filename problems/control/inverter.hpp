#pragma once

#include "core/parameters/parameters.hpp"

namespace fluxfront {

/// The loss of a two-level inverter whose switches and diodes conduct alike: a threshold voltage and a resistance in
/// each leg, and a switching energy in proportion to the DC voltage and the current.
class InverterLoss {
public:
    /// `drive` holds the keys of drive_parameters().
    explicit InverterLoss(const Parameters& drive);

    /// W, at a peak line current [A].
    double operator()(double line_current) const;

private:
    double voltage_drop_;  // V: the threshold, and switching as the drop that loses as much
    double resistance_;    // ohm
};

}  // namespace fluxfront
