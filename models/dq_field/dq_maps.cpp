#include "models/dq_field/dq_maps.hpp"

#include <algorithm>

#include "core/numerics/hermite_grid.hpp"

namespace fluxfront {
namespace {

constexpr double mapped_temperature = zero_celsius + 80;  // of the magnets

// The lanes of two grids. The first has psi_d, psi_q and the torque's ripple before its terms.
constexpr int slot_field_lane = 3;
constexpr int first_pwm_lane = 4;
constexpr std::array pwm_terms = {LossTerm::ripple_stator_eddy, LossTerm::ripple_rotor_eddy,
                                  LossTerm::ripple_magnet_eddy, LossTerm::ripple_slot_field};
constexpr std::array rotation_loss_terms = {
    LossTerm::stator_hysteresis, LossTerm::stator_eddy,  LossTerm::stator_excess, LossTerm::rotor_hysteresis,
    LossTerm::rotor_eddy,        LossTerm::rotor_excess, LossTerm::magnet_eddy,   LossTerm::magnet_eddy_moment};
enum GridIndex { of_flux, of_losses };
using Readings = std::array<Lanes, 2>;

Readings read_field(DqField& field, const FieldInput& change) {
    const std::complex<double> flux = field.flux() + field.flux_change(change);
    const LossTerms terms = field.rotation_terms(change);
    Readings readings = {Lanes{flux.real(), flux.imag(), 0, terms[LossTerm::slot_field]}};
    for (std::size_t lane = 0; lane < rotation_loss_terms.size(); ++lane) {
        readings[of_losses][lane] = terms[rotation_loss_terms[lane]];
    }
    return readings;
}

/// One of the two grids, at one field current.
struct FieldLevel {
    HermiteGrid value;
    HermiteGrid by_field;
    HermiteGrid by_remanence;
};

class LevelSampler {
public:
    LevelSampler(DqField& field, const MachineLaws& laws, const std::vector<double>& currents, double field_range,
                 double remanence)
        : field_(field), laws_(laws), currents_(currents), field_range_(field_range), remanence_(remanence) {}

    /// Each solution is next to the last one, from level to level too.
    std::array<FieldLevel, 2> at(double field_current) {
        const std::size_t count = currents_.size();
        const Samples blank(count, std::vector<HermiteGrid::Sample>(count));
        samples_.fill({blank, blank, blank});
        for (std::size_t step = 0; step < count * count; ++step) {
            const std::size_t place = backwards_ ? count * count - 1 - step : step;
            const std::size_t i = place / count;
            sample(i, i % 2 == 0 ? place % count : count - 1 - place % count, field_current);
        }
        backwards_ = !backwards_;
        const auto level = [&](GridIndex grid, const Lanes& parity, const Lanes& slopes_known) {
            return FieldLevel{{currents_, samples_[grid][0], {parity, slopes_known}},
                              {currents_, samples_[grid][1], {parity}},
                              {currents_, samples_[grid][2], {parity}}};
        };
        return {level(of_flux, {1, -1, 1, 1, 1, 1, 1, 1}, {1, 1, 0, 1}), level(of_losses, all_lanes(1), all_lanes(1))};
    }

private:
    using Samples = std::vector<std::vector<HermiteGrid::Sample>>;

    void sample(std::size_t i, std::size_t j, double field_current) {
        field_.solve({{-currents_[i], currents_[j], field_current}, remanence_});
        Readings value = read_field(field_, {});
        constexpr double small = 1e-3;
        const double current_step = small * currents_.back();
        const double field_step = small * field_range_;
        const auto slope_along = [&](const FieldInput& change, double step) {
            const Readings there = read_field(field_, change);
            return Readings{(there[0] - value[0]) / step, (there[1] - value[1]) / step};
        };
        const Readings by_u = slope_along({{-current_step, 0}}, current_step);
        const Readings by_v = slope_along({{0, current_step}}, current_step);
        const Readings by_field = field_step > 0 ? slope_along({{0, 0, field_step}}, field_step) : Readings{};
        const Readings by_remanence = slope_along({{}, small * remanence_}, small * remanence_);
        value[of_flux][2] = peak_to_peak(field_.torque_harmonics());
        const LossTerms of_pwm = laws_.ripple ? field_.ripple_terms(laws_.end_winding_inductance) : LossTerms();
        for (std::size_t k = 0; k < pwm_terms.size(); ++k) {
            value[of_flux][first_pwm_lane + k] = of_pwm[pwm_terms[k]];
        }
        for (const GridIndex grid : {of_flux, of_losses}) {
            samples_[grid][0][i][j] = {value[grid], by_u[grid], by_v[grid]};
            samples_[grid][1][i][j].value = by_field[grid];
            samples_[grid][2][i][j].value = by_remanence[grid];
        }
    }

