#pragma once

#include <functional>

#include <pagmo/problems/dtlz.hpp>
#include <pagmo/problems/zdt.hpp>

#include "optimizers/archive/archive.hpp"
#include "tests/optimizers/benchmark_problems.hpp"

namespace fluxfront::test {

using Points = std::vector<std::vector<double>>;

/// A problem from the literature, with the box that its front spans.
struct StandardProblem {
    FormulaProblem problem;
    std::vector<double> ideal;
    std::vector<double> nadir;
    double true_volume = 0;  ///< 0 where the front is not known

    /// With objectives scaled from ideal to nadir, up to 1.1.
    double volume_of(Points points) const {
        for (std::vector<double>& point : points) {
            for (std::size_t k = 0; k < point.size(); ++k) {
                point[k] = (point[k] - ideal[k]) / (nadir[k] - ideal[k]);
            }
        }
        return dominated_volume(points, std::vector<double>(ideal.size(), 1.1));
    }
};

inline Points non_dominated(const Points& points) {
    Archive archive(std::vector<double>(points.at(0).size(), 0));
    for (int i = 0; i < std::ssize(points); ++i) {
        archive.add({points[i], i});
    }
    Points kept;
    for (const int i : archive.ids()) {
        kept.push_back(points[i]);
    }
    return kept;
}

/// Spans the non-dominated ones of these points, which are taken for the true front.
inline StandardProblem spanning(FormulaProblem problem, const Points& points) {
    const Points front = non_dominated(points);
    StandardProblem standard{std::move(problem), front[0], front[0]};
    for (const std::vector<double>& point : front) {
        for (std::size_t k = 0; k < point.size(); ++k) {
            standard.ideal[k] = std::min(standard.ideal[k], point[k]);
            standard.nadir[k] = std::max(standard.nadir[k], point[k]);
        }
    }
    standard.true_volume = standard.volume_of(front);
    return standard;
}

/// `optimal` gives the designs that hold the Pareto set, along a parameter from 0 to 1.
inline StandardProblem with_pareto_set(const FormulaProblem& problem, const std::function<Points(double)>& optimal) {
    constexpr int samples = 100'000;
    Points points;
    for (int i = 0; i <= samples; ++i) {
        for (const std::vector<double>& design : optimal(static_cast<double>(i) / samples)) {
            if (const Evaluation found = problem.evaluate(design); found.violation() < 1e-9) {
                points.push_back({found.metrics.at("f1"), found.metrics.at("f2")});
            }
        }
    }
    return spanning(problem, points);
}

/// One of pagmo's own problems.
template <class Stock>
FormulaProblem from_pagmo(const std::string& name, const Stock& stock) {
    const auto [low, high] = stock.get_bounds();
    std::vector<std::pair<double, double>> ranges(low.size());
    std::ranges::transform(low, high, ranges.begin(), [](double a, double b) { return std::pair(a, b); });
    return {name, real_variables(ranges), static_cast<int>(stock.get_nobj()), [stock](Values x) {
                return evaluated(stock.fitness({x.begin(), x.end()}));
            }};
}

/// In the sizes of Zitzler, Deb and Thiele (2000).
inline StandardProblem standard_zdt(unsigned number) {
    const unsigned size = number <= 3 ? 30 : 10;
    return with_pareto_set(from_pagmo("ZDT" + std::to_string(number), pagmo::zdt(number, size)), [&](double t) {
        Points designs = {std::vector<double>(size)};
        designs[0][0] = t;
        return designs;
    });
}

/// Three objectives of 12 variables. The front is an eighth of the unit sphere.
inline StandardProblem standard_dtlz2() {
    return {from_pagmo("DTLZ2", pagmo::dtlz(2, 12, 3)), {0, 0, 0}, {1, 1, 1}, 1.1 * 1.1 * 1.1 - pi / 6};
}

inline StandardProblem standard_osy() {
    return with_pareto_set(osy_problem(), [](double t) {
        const double x3 = 1 + 4 * t;
        return Points{{5, 1, x3, 0, 5, 0},
                      {5, 1, x3, 0, 1, 0},
                      {2 + 3 * t, t, 1, 0, 1, 0},
                      {0, 2, x3, 0, 1, 0},
                      {t, 2 - t, 1, 0, 1, 0}};
    });
}

inline StandardProblem standard_tnk() {
    return with_pareto_set(tnk_problem(), [](double t) {
        const double angle = t * pi / 2;
        const double radius = std::sqrt(1 + 0.1 * std::cos(16 * angle));
        return Points{{radius * std::sin(angle), radius * std::cos(angle)}};
    });
}

/// Cost against end deflection of a welded beam, in inches and pounds (Deb 2001). The variables are the weld's
/// thickness and length and the beam's height and width. The box is that of the two known single optima.
inline StandardProblem standard_welded_beam() {
    const auto formula = [](Values x) {
        const double weld = x[0], length = x[1], height = x[2], width = x[3];
        const double radius = std::hypot(length, weld + height) / 2;
        const double direct = 6000 / (std::numbers::sqrt2 * weld * length);
        const double torsional =
            6000 * (14 + length / 2) * radius /
            (std::numbers::sqrt2 * weld * length * (square(length) / 12 + square(weld + height) / 4));
        const double shear = std::sqrt(square(direct) + square(torsional) + length * direct * torsional / radius);
        const double buckling_load = 64746.022 * (1 - 0.0282346 * height) * height * std::pow(width, 3);
        return evaluated({1.10471 * square(weld) * length + 0.04811 * height * width * (14 + length),
                          2.1952 / (std::pow(height, 3) * width)},
                         {1 - shear / 13600, 1 - 504000 / (square(height) * width) / 30000, (width - weld) / 4.875,
                          buckling_load / 6000 - 1});
    };
    return {{"welded beam", real_variables({{0.125, 5}, {0.1, 10}, {0.1, 10}, {0.125, 5}}), 2, formula},
            {2.381, 0.000439},
            {36.42, 0.01576}};
}

}  // namespace fluxfront::test
