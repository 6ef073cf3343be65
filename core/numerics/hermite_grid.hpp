#pragma once

#include <array>
#include <vector>

#include "core/numerics/lanes.hpp"

namespace fluxfront {

/// Eight smooth functions of (u, v), one in each lane, as bicubic patches on a rectangular grid. Where the grid
/// starts at v = 0, each function is even or odd in v. Beyond the grid they are extrapolated linearly.
class HermiteGrid {
public:
    struct Sample {
        Lanes value{};
        Lanes by_u{};
        Lanes by_v{};
    };
    struct Functions {
        Lanes parity = all_lanes(1);  ///< -1 for an odd function
        Lanes slopes_known{};         ///< 1 where the samples hold slopes; others come from the neighbours
    };
    /// A point's patch and weights, which all grids on the same axes share.
    struct Place {
        struct Axis {
            int first = 0;
            std::array<double, 4> value{};  ///< of the first node's value and slope, then the second's
            std::array<double, 4> slope{};
        };
        Axis u;
        Axis v;
        bool reflected = false;
    };

    HermiteGrid() = default;

    /// `axis` rises from 0, has at least three points and serves both u and v. Samples are by [u index][v index].
    HermiteGrid(const std::vector<double>& axis, const std::vector<std::vector<Sample>>& samples,
                const Functions& functions);
    /// With an axis for each; that of u may start anywhere.
    HermiteGrid(std::vector<double> u_axis, std::vector<double> v_axis, const std::vector<std::vector<Sample>>& samples,
                const Functions& functions);

    Place locate(double u, double v) const;
    Lanes value(const Place& place) const;
    Sample sample(const Place& place) const;

private:
    using Node = std::array<std::array<Lanes, 2>, 2>;  ///< [derivatives by u][derivatives by v]

    bool is_mirrored() const { return v_axis_.front() == 0; }
    Node& node(std::size_t i, std::size_t j) { return nodes_[i * v_axis_.size() + j]; }
    /// The four coefficients of the cubic in u, at the place's v.
    std::array<Lanes, 4> along_u(const Place& place, const std::array<double, 4>& v_weights) const;
    Lanes slope_by_u(std::size_t i, std::size_t j, int of_v_derivative);
    Lanes slope_by_v(std::size_t i, std::size_t j, int of_u_derivative);

    std::vector<double> u_axis_;
    std::vector<double> v_axis_;
    std::vector<Node> nodes_;
    Lanes parity_{};
};

}  // namespace fluxfront
