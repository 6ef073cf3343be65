#pragma once

#include "core/salient_gap/gap_waves.hpp"
#include "core/salient_gap/toothed_face.hpp"

namespace fluxfront {

/// Fourier's subdomain method, for teeth of ideal iron. The gap is a ring, and each pocket a sector as wide as its
/// mouth, with a sine series of its own. Stator tooth k lies before pocket k, and the rotor floats.
class SubdomainGap {
public:
    explicit SubdomainGap(const SalientGap& gap);

    /// H and H/rad, between the stator's teeth; without the uniform field from wall to wall.
    struct Permeances {
        Eigen::MatrixXd matrix;
        Eigen::MatrixXd by_angle;
    };

    /// At each angle of the rotor, with the gap widened by a factor.
    std::vector<Permeances> at(const std::vector<double>& rotor_angles, double widening) const;

private:
    /// The potential along a face, as a series for each unknown; and the permeance of each into its pocket.
    struct Face {
        Eigen::MatrixXd series;
        Eigen::VectorXd in_pocket;
    };
    Face face_of(const ToothedFace& face, bool one_potential) const;

    SalientGap gap_;
    GapWaves waves_;
    Face stator_;  // its teeth come first
    Face rotor_;
};

}  // namespace fluxfront
