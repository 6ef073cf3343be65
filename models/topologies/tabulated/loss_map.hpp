#pragma once

#include <memory>
#include <vector>

#include "models/machine/characteristics.hpp"

namespace fluxfront {

/// A machine that is known only by its loss over the speed and torque at its shaft, as an efficiency map gives it. SI.
class LossMap {
public:
    struct Point {
        double speed = 0;   ///< not negative
        double torque = 0;  ///< negative when generating
        double loss = 0;
    };

    /// The points lie on lines of one speed, as a bench or a solver takes them. Throws ValueError if they do not.
    explicit LossMap(const std::vector<Point>& points);

    /// The highest torque in one direction: the edge of the points. Past their top speed it falls below zero.
    double torque_limit(double speed, bool generating) const;

    /// It has no currents or voltages, and the whole loss is held as copper_dc.
    Response respond(double torque, double speed) const;

    /// If there are no points for one direction, those of the other serve for it.
    bool has_both_directions() const { return both_directions_; }
    double lowest_speed() const { return motoring_.front().speed; }
    double top_speed() const { return motoring_.back().speed; }
    double highest_torque() const;

private:
    /// The points at one speed. Their torques are magnitudes, and rise.
    struct Line {
        double speed = 0;
        std::vector<Point> points;

        double loss_at(double torque) const;
    };

    static std::vector<Line> lines_of(std::vector<Point> points);
    /// The first of the two lines around a speed, or of the two nearest it.
    static std::vector<Line>::const_iterator line_below(const std::vector<Line>& lines, double speed);

    std::vector<Line> motoring_;
    std::vector<Line> generating_;
    bool both_directions_ = false;
};

/// For control, which asks the map itself. It throws InputError if it is given currents.
std::unique_ptr<Characteristics> characteristics_of(std::shared_ptr<const LossMap> map);

/// Throws the InputError that such a machine has no currents.
[[noreturn]] void refuse_currents();

}  // namespace fluxfront
