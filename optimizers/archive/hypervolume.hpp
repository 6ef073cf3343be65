#pragma once

#include <span>
#include <vector>

namespace fluxfront {

/// The exact volume between points, all of whose coordinates are to be minimised, and a reference point.
double dominated_volume(std::vector<std::vector<double>> points, const std::vector<double>& reference);

/// The same volume for three coordinates or more, where the exact one is too costly to follow point by point. It is an
/// integral over directions from the reference point, of how far the dominated region reaches (Deng and Zhang 2019),
/// taken on a fixed set of directions. So it never falls, and costs the same for each point.
class VolumeEstimate {
public:
    explicit VolumeEstimate(std::vector<double> reference) : reference_(std::move(reference)) {}

    void add(std::span<const double> point);
    double volume() const;

private:
    void lay_directions(std::span<const double> first_point);

    std::vector<double> reference_;
    double box_ = 0;                         // the volume that the scaled coordinates call 1
    std::vector<double> scale_;              // for each coordinate
    std::vector<float> inverse_directions_;  // [coordinate][direction]
    std::vector<float> reaches_;
};

}  // namespace fluxfront
