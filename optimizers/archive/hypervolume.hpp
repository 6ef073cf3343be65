#pragma once

#include <optional>
#include <span>
#include <vector>

#include "optimizers/archive/dominance_tree.hpp"

namespace fluxfront {

/// The exact volume between points, all of whose coordinates are to be minimised, and a reference point.
double dominated_volume(std::vector<std::vector<double>> points, const std::vector<double>& reference);

/// The box from a front's ideal point to its nadir. Where the front has no extent, the range is the size of its value.
struct FrontScale {
    std::vector<double> ideal;
    std::vector<double> range;

    explicit FrontScale(std::span<const FrontPoint> front);

    /// How far a value lies inside a reference point, in ranges. The reference is 1.1 ranges from the ideal.
    double depth_of(double value, std::size_t k) const { return 1.1 - (value - ideal[k]) / range[k]; }
};

/// A volume as an integral over rays from the reference point, of how far the dominated region reaches along each (Deng
/// and Zhang 2019). Its cost is linear in the dimension, where that of the exact volume is exponential.
class Rays {
public:
    /// The number of rays is a multiple of this, so that loops over them are vectorised.
    static constexpr std::size_t block = 64;

    /// The rays end on the far faces of a unit cube, at the points of a Halton sequence from its entry `first`.
    Rays(std::size_t dimension, std::size_t blocks, unsigned first = 1);

    std::size_t size() const { return size_; }
    std::size_t dimension() const { return dimension_; }

    /// Lengthens `reaches` to where the rays leave the box between the reference point and a point. `depths` are its
    /// sides. With `noise`, by coordinate and then by ray, each ray sees sides of depth + spread * noise.
    void extend(std::span<float> reaches, std::span<const float> depths, std::span<const float> spreads = {},
                std::span<const float> noise = {}) const;

    /// In unit cubes.
    double volume(std::span<const float> reaches) const;

private:
    std::size_t dimension_;
    std::size_t size_;
    std::vector<float> inverse_directions_;  // by coordinate, then by ray
};

/// The hypervolume for three coordinates or more, where the exact one is too costly to follow point by point. It is
/// taken on fixed rays, so it never falls, and costs the same for each point.
class VolumeEstimate {
public:
    explicit VolumeEstimate(std::vector<double> reference) : reference_(std::move(reference)) {}

    void add(std::span<const double> point);
    double volume() const;

private:
    std::vector<double> reference_;
    std::vector<double> sides_;  // of the first point's box, which the rays take for the unit cube
    std::optional<Rays> rays_;
    std::vector<float> reaches_;
};

}  // namespace fluxfront
