#include "models/topologies/reluctance/reluctance_rotor.hpp"

#include <random>

#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include "core/field2d/mesh_sizes.hpp"
#include "models/topologies/radial/rotor_stress.hpp"
#include "tests/models/reluctance/motor_a.hpp"
#include "tests/support/known_miss.hpp"
#include "tests/support/machine_parts.hpp"

namespace fluxfront::test {
namespace {

ReluctanceRotor rotor_of(const SampleMachine& machine) {
    Defects defects;
    return draw_reluctance_rotor(machine.parameters(), defects).value_or(ReluctanceRotor{});
}

TEST(ReluctanceRotor, FluidSidesAreStreamlinesThatEndInTangentArcs) {
    const auto stream = [](Point point) {
        return (dot(point, point) - std::pow(0.02, 4) / dot(point, point)) * std::cos(2 * angle_of(point));
    };
    const Barrier barrier = rotor_of(motor_a(barrier_angles(45, 70))).poles.at(0).at(1);
    for (const Chain& side : {barrier.outer, barrier.inner}) {
        for (const Point point : points_along({side.begin(), side.end() - 1})) {
            EXPECT_NEAR(stream(point) / stream(side.front().from), 1, 3e-3);
        }
        const Edge& arc = side.back();
        EXPECT_LT(norm(arc.to - polar(0.06175, 35 * degree)), 1e-9);
        EXPECT_NEAR(angle_of(arc.centre()), 35 * degree, 1e-6);
        EXPECT_NEAR(distance_to({side.begin(), side.end() - 1}, arc.centre()), norm(arc.to - arc.centre()), 2e-6);
    }
}

TEST(ReluctanceRotor, SizesThatAreGivenReplaceTheRule) {
    const Pole pole = rotor_of(motor_a({{"rotor.barrier_1.carrier_width", "4 mm"},
                                        {"rotor.barrier_2.thickness", "7 mm"},
                                        {"rotor.barrier_2.radial_rib", "2 mm"},
                                        {"magnet.material", "N42UH"},
                                        {"rotor.barrier_1.magnet_width", "0 mm"},
                                        {"rotor.barrier_2.magnet_width", "30 mm"},
                                        {"rotor.barrier_2.magnet_thickness", "5 mm"}}))
                          .poles.at(0);
    EXPECT_NEAR(pole[0].place.outer, 0.06175 - 0.004, 1e-12);
    EXPECT_NEAR(pole[1].place.outer - pole[1].place.inner, 0.007, 1e-12);
    EXPECT_TRUE(pole[0].magnets.empty());
    EXPECT_NEAR(moments_of(pole[1].magnets.at(0).outline()).area, 15e-3 * 5e-3, 1e-12);
    EXPECT_NEAR(pole[1].magnets[0].face.from.y, 1e-3, 1e-12);
}

TEST(ReluctanceRotor, ASizedRibCarriesTheMeantStress) {
    const SampleMachine motor = motor_a({{"rotor.barriers", "1"},
                                         {"rotor.layout", "circular"},
                                         {"rotor.design_speed", "15000 rpm"},
                                         {"rotor.rib_stress", "250 MPa"},
                                         {"magnet.material", "N42UH"}});
    const HalfCell cell = rotor_of(motor).rotor.cell;
    const Barrier barrier = rotor_of(motor).poles.at(0).at(0);

    // The load, by counting the points of a fine grid that lie above the barrier.
    const Chain cap = edges_of(cap_over(barrier.outer, {.surface_radius = cell.outer_radius}));
    const Chain magnet = edges_of(barrier.magnets.at(0).outline());
    constexpr double step = 2e-4;
    double load = 0;
    for (int i = 0; i < 320 * 200; ++i) {
        const auto [row, column] = std::div(i, 320);
        const Point point{(column + 0.5) * step, (row + 0.5) * step};
        const double density = encloses(cap, point) ? 7650 : encloses(magnet, point) ? 7500 / 0.95 : 0;
        load += 2 * density * square(15000 * rpm) * point.x * square(step);
    }
    EXPECT_NEAR(load / barrier.radial_rib, 250e6, 0.03 * 250e6);
}

TEST(ReluctanceRotor, ASleeveNarrowsTheRibsAndStretchesWithSpeed) {
    const SampleMachine bare = motor_a({{"rotor.design_speed", "20000 rpm"}});
    const std::unique_ptr<Machine> sleeved = bare.with({{"sleeve.thickness", "0.5 mm"}}).build();
    EXPECT_LT(sleeved->properties.metrics.at("widest_radial_rib"),
              0.9 * bare.build()->properties.metrics.at("widest_radial_rib"));
    const RadialBody& body = test::radial_design(*sleeved).body;
    EXPECT_NEAR(lamination_stress(body, 0, 0.5).sleeve, 500e6, 1);
    EXPECT_GT(lamination_stress(body, 20000 * rpm, 0.5).sleeve, 520e6);
}

TEST(ReluctanceRotor, AlternatePolesThatAreAlikeGiveTheSymmetricMachine) {
    const SampleMachine plain = motor_a({{"fidelity", "standard"},
                                         {"air_gap", "1 mm"},
                                         {"slots", "24"},
                                         {"magnet.material", "N42UH"},
                                         {"rotor.radial_rib", "1 mm"}})
                                    .with(barrier_angles(40, 70));
    const std::unique_ptr<Machine> one = plain.build();
    const std::unique_ptr<Machine> two = plain.with({{"rotor.barrier_2.alternate_angle", "70 deg"}}).build();
    const PointAnalysis first = one->electromagnetics->analyze(motor_a_load, {});
    const PointAnalysis second = two->electromagnetics->analyze(motor_a_load, {});
    EXPECT_NEAR(second.response.flux.torque / first.response.flux.torque, 1, 3e-3);
    EXPECT_NEAR(second.torque_ripple / first.torque_ripple, 1, 0.03);
    for (const LossKind kind : {LossKind::stator_iron, LossKind::rotor_iron, LossKind::magnet}) {
        EXPECT_NEAR(second.response.losses[kind] / first.response.losses[kind], 1, 0.04);
    }
    EXPECT_NEAR(two->properties.inertia / one->properties.inertia, 1, 1e-9);
    EXPECT_NEAR(two->mechanics->rotor_stress(1000).highest / one->mechanics->rotor_stress(1000).highest, 1, 0.05);
    EXPECT_NEAR(
        two->faults->demagnetization(800, 400).worst_field() / one->faults->demagnetization(800, 400).worst_field(), 1,
        0.1);
}

TEST(ReluctanceRotor, APairFromTheRuleCutsTheSlotHarmonicOfEitherPoleOnlyWithIdealSteel) {
    MachineText both = barrier_angles(60.3, 83.7);
    both.insert({{"rotor.barrier_1.alternate_angle", "45.9 deg"}, {"rotor.barrier_2.alternate_angle", "69.3 deg"}});
    const auto over_better_pole = [&](const MachineText& solver) {
        const auto twelfth = [&](const MachineText& angles) {
            const SampleMachine motor = motor_a({{"slots", "24"}, {"stator.tooth_width", "9 mm"}}).with(solver);
            return motor.with(angles).build()->electromagnetics->analyze(motor_a_load, {}).torque_harmonics[12];
        };
        return twelfth(both) / std::min(twelfth(barrier_angles(60.3, 83.7)), twelfth(barrier_angles(45.9, 69.3)));
    };
    EXPECT_LT(over_better_pole({{"solver", "analytical"}, {"analytical.saturation", "false"}}), 0.5);
    // Not at `fast`, whose mesh is not sized for ripple.
    EXPECT_TRUE(is_known_miss(over_better_pole({{"fidelity", "standard"}}),
                              {0.5, 0, 1.05, "saturation moves the ends that the flux sees"}));
}

TEST(ReluctanceRotor, ImpossibleRotorsAreNamed) {
    for (const auto& [change, problem] :
         {std::pair(barrier_angles(60, 50), "do not rise"),
          {{{"rotor.ends", "square"}, {"rotor.barrier_1.angle", "64 deg"}}, "between them"},
          {{{"rotor.barrier_2.angle", "89 deg"}, {"rotor.ends", "square"}}, "neighbouring poles"},
          {{{"rotor.design_speed", "100000 rpm"}}, "beside its radial rib"},
          {{{"rotor.barrier_2.thickness", "40 mm"}}, "shaft"},
          {{{"inner_diameter", "124 mm"}}, "no depth"},
          {{{"rotor.barrier_1.magnet_width", "5 mm"}}, "no material"},
          {{{"rotor.barrier_1.magnet_width", "80 mm"}, {"magnet.material", "N42UH"}}, "wider"}}) {
        const BuildResult built = motor_a(change).try_build();
        ASSERT_FALSE(built.defects.empty()) << problem;
        EXPECT_THAT(built.defects.front().problem, testing::HasSubstr(problem));
    }
}

MachineText random_rotor(std::mt19937& random) {
    const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
    const auto one_of = [&](const std::vector<std::string>& words) { return words[random() % words.size()]; };
    const int barriers = 1 + static_cast<int>(random() % 5);
    MachineText keys = {{"poles", one_of({"2", "4", "6", "12"})},
                        {"inner_diameter", fmt::format("(1 - {} / (poles + 2)) * bore_diameter", between(2.2, 3.8))},
                        {"rotor.layout", one_of({"fluid", "circular", "straight"})},
                        {"rotor.ends", one_of({"round", "square"})},
                        {"rotor.barriers", std::to_string(barriers)},
                        {"rotor.insulation_ratio", std::to_string(between(0.2, 0.7))},
                        {"rotor.tangential_rib", fmt::format("{} mm", between(0.3, 1.5))},
                        {"rotor.fillet_radius", one_of({"0 mm", "0.7 mm"})},
                        {"rotor.radial_rib", one_of({"0 mm", "0.6 mm", "3 mm"})}};
    for (int j = 0; j < barriers; ++j) {
        keys[barrier_keys(j) + "angle"] = fmt::format("{} deg", 90 * (j + between(1, 2)) / (barriers + 1.3));
    }
    if (random() % 4 == 0) {
        keys[barrier_keys(0) + "alternate_angle"] = "0.9 * rotor.barrier_1.angle";
    }
    if (random() % 2 == 0) {
        keys.insert({{"magnet.material", "N42UH"}, {"magnet.fill", std::to_string(between(0, 1))}});
        if (keys["rotor.layout"] == "straight") {
            keys["magnet.arm_fill"] = std::to_string(between(0, 1));
        }
    }
    return keys;
}

TEST(ReluctanceRotor, AnyRotorThatIsBuiltMeshesToItsOwnAreas) {
    constexpr int trials = 150;
    std::mt19937 random(11);
    int built = 0;
    for (int trial = 0; trial < trials; ++trial) {
        const MachineText keys = random_rotor(random);
        SCOPED_TRACE(fmt::format("{}", keys));
        const std::unique_ptr<Machine> model = motor_a(keys).try_build().model;
        if (model == nullptr) {
            continue;
        }
        ++built;
        const MachineSection& section = test::radial_design(*model).body.section;
        Mesh mesh;
        EXPECT_NO_THROW(mesh = mesh_for_field(section, section.rotor, section.rotor_gap_radius(), {0.5, false}));
        double steel = 0;
        for (const auto& [nodes, region] : mesh.triangles) {
            const auto [a, b, c] = nodes;
            steel += region == 0 ? cross(mesh.nodes[b] - mesh.nodes[a], mesh.nodes[c] - mesh.nodes[a]) / 2 : 0;
        }
        EXPECT_NEAR(steel / moments_of(section.rotor, RegionKind::steel).area, 1, 0.02);  // arcs are chords here
        EXPECT_LT(mesh.triangles.size(), 6000);
        if (trial % 5 == 0) {
            EXPECT_NO_THROW(model->mechanics->rotor_stress(500));
        }
    }
    EXPECT_GT(built, trials / 3);
}

}  // namespace
}  // namespace fluxfront::test
