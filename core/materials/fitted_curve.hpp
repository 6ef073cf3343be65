#pragma once

#include <memory>
#include <vector>

#include "core/materials/bh_curve.hpp"

namespace fluxfront {

/// Adds polarization x / (1 + x^sharpness)^(1 / sharpness) to B, with x = H / knee_field.
struct SaturationTerm {
    double polarization;  ///< T
    double knee_field;    ///< A/m
    double sharpness;
};

/// mu0 H plus the terms. Each term is concave, so the reluctivity never falls as B rises, which suits Newton's method.
std::shared_ptr<const BhCurve> make_fitted_curve(std::vector<SaturationTerm> terms);

/// The terms of a curve that make_fitted_curve made.
const std::vector<SaturationTerm>& saturation_terms(const BhCurve& curve);

}  // namespace fluxfront
