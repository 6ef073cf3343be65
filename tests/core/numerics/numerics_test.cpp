#include <random>

#include <gtest/gtest.h>

#include "core/constants.hpp"
#include "core/numerics/batched_cholesky.hpp"
#include "core/numerics/fourier.hpp"
#include "core/numerics/hermite_grid.hpp"
#include "core/numerics/scattered_weights.hpp"

namespace fluxfront {
namespace {

TEST(Lanes, PowerMatchesTheLibrarysOverManyDecades) {
    for (const double exponent : {0.75, 1.0, 1.18, 2.9}) {
        for (int step = 0; step < 120; ++step) {
            const double x = 1e-20 * std::pow(1.7, step);
            EXPECT_NEAR(lane_pow(all_lanes(x), exponent)[3] / std::pow(x, exponent), 1, 1e-7) << x;
        }
        EXPECT_NEAR(lane_pow(Lanes{}, exponent)[0], 0, 1e-60);
    }
}

TEST(BatchedCholesky, SolvesADifferentMatrixInEachLane) {
    std::mt19937 random(7);
    std::uniform_real_distribution<double> weight(0.1, 10);
    const auto random_lanes = [&] {
        Lanes lanes;
        for (int lane = 0; lane < lane_count; ++lane) {
            lanes[lane] = weight(random);
        }
        return lanes;
    };
    // From no edges to a nearly full matrix, so that panels of every width occur.
    for (const auto& [size, edge_count] : {std::pair(1, 0), {9, 0}, {40, 45}, {150, 500}, {30, 800}}) {
        std::vector<std::pair<int, int>> edges;
        Adjacency adjacency(size);
        for (int i = 0; i < edge_count; ++i) {
            const int from = static_cast<int>(random() % size);
            const int to = (from + 1 + static_cast<int>(random() % (size - 1))) % size;
            edges.emplace_back(from, to);
            adjacency[from].push_back(to);
            adjacency[to].push_back(from);
        }
        BatchedCholesky<Lanes> cholesky(adjacency, 1000);  // the largest two list only some targets
        const std::span<Lanes> matrix = cholesky.reset();
        std::vector<Lanes> solution(size);
        std::vector<Lanes> vector(size);
        for (int i = 0; i < size; ++i) {
            solution[i] = random_lanes();
            vector[i] = (matrix[cholesky.slot(i, i)] = random_lanes()) * solution[i];
        }
        for (const auto& [from, to] : edges) {
            const Lanes spring = random_lanes();
            matrix[cholesky.slot(from, from)] += spring;
            matrix[cholesky.slot(to, to)] += spring;
            matrix[cholesky.slot(from, to)] -= spring;
            vector[from] += spring * (solution[from] - solution[to]);
            vector[to] -= spring * (solution[from] - solution[to]);
        }
        cholesky.factorize();
        cholesky.solve(vector);
        for (int i = 0; i < size; ++i) {
            EXPECT_LT(lane_sum((vector[i] - solution[i]) * (vector[i] - solution[i])), 1e-20) << size;
        }
    }
}

TEST(Fourier, FindsAmplitudeAndPhaseAndComesBack) {
    for (const int count : {15, 16}) {
        std::vector<double> samples(count);
        for (int i = 0; i < count; ++i) {
            samples[i] = 2 + 3 * std::cos(4 * 2 * pi * i / count + 0.5) + (i == 3 ? 1e-3 : 0);
        }
        const std::vector<std::complex<double>> series = fourier_series(samples);
        EXPECT_NEAR(std::abs(series[0] - 2.0), 0, 1e-3);
        EXPECT_NEAR(std::abs(series[4] - std::polar(3.0, 0.5)), 0, 1e-3);
        const std::vector<double> again = fourier_samples(series, count);
        for (int i = 0; i < count; ++i) {
            EXPECT_NEAR(again[i], samples[i], 1e-12);
        }
    }
}

/// Lane 0 is even in v and lane 1 odd, both with slopes given; lane 2 has none given.
TEST(HermiteWeights, GiveAPlaneFromAnyPointsAndACubicBetweenTwo) {
    const std::vector<std::vector<double>> points = {{1, 0.2}, {-0.4, 2}, {0.3, -1}};
    double of_plane = 0;
    for (std::size_t i = 0; const auto& [of_value, of_slopes] : hermite_weights_at_origin(points)) {
        of_plane += of_value * (5 + 2 * points[i][0] - 3 * points[i][1]) + 2 * of_slopes[0] - 3 * of_slopes[1];
        ++i;
    }
    EXPECT_NEAR(of_plane, 5, 1e-12);

    const std::vector<std::vector<double>> ends = {{-1, 0}, {2, 0}};
    double of_cubic = 0;
    for (std::size_t i = 0; const auto& [of_value, of_slopes] : hermite_weights_at_origin(ends)) {
        const double x = ends[i++][0];
        of_cubic += of_value * (7 + x * x + x * x * x) + of_slopes[0] * (2 * x + 3 * x * x);
    }
    EXPECT_NEAR(of_cubic, 7, 1e-12);
}

HermiteGrid::Sample polynomials(double u, double v) {
    return {Lanes{u * u * u + u * v * v, v * v * v + u * u * v, 1 + u * u - u * v * v},
            Lanes{3 * u * u + v * v, 2 * u * v, 2 * u - v * v}, Lanes{2 * u * v, 3 * v * v + u * u, -2 * u * v}};
}

TEST(HermiteGrid, ReproducesPolynomialsOnBothSidesOfTheAxisAndGoesOnAsAPlane) {
    const std::vector<double> axis = {0, 0.3, 1, 2.5};
    std::vector<std::vector<HermiteGrid::Sample>> samples;
    for (const double u : axis) {
        samples.emplace_back();
        for (const double v : axis) {
            HermiteGrid::Sample& sample = samples.back().emplace_back(polynomials(u, v));
            sample.by_u[2] = sample.by_v[2] = 99;
        }
    }
    const HermiteGrid grid(axis, samples, {Lanes{1, -1, 1}, Lanes{1, 1}});
    for (const auto& [u, v] : {std::pair(0.1, 0.2), {0.7, -0.2}, {2.4, 1.9}, {0.0, -2.5}}) {
        const HermiteGrid::Sample found = grid.sample(grid.locate(u, v));
        const HermiteGrid::Sample exact = polynomials(u, v);
        for (int lane = 0; lane < 3; ++lane) {
            EXPECT_NEAR(found.value[lane], exact.value[lane], 1e-11);
            EXPECT_NEAR(found.by_u[lane], exact.by_u[lane], 1e-11);
            EXPECT_NEAR(found.by_v[lane], exact.by_v[lane], 1e-11);
        }
    }
    const HermiteGrid::Sample edge = polynomials(2.5, 1);
    EXPECT_NEAR(grid.value(grid.locate(3.5, 1))[0], edge.value[0] + edge.by_u[0], 1e-11);
}

}  // namespace
}  // namespace fluxfront
