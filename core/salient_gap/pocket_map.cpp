#include <algorithm>
#include <complex>
#include <numeric>

#include "core/constants.hpp"
#include "core/errors.hpp"
#include "core/salient_gap/pocket_permeances.hpp"

namespace fluxfront {
namespace {

/// The length of a side of the pocket, up to each of some places on the strip.
struct MappedSide {
    std::vector<double> places;
    std::vector<double> lengths;

    double place_at(double length) const {
        const auto next = std::upper_bound(lengths.begin() + 1, lengths.end() - 1, length) - lengths.begin();
        const double step = lengths[next] - lengths[next - 1];
        return step > 0 ? std::lerp(places[next - 1], places[next], (length - lengths[next - 1]) / step) : places[next];
    }
};

/// The strip 0 < Im t < 1 has the middle of the gap below, and the iron above, with the corners of the pocket's bottom
/// at +-a and of its mouth at +-b. Then dw/dt = h ((cosh(pi t) + cosh(pi b)) / (cosh(pi t) + cosh(pi a)))^turn.
class StripMap {
public:
    explicit StripMap(const Pocket& pocket) : half_gap_(pocket.half_gap()) {
        constexpr int most_steps = 60;
        const Point heel = pocket.contour[pocket.nodes() / 2 - 1];
        const Point wall = heel - pocket.contour[pocket.mouth];
        turn_ = angle_of(wall) / pi;
        const auto misfit = [&](const Eigen::Vector2d& logs) {
            a_ = std::exp(logs[0]);
            b_ = a_ + std::exp(logs[1]);
            return Eigen::Vector2d(std::log(on_iron(0, a_).lengths.back() / -heel.x),
                                   std::log(on_iron(a_, b_).lengths.back() / norm(wall)));
        };
        Eigen::Vector2d logs(-1, 0);
        for (int step = 0; step < most_steps; ++step) {
            constexpr double small = 1e-5;
            const Eigen::Vector2d here = misfit(logs);
            if (here.norm() < 1e-6) {
                return;
            }
            Eigen::Matrix2d slopes;
            slopes << misfit(logs + Eigen::Vector2d(small, 0)) - here, misfit(logs + Eigen::Vector2d(0, small)) - here;
            const Eigen::Vector2d change = small * (slopes.inverse() * here);
            logs -= change / std::max(1.0, change.norm());
        }
        throw EvaluationFailure("a slot is too deep and narrow for its conformal map");
    }

    double heel() const { return a_; }
    double mouth() const { return b_; }

    /// The ends' singularities vanish under the tanh-sinh substitution, if distances from the ends stay exact.
    MappedSide on_iron(double from, double to) const {
        constexpr int steps = 160;
        constexpr double reach = 3.6;
        MappedSide side;
        double last = 0;
        for (int i = 0; i <= steps; ++i) {
            const double t = reach * (2.0 * i / steps - 1);
            const double ratio = std::exp(pi * std::sinh(t));
            const double before = (to - from) * ratio / (1 + ratio);
            const double after = (to - from) / (1 + ratio);
            const auto factor = [&](double corner) {
                const double distance = corner <= from ? from - corner + before : corner - to + after;
                return std::sinh(pi * distance / 2) * std::sinh(pi * (from + before + corner) / 2);
            };
            const double slope = half_gap_ * std::pow(factor(b_) / factor(a_), turn_) * pi * std::cosh(t) * before *
                                 after / (to - from) * 2 * reach / steps;
            side.lengths.push_back(i == 0 ? 0 : side.lengths.back() + (last + slope) / 2);
            side.places.push_back(from + before);
            last = slope;
        }
        return side;
    }

