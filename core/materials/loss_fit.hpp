#pragma once

#include <optional>
#include <span>

#include "core/errors.hpp"
#include "core/materials/materials.hpp"

namespace fluxfront {

/// A measured loss under sinusoidal flux; all three figures are positive.
struct LossPoint {
    double frequency = 0;  ///< Hz
    double peak = 0;       ///< T
    double loss = 0;       ///< W/kg
    SourceLocation where;  ///< of its file
};

/// Least squares on the relative error, weighted by B, with no coefficient negative. Given `dynamic`, its eddy and
/// excess terms are kept, and only the hysteresis is fitted.
IronLossModel fit_iron_loss(std::span<const LossPoint> points, const std::optional<IronLossModel>& dynamic = {});

double rms_loss_error(const IronLossModel& model, std::span<const LossPoint> points);

}  // namespace fluxfront
