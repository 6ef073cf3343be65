#include "models/topologies/radial/rotor_stress.hpp"

#include <gtest/gtest.h>

#include "core/stress/spinning_cell.hpp"
#include "tests/models/radial/plain_body.hpp"

namespace fluxfront {
namespace {

constexpr double spin = 1200;  // rad/s

RadialBody sleeved_body(double thickness) {
    RadialBody body = plain_body(false);
    body.sleeve = find_sleeve("carbon_fiber");
    body.sleeve_thickness = thickness;
    body.rotor_surface_radius += thickness;
    return body;
}

TEST(RotorStress, SleeveBalancesThePullOfHalfTheMagnets) {
    const RadialBody body = sleeved_body(0.5e-3);
    const double pull =
        0.8 * body.section.magnet.density * square(spin) * (std::pow(0.079, 3) - std::pow(0.074, 3)) / 3;
    const double hoop = pull / 0.5e-3 + body.sleeve->density * square(spin * 0.07925);
    EXPECT_NEAR(radial_rotor_stress(body, spin, 1).highest / hoop, 1, 0.005);
    EXPECT_LT(radial_rotor_stress(sleeved_body(0.9e-3), spin, 1).highest, 0.6 * hoop);
}

TEST(RotorStress, RatioJudgesEachPartByItsOwnStrength) {
    const RadialBody thin = sleeved_body(0.1e-3);
    const RotorStress in_sleeve = radial_rotor_stress(thin, spin, 1);
    EXPECT_DOUBLE_EQ(in_sleeve.ratio, in_sleeve.highest / thin.sleeve->strength);

    RadialBody strong = thin;
    Sleeve unbreakable = *thin.sleeve;
    unbreakable.strength *= 1000;
    strong.sleeve = std::make_shared<const Sleeve>(unbreakable);
    EXPECT_DOUBLE_EQ(radial_rotor_stress(strong, spin, 1).ratio,
                     surface_rotor_stress(strong, spin).core / strong.section.rotor_steel->strength);

    RadialBody glued = thin;
    glued.sleeve = nullptr;
    EXPECT_DOUBLE_EQ(radial_rotor_stress(glued, spin, 1).ratio,
                     surface_rotor_stress(glued, spin).bond / magnet_bond_strength);
}

TEST(RotorStress, GlueAloneDoesNotHoldAFastRotor) {
    const RadialBody body = plain_body(false);
    const double yield = body.section.rotor_steel->strength;
    EXPECT_LT(radial_rotor_stress(body, 3000 * rpm, 1).highest, yield / 4);
    EXPECT_GT(radial_rotor_stress(body, 12'000 * rpm, 1).highest, yield);
    EXPECT_LT(surface_rotor_stress(body, 12'000 * rpm).core, yield / 2);
}

TEST(RotorStress, ClosedFormsForTheCoreMatchFiniteElements) {
    for (const bool outer_rotor : {false, true}) {
        RadialBody body = plain_body(outer_rotor, 1);
        body.section.stacking_factor = 0.9;
        // With many poles, each magnet's pull is radial all over its seat.
        HalfCell& cell = body.section.rotor;
        const Outline magnet = cell.regions[1].outline;
        cell = blank_half_cell("core", RegionKind::steel, cell.inner_radius, cell.outer_radius, pi / 100);
        cell.regions.push_back(
            {"magnet", RegionKind::magnet, ring_sector(magnet[0].at.x, magnet[1].at.x, 0, pi / 100)});
        const LaminationStress solved =
            spinning_cell_stress(cell, *body.section.rotor_steel, body.section.magnet.density / 0.9, spin, 1);
        // An outer rotor's inner face is no bore, and its linearised stress lies a little under the peak.
        EXPECT_NEAR(surface_rotor_stress(body, spin).core / (outer_rotor ? solved.ligament.stress : solved.bore), 1,
                    outer_rotor ? 0.02 : 0.005);
    }
}

TEST(RotorStress, MagnetsOfAnOuterRotorNeedNoGlue) {
    const RadialBody body = plain_body(true);
    EXPECT_EQ(radial_rotor_stress(body, spin, 1).highest, surface_rotor_stress(body, spin).core);
}

}  // namespace
}  // namespace fluxfront
