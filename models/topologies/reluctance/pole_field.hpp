#pragma once

#include "models/electromagnetics/field_solver.hpp"
#include "models/topologies/reluctance/pole_network.hpp"

namespace fluxfront {

/// A network of lumped poles.
class PoleField final : public FieldSolver {
public:
    PoleField(RadialBody body, const std::vector<LumpedPole>& poles, bool saturates, int positions);

    void solve(const FieldInput& input) override;
    std::complex<double> flux() const override { return solution_.flux.value; }
    std::complex<double> flux_change(const FieldInput& change) override;
    Spectrum flux_harmonics() const override { return network_.flux_harmonics(solution_); }
    Spectrum torque_harmonics() const override { return fourier_series(solution_.torques); }
    LossTerms rotation_terms(const FieldInput& change) override;

private:
    RadialBody body_;
    PoleNetwork network_;
    PoleNetwork::Solution solution_;
};

}  // namespace fluxfront
