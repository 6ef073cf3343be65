#pragma once

#include "core/salient_gap/subdomain_gap.hpp"
#include "models/topologies/flux_switching/switching_shape.hpp"

namespace fluxfront {

/// Half of the stack of one sector, with ideal iron, at some positions of the rotor and over a range of air gaps.
/// All is linear in its sources: the three phases' currents, and the remanence.
class FourierMachine {
public:
    static constexpr double widest = 4;  ///< the gap, over the true one

    FourierMachine(const SwitchingShape& shape, const MachineSection& section, const SalientGap& gap,
                   const std::vector<double>& rotor_angles);

    /// For a position, with a column for each source.
    struct Response {
        Eigen::Matrix4d linkages;
        Eigen::Matrix4d by_angle;  ///< of the linkages: the torque is half of its product with the sources twice
    };

    /// Its entries are the weights of the tabulated gaps, at any gap.
    static Eigen::VectorXd weights_at(double widening);

    /// By tabulated gap, then by position.
    const std::vector<std::vector<Response>>& table() const { return table_; }

private:
    std::vector<std::vector<Response>> table_;
};

}  // namespace fluxfront
