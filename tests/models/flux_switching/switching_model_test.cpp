#include "models/topologies/flux_switching/switching_model.hpp"

#include <numeric>

#include <gmock/gmock.h>

#include "core/thermal/solver.hpp"
#include "models/thermal/cooling.hpp"
#include "tests/support/known_miss.hpp"
#include "tests/support/machine_parts.hpp"
#include "tests/support/sample_machines.hpp"

namespace fluxfront::test {
namespace {

SampleMachine plane_switching(const MachineText& changes = {}) {
    return sample_machine("switching").with({{"end_factor", "1"}}).with(changes);
}

constexpr OperatingPoint switching_load{{-150, 300}, 3000 * rpm};

double mean_of(const std::vector<double>& values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

TEST(FluxSwitching, EveryPairHasItsFluxOnDAndOneTorqueByTwoMethods) {
    for (const auto& [slots, teeth, layers] : {std::tuple(12, 10, 2),
                                               {12, 14, 2},
                                               {12, 10, 1},
                                               {6, 5, 2},
                                               {6, 4, 2},
                                               {12, 8, 2},
                                               {12, 11, 2},
                                               {12, 4, 2},
                                               {12, 5, 2},
                                               {24, 10, 2},
                                               {6, 2, 2},
                                               {18, 15, 2},
                                               {6, 13, 2}}) {
        const auto model = plane_switching({{"slots", std::to_string(slots)},
                                            {"rotor.teeth", std::to_string(teeth)},
                                            {"rotor.tooth_ratio", teeth > 2 * slots ? "0.5" : "1"},
                                            {"rotor.taper", "1"},
                                            {"winding.layers", std::to_string(layers)}})
                               .build();
        const FluxState idle = model->electromagnetics->analyze({}, {}).response.flux;
        EXPECT_GT(idle.flux_d, 1e3 * std::abs(idle.flux_q)) << slots << "/" << teeth;
        const PointAnalysis loaded = model->electromagnetics->analyze(switching_load, {});
        EXPECT_NEAR(mean_of(loaded.torque_waveform) / loaded.response.flux.torque, 1, 0.04) << slots << "/" << teeth;
    }
}

TEST(FluxSwitching, ASectorAndAWindowGiveWhatTheWholeMachineGives) {
    for (const MachineText& changes :
         {MachineText{}, {{"rotor.teeth", "8"}}, {{"rotor.teeth", "14"}, {"winding.layers", "1"}}}) {
        const SampleMachine sample = plane_switching(changes).with({{"winding.connection", "delta"}});
        const auto reduced = sample.build();
        const Drive drive{400, 400, 0.95, 8e3};
        const PointAnalysis part = reduced->electromagnetics->analyze(switching_load, drive);
        const PointAnalysis whole = test::without_symmetry(*reduced).electromagnetics->analyze(switching_load, drive);
        EXPECT_NEAR(part.response.flux.torque / whole.response.flux.torque, 1, 2e-4);
        EXPECT_NEAR(part.torque_ripple / whole.torque_ripple, 1, 0.01);
        EXPECT_NEAR(part.line_emf_peak / whole.line_emf_peak, 1, 0.002);
        for (std::size_t kind = 0; kind < loss_kind_count; ++kind) {
            const double expected = whole.response.losses.by_kind[kind];
            EXPECT_NEAR(part.response.losses.by_kind[kind], expected, 0.005 * expected) << loss_kind_names[kind];
        }
    }
}

TEST(FluxSwitching, TheNetworkSolversHaveTheTorqueAndLossOfFiniteElementsButMissTheReverseField) {
    struct Case {
        MachineText changes;
        double reverse_field;       // of every network solver, over that of finite elements
        double fourier_inductance;  // likewise
    };
    for (const Case& known : {Case{{{"magnet.recess", "4 mm"}}, 0.937, 1.076},
                              {{{"rotor.teeth", "8"}}, 0.713, 1.065},
                              {{{"skew.angle", "6 deg"}}, 0.671, 1.084}}) {
        const SampleMachine sample =
            plane_switching({{"stator.tooth_ratio", "1.35"}, {"fidelity", "standard"}}).with(known.changes);
        const auto reference = sample.build();
        const Response exact = reference->electromagnetics->analyze(switching_load, {}).response;
        const double reverse_field = reference->faults->demagnetization(600, room_temperature).worst_field();
        for (const std::string solver : {"fourier", "tooth_contour", "conformal"}) {
            SCOPED_TRACE(solver + testing::PrintToString(known.changes));
            const auto model = sample.with({{"solver", solver}}).build();
            const PointAnalysis found = model->electromagnetics->analyze(switching_load, {});
            const Losses& losses = found.response.losses;
            EXPECT_NEAR(found.response.flux.torque / exact.flux.torque, 1, 0.03);
            EXPECT_NEAR(mean_of(found.torque_waveform) / found.response.flux.torque, 1, 0.02);
            EXPECT_NEAR(losses[LossKind::stator_iron] / exact.losses[LossKind::stator_iron], 1, 0.06);
            EXPECT_NEAR(losses[LossKind::magnet] / exact.losses[LossKind::magnet], 1, 0.08);
            const double inductance = found.response.flux.l_qq / exact.flux.l_qq;
            if (solver == "fourier") {
                EXPECT_TRUE(is_known_miss(inductance, {1, 0.04, known.fourier_inductance,
                                                       "one gap length cannot stand for the saturation of both axes"}));
            } else {
                EXPECT_NEAR(inductance, 1, 0.04);
            }
            EXPECT_TRUE(
                is_known_miss(model->faults->demagnetization(600, room_temperature).worst_field() / reverse_field,
                              {1, 0.05, known.reverse_field, "a block's mean field hides the magnet's corners"}));
        }
    }
}

TEST(FluxSwitching, EndLeakageFallsWithTheLengthAndRaisesTheInductance) {
    const SampleMachine sample = sample_machine("switching").with({{"stator.tooth_ratio", "1.35"}});
    const auto added_at = [&](const char* length) {
        const auto model = sample.with({{"stack_length", length}}).build();
        return test::section_as_solved(*model).magnet.recoil_permeability -
               test::radial_design(*model).body.section.magnet.recoil_permeability;
    };
    EXPECT_NEAR(added_at("40 mm") / added_at("120 mm"), 3, 0.6);
    const double lost = 1 - sample.build()->field_metrics().at("end_flux_factor");
    const FluxState plane = sample.with({{"end_factor", "1"}}).build()->electromagnetics->analyze({}, {}).response.flux;
    const FluxState ended = sample.build()->electromagnetics->analyze({}, {}).response.flux;
    EXPECT_NEAR((1 - ended.flux_d / plane.flux_d) / lost, 1, 0.05);
    EXPECT_GT(ended.l_dd, plane.l_dd);
}

/// With ideal iron, each end is a plane problem, and has the permeance of the air round the stator.
TEST(FluxSwitching, TheEndsOfSolidIdealCoresLeakATenthMoreThanTheClosedForm) {
    const SampleMachine sample =
        sample_machine("switching").with({{"stacking_factor", "1"}, {"magnet.remanence", "0.3 T"}});
    const SwitchingShape shape = switching_shape(sample.parameters());
    const MachineSection section = test::radial_design(*sample.build()).body.section;
    const double more =
        magnet_with_end_leakage(shape, section, 1.5, {}).recoil_permeability - section.magnet.recoil_permeability;
    const double added = more * section.stack_length / shape.magnet_thickness;
    EXPECT_TRUE(is_known_miss(added / (2 * shape.outer_permeance()),
                              {1, 0.05, 1.097, "blocks overstate a permeance, and the closed form has no edges"}));
}

TEST(FluxSwitching, MagnetLossTendsToThatOfEndlessMagnetsAndFallsWithSegments) {
    const auto loss_with = [](const MachineText& changes) {
        return plane_switching(changes)
            .build()
            ->electromagnetics->analyze({{}, 100 * rpm}, {})
            .response.losses[LossKind::magnet];
    };
    const MachineText whole = {{"stack_length", "5 m"}, {"magnet.axial_segments", "1"}};
    EXPECT_NEAR(loss_with(whole) / loss_with({{"stack_length", "5 m"}, {"magnet.end_correction", "false"}}), 1, 0.02);
    // Thin pieces lose as the square of their thickness.
    EXPECT_NEAR(loss_with({{"magnet.axial_segments", "200"}}) / loss_with({{"magnet.axial_segments", "400"}}), 4, 0.1);
    EXPECT_LT(loss_with({{"magnet.width_segments", "4"}, {"magnet.axial_segments", "1"}}),
              0.5 * loss_with({{"magnet.axial_segments", "1"}}));
}

TEST(FluxSwitching, TheBiasOfTheStatorsFluxRaisesItsHysteresisByEitherMethod) {
    const auto loss_with = [](const MachineText& changes) {
        return plane_switching(changes)
            .build()
            ->electromagnetics->analyze({{}, 10 * rpm}, {})
            .response.losses[LossKind::stator_iron];
    };
    const double by_harmonics = loss_with({}) / loss_with({{"hysteresis.dc_bias", "0"}});
    EXPECT_GT(by_harmonics, 1.2);
    EXPECT_NEAR(loss_with({{"hysteresis.minor_loops", "0"}}) /
                    loss_with({{"hysteresis.minor_loops", "0"}, {"hysteresis.dc_bias", "0"}}) / by_harmonics,
                1, 0.05);
}

TEST(FluxSwitching, HolesLightenTheRotorAndCostLittleTorque) {
    const auto solid = plane_switching().build();
    const auto holed = plane_switching({{"rotor.hole.width", "12 mm"}, {"rotor.hole.height", "15 mm"}}).build();
    const SwitchingShape shape = switching_shape(plane_switching().parameters());
    const double centre = shape.shaft_radius + shape.hole_web + 0.005;
    const double mass = 10 * 0.012 * 0.015 / 2 * 0.12 * 0.96 * 7650;
    EXPECT_NEAR((solid->properties.inertia - holed->properties.inertia) /
                    (mass * (square(centre) + square(0.015) / 18 + square(0.012) / 24)),
                1, 0.01);
    EXPECT_NEAR(holed->electromagnetics->estimate_flux({0, 300}, 300).torque /
                    solid->electromagnetics->estimate_flux({0, 300}, 300).torque,
                1, 0.02);
    EXPECT_GT(holed->mechanics->rotor_stress(1000).highest, solid->mechanics->rotor_stress(1000).highest);
}

TEST(FluxSwitching, TheMagnetsFollowTheStatorAndNotTheRotor) {
    const ThermalModel thermal =
        plane_switching().build()->thermal_model(parameters_from(cooling_parameters(), {{"type", "water_jacket"}}));
    const auto rise_under = [&](LossKind kind, const NodeBlend& of) {
        NodeValues heat(thermal.network.nodes.size());
        add_heat(thermal.heated_by[static_cast<std::size_t>(kind)], 500, heat);
        return blend_of(of, steady_temperatures(thermal.network, heat, 300)) - zero_celsius - 40;
    };
    const auto part = [&](LossKind kind) { return thermal.heated_by[static_cast<std::size_t>(kind)]; };
    EXPECT_NEAR(rise_under(LossKind::stator_iron, thermal.magnet) /
                    rise_under(LossKind::stator_iron, part(LossKind::stator_iron)),
                1, 0.2);
    EXPECT_LT(rise_under(LossKind::rotor_iron, thermal.magnet),
              0.2 * rise_under(LossKind::rotor_iron, part(LossKind::rotor_iron)));
}

TEST(FluxSwitching, WhatCannotBeBuiltSaysWhy) {
    for (const auto& [changes, words] : std::vector<std::pair<MachineText, const char*>>{
             {{{"slots", "9"}}, "multiple of 6"},
             {{{"rotor.teeth", "6"}}, "no balanced"},
             {{{"rotor.teeth", "18"}}, "no balanced"},
             {{{"winding.parallel_paths", "4"}}, "parallel paths"},
             {{{"magnet.thickness", "25 mm"}}, "no opening"},
             {{{"stator.yoke_depth", "50 mm"}}, "no depth"},
             {{{"rotor.taper", "4"}}, "overlap"},
             {{{"rotor.hole.width", "25 mm"}}, "cuts through"},
             {{{"rotor.hole.width", "5 mm"}, {"solver", "conformal"}}, "no lightening holes"},
             {{{"winding.connection", "delta"}, {"solver", "fourier"}}, "circulating"}}) {
        const BuildResult result = plane_switching(changes).try_build();
        ASSERT_FALSE(result.defects.empty()) << words;
        EXPECT_THAT(result.defects.front().problem, testing::HasSubstr(words));
    }
}

}  // namespace
}  // namespace fluxfront::test
