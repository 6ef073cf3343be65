#include "models/topologies/axial_flux/sliced_field.hpp"

#include "core/field2d/reverse_field.hpp"

namespace fluxfront {
namespace {

Sweep::Settings slice_sweep(const Winding& winding, const Fidelity& fidelity) {
    const Symmetry symmetry = find_symmetry(winding);
    return {alias_free_positions(symmetry, fidelity.max_positions * symmetry.window_sixths), fidelity.tolerance};
}

void add_spectrum(double weight, const Spectrum& one, Spectrum& sum) {
    sum.resize(one.size());
    for (std::size_t order = 0; order < one.size(); ++order) {
        sum[order] += weight * one[order];
    }
}

}  // namespace

SlicedField::Slice::Slice(const AxialBody& body, const RadialSlice& ring, const Fidelity& fidelity)
    : machine(slice_section(body, ring.radius), slice_symmetry(body), fidelity.mesh),
      probe(machine, slice_sweep(body.winding, fidelity), SkewSlices(0, 0), {true, body.rotor.radial_segments}),
      weight(body.gaps() * ring.depth / body.length() / slice_repeats),
      area(2 * pi * ring.radius * ring.depth),
      magnet_volume(body.magnet_angle(ring.radius) * ring.radius * ring.depth) {}

SlicedField::SlicedField(const AxialBody& body, const std::vector<RadialSlice>& slices, const Fidelity& fidelity,
                         const EdgeFactors& factors)
    : factors_(factors), pole_pairs_(body.pole_pairs()) {
    for (const RadialSlice& ring : slices) {
        slices_.emplace_back(body, ring, fidelity);
    }
}

Excitation SlicedField::excitation_of(const FieldInput& input) const {
    return {{factors_.d * input.currents.d, factors_.q * input.currents.q}, factors_.remanence * input.remanence};
}

void SlicedField::solve(const FieldInput& input) {
    for (Slice& slice : slices_) {
        slice.solution = slice.probe.solve(excitation_of(input), slice.solution);
    }
    take_solution(input);
}

std::shared_ptr<const KeptField> SlicedField::keep() const {
    auto kept = std::make_shared<KeptField>();
    for (const Slice& slice : slices_) {
        kept->emplace_back(slice.solution.front());
    }
    return kept;
}

void SlicedField::solve_from(const FieldInput& input, const KeptFields& kept) {
    for (std::size_t i = 0; i < slices_.size(); ++i) {
        std::vector<std::span<const KeptSolution>> starts;
        for (const std::shared_ptr<const KeptField>& field : kept) {
            starts.push_back(std::span(*field).subspan(i, 1));
        }
        slices_[i].solution = slices_[i].probe.solve_from(excitation_of(input), starts);
    }
    take_solution(input);
}

void SlicedField::forget() {
    for (Slice& slice : slices_) {
        slice.solution.clear();
    }
}

void SlicedField::take_solution(const FieldInput& input) {
    input_ = input;
    flux_ = {};
    for (const Slice& slice : slices_) {
        const FieldProbe::Flux linked = slice.probe.flux(slice.solution);
        flux_.value += slice.weight * linked.value;
        flux_.by_d += slice.weight * linked.by_d;
        flux_.by_q += slice.weight * linked.by_q;
        flux_.by_remanence += slice.weight * linked.by_remanence;
    }
}

std::complex<double> SlicedField::flux_change(const FieldInput& change) {
    const auto [current, remanence, field] = excitation_of(change);
    return current.real() * flux_.by_d + current.imag() * flux_.by_q + remanence * flux_.by_remanence;
}

Spectrum SlicedField::flux_harmonics() const {
    Spectrum sum;
    for (const Slice& slice : slices_) {
        add_spectrum(slice.weight, slice.probe.flux_harmonics({slice.solution.front().potential}), sum);
    }
    return sum;
}

Spectrum SlicedField::torque_harmonics() const {
    Spectrum sum;
    for (const Slice& slice : slices_) {
        add_spectrum(slice.weight / slice_repeats, slice.probe.torque_harmonics(slice.solution), sum);
    }
    // The slices carry currents that the edge factors have scaled. This corrects the mean torque to the true currents.
    const auto torque_of = [&](std::complex<double> current) {
        return 1.5 * pole_pairs_ * std::imag(std::conj(flux()) * current);
    };
    sum[0] += torque_of({input_.currents.d, input_.currents.q}) - torque_of(excitation_of(input_).current);
    return sum;
}

LossTerms SlicedField::rotation_terms(const FieldInput& change) {
    const Excitation step = excitation_of(change);
    const Excitation last = excitation_of(input_);
    LossTerms terms;
    for (const Slice& slice : slices_) {
        terms.add(slice.weight, slice.probe.rotation_terms(slice.probe.fields_at(
                                    slice.solution, {last.current + step.current, last.remanence + step.remanence})));
    }
    return terms;
}

LossTerms SlicedField::ripple_terms(double leakage) {
    // A rotating flux vector is the sum of a pulsation on each axis. The inverse inductance matrix gives their
    // currents.
    const std::complex<double> by_d = flux_change({{1, 0}}) + leakage;
    const std::complex<double> by_q = flux_change({{0, 1}}) + std::complex(0.0, leakage);
    const double determinant = by_d.real() * by_q.imag() - by_q.real() * by_d.imag();
    LossTerms terms;
    for (const Currents& currents : {Currents{by_q.imag(), -by_d.imag()}, Currents{-by_q.real(), by_d.real()}}) {
        for (const Slice& slice : slices_) {
            terms.add(slice.weight, slice.probe.pulsation_terms(slice.solution.front(),
                                                                excitation_of({currents}).current / determinant));
        }
    }
    return terms;
}

std::vector<MagnetPiece> SlicedField::magnet_pieces() const {
    std::vector<MagnetPiece> pieces;
    for (const Slice& slice : slices_) {
        for (const auto& [share, fields] : reverse_fields(slice.machine, slice.solution.front())) {
            pieces.push_back({slice.magnet_volume * share, fields});
        }
    }
    return pieces;
}

double SlicedField::pull() const {
    double sum = 0;
    for (const Slice& slice : slices_) {
        const PressureSpectrum pressure = slice.probe.pressure(slice.solution, 0);
        sum += slice.area * pressure.waves[0][pressure.highest_time].real();
    }
    return sum;
}

std::optional<FieldPicture> SlicedField::picture() const {
    return picture_of(slices_.front().machine, slices_.front().solution.front());
}

}  // namespace fluxfront
