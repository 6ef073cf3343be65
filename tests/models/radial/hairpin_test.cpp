#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include "models/thermal/cooling.hpp"
#include "tests/support/machine_parts.hpp"
#include "tests/support/sample_machines.hpp"

namespace fluxfront {
namespace {

/// The slot is 4.6 mm wide, with 0.2 mm between its conductors and 1 mm above them. Its neighbours and the rotor are
/// far away, and its steel is not saturated, so it stands for a single slot in ideal iron.
test::SampleMachine lone_slots(int count, double height, bool semi_closed) {
    constexpr double bore_radius = 750;
    const double depth = 1 + count * (height + 0.2) + 0.1 + (semi_closed ? 1 : 0);
    test::MachineText keys = {{"slots", "120"},
                              {"poles", "20"},
                              {"bore_diameter", "1500 mm"},
                              {"outer_diameter", "1700 mm"},
                              {"inner_diameter", "1100 mm"},
                              {"stack_length", "100 mm"},
                              {"air_gap", "30 mm"},
                              {"stacking_factor", "1"},
                              {"end_factor", "1"},
                              {"stator.yoke_depth", fmt::format("{} mm", 850 - bore_radius - depth)},
                              {"slot.tip_depth", semi_closed ? "1 mm" : "0.2 mm"},
                              {"slot.liner_thickness", "0.15 mm"},
                              {"winding.type", "hairpin"},
                              {"winding.conductors_per_slot", std::to_string(count)},
                              {"winding.conductor_width", "4 mm"},
                              {"winding.conductor_height", fmt::format("{} mm", height)},
                              {"winding.corner_radius", "0 mm"},
                              {"winding.end_length", "0 mm"},
                              {"rotor.layout", "salient"}};
    keys.merge(semi_closed ? test::MachineText{{"slot.opening_width", "1.6 mm"}, {"slot.taper_depth", "0 mm"}}
                           : test::MachineText{{"slot.opening", "open"}});
    return {"lone_slots", "reluctance", keys};
}

/// The expected values are from an independent eddy-current solution of one slot, on a grid of 0.05 mm.
TEST(Hairpins, LoseAsMuchAsInAPlaneSolutionOfOneSlot) {
    struct Case {
        int count;
        double height, conductivity, frequency;
        std::array<double, 2> open, semi_closed;  // AC over DC resistance: the mean, and of the layer at the gap
    };
    for (const Case& known : {Case{4, 3, 58e6, 400, {1.883, 3.057}, {1.900, 3.123}},
                              {4, 3, 58e6, 1000, {5.977, 12.59}, {6.071, 12.96}},
                              {4, 3, 58e6, 2000, {15.77, 35.33}, {16.05, 36.45}},
                              {6, 2, 58e6, 400, {1.402, 2.020}, {1.412, 2.080}},
                              {6, 2, 58e6, 1000, {3.458, 7.234}, {3.520, 7.600}},
                              {6, 2, 41.6e6, 1000, {2.281, 4.248}, {2.313, 4.439}},
                              {8, 1.5, 58e6, 1000, {2.411, 4.732}, {2.457, 5.087}},
                              {8, 1.5, 58e6, 2000, {6.502, 15.55}, {6.680, 16.93}}}) {
        for (const bool semi_closed : {false, true}) {
            const double temperature = room_temperature + (58e6 / known.conductivity - 1) / 3.93e-3;
            const Losses losses =
                lone_slots(known.count, known.height, semi_closed)
                    .build()
                    ->electromagnetics->analyze({{-70, 70}, 2 * pi * known.frequency / 10, {temperature}}, {})
                    .response.losses;
            const auto [mean, top] = semi_closed ? known.semi_closed : known.open;
            const double dc = losses[LossKind::copper_dc];
            SCOPED_TRACE(fmt::format("{} x {} mm at {} Hz, semi-closed: {}", known.count, known.height, known.frequency,
                                     semi_closed));
            EXPECT_NEAR((1 + losses[LossKind::copper_ac] / dc) / mean, 1, 0.03);
            EXPECT_NEAR((1 + known.count * losses.ac_at_gap / dc) / top, 1, 0.03);
        }
    }
}

/// Each spectral line of the ripple meets the slot's resistance at its own frequency, by Field's closed form.
TEST(Hairpins, TheInvertersRippleMeetsTheirResistanceAtItsFrequencies) {
    constexpr double switching = 8e3;
    const std::unique_ptr<Machine> model = lone_slots(6, 2, false).build();
    const Drive drive{.dc_voltage = 20, .max_current = 500, .switching_frequency = switching};
    const Response response = model->electromagnetics->analyze({{-70, 70}, 1}, drive).response;
    const double index = 2 * std::hypot(response.voltage_d, response.voltage_q) / drive.dc_voltage;
    const double resistance = model->properties.phase_resistance;
    double expected = 0;
    for (int carrier = 1; carrier <= 40; ++carrier) {
        const double x = 2e-3 * std::sqrt(pi * carrier * switching * mu0 * 58e6 * 4 / 4.6);
        const double ratio = x * (std::sinh(2 * x) + std::sin(2 * x)) / (std::cosh(2 * x) - std::cos(2 * x)) +
                             35.0 / 3 * 2 * x * (std::sinh(x) - std::sin(x)) / (std::cosh(x) + std::cos(x));
        for (int sideband = -50; sideband <= 50; ++sideband) {
            const double flux = drive.dc_voltage * sideband_voltage(drive.modulation, index, carrier, sideband, 0) /
                                (2 * pi * carrier * switching);
            expected += 1.5 * ratio * resistance * square(flux) *
                        (1 / square(response.flux.l_dd) + 1 / square(response.flux.l_qq)) / 2;
        }
    }
    ASSERT_THAT(index, testing::AllOf(testing::Gt(0.3), testing::Lt(1.15)));
    EXPECT_NEAR(response.ripple.copper_loss / expected, 1, 0.05);
}

TEST(Hairpins, TheirSizesGiveTheFillTheResistanceAndTheEnds) {
    const test::SampleMachine sample = test::hairpin_machine().with({{"winding.conductor_width", "3.6 mm"},
                                                                     {"winding.conductor_height", "1.5 mm"},
                                                                     {"winding.corner_radius", "0.4 mm"}});
    const MachineProperties copper = sample.build()->properties;
    const double area = (3.6 * 1.5 - (4 - pi) * 0.16) * 1e-6;
    EXPECT_NEAR(copper.conductor_area, 2 * area, 1e-12);
    EXPECT_NEAR(copper.metrics.at("slot_fill") * copper.metrics.at("slot_area"), 8 * area, 1e-12);
    EXPECT_EQ(copper.metrics.at("series_turns"), 32);
    // Half of a turn is the stack and an end, which is longer than the coil's span of 65 mm and shorter than a half
    // circle on it.
    const double end = copper.phase_resistance * 58e6 * 2 * area / 64 - 0.12;
    EXPECT_THAT(end, testing::AllOf(testing::Gt(0.075), testing::Lt(0.102)));
    EXPECT_NEAR(copper.overall_length, 0.12 + copper.metrics.at("crown_height") + copper.metrics.at("weld_height"),
                1e-12);
    EXPECT_GT(sample.with({{"winding.conductor_width", "4.4 mm"}}).build()->properties.metrics.at("crown_height"),
              copper.metrics.at("crown_height") + 3e-3);
    EXPECT_NEAR(sample.with({{"winding.conductor", "aluminium"}}).build()->properties.phase_resistance,
                copper.phase_resistance / 0.61, 1e-9);
}

TEST(Hairpins, WhatCannotBeWoundIsRefusedWithWhatCan) {
    const auto defect_of = [](const test::MachineText& changes) {
        const BuildResult result = test::hairpin_machine().with(changes).try_build();
        return result.defects.empty() ? "" : result.defects.front().problem + ": " + result.defects.front().remedy;
    };
    using testing::HasSubstr;
    EXPECT_EQ(defect_of({{"winding.parallel_paths", "16"}}), "");
    EXPECT_THAT(defect_of({{"winding.parallel_paths", "16"}, {"winding.conductors_per_slot", "6"}}),
                HasSubstr("2, 6 or 10 conductors with 1, 2, 4 or 8 paths"));
    EXPECT_THAT(defect_of({{"winding.parallel_paths", "3"}, {"winding.conductors_per_slot", "6"}}),
                HasSubstr("impedances"));
    EXPECT_EQ(defect_of({{"slots", "72"}, {"winding.parallel_paths", "3"}, {"winding.conductors_per_slot", "6"}}), "");
    EXPECT_THAT(defect_of({{"winding.coil_pitch", "5"}, {"winding.conductors_per_slot", "5"}}),
                HasSubstr("even number"));
    EXPECT_THAT(defect_of({{"slots", "12"}}), HasSubstr("tooth coils"));
    EXPECT_THAT(defect_of({{"winding.conductor_height", "3 mm"}}), HasSubstr("do not fit"));
    EXPECT_THAT(defect_of({{"winding.end_clearance", "6 mm"}}), HasSubstr("cannot pass"));
}

TEST(Hairpins, TheLayerAtTheGapRunsHottestWhereItLosesMost) {
    const std::unique_ptr<Machine> model = test::hairpin_machine().build();
    const ThermalModel thermal =
        model->thermal_model(parameters_from(cooling_parameters(), {{"type", "water_jacket"}}));
    const Losses solved = model->electromagnetics->analyze({{-250, 200}, 16000 * rpm}, {}).response.losses;
    EXPECT_GT(solved.ac_at_gap, 0.3 * solved[LossKind::copper_ac]);
    const auto excess_of_hot_spot = [&](double share_at_gap) {
        Losses losses;
        losses[LossKind::copper_ac] = 1500;
        losses.ac_at_gap = 1500 * share_at_gap;
        const NodeValues nodes = steady_temperatures(thermal.network, heat_of(thermal, losses), 0);
        EXPECT_NEAR(heat_removed(thermal.network, nodes, 0), 1500, 1);
        return hot_spot_temperature(thermal, nodes) - blend_of(thermal.winding_mean, nodes);
    };
    EXPECT_GT(excess_of_hot_spot(solved.ac_at_gap / solved[LossKind::copper_ac]), excess_of_hot_spot(1.0 / 8) + 5);
}

TEST(Hairpins, FitEverySlottedRadialMachine) {
    for (const char* name : {"ipm_flat", "spm_arc", "spm_outer", "reluctance_fluid", "wound_field"}) {
        test::SampleMachine sample = test::sample_machine(name).with({{"winding.type", "hairpin"}});
        sample.keys.erase("winding.turns_per_coil");
        if (sample.keys.erase("stator.tooth_width") > 0) {
            sample = sample.with({{"slots", "60"}, {"winding.conductor_width", "2.5 mm"}});
        }
        const std::unique_ptr<Machine> model = sample.build();
        const double current = 1e7 * model->properties.conductor_area;
        const auto loss_at = [&](double frequency) {
            const OperatingPoint point{{-current, current}, 2 * pi * frequency / model->properties.pole_pairs};
            return model->electromagnetics->analyze(point, {}).response.losses[LossKind::copper_ac];
        };
        EXPECT_NEAR(loss_at(20) / loss_at(10), 4, 0.1) << name;
        EXPECT_LT(loss_at(4000) / loss_at(2000), 3) << name;  // the eddy currents shield
    }
}

}  // namespace
}  // namespace fluxfront
