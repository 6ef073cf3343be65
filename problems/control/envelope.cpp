#include "problems/control/envelope.hpp"

#include <algorithm>
#include <cmath>

#include <boost/math/tools/minima.hpp>

namespace fluxfront {

std::vector<EnvelopePoint> torque_speed_envelope(const Controller& controller, double max_speed, int count,
                                                 const Temperatures& temperatures) {
    std::vector<EnvelopePoint> envelope;
    for (int i = 0; i < count; ++i) {
        const double speed = max_speed * i / (count - 1);
        const auto highest = [&](Direction direction) {
            return std::max(controller.torque_limit(speed, direction, temperatures).torque, 0.0);
        };
        envelope.push_back({speed, highest(Direction::motoring), -highest(Direction::generating)});
    }
    return envelope;
}

double peak_power(const Controller& controller, double max_speed, const Temperatures& temperatures) {
    const auto negative_power = [&](double speed_share) {
        const double speed = speed_share * max_speed;
        return -speed * controller.torque_limit(speed, Direction::motoring, temperatures).torque;
    };
    constexpr int bits = 10;
    return std::max(0.0, -boost::math::tools::brent_find_minima(negative_power, 0.0, 1.0, bits).second);
}

double efficiency_of(const Response& response, double speed) {
    const double output = std::max(response.shaft_torque * speed, 0.0) + std::max(-response.electrical_power, 0.0);
    return output > 0 ? output / (output + response.losses.total()) : 0;
}

EfficiencyMap efficiency_map(const Controller& controller, double max_speed, int speed_count, int torque_count,
                             const Temperatures& temperatures) {
    const std::vector<EnvelopePoint> envelope = torque_speed_envelope(controller, max_speed, speed_count, temperatures);
    const double lowest = std::ranges::min(envelope, {}, &EnvelopePoint::generating).generating;
    const double highest = std::ranges::max(envelope, {}, &EnvelopePoint::motoring).motoring;
    EfficiencyMap map;
    for (int i = 0; i < torque_count; ++i) {
        map.torques.push_back(std::lerp(lowest, highest, i / (torque_count - 1.0)));
    }
    for (const EnvelopePoint& edge : envelope) {
        map.speeds.push_back(edge.speed);
        std::vector<std::optional<Setpoint>>& column = map.setpoints.emplace_back(map.torques.size());
        Currents guess;
        for (int i = 0; i < torque_count; ++i) {
            if (map.torques[i] < edge.generating || map.torques[i] > edge.motoring) {
                continue;
            }
            const Setpoint setpoint = controller.least_loss({map.torques[i], edge.speed}, temperatures, guess);
            guess = setpoint.currents;
            if (setpoint.reached()) {
                column[i] = setpoint;
            }
        }
    }
    return map;
}

}  // namespace fluxfront
