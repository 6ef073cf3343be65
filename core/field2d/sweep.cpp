#include "core/field2d/sweep.hpp"

#include <algorithm>

#include "core/numerics/fourier.hpp"

namespace fluxfront {

MeshedMachine::MeshedMachine(const MachineSection& machine_section, const Symmetry& symmetry,
                             const MeshDensity& density)
    : section(machine_section),
      mesh(mesh_sector(section, symmetry, density)),
      sources(assemble_sources(section, mesh)),
      gap(section, mesh, sources.phase_a_axis),
      solver(section, mesh, gap) {}

SweptField SweepSolution::extrapolated(const Excitation& to) const {
    const std::complex<double> current = to.current - excitation.current;
    const double remanence = to.remanence - excitation.remanence;
    SweptField field = potential;
    for (std::size_t i = 0; i < field.size(); ++i) {
        field[i] += current.real() * by_d[i] + current.imag() * by_q[i] + remanence * by_remanence[i];
    }
    for (std::size_t i = 0; i < by_field.size(); ++i) {
        field[i] += (to.field - excitation.field) * by_field[i];
    }
    return field;
}

Sweep::Sweep(MeshedMachine& machine, const Settings& settings)
    : machine_(machine), settings_(settings), batches_(batches_of(settings.positions)) {
    for (int first = 0; Batch & batch : batches_) {
        for (int lane = 0; lane < lane_count; ++lane) {
            const double angle = electrical_angle(std::min(first + lane, positions() - 1));
            batch.rotor_angle[lane] = machine.sources.phase_a_axis + angle / machine.section.pole_pairs();
            for (int phase = 0; phase < 3; ++phase) {
                batch.d_currents[phase][lane] = std::cos(angle - phase * 2 * pi / 3);
                batch.q_currents[phase][lane] = -std::sin(angle - phase * 2 * pi / 3);
            }
        }
        batch.coupling = machine.gap.coupling(batch.rotor_angle);
        first += lane_count;
    }
}

double Sweep::electrical_angle(int position) const {
    return machine_.mesh.symmetry.window_sixths * (pi / 3) * position / positions();
}

void Sweep::fill_sources(const Batch& batch, const Excitation& excitation, double zero_sequence,
                         std::span<Lanes> sources) const {
    std::array<Lanes, 3> currents;
    for (int phase = 0; phase < 3; ++phase) {
        currents[phase] = excitation.current.real() * batch.d_currents[phase] +
                          excitation.current.imag() * batch.q_currents[phase] + zero_sequence;
    }
    const Sources& unit = machine_.sources;
    for (std::size_t i = 0; i < sources.size(); ++i) {
        sources[i] = excitation.remanence * unit.magnets[i] + excitation.field * unit.field[i] +
                     currents[0] * unit.phases[0][i] + currents[1] * unit.phases[1][i] +
                     currents[2] * unit.phases[2][i];
    }
}

SweepSolution Sweep::solve(const Excitation& excitation, const SweepSolution& near) {
    const std::size_t unknowns = machine_.mesh.unknowns;
    SweepSolution solution{excitation, near.extrapolated(excitation)};
    SweptField origin = near.potential;
    std::vector<Lanes> sources(unknowns);
    for (std::size_t index = 0; index < batches_.size(); ++index) {
        const Batch& batch = batches_[index];
        const auto part_of = [&](SweptField& field) {
            field.resize(batches_.size() * unknowns);
            return std::span(field).subspan(index * unknowns, unknowns);
        };
        const auto differentiate = [&](SweptField& field, const Excitation& change, double zero_sequence) {
            fill_sources(batch, change, zero_sequence, part_of(field));
            machine_.solver.solve_tangent(part_of(field));
        };
        fill_sources(batch, excitation, 0, sources);
        const FieldCase field_case{batch.coupling, sources};
        machine_.solver.solve(field_case, part_of(origin), part_of(solution.potential), settings_.tolerance);
        differentiate(solution.by_d, {{1, 0}, 0}, 0);
        differentiate(solution.by_q, {{0, 1}, 0}, 0);
        if (machine_.section.has_magnets()) {
            differentiate(solution.by_remanence, {{0, 0}, 1}, 0);
        } else {
            part_of(solution.by_remanence);
        }
        if (machine_.section.has_field_winding()) {
            differentiate(solution.by_field, {.field = 1}, 0);
        }
        if (settings_.zero_sequence) {
            differentiate(solution.by_zero_sequence, {}, 1);
        }
    }
    return solution;
}

std::vector<Sweep::Linkage> Sweep::linkages(const SweptField& field) const {
    const int unknowns = machine_.mesh.unknowns;
    std::vector<Linkage> all;
    for (const Lanes* potential = field.data(); const Batch& batch : batches_) {
        std::array<Lanes, 3> linked{};
        for (int i = 0; i < unknowns; ++i, ++potential) {
            for (int phase = 0; phase < 3; ++phase) {
                linked[phase] += machine_.sources.phases[phase][i] * *potential;
            }
        }
        const double scale = machine_.total_length() / 3;
        const Lanes d = 2 * scale * lane_dot(linked, batch.d_currents);
        const Lanes q = 2 * scale * lane_dot(linked, batch.q_currents);
        const Lanes zero = scale * (linked[0] + linked[1] + linked[2]);
        for (int lane = 0; lane < lane_count; ++lane) {
            all.push_back({{d[lane], q[lane]}, zero[lane]});
        }
    }
    all.resize(positions());
    return all;
}

std::vector<std::complex<double>> Sweep::flux_harmonics(const SweptField& field) const {
    // From one window to the next the dq flux repeats, and the zero-sequence flux reverses with each sixth.
    const std::vector<Linkage> window = linkages(field);
    std::vector<double> period(positions() * 6 / machine_.mesh.symmetry.window_sixths);
    for (int i = 0; i < static_cast<int>(period.size()); ++i) {
        const Linkage& linkage = window[i % positions()];
        period[i] = std::real(linkage.dq * std::polar(1.0, electrical_angle(i))) +
                    (i / positions() * machine_.mesh.symmetry.window_sixths % 2 == 0 ? linkage.zero : -linkage.zero);
    }
    return fourier_series(period);
}

std::complex<double> Sweep::mean_flux(const SweptField& field) const {
    std::complex<double> sum;
    for (const Linkage& linkage : linkages(field)) {
        sum += linkage.dq;
    }
    return sum / static_cast<double>(positions());
}

double Sweep::mean_field_flux(const SweptField& field) const {
    const std::vector<double>& turns = machine_.sources.field;
    double sum = 0;
    for (int position = 0; position < positions(); ++position) {
        const Lanes* potential = &field[position / lane_count * turns.size()];
        for (std::size_t i = 0; i < turns.size(); ++i) {
            sum += turns[i] * potential[i][position % lane_count];
        }
    }
    return machine_.total_length() * sum / positions();
}

double Sweep::mean_zero_sequence_flux(const SweptField& field) const {
    double sum = 0;
    for (const Linkage& linkage : linkages(field)) {
        sum += linkage.zero;
    }
    return sum / positions();
}

std::vector<double> Sweep::torques(const SweptField& field) const {
    const std::size_t unknowns = machine_.mesh.unknowns;
    std::vector<double> all;
    for (std::size_t index = 0; index < batches_.size(); ++index) {
        const Lanes torque =
            machine_.gap.torque(batches_[index].rotor_angle, std::span(field).subspan(index * unknowns, unknowns));
        for (int lane = 0; lane < lane_count; ++lane) {
            all.push_back(machine_.total_length() * torque[lane]);
        }
    }
    all.resize(positions());
    return all;
}

std::vector<GapField> Sweep::gap_fields(const SweptField& field) const {
    const std::size_t unknowns = machine_.mesh.unknowns;
    std::vector<GapField> all;
    for (std::size_t index = 0; index < batches_.size(); ++index) {
        std::ranges::move(machine_.gap.middle_field(batches_[index].rotor_angle,
                                                    std::span(field).subspan(index * unknowns, unknowns)),
                          std::back_inserter(all));
    }
    all.resize(positions());
    return all;
}

}  // namespace fluxfront
