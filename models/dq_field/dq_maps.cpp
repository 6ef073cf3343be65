#include "models/dq_field/dq_maps.hpp"

#include <algorithm>
#include <atomic>
#include <limits>
#include <map>
#include <mutex>
#include <optional>
#include <utility>

namespace fluxfront {
namespace {

// Both are shares of the remanence at the usual temperature. For NdFeB they are about 95 and 40 K.
constexpr double level_step = 0.125;
constexpr double level_reach = 0.054;  // within which a level answers alone; further out, it blends into the next
constexpr int levels_each_way = 7;
// K. Beyond it a design is running away, and only needs its rank among others that do.
constexpr double hottest_refined = zero_celsius + 250;

/// A level for each step of the remanence, solved when it is first needed. An answer depends only on the levels next to
/// it, and not on which others have been solved.
class DqMaps final : public Characteristics {
public:
    DqMaps(std::shared_ptr<DqField> field, Magnet magnet, MachineLaws laws, MapAxes axes)
        : field_(std::move(field)),
          magnet_(std::move(magnet)),
          laws_(std::move(laws)),
          axes_(std::move(axes)),
          usual_remanence_(magnet_.remanence_at(usual_magnet_temperature)) {}

    double max_field_current() const override { return axes_.field.back(); }

    FluxState flux(const Currents& currents, double magnet_temperature) const override {
        return interpolate(currents, magnet_temperature, nullptr);
    }

    Response respond(const OperatingPoint& point) const override {
        LossTerms terms;
        const FluxState state = interpolate(point.currents, point.temperatures.magnet, &terms);
        return laws_.respond(point, state, terms);
    }

    double torque_ripple(const Currents& currents) const override {
        constexpr double cogging_temperature = zero_celsius + 80;
        const bool idle = currents.d == 0 && currents.q == 0 && currents.field == 0;
        return idle ? without_load(cogging_temperature).cogging : level(0).torque_ripple(currents);
    }

    double peak_line_emf(double speed, double magnet_temperature) const override {
        return laws_.pole_pairs * speed * without_load(magnet_temperature).peak_emf;
    }

private:
    struct LazyLevel {
        std::optional<MapLevel> level;
        std::atomic<bool> solved = false;
    };
    struct NoLoad {
        double peak_emf = 0;  ///< V between two lines at 1 rad/s (electrical)
        double cogging = 0;   ///< N m, peak to peak
    };

    /// Saturation reshapes the waveforms, so each temperature has a solution of its own.
    NoLoad without_load(double magnet_temperature) const {
        const double remanence = magnet_.remanence_at(magnet_temperature);
        const std::scoped_lock lock(solving_);
        if (!no_load_.contains(remanence)) {
            field_->solve({{}, remanence});
            no_load_[remanence] = {line_emf(field_->flux_harmonics(), laws_.connection).peak,
                                   peak_to_peak(field_->torque_harmonics())};
        }
        return no_load_.at(remanence);
    }

    FluxState interpolate(const Currents& currents, double magnet_temperature, LossTerms* terms) const {
        const double remanence = magnet_.remanence_at(magnet_temperature);
        const double change = usual_remanence_ > 0 ? remanence / usual_remanence_ - 1 : 0;
        const double steps = std::fmin(std::fmax(change / level_step, -levels_each_way), levels_each_way);
        const int lower = static_cast<int>(std::floor(steps));
        const double past_reach =
            std::clamp(((steps - lower) * level_step - level_reach) / (level_step - 2 * level_reach), 0.0, 1.0);
        const double upper_weight = square(past_reach) * (3 - 2 * past_reach);
        StackFlux stack;
        if (upper_weight < 1) {
            level(lower).add(1 - upper_weight, currents, remanence, stack, terms);
        }
        if (upper_weight > 0) {
            level(lower + 1).add(upper_weight, currents, remanence, stack, terms);
        }
        return laws_.flux_state(currents, stack);
    }

    const MapLevel& level(int steps) const {
        LazyLevel& slot = levels_[steps + levels_each_way];
        if (!slot.solved.load(std::memory_order_acquire)) {
            const std::scoped_lock lock(solving_);
            if (!slot.level) {
                const double remanence = usual_remanence_ * (1 + steps * level_step);
                MapAxes axes = axes_;
                if (remanence < magnet_.remanence_at(hottest_refined) && steps < -1) {
                    axes.tolerance = std::numeric_limits<double>::infinity();
                }
                slot.level.emplace(*field_, laws_, axes, remanence);
                slot.solved.store(true, std::memory_order_release);
            }
        }
        return *slot.level;
    }

    std::shared_ptr<DqField> field_;
    Magnet magnet_;
    MachineLaws laws_;
    MapAxes axes_;
    double usual_remanence_;
    mutable std::mutex solving_;
    mutable std::array<LazyLevel, 2 * levels_each_way + 1> levels_;
    mutable std::map<double, NoLoad> no_load_ = {{0, {}}};  ///< by remanence
};

}  // namespace

std::unique_ptr<Characteristics> map_dq_field(std::shared_ptr<DqField> field, const Magnet& magnet, MachineLaws laws,
                                              MapAxes axes) {
    return std::make_unique<DqMaps>(std::move(field), magnet, std::move(laws), std::move(axes));
}

}  // namespace fluxfront
