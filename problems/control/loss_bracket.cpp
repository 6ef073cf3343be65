#include "problems/control/loss_bracket.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront {
namespace {

constexpr double golden_share = 0.382;
constexpr double growth = 2.5;  // of steps that keep gaining

/// Between a best sample on a limit and the worse one beside it.
std::optional<double> look_inward(const LossSample& best, const LossSample& other, double probe) {
    const double gap = other.d - best.d;
    if (std::abs(gap) <= probe / 3) {
        return std::nullopt;
    }
    return best.d + std::copysign(probe / 4, gap);
}

std::optional<double> look_between(const LossSample& below, const LossSample& best, const LossSample& above,
                                   double probe) {
    constexpr double worthwhile_gain = 2e-5;  // of the loss
    constexpr double trusted_rise = 0.01;     // of the loss; beyond it the curve may be far from a parabola
    const double falling = (best.loss - below.loss) / (best.d - below.d);
    const double rising = (above.loss - best.loss) / (above.d - best.d);
    const double bend = (rising - falling) / (above.d - below.d);
    const double step = bend > 0 ? (below.d - best.d - falling / bend) / 2 : 0;
    const bool gains = bend * step * step > worthwhile_gain * best.loss;
    const LossSample& steeper = below.loss > above.loss ? below : above;
    const double gap = steeper.d - best.d;
    const bool trusted = steeper.loss <= (1 + trusted_rise) * best.loss;
    if (gains && (trusted || std::abs(step) > probe)) {
        return best.d + step;
    }
    if (!trusted) {
        // Close in from the steep side: at once if the parabola is near its lowest here, else by growing steps.
        const double other_gap = above.d - below.d - std::abs(gap);
        const double stride = gains ? std::max(probe, growth * other_gap) : probe;
        return best.d + std::copysign(std::min(stride, golden_share * std::abs(gap)), gap);
    }
    const double widest = above.d - best.d > best.d - below.d ? above.d - best.d : below.d - best.d;
    if (std::abs(widest) > 4 * probe) {
        return best.d + std::copysign(probe, widest);
    }
    return std::nullopt;
}

}  // namespace

std::optional<double> LossBracket::next(double probe) const {
    if (!below_) {
        return best_.d - std::max(probe, above_ ? growth * (above_->d - best_.d) : 0);
    }
    if (!above_) {
        return best_.d + std::max(probe, growth * (best_.d - below_->d));
    }
    if (below_->d == best_.d || above_->d == best_.d) {
        return look_inward(best_, below_->d == best_.d ? *above_ : *below_, probe);
    }
    return look_between(*below_, best_, *above_, probe);
}

bool LossBracket::add(double asked, const LossSample& sample, bool at_limit) {
    std::optional<LossSample>& ahead = asked < best_.d ? below_ : above_;
    std::optional<LossSample>& behind = asked < best_.d ? above_ : below_;
    if (sample.d == best_.d) {
        ahead = best_;
        return false;
    }
    const bool better = sample.loss < best_.loss;
    if (better) {
        behind = best_;
        best_ = sample;
    }
    if (!better || at_limit) {
        ahead = sample;
    }
    return better;
}

}  // namespace fluxfront
