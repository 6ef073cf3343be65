#include "models/double_excitation/hybrid_probe.hpp"

#include <algorithm>

#include "core/field2d/sources.hpp"
#include "core/losses/eddy_factors.hpp"
#include "core/numerics/fourier.hpp"

namespace fluxfront {
namespace {

int batch_count(const HybridBody& body, const HybridFidelity& fidelity) {
    return fidelity.batches * body.section().winding.slots / (3 * body.section().winding.poles);
}

Lanes weighted_potential(const std::vector<WeightedNode>& weights, const BlockField& field) {
    Lanes sum{};
    for (const auto& [node, weight] : weights) {
        sum += weight * field.potential(node);
    }
    return sum;
}

void append_lanes(const Lanes& lanes, std::vector<double>& values) {
    for (int lane = 0; lane < lane_count; ++lane) {
        values.push_back(lanes[lane]);
    }
}

}  // namespace

HybridFidelity hybrid_fidelity(std::string_view name) {
    if (name == "fast") {
        return {{}, 1, 3e-3, {0, 0.2, 0.5, 1}, {0.45, 1}};
    }
    GridResolution grid{.tooth_columns = 3, .pole_columns = 5, .tip_rows = 3, .tooth_rows = 3};
    if (name == "standard") {
        return {grid, 1, 3e-3, {0, 0.2, 0.5, 1}, {0.45, 1}};
    }
    grid.tip_columns = 2;
    grid.opening_columns = 4;
    grid.yoke_rows = 2;
    grid.spoke_rows = 3;
    grid.hub_rows = 3;
    grid.stack_layers = 2;
    grid.far_layers = 4;
    return {grid, 1, 2e-3, {0, 0.12, 0.3, 0.6, 1}, {0.3, 0.6, 1}};
}

HybridProbe::HybridProbe(const HybridBody& body, const HybridFidelity& fidelity, bool end_fields)
    : body_(body),
      tolerance_(fidelity.tolerance),
      grid_(body, fidelity.grid, end_fields),
      stator_waves_(6 * lane_count * batch_count(body, fidelity), 1, 1, body.section().hysteresis),
      rotor_waves_(lane_count * batch_count(body, fidelity), 6, 6, body.section().hysteresis) {
    const int batches = batch_count(body, fidelity);
    const double step = pi / 3 / (lane_count * batches) / body.section().pole_pairs();
    for (int batch = 0; batch < batches; ++batch) {
        solvers_.emplace_back(grid_.network(), find_phase_a_axis(body.section().winding) +
                                                   step * (lane_count * batch + Lanes{0, 1, 2, 3, 4, 5, 6, 7}));
    }
}

Lanes HybridProbe::electrical_angles(std::size_t batch) const {
    return pi / 3 / positions() * (lane_count * batch + Lanes{0, 1, 2, 3, 4, 5, 6, 7});
}

SourceLanes HybridProbe::sources(const Excitation& excitation, std::size_t batch) const {
    const Lanes angles = electrical_angles(batch);
    SourceLanes values{};
    for (int phase = 0; phase < 3; ++phase) {
        for (int lane = 0; lane < lane_count; ++lane) {
            const Point turn = polar(1, angles[lane] - phase * 2 * pi / 3);
            values[phase][lane] = excitation.currents.d * turn.x - excitation.currents.q * turn.y;
        }
    }
    values[field_source] = all_lanes(excitation.currents.field);
    values[remanence_source] = all_lanes(excitation.remanence);
    return values;
}

HybridProbe::Field HybridProbe::solve(const Excitation& excitation) {
    Field field;
    for (BlockSolver& solver : solvers_) {
        field.push_back(solver.solve(sources(excitation, field.size()), tolerance_));
    }
    return field;
}

HybridProbe::Field HybridProbe::slope(const Excitation& change) {
    Field field;
    for (BlockSolver& solver : solvers_) {
        field.push_back(solver.slope(sources(change, field.size())));
    }
    return field;
}

int HybridProbe::factorizations() const {
    int sum = 0;
    for (const BlockSolver& solver : solvers_) {
        sum += solver.factorizations();
    }
    return sum;
}

std::complex<double> HybridProbe::flux(const Field& field) const {
    std::complex<double> sum;
    for (std::size_t batch = 0; batch < field.size(); ++batch) {
        const auto along = [&](const Currents& axis) {
            return lane_sum(lane_dot(sources({axis}, batch), field[batch].linkages));
        };
        sum += std::complex(along({1, 0}), along({0, 1}));
    }
    return 2.0 / 3 * copies() / positions() * sum;
}

Spectrum HybridProbe::flux_harmonics(const Field& field) const {
    std::vector<double> linked;
    for (int sixth = 0; sixth < 6; ++sixth) {  // A, -B, C, -A, B, -C
        for (const BlockField& batch : field) {
            append_lanes((sixth % 2 == 0 ? 1 : -1) * copies() * batch.linkages[sixth % 3], linked);
        }
    }
    return fourier_series(linked);
}

Spectrum HybridProbe::torque_harmonics(const Field& field) const {
    std::vector<double> torques;
    for (std::size_t batch = 0; batch < field.size(); ++batch) {
        append_lanes(copies() * solvers_[batch].torque(field[batch]), torques);
    }
    return fourier_series(torques);
}

double HybridProbe::steel_share(int block) const {
    return grid_.network().blocks()[block].corners.size() > most_corners / 2 ? 1 : body_.section().stacking_factor;
}

void HybridProbe::append_waveform(const Field& field, int block, int point, std::vector<Point>& waveform) const {
    const double in_steel = 1 / steel_share(block);
    for (const BlockField& batch : field) {
        const Lanes radial = in_steel * batch.flux_densities[block][2 * point];
        const Lanes tangential = in_steel * batch.flux_densities[block][2 * point + 1];
        for (int lane = 0; lane < lane_count; ++lane) {
            waveform.push_back({radial[lane], tangential[lane]});
        }
    }
}

/// Each spoke is a plate in its mean field.
void HybridProbe::add_spoke_terms(const Field& field, LossTerms& terms) const {
    const Magnet& magnet = body_.section().magnet;
    const double width = body_.spokes.width;
    const double per_volume = square(2 * pi * width * mu0 * magnet.recoil_permeability) / (24 * magnet.resistivity) *
                              block_end_factor(width, body_.section().stack_length);
    for (const int spoke : {0, 1}) {
        double volume = 0;
        std::vector<double> strengths;
        for (const BlockField& batch : field) {
            Lanes sum{};
            volume = 0;
            for (const HybridGrid::MagnetBlock& block : grid_.magnet_blocks()) {
                if (block.spoke == spoke) {
                    sum += block.volume * weighted_potential(block.field, batch);
                    volume += block.volume;
                }
            }
            append_lanes(sum / volume, strengths);
        }
        const Spectrum harmonics = fourier_series(strengths);
        for (int n = 1; n < std::ssize(harmonics); ++n) {
            const double loss = copies() * volume * per_volume * square(6 * n) * std::norm(harmonics[n]);
            terms[LossTerm::magnet_eddy] += loss;
            terms[LossTerm::magnet_eddy_moment] += square(6 * n) * loss;
        }
    }
}

LossTerms HybridProbe::rotation_terms(const Field& field) const {
    using enum LossTerm;
    std::vector<Point> waveform;
    const auto add_loss = [&](IronLoss& sum, std::span<const int> orbit, const Steel& steel,
                              const IronWaveforms& waves) {
        const double volume = copies() * static_cast<double>(orbit.size()) * grid_.network().blocks()[orbit[0]].volume;
        for (const int point : {0, 1}) {
            waveform.clear();
            for (const int block : orbit) {
                append_waveform(field, block, point, waveform);
            }
            sum.add(volume / 2 * steel_share(orbit[0]) * steel.density, waves.loss(steel.loss, waveform));
        }
    };
    IronLoss in_stator;
    for (const HybridGrid::Orbit& orbit : grid_.stator_orbits()) {
        add_loss(in_stator, orbit, *body_.section().stator_steel, stator_waves_);
    }
    IronLoss in_rotor;
    for (const int& block : grid_.pole_blocks()) {
        add_loss(in_rotor, {&block, 1}, *body_.section().rotor_steel, rotor_waves_);
    }
    LossTerms terms;
    terms[stator_hysteresis] = in_stator.hysteresis;
    terms[stator_eddy] = in_stator.eddy;
    terms[stator_excess] = in_stator.excess;
    terms[rotor_hysteresis] = in_rotor.hysteresis;
    terms[rotor_eddy] = in_rotor.eddy;
    terms[rotor_excess] = in_rotor.excess;
    add_spoke_terms(field, terms);
    return terms;
}

LossTerms HybridProbe::ripple_terms(const Field& by_d, const Field& by_q) const {
    const double leakage = body_.radial.body.end_winding.leakage;
    const std::array axes = {std::pair(&by_d, flux(by_d).real() + leakage),
                             std::pair(&by_q, flux(by_q).imag() + leakage)};
    const auto of_block = [&](int block, const Steel& steel) {
        double mean_square = 0;
        for (const auto& [field, inductance] : axes) {
            for (const BlockField& batch : *field) {
                mean_square += lane_sum(lane_dot(batch.flux_densities[block], batch.flux_densities[block])) /
                               (2 * positions() * square(inductance));
            }
        }
        return copies() * grid_.network().blocks()[block].volume * steel.density * steel.loss.eddy * mean_square /
               steel_share(block);
    };
    LossTerms terms;
    for (const HybridGrid::Orbit& orbit : grid_.stator_orbits()) {
        for (const int block : orbit) {
            terms[LossTerm::ripple_stator_eddy] += of_block(block, *body_.section().stator_steel);
        }
    }
    for (const int block : grid_.pole_blocks()) {
        terms[LossTerm::ripple_rotor_eddy] += of_block(block, *body_.section().rotor_steel);
    }
    return terms;
}

std::vector<double> HybridProbe::reverse_fields(const Field& field) const {
    std::vector<double> fields;
    for (const HybridGrid::MagnetBlock& block : grid_.magnet_blocks()) {
        std::vector<double> strengths;
        for (const BlockField& batch : field) {
            append_lanes(weighted_potential(block.field, batch), strengths);
        }
        fields.push_back(-std::ranges::min(strengths));
    }
    return fields;
}

}  // namespace fluxfront