    DqField& field_;
    const MachineLaws& laws_;
    const std::vector<double>& currents_;
    double field_range_;
    double remanence_;
    bool backwards_ = false;
    std::array<std::array<Samples, 3>, 2> samples_;  // by grid, then as the members of FieldLevel
};

/// Cubic in all three currents, with true slopes, and linear in the remanence.
class DqMaps final : public Characteristics {
public:
    DqMaps(DqField& field, Magnet magnet, MachineLaws laws, const std::vector<double>& currents,
           std::vector<double> field_currents)
        : laws_(std::move(laws)), magnet_(std::move(magnet)), field_currents_(std::move(field_currents)) {
        const double remanence = magnet_.remanence_at(mapped_temperature);
        field.solve({{}, remanence});
        emf_per_flux_ = line_emf(field.flux_harmonics(), laws_.connection).peak / field.flux().real();
        LevelSampler sampler(field, laws_, currents, field_currents_.back(), remanence);
        for (const double field_current : field_currents_) {
            levels_.push_back(sampler.at(field_current));
        }
    }

    double max_field_current() const override { return field_currents_.back(); }

    FluxState flux(const Currents& currents, double magnet_temperature) const override {
        return flux_state(currents, flux_sample(blend_at(currents, magnet_temperature)));
    }

    Response respond(const OperatingPoint& point) const override {
        const Blend blend = blend_at(point.currents, point.temperatures.magnet);
        const HermiteGrid::Sample of_fluxes = flux_sample(blend);
        Lanes losses{};
        blend.visit(levels_, of_losses,
                    [&](const HermiteGrid& grid, double weight) { losses += weight * grid.value(blend.place); });
        LossTerms terms;
        for (std::size_t lane = 0; lane < rotation_loss_terms.size(); ++lane) {
            terms[rotation_loss_terms[lane]] = std::max(0.0, losses[lane]);
        }
        for (std::size_t k = 0; k < pwm_terms.size(); ++k) {
            terms[pwm_terms[k]] = std::max(0.0, of_fluxes.value[first_pwm_lane + k]);
        }
        terms[LossTerm::slot_field] = std::max(0.0, of_fluxes.value[slot_field_lane]);
        return laws_.respond(point, flux_state(point.currents, of_fluxes), terms);
    }

    double torque_ripple(const Currents& currents) const override {
        return std::max(0.0, flux_sample(blend_at(currents, mapped_temperature)).value[2]);
    }

    double peak_line_emf(double speed, double magnet_temperature) const override {
        return laws_.pole_pairs * speed * emf_per_flux_ * flux({}, magnet_temperature).flux_d;
    }

private:
    using Levels = std::vector<std::array<FieldLevel, 2>>;

    /// Where a point lies between two levels.
    struct Blend {
        HermiteGrid::Place place;
        std::size_t first = 0;
        double share = 0;
        double width = 0;
        double more_remanence = 0;

        void visit(const Levels& levels, GridIndex grid, const auto& add) const {
            const double rise = square(share) * (3 - 2 * share);
            const FieldLevel& low = levels[first][grid];
            add(low.value, 1 - rise);
            add(low.by_remanence, more_remanence * (1 - share));
            if (share > 0) {
                const FieldLevel& high = levels[first + 1][grid];
                add(high.value, rise);
                add(high.by_remanence, more_remanence * share);
                add(low.by_field, width * share * square(1 - share));
                add(high.by_field, -width * square(share) * (1 - share));
            }
        }
    };

    Blend blend_at(const Currents& currents, double magnet_temperature) const {
        Blend blend{
            .place = levels_.front()[of_flux].value.locate(-currents.d, currents.q),
            .more_remanence = magnet_.remanence_at(magnet_temperature) - magnet_.remanence_at(mapped_temperature)};
        if (field_currents_.size() > 1) {
            const auto next = std::upper_bound(field_currents_.begin() + 1, field_currents_.end() - 1, currents.field);
            blend.first = next - field_currents_.begin() - 1;
            blend.width = *next - *(next - 1);
            blend.share = std::clamp((currents.field - *(next - 1)) / blend.width, 0.0, 1.0);
        }
        return blend;
    }

    HermiteGrid::Sample flux_sample(const Blend& blend) const {
        HermiteGrid::Sample sum;
        blend.visit(levels_, of_flux, [&](const HermiteGrid& grid, double weight) {
            const HermiteGrid::Sample one = grid.sample(blend.place);
            sum = {sum.value + weight * one.value, sum.by_u + weight * one.by_u, sum.by_v + weight * one.by_v};
        });
        return sum;
    }

    FluxState flux_state(const Currents& currents, const HermiteGrid::Sample& sample) const {
        const auto& [value, by_u, by_v] = sample;
        return laws_.flux_state(currents, {{value[0], value[1]}, {-by_u[0], -by_u[1]}, {by_v[0], by_v[1]}});
    }

    MachineLaws laws_;
    Magnet magnet_;
    std::vector<double> field_currents_;
    Levels levels_;
    double emf_per_flux_ = 0;  // the peak between two lines at no load, harmonics included
};

}  // namespace

std::unique_ptr<Characteristics> map_dq_field(DqField& field, const Magnet& magnet, MachineLaws laws,
                                              const std::vector<double>& currents, std::vector<double> field_currents) {
    return std::make_unique<DqMaps>(field, magnet, std::move(laws), currents, std::move(field_currents));
}

}  // namespace fluxfront
