#include "models/topologies/tabulated/loss_map.hpp"

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

#include "core/errors.hpp"

namespace fluxfront {
namespace {

using LossPoints = std::vector<LossMap::Point>;

/// Sorts the points by one figure, and gathers those that differ in it by no more than a bench's scatter.
std::vector<LossPoints> gathered_by(LossPoints points, double LossMap::Point::*figure) {
    std::ranges::sort(points, {}, figure);
    const double scatter = 0.004 * (points.back().*figure);
    std::vector<LossPoints> groups;
    for (const LossMap::Point& point : points) {
        if (groups.empty() || point.*figure > groups.back().front().*figure + scatter) {
            groups.emplace_back();
        }
        groups.back().push_back(point);
    }
    return groups;
}

LossMap::Point mean_of_repeated(const LossPoints& points) {
    constexpr double most_ratio = 1.25;
    const auto [least, most] = std::ranges::minmax(points, {}, &LossMap::Point::loss);
    if (most.loss > most_ratio * least.loss && least.torque == most.torque && least.speed == most.speed) {
        throw ValueError("it has different losses at one speed and torque",
                         "Keep the rows of one voltage and one temperature.");
    }
    LossMap::Point mean;
    for (const LossMap::Point& point : points) {
        mean = {point.speed, mean.torque + point.torque / points.size(), mean.loss + point.loss / points.size()};
    }
    return mean;
}

/// Extrapolates linearly in the square of the torque, as copper loss grows.
double loss_beyond(const LossMap::Point& a, const LossMap::Point& b, double torque) {
    return std::lerp(a.loss, b.loss, (square(torque) - square(a.torque)) / (square(b.torque) - square(a.torque)));
}

double loss_on_parabola(std::span<const LossMap::Point> three, double torque) {
    const auto chord = [&](const LossMap::Point& a, const LossMap::Point& b) {
        return std::lerp(a.loss, b.loss, (torque - a.torque) / (b.torque - a.torque));
    };
    return std::lerp(chord(three[0], three[1]), chord(three[1], three[2]),
                     (torque - three[0].torque) / (three[2].torque - three[0].torque));
}

class ShaftCharacteristics final : public Characteristics {
public:
    explicit ShaftCharacteristics(std::shared_ptr<const LossMap> map) : map_(std::move(map)) {}

    const LossMap* loss_map() const override { return map_.get(); }
    FluxState flux(const Currents& /*currents*/, double /*magnet_temperature*/) const override { refuse_currents(); }
    Response respond(const OperatingPoint& /*point*/) const override { refuse_currents(); }
    // Both are among the model's unknowns.
    double torque_ripple(const Currents& /*currents*/) const override { return 0; }
    double peak_line_emf(double /*speed*/, double /*magnet_temperature*/) const override { return 0; }

private:
    std::shared_ptr<const LossMap> map_;
};

}  // namespace

LossMap::LossMap(const std::vector<Point>& points) {
    LossPoints motoring;
    LossPoints generating;
    for (const Point& point : points) {
        if (point.torque >= 0) {
            motoring.push_back(point);
        }
        if (point.torque <= 0) {
            generating.push_back({point.speed, -point.torque, point.loss});
        }
    }
    const auto is_loaded = [](const Point& point) { return point.torque > 0; };
    const bool motors = std::ranges::any_of(motoring, is_loaded);
    both_directions_ = motors && std::ranges::any_of(generating, is_loaded);
    motoring_ = lines_of(motors ? motoring : generating);
    generating_ = both_directions_ ? lines_of(generating) : motoring_;
}

std::vector<LossMap::Line> LossMap::lines_of(std::vector<Point> points) {
    std::vector<Line> lines;
    for (const LossPoints& group :
         points.empty() ? std::vector<LossPoints>() : gathered_by(std::move(points), &Point::speed)) {
        Line line{group.back().speed};
        std::ranges::transform(gathered_by(group, &Point::torque), std::back_inserter(line.points), mean_of_repeated);
        if (line.points.back().torque > 0) {
            lines.push_back(std::move(line));
        }
    }
    const auto lone = std::ranges::count_if(lines, [](const Line& line) { return line.points.size() < 2; });
    if (lines.size() < 2 || 3 * lone > std::ssize(lines)) {
        throw ValueError("its points do not lie on lines of one speed",
                         "Give two or more torques at each of two or more speeds, in each direction that is given.");
    }
    return lines;
}

double LossMap::Line::loss_at(double torque) const {
    const Point& first = points.front();
    const Point& last = points.back();
    if (points.size() == 1) {
        return first.loss * std::max(1.0, square(torque / first.torque));
    }
    if (torque <= first.torque) {
        return std::clamp(loss_beyond(first, points[1], torque), 0.0, first.loss);
    }
    if (torque >= last.torque || points.size() == 2) {
        return std::max(loss_beyond(points[points.size() - 2], last, torque), torque >= last.torque ? last.loss : 0);
    }
    const std::size_t below = std::ranges::upper_bound(points, torque, {}, &Point::torque) - points.begin() - 1;
    const auto from = [&](std::size_t start) {
        return loss_on_parabola(std::span(points).subspan(std::min(start, points.size() - 3), 3), torque);
    };
    const double share = (torque - points[below].torque) / (points[below + 1].torque - points[below].torque);
    const auto [least, most] = std::minmax(points[below].loss, points[below + 1].loss);
    return std::clamp(std::lerp(from(below == 0 ? 0 : below - 1), from(below), share), least, most);
}

std::vector<LossMap::Line>::const_iterator LossMap::line_below(const std::vector<Line>& lines, double speed) {
    return std::ranges::upper_bound(lines.begin() + 1, lines.end() - 1, speed, {}, &Line::speed) - 1;
}

double LossMap::torque_limit(double speed, bool generating) const {
    const std::vector<Line>& lines = generating ? generating_ : motoring_;
    if (const double excess = speed / lines.back().speed - 1; excess > 1e-6) {
        return -excess * highest_torque();
    }
    const auto low = line_below(lines, speed);
    const double share = std::clamp((speed - low->speed) / (low[1].speed - low->speed), 0.0, 1.0);
    // The inverse of the torque is linear in speed, both at constant torque and at constant power.
    return 1 / std::lerp(1 / low->points.back().torque, 1 / low[1].points.back().torque, share);
}

Response LossMap::respond(double torque, double speed) const {
    const auto low = line_below(torque < 0 ? generating_ : motoring_, speed);
    const double share = (speed - low->speed) / (low[1].speed - low->speed);
    const double at_low = low->loss_at(std::abs(torque));
    const double loss = std::lerp(at_low, low[1].loss_at(std::abs(torque)), std::min(share, 1.0));
    Response response{.flux = {.torque = torque}, .shaft_torque = torque};
    response.losses[LossKind::copper_dc] = torque == 0 && speed == 0 ? 0
                                           : share < 0               ? std::clamp(loss, 0.0, at_low)
                                                                     : loss;
    response.electrical_power = torque * speed + response.losses.total();
    return response;
}

double LossMap::highest_torque() const {
    double highest = 0;
    for (const Line& line : motoring_) {
        highest = std::max(highest, line.points.back().torque);
    }
    return highest;
}

std::unique_ptr<Characteristics> characteristics_of(std::shared_ptr<const LossMap> map) {
    return std::make_unique<ShaftCharacteristics>(std::move(map));
}

void refuse_currents() {
    throw InputError({}, "machine.map.file", "is an efficiency map, which knows no currents, voltages or flux",
                     "Ask for a torque at a speed: with analyze --torque, or in duty.cycle or duty.points.");
}

}  // namespace fluxfront
