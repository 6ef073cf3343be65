#include <gtest/gtest.h>

#include "core/salient_gap/contour_air.hpp"
#include "core/salient_gap/pocket_permeances.hpp"
#include "core/salient_gap/subdomain_gap.hpp"

namespace fluxfront {
namespace {

/// `narrowing` is by how much the bottom is narrower than the mouth, on each side.
Pocket pocket_of(double half_gap, double half_span, double half_opening, double depth, double narrowing = 0) {
    Pocket pocket{{{-half_span, half_gap},
                   {-half_opening, half_gap},
                   {narrowing / 3 - half_opening, half_gap + depth / 3},
                   {narrowing - half_opening, half_gap + depth}},
                  1};
    for (int i = 3; i >= 0; --i) {
        pocket.contour.push_back({-pocket.contour[i].x, pocket.contour[i].y});
    }
    return pocket;
}

/// The width that a deep slot takes from a gap (Carter).
double carter_width(double opening, double gap) {
    const double ratio = opening / (2 * gap);
    return 4 / pi * (ratio * std::atan(ratio) - std::log(std::hypot(1, ratio))) * gap;
}

TEST(Pocket, BothMethodsGiveCartersFactor) {
    for (const double opening : {0.5, 4.0, 30.0}) {
        const Pocket pocket = pocket_of(1, opening / 2 + 8, opening / 2, 1.5 * opening);
        for (const auto method : {permeances_by_elements, permeances_by_map}) {
            const Eigen::MatrixXd matrix = method(pocket, 40);
            const double lost = 2 * pocket.half_span() - matrix.topLeftCorner(8, 8).sum();
            EXPECT_NEAR(lost / carter_width(opening, 1), 1, method == permeances_by_map ? 0.003 : 0.1) << opening;
            EXPECT_LT(matrix.rowwise().sum().norm(), 1e-8);
            EXPECT_LT((matrix - matrix.transpose()).norm(), 1e-8);
        }
    }
}

TEST(Pocket, BothMethodsHoldAUniformFieldBetweenSlopingWalls) {
    for (const double narrowing : {-2.0, 1.5}) {
        const Pocket pocket = pocket_of(1, 12, 4, 6, narrowing);
        const Eigen::MatrixXd mapped = permeances_by_map(pocket, 24);
        const Eigen::MatrixXd meshed = permeances_by_elements(pocket, 24);
        for (const Point field : {Point{1, 0}, Point{0, 1}}) {
            // A uniform field has the energy of the pocket's area.
            Eigen::VectorXd potentials(8 + 25);
            for (int node = 0; node < potentials.size(); ++node) {
                potentials[node] = dot(field, node < 8 ? pocket.contour[node] : Point{node - 20.0, 0});
            }
            const double area = 24 + 6 * (8 - narrowing);
            EXPECT_NEAR(potentials.dot(mapped * potentials) / area, 1, 0.04);  // its series misses some in the corners
            EXPECT_NEAR(potentials.dot(meshed * potentials) / area, 1, 0.015);
        }
    }
}

/// Six teeth face five, on deep slots.
SalientGap six_to_five() {
    return {{0, {pocket_of(0.02, pi / 6, 0.2, 0.6)}, 6}, {0.1, {pocket_of(0.02, pi / 5, 0.3, 0.9)}, 5}, 1, 1, 0.1};
}

TEST(SalientGap, ContoursAndSubdomainsGiveOnePermeanceAndItsSlope) {
    const SalientGap gap = six_to_five();
    const std::shared_ptr<const MovingAir> air = contour_air(gap, PocketMethod::conformal_map);
    const SubdomainGap subdomains(gap);
    // The first tooth is at one ampere, and the rotor floats.
    const int nodes = gap.stator.nodes() + gap.rotor.nodes();
    Eigen::VectorXd tooth = Eigen::VectorXd::Zero(nodes);
    tooth.head(4).setOnes();
    tooth.segment(gap.stator.nodes() - 4, 4).setOnes();
    Eigen::VectorXd rotor = Eigen::VectorXd::Zero(nodes);
    rotor.tail(gap.rotor.nodes()).setOnes();
    const auto by_contours = [&](double angle) {
        const MovingAir::Permeances found = air->at(angle);
        const Eigen::Map<const Eigen::MatrixXd> matrix(found.matrix.data(), nodes, nodes);
        const Eigen::VectorXd all = tooth - tooth.dot(matrix * rotor) / rotor.dot(matrix * rotor) * rotor;
        return std::pair(all.dot(matrix * all),
                         all.dot(Eigen::Map<const Eigen::MatrixXd>(found.by_angle.data(), nodes, nodes) * all));
    };
    const double across_slots = 2 * mu0 * gap.length * 0.6 / 0.4;
    constexpr double step = 1e-4;
    for (const double angle : {0.1, 0.3, 0.9}) {
        const auto [permeance, slope] = by_contours(angle);
        const auto found = subdomains.at({angle - step, angle, angle + step}, 1);
        EXPECT_NEAR((found[1].matrix(0, 0) + across_slots) / permeance, 1, 0.02);
        EXPECT_NEAR(found[1].by_angle(0, 0) / slope, 1, 0.05);
        EXPECT_NEAR((by_contours(angle + step).first - by_contours(angle - step).first) / (2 * step) / slope, 1, 1e-3);
        EXPECT_NEAR((found[2].matrix(0, 0) - found[0].matrix(0, 0)) / (2 * step) / found[1].by_angle(0, 0), 1, 1e-3);
    }
}

}  // namespace
}  // namespace fluxfront
