#include <gmock/gmock.h>

#include "core/thermal/solver.hpp"
#include "models/electromagnetics/field_electromagnetics.hpp"
#include "models/solvers/finite_elements.hpp"
#include "models/thermal/cooling.hpp"
#include "models/topologies/slotless/slotless_fields.hpp"
#include "models/topologies/slotless/slotless_parts.hpp"
#include "tests/support/known_miss.hpp"
#include "tests/support/sample_machines.hpp"

namespace fluxfront::test {
namespace {

SampleMachine small_slotless(const MachineText& changes = {}) {
    return SampleMachine{"small",
                         "slotless",
                         {{"stack_length", "30 mm"},
                          {"air_gap", "0.75 mm"},
                          {"magnet.diameter", "5 mm"},
                          {"build_factor", "1"},
                          {"stator.yoke_depth", "3 mm"},
                          {"winding.type", "concentrated"},
                          {"winding.thickness", "2 mm"},
                          {"winding.turns", "24"},
                          {"winding.strands", "8"}}}
        .with(changes);
}

SlotlessBody body_of(const SampleMachine& sample) {
    Defects defects;
    const std::optional<SlotlessBody> body = design_slotless(sample.parameters(), defects);
    if (!body) {
        throw std::logic_error(std::move(defects).result().defects.front().problem);
    }
    return *body;
}

Machine on_finite_elements(const SlotlessBody& body) {
    const Circuit circuit{.pole_pairs = body.pole_pairs(),
                          .conductor = round_wire_law(*body.conductor, body.wire_diameter, body.fill())};
    Fidelity fidelity = fidelity_named("fine");
    fidelity.mesh.refinement = 2;
    fidelity.max_positions = lane_count;
    Machine machine;
    solve_with(finite_element_model(slotless_section(body), circuit, {.friction = body.friction()},
                                    {.fidelity = fidelity, .eddy_ends = {false}}),
               machine);
    return machine;
}

TEST(Slotless, ThePlaneHarmonicsAgreeWithFiniteElements) {
    const MachineText four_poles = {
        {"poles", "4"}, {"magnet.bore_diameter", "2.5 mm"}, {"magnet.magnetization", "radial"}};
    for (const SampleMachine& sample :
         {small_slotless(), small_slotless({{"winding.type", "toroidal"}, {"sleeve.material", "glass_fiber"}}),
          small_slotless(
              {{"magnet.magnetization", "radial"}, {"magnet.bore_diameter", "2 mm"}, {"winding.type", "toroidal"}}),
          small_slotless(four_poles),
          small_slotless(four_poles).with({{"shaft.magnetic", "true"}, {"magnet.remanence", "0.6 T"}}),
          small_slotless({{"poles", "6"}, {"rotor.pole_arc", "0.8"}, {"magnet.bore_diameter", "3 mm"}})}) {
        const SlotlessBody body = body_of(sample);
        SCOPED_TRACE(testing::PrintToString(sample.keys));
        const OperatingPoint point{{-1, 4}, 20000 * rpm};
        Machine elements = on_finite_elements(body);
        const PointAnalysis exact = elements.electromagnetics->analyze(point, {});
        const auto model = sample.build();
        const PointAnalysis found = model->electromagnetics->analyze(point, {});
        EXPECT_NEAR(found.response.flux.torque / exact.response.flux.torque, 1, 0.01);
        EXPECT_NEAR(ArmatureField(body).bore_inductance() / exact.response.flux.l_qq, 1, 0.01);
        EXPECT_NEAR(found.torque_ripple, exact.torque_ripple, 0.003 * exact.response.flux.torque);
        EXPECT_NEAR(found.emf_harmonics[5], exact.emf_harmonics[5], 0.002 * exact.emf_harmonics[1]);
        for (const LossKind kind : {LossKind::stator_iron, LossKind::copper_ac, LossKind::magnet}) {
            const double loss = exact.response.losses[kind];
            // The elements have no housing, and the harmonics no gaps between the magnets.
            const bool unlike = kind == LossKind::magnet ? body.rotor.ring.pole_arc < 1
                                                         : body.coil.toroidal && kind == LossKind::stator_iron;
            EXPECT_TRUE(unlike || std::abs(found.response.losses[kind] - loss) < 0.08 * loss + 1e-7)
                << name_of_loss(kind) << " " << found.response.losses[kind] << " " << loss;
        }
    }
}

TEST(Slotless, DemagnetizationIsThatOfFiniteElementsButASaturatedYokeIsNot) {
    const SampleMachine thin = small_slotless({{"stator.yoke_depth", "0.6 mm"}});
    const double torque =
        on_finite_elements(body_of(thin)).electromagnetics->analyze({{0, 1}}, {}).response.flux.torque;
    EXPECT_TRUE(is_known_miss(thin.build()->electromagnetics->estimate_flux({0, 1}, room_temperature).torque / torque,
                              {1, 0.01, 1.045, "the elements let no flux out of the yoke"}));
    EXPECT_LT(torque,
              0.97 * small_slotless().build()->electromagnetics->estimate_flux({0, 1}, room_temperature).torque);

    const SampleMachine toroidal = small_slotless({{"winding.type", "toroidal"}});
    EXPECT_NEAR(toroidal.build()->faults->demagnetization(50, 400).worst_field() /
                    on_finite_elements(body_of(toroidal)).faults->demagnetization(50, 400).worst_field(),
                1, 0.03);
}

TEST(Slotless, TheFieldInThreeDimensionsTendsToThePlaneOne) {
    double last_error = 1;
    for (const char* length : {"10 mm", "50 mm", "500 mm"}) {
        const SampleMachine sample = small_slotless({{"stack_length", length}, {"sleeve.material", "stainless"}});
        const ArmatureField plane(body_of(sample));
        const ArmatureField spatial(body_of(sample.with({{"solver", "3d"}})));
        const double error = std::max({std::abs(spatial.at(2e5, 0).inductance / plane.at(2e5, 0).inductance - 1),
                                       std::abs(spatial.at(2e5, 0).rotor_loss / plane.at(2e5, 0).rotor_loss - 1),
                                       std::abs(spatial.magnet_end_factor() - 1)});
        EXPECT_LT(error, last_error / 2) << length;
        last_error = error;
    }
    EXPECT_LT(last_error, 0.01);
}

TEST(Slotless, EachWindingHasItsPublishedFactor) {
    for (const auto& [type, factor] : {std::pair("toroidal", 0.955),
                                       {"concentrated", 0.593},
                                       {"faulhaber", 0.526},
                                       {"rhombic", 0.526},
                                       {"diamond", 0.677}}) {
        EXPECT_NEAR(CoilShape(type, 30 * degree).factor(1).real(), factor, 0.001) << type;
    }
}

TEST(Slotless, TheMapsAgreeWithADirectSolutionAndAChokeLowersTheRipple) {
    const auto model = small_slotless({{"winding.type", "toroidal"}, {"sleeve.material", "titanium"}}).build();
    Drive drive{24, 10, 0.95, 6e4};
    for (const double speed : {900 * rpm, 23000 * rpm, 70000 * rpm}) {
        const Response direct = model->electromagnetics->analyze({{-1, 3}, speed}, drive).response;
        const Response mapped = model->electromagnetics->characterize(drive)->respond({{-1, 3}, speed});
        EXPECT_NEAR(mapped.losses.total() / direct.losses.total(), 1, 0.005);
        EXPECT_NEAR(mapped.voltage_d / direct.voltage_d, 1, 0.02);
    }
    const Response bare = model->electromagnetics->analyze({{0, 0.1}, 50000 * rpm}, drive).response;
    drive.choke_inductance = 1e-3;
    const Response choked = model->electromagnetics->analyze({{0, 0.1}, 50000 * rpm}, drive).response;
    EXPECT_LT(choked.losses[LossKind::magnet], 0.01 * bare.losses[LossKind::magnet]);
    EXPECT_NEAR(choked.voltage_d - bare.voltage_d, -50000 * rpm * 1e-3 * 0.1, 1e-9);
}

TEST(Slotless, StressFollowsTheFitTheHeatAndFatigue) {
    const auto stress_with = [](const MachineText& changes) {
        return small_slotless({{"magnet.diameter", "4.6 mm"}})
            .with(changes)
            .build()
            ->mechanics->rotor_stress(80000 * rpm);
    };
    const RotorStress solid = stress_with({});
    EXPECT_NEAR(solid.highest, 1.13e6, 0.015e6);
    EXPECT_NEAR(solid.ratio, solid.highest / (0.2 * 80e6), 1e-9);
    EXPECT_NEAR(stress_with({{"magnet.bore_diameter", "0.1 mm"}}).highest / solid.highest, 2, 0.01);
    const MachineText fitted = {{"sleeve.material", "stainless"}, {"sleeve.interference", "10 um"}};
    EXPECT_NEAR(stress_with(fitted).highest / (195e9 * 0.01 / 4.6), 0.9, 0.05);  // the magnet yields a little
    // In the cold, steel shrinks more than the magnet.
    MachineText cold = fitted;
    cold["rotor.stress_temperature"] = "-80 degC";
    EXPECT_NEAR(stress_with(cold).highest / stress_with(fitted).highest, 1 + 13e-6 * 100 * 4.6 / 0.01, 0.02);
}

TEST(Slotless, TheWindingHeatsAsATubeDoes) {
    const SampleMachine sample =
        small_slotless({{"winding.type", "faulhaber"}, {"bearing.thermal_resistance", "1e6 K/W"}});
    const SlotlessBody body = body_of(sample);
    const ThermalModel thermal = sample.build()->thermal_model(parameters_from(
        cooling_parameters(), {{"contact_gap", "0.001 mm"}, {"impregnation_conductivity", "0.02 W/(m K)"}}));
    NodeValues heat(thermal.network.nodes.size());
    add_heat(thermal.winding_mean, 1, heat);
    const NodeValues found = steady_temperatures(thermal.network, heat, 0);
    const double inner = square(body.winding_radius);
    const double outer = square(body.bore_radius);
    const double rise = (1 - inner / (outer - inner) * std::log(outer / inner)) / (4 * pi * 0.02 * 1.4 / 0.6 * 0.03);
    EXPECT_NEAR((blend_of(thermal.magnet, found) - found[2]) / rise, 1, 0.01);
}

TEST(Slotless, WhatCannotBeBuiltSaysWhy) {
    for (const auto& [changes, words] : std::vector<std::pair<MachineText, const char*>>{
             {{{"poles", "3"}}, "odd"},
             {{{"magnet.bore_diameter", "5 mm"}}, "no wall"},
             {{{"winding.wire_gauge", "24"}}, "do not fit"},
             {{{"winding.wire_gauge", "36"}, {"winding.wire_diameter", "0.1 mm"}}, "both a gauge"},
             {{{"winding.turns", "1"}, {"winding.strands", "1"}, {"winding.thickness", "0.2 mm"}}, "too thick"},
             {{{"winding.type", "toroidal"}, {"winding.outer_thickness", "0.3 mm"}}, "outside the yoke"},
             {{{"sizing.speed", "1 rpm"},
               {"sizing.torque", "1 Nm"},
               {"sizing.emf", "1 V"},
               {"sizing.current_density", "5 A/mm2"}},
              "given too"}}) {
        const BuildResult result = small_slotless(changes).try_build();
        ASSERT_FALSE(result.defects.empty()) << words;
        EXPECT_THAT(result.defects.front().problem, testing::HasSubstr(words));
    }
}

}  // namespace
}  // namespace fluxfront::test
