#include "models/field/section_field.hpp"

#include <algorithm>
#include <utility>

#include "core/field2d/reverse_field.hpp"

namespace fluxfront {

SectionField::SectionField(const MachineSection& section, const Symmetry& symmetry, const MeshDensity& density,
                           const Sweep::Settings& settings, SkewSlices skew, const EddyEnds& ends)
    : machine_(section, symmetry, density), probe_(machine_, settings, std::move(skew), ends) {}

void SectionField::solve(const FieldInput& input) {
    const Excitation excitation{{input.currents.d, input.currents.q}, input.remanence};
    // No load is far from most solutions. Starting anew also keeps the maps free of what was solved before them.
    if (excitation.current == 0.0 && excitation_.current != 0.0) {
        solution_.clear();
    }
    solution_ = probe_.solve(excitation, solution_);
    excitation_ = excitation;
    flux_ = probe_.flux(solution_);
}

std::complex<double> SectionField::flux_change(const FieldInput& change) {
    return change.currents.d * flux_.by_d + change.currents.q * flux_.by_q + change.remanence * flux_.by_remanence;
}

Spectrum SectionField::flux_harmonics() const {
    return probe_.flux_harmonics(probe_.fields_at(solution_, excitation_));
}

LossTerms SectionField::rotation_terms(const FieldInput& change) {
    return probe_.rotation_terms(
        probe_.fields_at(solution_, {excitation_.current + std::complex(change.currents.d, change.currents.q),
                                     excitation_.remanence + change.remanence}));
}

std::vector<MagnetPiece> SectionField::magnet_pieces() const {
    std::vector<MagnetPiece> pieces;
    for (const SweepSolution& slice : solution_) {
        std::ranges::copy(reverse_fields(machine_, slice), std::back_inserter(pieces));
    }
    return pieces;
}

}  // namespace fluxfront
