#include "models/field/field_maps.hpp"

#include <algorithm>
#include <utility>

#include "core/numerics/hermite_grid.hpp"
#include "models/field/waveforms.hpp"

namespace fluxfront {
namespace {

constexpr double map_magnet_temperature = zero_celsius + 80;  // K: the middle of the usual range
constexpr int term_batches = batches_of(loss_term_count);
constexpr int remanence_powers = 3;  // a loss is quadratic in the field

/// The lanes of the flux grid.
enum FluxLane {
    flux_d,
    flux_q,
    flux_d_by_remanence,
    flux_q_by_remanence,
    flux_d_by_square,
    flux_q_by_square,
    ripple_amplitude
};

using SampleGrid = std::vector<std::vector<HermiteGrid::Sample>>;

/// The peak no-load line EMF at 1 rad/s (electrical), against the remanence. Saturation reshapes its waveform too much
/// to extrapolate it to cold magnets, where it matters, so those get a solution of their own.
class EmfCurve {
public:
    EmfCurve() = default;
    EmfCurve(FieldProbe& probe, const FieldProbe::Solution& warm, const Magnet& magnet, Connection connection)
        : warm_(magnet.remanence_at(map_magnet_temperature)), cold_(magnet.remanence_at(zero_celsius - 20)) {
        const auto peak_at = [&](const FieldProbe::Solution& near, double remanence) {
            return line_emf(probe.flux_harmonics(probe.fields_at(near, {{}, remanence})), connection).peak;
        };
        const FieldProbe::Solution cold = probe.solve({{}, cold_}, warm);
        const double middle = (warm_ + cold_) / 2;
        peaks_ = {peak_at(warm, warm_), (peak_at(warm, middle) + peak_at(cold, middle)) / 2, peak_at(cold, cold_)};
    }

    double at(double remanence) const {
        const double steps = cold_ == warm_ ? 0 : 2 * (remanence - warm_) / (cold_ - warm_);
        return steps < 1 ? std::lerp(peaks_[0], peaks_[1], steps) : std::lerp(peaks_[1], peaks_[2], steps - 1);
    }

private:
    double warm_ = 0;
    double cold_ = 0;
    std::array<double, 3> peaks_{};
};

/// Reads the grids' samples from field solutions. The grids' u is -id, and their v is iq.
class MapSampler {
public:
    MapSampler(FieldProbe& probe, const MachineLaws& laws, const Magnet& magnet, const std::vector<double>& currents)
        : probe_(probe),
          laws_(laws),
          remanence_(magnet.remanence_at(map_magnet_temperature)),
          small_current_(1e-5 * currents.back()) {
        const std::size_t size = currents.size();
        flux.assign(size, std::vector<HermiteGrid::Sample>(size));
        for (auto& powers : terms) {
            powers.fill(flux);
        }
        // Steps of id change the saturation least, so most steps are those.
        FieldProbe::Solution row_start;
        for (std::size_t j = 0; j < size; ++j) {
            FieldProbe::Solution solution;
            for (std::size_t i = 0; i < size; ++i) {
                const Excitation excitation{{-currents[i], currents[j]}, remanence_};
                solution = probe.solve(excitation, i == 0 ? row_start : solution);
                if (i == 0) {
                    row_start = solution;
                }
                if (i == 0 && j == 0 && remanence_ > 0) {
                    emf = EmfCurve(probe, solution, magnet, laws.connection);
                }
                sample_flux(solution, flux[i][j]);
                sample_terms(solution, excitation, i, j);
            }
        }
    }

    SampleGrid flux;
    std::array<std::array<SampleGrid, remanence_powers>, term_batches> terms;
    EmfCurve emf;

private:
    double remanence_step() const { return map_remanence_range * remanence_; }

    void sample_flux(const FieldProbe::Solution& solution, HermiteGrid::Sample& sample) const {
        const FieldProbe::Flux linked = probe_.flux(solution);
        sample.value = Lanes{linked.value.real(),
                             linked.value.imag(),
                             linked.by_remanence.real(),
                             linked.by_remanence.imag(),
                             linked.by_remanence_squared.real(),
                             linked.by_remanence_squared.imag(),
                             peak_to_peak(probe_.torque_harmonics(solution))};
        sample.by_u = -Lanes{linked.by_d.real(), linked.by_d.imag()};
        sample.by_v = Lanes{linked.by_q.real(), linked.by_q.imag()};
    }

