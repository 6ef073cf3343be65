#include "core/field2d/kept_solution.hpp"

#include <algorithm>

#include "core/eigen.hpp"
#include "core/field2d/sweep.hpp"
#include "core/numerics/scattered_weights.hpp"

namespace fluxfront {
namespace {

using LaneSteps = std::int16_t __attribute__((vector_size(register_width * sizeof(std::int16_t)), aligned(2)));
using LaneIntegers = int __attribute__((vector_size(register_width * sizeof(int))));

std::array<double, 4> coordinates_of(const Excitation& excitation) {
    return {excitation.current.real(), excitation.current.imag(), excitation.remanence, excitation.field};
}

/// Gives the unit of the steps.
double round_to_steps(const SweptField& field, std::vector<std::int16_t>& steps) {
    Lanes largest{};
    for (const Lanes& value : field) {
        largest = lane_max(lane_max(value, -value), largest);
    }
    double unit = 0;
    for (int lane = 0; lane < lane_count; ++lane) {
        unit = std::max(unit, largest[lane] / 32767);
    }
    steps.resize(field.size() * lane_count);
    auto* next = reinterpret_cast<LaneSteps*>(steps.data());
    const double per_unit = unit > 0 ? 1 / unit : 0;
    for (const Lanes& value : field) {
        for (const Register part : (value * per_unit + where_greater(value, 0, 0.5, -0.5)).registers) {
            *next++ = __builtin_convertvector(__builtin_convertvector(part, LaneIntegers), LaneSteps);
        }
    }
    return unit;
}

void add_steps(double unit, const std::vector<std::int16_t>& steps, SweptField& sum) {
    const auto* next = reinterpret_cast<const LaneSteps*>(steps.data());
    for (std::size_t i = 0; unit != 0 && i < sum.size(); ++i) {
        for (Register& part : sum[i].registers) {
            part += unit * __builtin_convertvector(__builtin_convertvector(*next++, LaneIntegers), Register);
        }
    }
}

}  // namespace

KeptSolution::KeptSolution(const SweepSolution& solution) : excitation_(coordinates_of(solution.excitation)) {
    potential_.unit = round_to_steps(solution.potential, potential_.steps);
    const std::array slopes = {&solution.by_d, &solution.by_q, &solution.by_remanence, &solution.by_field};
    for (int axis = 0; axis < axes; ++axis) {
        slopes_[axis].unit = round_to_steps(*slopes[axis], slopes_[axis].steps);
        if (slopes_[axis].unit == 0) {
            slopes_[axis] = {};
        }
    }
}

std::size_t KeptSolution::bytes() const {
    std::size_t count = potential_.steps.size();
    for (const Field& slope : slopes_) {
        count += slope.steps.size();
    }
    return count * sizeof(std::int16_t);
}

SweepStart KeptSolution::start_for(const Excitation& excitation, std::vector<const KeptSolution*> kept) {
    constexpr std::size_t most_used = 4;
    // Distances are in the field that a change makes: the same for both currents, as saturation makes it.
    Eigen::Vector4d scales = Eigen::Vector4d::Zero();
    for (const KeptSolution* one : kept) {
        for (int axis = 0; axis < axes; ++axis) {
            scales[axis] += one->slopes_[axis].unit;
        }
    }
    scales[0] = scales[1] = (scales[0] + scales[1]) / 2;
    const std::array wanted = coordinates_of(excitation);
    const auto offset_of = [&](const KeptSolution* one) -> Eigen::Vector4d {
        return scales.cwiseProduct(Eigen::Vector4d(one->excitation_.data()) - Eigen::Vector4d(wanted.data()));
    };
    std::ranges::stable_sort(kept, {}, [&](const KeptSolution* one) { return offset_of(one).squaredNorm(); });
    const double nearest = offset_of(kept.front()).norm();
    kept.resize(nearest > 0 ? std::min(kept.size(), most_used) : 1);
    scales /= nearest > 0 ? nearest : 1;
    std::vector<std::vector<double>> points;
    for (const KeptSolution* one : kept) {
        const Eigen::Vector4d offset = offset_of(one);
        points.emplace_back(offset.begin(), offset.end());
    }

    const SweptField none(kept.front()->potential_.steps.size() / lane_count, Lanes{});
    SweepStart start{none, none};
    add_steps(kept.front()->potential_.unit, kept.front()->potential_.steps, start.origin);
    for (std::size_t i = 0; const HermiteWeights& weights : hermite_weights_at_origin(points)) {
        const KeptSolution& one = *kept[i++];
        add_steps(weights.of_value * one.potential_.unit, one.potential_.steps, start.predicted);
        for (int axis = 0; axis < axes; ++axis) {
            if (const Field& slope = one.slopes_[axis]; slope.unit > 0) {
                add_steps(weights.of_slopes[axis] / scales[axis] * slope.unit, slope.steps, start.predicted);
            }
        }
    }
    return start;
}

}  // namespace fluxfront
