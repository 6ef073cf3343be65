#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "core/eigen.hpp"
#include "optimizers/search/search_result.hpp"

namespace fluxfront {

// Evaluated designs as the inputs and outputs of a regression.

/// A column for each design, with each range as 0 to 1. A choice has a coordinate of its own, since choices have no
/// order. `logarithmic` spaces positive ranges by their logarithm, in which a product of powers is a plane.
Eigen::MatrixXd coordinates_of(std::span<const Variable> variables, std::span<const DesignVector* const> designs,
                               bool logarithmic = false);

/// One output, for those of some designs that have it.
struct Samples {
    std::vector<Eigen::Index> designs;  ///< rising indices
    std::vector<double> values;

    void add(Eigen::Index design, double value) {
        designs.push_back(design);
        values.push_back(value);
    }
};

inline constexpr double widest_margin = 10;

/// Each constraint's margin over its scale, cut off at `widest_margin` either way, by constraint_keys().
std::map<std::string, Samples> margins_of(std::span<const EvaluatedDesign* const> designs);

}  // namespace fluxfront
