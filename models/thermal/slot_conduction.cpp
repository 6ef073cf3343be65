#include "models/thermal/slot_conduction.hpp"

#include <array>
#include <cmath>

#include "core/eigen.hpp"

namespace fluxfront {
namespace {

// The polynomials are u^(2 i) v^j. The half slot has u from 0 on its axis to 1 at the wall, and v from 0 at the top to
// 1 at the bottom.
constexpr int powers_across = 3;
constexpr int powers_along = 4;
constexpr int polynomial_count = powers_across * powers_along;
using RitzVector = Eigen::Matrix<double, polynomial_count, 1>;
using RitzMatrix = Eigen::Matrix<double, polynomial_count, polynomial_count>;

/// Places and weights on (0, 1).
constexpr std::array<std::array<double, 2>, 5> five_gauss_points = {{{0.046910077030668, 0.118463442528095},
                                                                     {0.230765344947158, 0.239314335249683},
                                                                     {0.5, 0.284444444444444},
                                                                     {0.769234655052842, 0.239314335249683},
                                                                     {0.953089922969332, 0.118463442528095}}};

/// The value of each polynomial. The flags multiply it by its exponent of u or of v, for derivatives.
RitzVector polynomials(double u, double v, bool times_u_exponent = false, bool times_v_exponent = false) {
    RitzVector values;
    for (int k = 0; k < polynomial_count; ++k) {
        const int across = 2 * (k / powers_along);
        const int along = k % powers_along;
        values[k] =
            (times_u_exponent ? across : 1) * (times_v_exponent ? along : 1) * std::pow(u, across) * std::pow(v, along);
    }
    return values;
}

struct RitzSystem {
    RitzMatrix conductance = RitzMatrix::Zero();
    RitzVector mean = RitzVector::Zero();  ///< of each polynomial, and so the load of even heat
    RitzVector warm_teeth = RitzVector::Zero();
};

RitzSystem slot_system(const SlotBundle& bundle) {
    const double flare = bundle.taper * bundle.width / 2;  // of the half width, from top to bottom
    const auto half_width = [&](double v) { return bundle.width / 2 + flare * (v - 0.5); };
    RitzSystem system;
    for (const auto& [v, v_weight] : five_gauss_points) {
        for (const auto& [u, u_weight] : five_gauss_points) {
            const double area = u_weight * v_weight * half_width(v) * bundle.depth;
            const RitzVector by_x = polynomials(u, v, true) / (u * half_width(v));
            const RitzVector by_y = (polynomials(u, v, false, true) / v - u * flare * by_x) / bundle.depth;
            system.conductance += area * bundle.conductivity * (by_x * by_x.transpose() + by_y * by_y.transpose());
            system.mean += area / (bundle.width / 2 * bundle.depth) * polynomials(u, v);
        }
        const RitzVector on_wall = polynomials(1, v);
        const RitzVector on_bottom = polynomials(v, 1);
        const RitzVector on_top = polynomials(v, 0);
        const double top = v_weight * bundle.top_conductance / 2;
        const double wall = v_weight * std::hypot(bundle.depth, flare) / bundle.liner_resistance;
        const double bottom = v_weight * half_width(1) / bundle.liner_resistance;
        system.conductance += wall * on_wall * on_wall.transpose() + bottom * on_bottom * on_bottom.transpose();
        system.conductance += top * on_top * on_top.transpose();
        system.warm_teeth += wall * (1 - v * v) * on_wall + top * on_top;
    }
    return system;
}

}  // namespace

SlotConduction solve_slot_conduction(const SlotBundle& bundle) {
    constexpr int axis_samples = 40;
    const RitzSystem system = slot_system(bundle);
    const Eigen::LLT<RitzMatrix> factors(system.conductance);
    const RitzVector heated = factors.solve(system.mean / 2);
    const RitzVector from_teeth = factors.solve(system.warm_teeth);
    SlotConduction result{.mean = system.mean.dot(heated), .mean_from_teeth = system.mean.dot(from_teeth)};
    for (int i = 0; i < axis_samples; ++i) {
        const RitzVector on_axis = polynomials(0, static_cast<double>(i) / axis_samples);
        if (on_axis.dot(heated) > result.peak) {
            result.peak = on_axis.dot(heated);
            result.peak_from_teeth = on_axis.dot(from_teeth);
        }
    }
    return result;
}

}  // namespace fluxfront