    MappedSide on_middle(double to) const {
        constexpr double step = 0.02;
        MappedSide side{{0}, {0}};
        while (side.places.back() < to) {
            const double wave = std::cosh(pi * (side.places.back() + step / 2));
            side.lengths.push_back(side.lengths.back() +
                                   step * half_gap_ *
                                       std::pow((wave + std::cosh(pi * b_)) / (wave + std::cosh(pi * a_)), turn_));
            side.places.push_back(side.places.back() + step);
        }
        return side;
    }

private:
    double half_gap_;
    double turn_ = 0;
    double a_ = 0;
    double b_ = 0;
};

/// A place on the strip, and the number of the node that lies there, which may be a fraction.
struct StripPlace {
    double place = 0;
    double node = 0;
};

/// Far along a tooth the map is a shift, and its factors would overflow.
constexpr double settled_after = 6;

double place_beyond(const MappedSide& side, double length, double half_gap) {
    const double more = std::max(0.0, length - side.lengths.back());
    return side.place_at(length - more) + more / half_gap;
}

std::vector<StripPlace> iron_places(const Pocket& pocket, const StripMap& map) {
    constexpr int parts = 8;  // of each side, since what is linear along it is not so along the strip
    const std::array sides = {map.on_iron(0, map.heel()), map.on_iron(map.heel(), map.mouth()),
                              map.on_iron(map.mouth(), map.mouth() + settled_after)};
    const int heel = pocket.nodes() / 2 - 1;
    const Point top = pocket.contour[pocket.mouth];
    const Point bottom = pocket.contour[heel];
    std::vector<StripPlace> places;
    for (int i = 0; i < parts * heel + parts / 2; ++i) {
        const int node = i / parts;
        const Point at =
            Edge{pocket.contour[node], pocket.contour[node + 1]}.at(static_cast<double>(i % parts) / parts);
        const double place = node < pocket.mouth ? place_beyond(sides[2], top.x - at.x, pocket.half_gap())
                             : node < heel
                                 ? sides[1].place_at(sides[1].lengths.back() * (bottom.y - at.y) / (bottom.y - top.y))
                                 : sides[0].place_at(-at.x);
        places.push_back({-place, static_cast<double>(i) / parts});
    }
    for (auto i = std::ssize(places) - 1; i >= 0; --i) {
        places.push_back({-places[i].place, pocket.nodes() - 1 - places[i].node});
    }
    return places;
}

/// By order and node: the cosine series, over the strip from -end to end, of a unit potential on each node.
Eigen::MatrixXd cosine_series(std::vector<StripPlace> places, double end, int orders, int nodes) {
    places.front().place = -end;
    places.back().place = end;
    Eigen::MatrixXd series = Eigen::MatrixXd::Zero(orders, nodes);
    for (std::size_t i = 1; i < places.size(); ++i) {
        const auto& [from, to] = std::tie(places[i - 1], places[i]);
        const double middle = std::midpoint(from.node, to.node);
        const int node = static_cast<int>(middle);
        const double width = to.place - from.place;
        series(0, node) += (node + 1 - middle) * width / (2 * end);
        series(0, node + 1) += (middle - node) * width / (2 * end);
        const std::array turns = {std::polar(1.0, pi * (from.place + end) / (2 * end)),
                                  std::polar(1.0, pi * (to.place + end) / (2 * end))};
        std::array waves = turns;
        for (int order = 1; order < orders; ++order) {
            const double rise =
                (to.node - from.node) / width * (waves[1] - waves[0]).real() / (end * square(order * pi / (2 * end)));
            series(order, node) -= rise;
            series(order, node + 1) += rise;
            waves = {waves[0] * turns[0], waves[1] * turns[1]};
        }
    }
    return series;
}

}  // namespace

Eigen::MatrixXd permeances_by_map(const Pocket& pocket, int pieces) {
    const StripMap map(pocket);
    const std::vector<StripPlace> iron = iron_places(pocket, map);
    const MappedSide along_middle = map.on_middle(map.mouth() + settled_after);
    std::vector<StripPlace> middle;
    for (int i = 0; i <= pieces; ++i) {
        const double x = pocket.half_span() * (2.0 * i / pieces - 1);
        middle.push_back({std::copysign(place_beyond(along_middle, std::abs(x), pocket.half_gap()), x),
                          static_cast<double>(pocket.nodes() + i)});
    }
    const double end = std::max(iron.back().place, middle.back().place);
    const int orders = static_cast<int>(std::clamp(6 * end / std::min(map.heel(), 0.3), 100.0, 4000.0));
    const int nodes = pocket.nodes() + pieces + 1;
    const Eigen::MatrixXd above = cosine_series(iron, end, orders, nodes);
    const Eigen::MatrixXd below = cosine_series(middle, end, orders, nodes);
    Eigen::VectorXd own = Eigen::VectorXd::Constant(orders, 2 * end);
    Eigen::VectorXd across = own;
    for (int order = 1; order < orders; ++order) {
        const double wavenumber = order * pi / (2 * end);
        own[order] = end * wavenumber / std::tanh(wavenumber);
        across[order] = wavenumber < 30 ? end * wavenumber / std::sinh(wavenumber) : 0;
    }
    return above.transpose() * (own.asDiagonal() * above - across.asDiagonal() * below) +
           below.transpose() * (own.asDiagonal() * below - across.asDiagonal() * above);
}

}  // namespace fluxfront
