#include <random>

#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include "core/materials/library.hpp"
#include "models/topologies/radial/rotor_stress.hpp"
#include "tests/support/machine_parts.hpp"
#include "tests/support/sample_machines.hpp"

namespace fluxfront {
namespace {

test::MachineText random_made_rotor(std::mt19937& random) {
    const auto between = [&](double low, double high, const char* unit) {
        return fmt::format("{} {}", std::uniform_real_distribution(low, high)(random), unit);
    };
    const auto either = [&](const std::string& first, const std::string& second) {
        return random() % 2 == 0 ? first : second;
    };
    const auto position = [&] { return either(either("0", "1"), between(0, 1, "")); };
    test::MachineText keys = {{"winding.conductors_per_slot", std::to_string(2 + 2 * (random() % 6))},
                              {"winding.conductor_width", between(1.5, 6, "mm")},
                              {"slot.wedge_depth", either("0 mm", between(0, 3, "mm"))},
                              {"slot.opening", either("open", "semi_closed")},
                              {"winding.coil_pitch", either("5", "6")},
                              {"magnet.thickness", between(1.5, 4.5, "mm")},
                              {"rotor.v_angle", between(75, 110, "deg")},
                              {"rotor.fillet_radius", either("0 mm", between(0, 2, "mm"))},
                              {"rotor.stop_height", either("0 mm", between(0, 0.6, "mm"))},
                              {"rotor.outer_layer.pole_arc", between(0.2, 0.4, "")},
                              {"rotor.outer_layer.v_angle", either("180 deg", between(130, 180, "deg"))},
                              {"rotor.notch_1.depth", either(between(0, 0.1, "mm"), between(0, 1.2, "mm"))},
                              {"rotor.notch_1.width", between(1, 7, "mm")},
                              {"rotor.notch_1.position", position()},
                              {"rotor.hole_1.diameter", between(0.5, 10, "mm")},
                              {"rotor.hole_1.centre_radius", between(30, 48, "mm")},
                              {"rotor.hole_1.position", position()}};
    for (const std::string layer : {"rotor.", "rotor.middle_layer.", "rotor.outer_layer."}) {
        keys[layer + "bridge_thickness"] = between(0.4, 3, "mm");
        keys[layer + "post_width"] = either("0 mm", between(0.4, 3, "mm"));
        keys[layer + "bridge_length"] = either(either("0 mm", "50 mm"), between(0, 4, "mm"));
    }
    return keys;
}

TEST(MadeRotors, WhateverBuildsMeshesForFieldAndStressAndTheRestIsSketched) {
    std::mt19937 random(19);
    int built = 0;
    for (int trial = 0; trial < 400; ++trial) {
        const test::SampleMachine shape = test::hairpin_machine().with(random_made_rotor(random));
        SCOPED_TRACE(fmt::format("{}", shape.keys));
        const BuildResult result = shape.try_build();
        if (!result.model) {
            EXPECT_GT(std::ranges::count(result.sketch, clash_layer, &Shape::layer), 0);
            continue;
        }
        const RadialBody& body = test::radial_design(*result.model).body;
        SectorMesh mesh;
        ASSERT_NO_THROW(mesh = mesh_sector(body.section, find_symmetry(body.section), {0.5, false}));
        for (const auto& [part, cell] :
             {std::pair(&mesh.stator, &body.section.stator), {&mesh.rotor, &body.section.rotor}}) {
            for (const RegionKind kind : {RegionKind::steel, RegionKind::magnet, RegionKind::winding}) {
                double area = 0;
                for (const Element& element : part->elements) {
                    area += element.kind == kind ? element.area() : 0;
                }
                EXPECT_NEAR(area, 2 * moments_of(*cell, kind).area, 0.005 * area);
            }
        }
        if (++built % 4 == 0) {
            EXPECT_THAT(radial_rotor_stress(body, 1000, 0.5).highest,
                        testing::AllOf(testing::Gt(2e7), testing::Lt(1e11)));
        }
    }
    EXPECT_GT(built, 40);
}

TEST(MadeRotors, ACutThatLeavesNoSteelIsNamedGradedAndMarked) {
    struct Case {
        const char* key;
        const char* bad;
        const char* worse;
        const char* problem;
    };
    for (const Case& known : {Case{"rotor.hole_1.centre_radius", "30 mm", "28 mm", "into the shaft"},
                              {"rotor.hole_1.position", "0.9", "0.95", "mirror image"},
                              {"rotor.notch_1.depth", "1.6 mm", "1.7 mm", "half circle"},
                              {"rotor.middle_layer.pole_arc", "0.72", "0.78", "overlap"}}) {
        const BuildResult bad = test::hairpin_machine().with({{known.key, known.bad}}).try_build();
        ASSERT_EQ(bad.model, nullptr) << known.key;
        EXPECT_THAT(bad.defects.front().problem, testing::HasSubstr(known.problem));
        EXPECT_GT(test::hairpin_machine().with({{known.key, known.worse}}).try_build().defects.front().severity,
                  bad.defects.front().severity);
    }
    const std::vector<Shape> sketch =
        test::hairpin_machine().with({{"rotor.hole_1.centre_radius", "30 mm"}}).try_build().sketch;
    const Point mark = moments_of(std::ranges::find(sketch, clash_layer, &Shape::layer)->outline).centroid;
    EXPECT_LT(norm(mark - polar(0.0271, pi / 8)), 0.3e-3);
}

TEST(MadeRotors, StressFollowsHolesNotchesAndHeavierMagnets) {
    const auto stress_of = [](const test::MachineText& changes) {
        return test::hairpin_machine().with(changes).build()->mechanics->rotor_stress(1500).highest;
    };
    const double plain = stress_of({});
    EXPECT_GT(stress_of({{"rotor.hole_1.diameter", "16 mm"}}), 1.1 * plain);
    EXPECT_GT(
        stress_of(
            {{"rotor.notch_1.position", "0.85"}, {"rotor.notch_1.depth", "1.3 mm"}, {"rotor.notch_1.width", "5 mm"}}),
        1.05 * plain);
    EXPECT_LT(stress_of({{"rotor.middle_layer.magnet_material", "BMHF-32/32"}}), 0.995 * plain);
}

/// Two rotors of the same magnets, in which another grade is the first.
TEST(MadeRotors, ItDoesNotMatterWhichGradeTheFieldIsSolvedFor) {
    const std::string ferrite = "BMHF-32/32";
    const test::SampleMachine sample = test::hairpin_machine().with({{"rotor.middle_layer.magnet_material", ferrite},
                                                                     {"rotor.outer_layer.magnet_material", ferrite},
                                                                     {"magnet.material", "N42SH"},
                                                                     {"end_factor", "1"}});
    const std::unique_ptr<Machine> first = sample.build();
    RadialDesign swapped = test::radial_design(*first);
    std::swap(swapped.body.section.magnet, swapped.body.section.other_magnets.at(0));
    for (Region& region : swapped.body.section.rotor.regions) {
        region.grade = region.kind == RegionKind::magnet ? 1 - region.grade : 0;
    }
    Machine second = radial_machine(swapped);
    for (const double temperature : {zero_celsius - 30, zero_celsius + 170}) {
        const OperatingPoint point{{-150, 200}, 1000, {room_temperature, temperature}};
        const Response one = first->electromagnetics->analyze(point, {}).response;
        const Response other = second.electromagnetics->analyze(point, {}).response;
        EXPECT_NEAR(one.flux.flux_d, other.flux.flux_d, 1e-3 * one.flux.flux_q);
        EXPECT_NEAR(one.losses[LossKind::magnet] / other.losses[LossKind::magnet], 1, 0.01);
        const double lost = first->faults->demagnetization(700, temperature).fraction();
        EXPECT_GT(lost, 0.01);
        EXPECT_NEAR(second.faults->demagnetization(700, temperature).fraction(), lost, 0.005);
    }
    EXPECT_NEAR(first->mechanics->rotor_stress(1000).highest / second.mechanics->rotor_stress(1000).highest, 1, 1e-6);
    const auto mass_of = [](const Machine& machine, const std::string& grade) {
        return std::ranges::find(machine.properties.materials, grade, &MaterialUse::grade)->mass;
    };
    const double all_rare_earth =
        mass_of(*test::hairpin_machine().with({{"rotor.middle_layer.magnet_material", "N42UH"}}).build(), "N42UH");
    EXPECT_NEAR(mass_of(*first, "N42SH") / find_magnet("N42SH")->density +
                    mass_of(*first, ferrite) / find_magnet(ferrite)->density,
                all_rare_earth / find_magnet("N42UH")->density, 1e-12);
}

}  // namespace
}  // namespace fluxfront
