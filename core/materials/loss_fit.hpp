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

/// Least squares on the relative error, weighted by B, with no coefficient negative. Given `dynamic`, only its
/// hysteresis is fitted anew.
IronLossModel fit_iron_loss(std::span<const LossPoint> points, const std::optional<IronLossModel>& dynamic = {});

/// From such a fit, goes on to fit the skin effect, the excess term's exponent and the rise with saturation too. It
/// weighs the worst rows most, and needs three frequencies or more.
IronLossModel refine_iron_loss(std::span<const LossPoint> points, const IronLossModel& plain, const Steel& sheet);

double rms_loss_error(const IronLossModel& model, std::span<const LossPoint> points);

}  // namespace fluxfront
