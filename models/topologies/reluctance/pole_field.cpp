#include "models/topologies/reluctance/pole_field.hpp"

#include <utility>

namespace fluxfront {

PoleField::PoleField(RadialBody body, const std::vector<LumpedPole>& poles, bool saturates, int positions)
    : body_(std::move(body)), network_(body_, poles, saturates, positions) {}

void PoleField::solve(const FieldInput& input) {
    solution_ = network_.solve({input.currents.d, input.currents.q});
}

std::complex<double> PoleField::flux_change(const FieldInput& change) {
    return change.currents.d * solution_.flux.by_d + change.currents.q * solution_.flux.by_q;
}

LossTerms PoleField::rotation_terms(const FieldInput& change) {
    return network_.loss_terms(solution_, {change.currents.d, change.currents.q});
}

}  // namespace fluxfront