    void sample_terms(const FieldProbe::Solution& solution, const Excitation& at, std::size_t i, std::size_t j) {
        const LossTerms incremental =
            probe_.incremental_terms(solution, laws_.end_winding_inductance, laws_.ripple.has_value());
        const auto terms_near = [&](std::complex<double> current, double remanence) {
            LossTerms near =
                probe_.rotation_terms(probe_.fields_at(solution, {at.current + current, at.remanence + remanence}));
            near.add(1, incremental);
            return near;
        };
        const double step = remanence_step();
        const LossTerms centre = terms_near({}, 0);
        const LossTerms less_d = terms_near(-small_current_, 0);
        const LossTerms more_q = terms_near({0, small_current_}, 0);
        const LossTerms colder = step > 0 ? terms_near({}, step) : centre;
        const LossTerms hotter = step > 0 ? terms_near({}, -step) : centre;
        for (std::size_t term = 0; term < loss_term_count; ++term) {
            auto& powers = terms[term / lane_count];
            const std::size_t lane = term % lane_count;
            const double value = centre.values[term];
            powers[0][i][j].value[lane] = value;
            powers[0][i][j].by_u[lane] = (less_d.values[term] - value) / small_current_;
            powers[0][i][j].by_v[lane] = (more_q.values[term] - value) / small_current_;
            if (step > 0) {
                powers[1][i][j].value[lane] = (colder.values[term] - hotter.values[term]) / (2 * step);
                powers[2][i][j].value[lane] =
                    (colder.values[term] + hotter.values[term] - 2 * value) / (2 * step * step);
            }
        }
    }

    FieldProbe& probe_;
    const MachineLaws& laws_;
    double remanence_;
    double small_current_;
};

class FieldMaps final : public Characteristics {
public:
    FieldMaps(FieldProbe& probe, MachineLaws laws, Magnet magnet, const std::vector<double>& currents)
        : laws_(std::move(laws)), magnet_(std::move(magnet)), remanence_(magnet_.remanence_at(map_magnet_temperature)) {
        const MapSampler samples(probe, laws_, magnet_, currents);
        emf_ = samples.emf;
        flux_ = HermiteGrid(currents, samples.flux, {Lanes{1, -1, 1, -1, 1, -1, 1}, Lanes{1, 1}});
        for (int batch = 0; batch < term_batches; ++batch) {
            Lanes from_field{};
            for (int lane = 0; lane < lane_count; ++lane) {
                from_field[lane] = batch * lane_count + lane < static_cast<int>(LossTerm::zero_sequence_inductance);
            }
            for (int power = 0; power < remanence_powers; ++power) {
                terms_[batch][power] = HermiteGrid(currents, samples.terms[batch][power],
                                                   {.slopes_known = power == 0 ? from_field : Lanes{}});
            }
        }
    }

    FluxState flux(const Currents& currents, double magnet_temperature) const override {
        return flux_at(place_of(currents), currents, remanence_change(magnet_temperature));
    }

    Response respond(const OperatingPoint& point) const override {
        const HermiteGrid::Place place = place_of(point.currents);
        const double change = remanence_change(point.temperatures.magnet);
        LossTerms terms;
        for (int batch = 0; batch < term_batches; ++batch) {
            const auto& powers = terms_[batch];
            const Lanes values =
                powers[0].value(place) + change * (powers[1].value(place) + change * powers[2].value(place));
            for (int lane = 0; lane < lane_count; ++lane) {
                terms.values[batch * lane_count + lane] = std::max(0.0, values[lane]);
            }
        }
        return laws_.respond(point, flux_at(place, point.currents, change), terms);
    }

    double torque_ripple(const Currents& currents) const override {
        return std::max(0.0, flux_.value(place_of(currents))[ripple_amplitude]);
    }

    double peak_line_emf(double speed, double magnet_temperature) const override {
        return laws_.pole_pairs * speed * emf_.at(magnet_.remanence_at(magnet_temperature));
    }

private:
    HermiteGrid::Place place_of(const Currents& currents) const { return flux_.locate(-currents.d, currents.q); }
    double remanence_change(double temperature) const { return magnet_.remanence_at(temperature) - remanence_; }

    FluxState flux_at(const HermiteGrid::Place& place, const Currents& currents, double remanence_change) const {
        const HermiteGrid::Sample sample = flux_.sample(place);
        const auto dq = [&](Lanes lanes) {
            return std::complex(lanes[flux_d] + remanence_change * (lanes[flux_d_by_remanence] +
                                                                    remanence_change * lanes[flux_d_by_square]),
                                lanes[flux_q] + remanence_change * (lanes[flux_q_by_remanence] +
                                                                    remanence_change * lanes[flux_q_by_square]));
        };
        return laws_.flux_state(currents, {dq(sample.value), -dq(sample.by_u), dq(sample.by_v)});
    }

    MachineLaws laws_;
    Magnet magnet_;
    double remanence_;
    EmfCurve emf_;
    HermiteGrid flux_;
    std::array<std::array<HermiteGrid, remanence_powers>, term_batches> terms_;
};

}  // namespace

std::unique_ptr<Characteristics> map_characteristics(FieldProbe& probe, const MachineLaws& laws, const Magnet& magnet,
                                                     const std::vector<double>& currents) {
    return std::make_unique<FieldMaps>(probe, laws, magnet, currents);
}

}  // namespace fluxfront
