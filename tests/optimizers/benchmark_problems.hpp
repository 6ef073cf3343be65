#pragma once

#include <algorithm>
#include <cmath>

#include "core/constants.hpp"
#include "tests/optimizers/formula_problem.hpp"

namespace fluxfront::test {

/// Osyczka and Kundu (1995): six variables, and a front along six constraints in turn.
inline FormulaProblem osy_problem() {
    return {"OSY", real_variables({{0, 10}, {0, 10}, {1, 5}, {0, 6}, {1, 5}, {0, 10}}), 2, [](Values x) {
                const double f1 =
                    -25 * square(x[0] - 2) - square(x[1] - 2) - square(x[2] - 1) - square(x[3] - 4) - square(x[4] - 1);
                double f2 = 0;
                for (const double value : x) {
                    f2 += square(value);
                }
                return evaluated({f1, f2}, {(x[0] + x[1]) / 2 - 1, 1 - (x[0] + x[1]) / 6, 1 - (x[1] - x[0]) / 2,
                                            1 - (x[0] - 3 * x[1]) / 2, 1 - (square(x[2] - 3) + x[3]) / 4,
                                            (square(x[4] - 3) + x[5]) / 4 - 1});
            }};
}

/// Tanaka et al. (1995): a front in pieces, on a wavy constraint.
inline FormulaProblem tnk_problem() {
    return {"TNK", real_variables({{0, pi}, {0, pi}}), 2, [](Values x) {
                return evaluated({x[0], x[1]},
                                 {square(x[0]) + square(x[1]) - 1 - 0.1 * std::cos(16 * std::atan2(x[0], x[1])),
                                  0.5 - square(x[0] - 0.5) - square(x[1] - 0.5)});
            }};
}

/// Zitzler, Deb and Thiele's first problem (2000), in 12 variables. Its front is f2 = 1 - sqrt(f1).
inline FormulaProblem zdt1_problem() {
    return {"ZDT1", unit_cube(12), 2, [](Values x) {
                double g = 1;
                for (const double value : x.subspan(1)) {
                    g += 9 * value / 11;
                }
                return evaluated({x[0], g - std::sqrt(x[0] * g)});
            }};
}

/// Mass against tip deflection of a cantilever of five 1 m steps under 50 kN, with limits on stress and slenderness.
/// Like a machine it has coupled dimensions, a stepped one, a choice of material, and shapes that cannot be built.
/// `noise` is the relative size of a repeatable roughness, such as a mesh adds.
inline FormulaProblem cantilever_problem(double noise = 0) {
    std::vector<std::pair<double, double>> ranges(5, {0.01, 0.08});
    ranges.resize(10, {0.15, 0.8});
    std::vector<Variable> variables = real_variables(ranges);
    variables[0].step = 0.005;
    variables.push_back({"material", VariableKind::categorical, "", 0, 2, 0, 1, {"iron", "steel", "titanium"}});
    return {noise > 0 ? "rough cantilever" : "cantilever", variables, 2, [noise](Values x) {
                constexpr double load = 5e4;
                constexpr double materials[3][3] = {{7200, 120e9, 90e6}, {7850, 200e9, 140e6}, {4430, 105e9, 200e6}};
                const auto& [density, modulus, strength] = materials[static_cast<int>(x[10])];
                double mass = 0;
                double deflection = 0;
                double overhang = 0;
                std::vector<double> margins;
                for (int i = 0; i < 5; ++i) {
                    const double width = x[i];
                    const double height = x[5 + i];
                    const double arm = 5 - i;
                    const double roughness = 1 + noise * std::sin(1e6 * (width + height));
                    mass += density * width * height;
                    deflection +=
                        roughness * 4 * load * (3 * arm * (arm - 1) + 1) / (modulus * width * std::pow(height, 3));
                    overhang += i > 0 ? std::max(0.0, height - x[4 + i] - 0.05) : 0;
                    margins.push_back(1 - roughness * 6 * load * arm / (width * square(height) * strength));
                    margins.push_back(1 - height / (20 * width));
                }
                return overhang > 0 ? evaluated({}, {-overhang}, Outcome::unbuildable, "a step overhangs the last")
                                    : evaluated({mass, deflection}, margins);
            }};
}

}  // namespace fluxfront::test
