#include "optimizers/archive/archive.hpp"

#include <gmock/gmock.h>

#include "optimizers/algorithms/design_space.hpp"

namespace fluxfront {
namespace {

using Cloud = std::vector<std::vector<double>>;

/// Near a sphere that shrinks, so that later points dominate earlier ones. `levels` makes ties.
Cloud shrinking_cloud(std::size_t objectives, int count, double levels, Random& random) {
    Cloud points(count, std::vector<double>(objectives));
    for (int i = 0; i < count; ++i) {
        std::ranges::generate(points[i], [&] { return random_share(random); });
        const double length = std::sqrt(std::inner_product(points[i].begin(), points[i].end(), points[i].begin(), 0.0));
        const double radius = 1.3 - 0.4 * i / count + 0.1 * random_share(random);
        for (double& value : points[i]) {
            value = std::round(levels * value * radius / length) / levels;
        }
    }
    return points;
}

std::vector<int> non_dominated_by_brute_force(const Cloud& points) {
    std::vector<int> kept;
    for (int i = 0; i < std::ssize(points); ++i) {
        bool beaten = false;
        for (int j = 0; j < std::ssize(points) && !beaten; ++j) {
            beaten = nowhere_worse(points[j], points[i]) && (points[j] != points[i] || j < i);
        }
        if (!beaten) {
            kept.push_back(i);
        }
    }
    std::ranges::sort(kept, {}, [&](int i) { return points[i]; });
    return kept;
}

TEST(Archive, HoldsExactlyTheNonDominatedPointsInOneToSixObjectives) {
    Random random(1);
    for (std::size_t objectives = 1; objectives <= 6; ++objectives) {
        for (const double levels : {12.0, 1e9}) {
            const Cloud points = shrinking_cloud(objectives, 1500, levels, random);
            Archive archive(std::vector<double>(objectives, 1.1));
            for (int i = 0; i < std::ssize(points); ++i) {
                archive.add({points[i], i});
            }
            const std::vector<int> expected = non_dominated_by_brute_force(points);
            EXPECT_EQ(archive.ids(), expected) << objectives;
            EXPECT_EQ(archive.size(), expected.size());
            for (int i = 0; i < std::ssize(points); ++i) {
                EXPECT_EQ(archive.contains(i), std::ranges::count(expected, i) == 1);
            }
        }
    }
}

TEST(Archive, ItsHypervolumeNeverFallsAndMatchesTheExactOne) {
    Random random(2);
    for (std::size_t objectives = 1; objectives <= 6; ++objectives) {
        const std::vector<double> reference(objectives, 1.1);
        const Cloud points = shrinking_cloud(objectives, 150, 1e9, random);
        Archive archive(reference);
        double before = 0;
        for (int i = 0; i < std::ssize(points); ++i) {
            archive.add({points[i], i});
            EXPECT_GE(archive.hypervolume(), std::exchange(before, archive.hypervolume()));
        }
        const double exact = dominated_volume(points, reference) / std::pow(1.1, objectives);
        EXPECT_NEAR(archive.hypervolume() / exact, 1, objectives <= 2 ? 1e-12 : 0.01) << objectives;
    }
}

TEST(Archive, ThinningKeepsBothEnds) {
    EXPECT_THAT(evenly_thinned<int>({1, 2, 3, 4, 5, 6, 7}, 3), testing::ElementsAre(1, 4, 7));
    EXPECT_THAT(evenly_thinned<int>({1, 2}, 3), testing::ElementsAre(1, 2));
}

}  // namespace
}  // namespace fluxfront
