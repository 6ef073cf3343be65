#pragma once

#include <string>
#include <vector>

#include "models/machine/plane_model.hpp"

// What the models for other field solvers have in common.

namespace fluxfront {

/// One line of ASCII that ends no quotation and no comment.
std::string solver_text(std::string text);

struct BhSample {
    double field_strength = 0;  ///< A/m
    double flux_density = 0;    ///< T, in solid steel
};

/// From above the origin to deep saturation, at even ratios of field strength.
std::vector<BhSample> bh_samples(const Steel& steel, int per_decade);

/// Fills a ring sector, or a whole ring, with air of its own layer.
void add_gap_layer(PlaneModel& model, const std::string& layer, double radius, double other_radius, bool on_rotor);

}  // namespace fluxfront
