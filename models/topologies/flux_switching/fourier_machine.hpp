#pragma once

#include "core/salient_gap/subdomain_gap.hpp"
#include "core/salient_gap/toothed_face.hpp"
#include "models/solvers/network_field.hpp"
#include "models/topologies/flux_switching/switching_shape.hpp"

namespace fluxfront {

/// A subdomain (Fourier) model of one sector and half of the stack, with ideal iron, tabulated over rotor positions and
/// air gaps. It is linear in its sources: the three phases' currents, and the remanence.
class FourierMachine {
public:
    static constexpr double widest = 4;  ///< the widest gap, over the true one

    FourierMachine(const SwitchingShape& shape, const MachineSection& section, const SalientGap& gap,
                   const std::vector<double>& rotor_angles);

    /// The response at one rotor position, with a column for each source.
    struct Response {
        Eigen::Matrix4d linkages;
        Eigen::Matrix4d by_angle;  ///< the linkages' derivative; with sources x, the torque is x' by_angle x / 2
    };

    /// The weights that interpolate between the tabulated gaps, for a gap that is `widening` times the true one.
    static Eigen::VectorXd weights_at(double widening);

    /// By tabulated gap, then by position.
    const std::vector<std::vector<Response>>& table() const { return table_; }

private:
    std::vector<std::vector<Response>> table_;
};

/// After Ilhan: a Fourier model with ideal iron gives flux and torque, and a wider gap stands for saturation. A
/// golden-section search finds the gap at which its phases link most nearly what those of a nonlinear network do.
/// Losses and the magnets' field are the network's, which has a batch of positions for each sixth of a period.
std::unique_ptr<FieldSolver> tuned_fourier_field(const SwitchingShape& shape, const MachineSection& section,
                                                 const SalientGap& gap, std::unique_ptr<NetworkField> network);

}  // namespace fluxfront
