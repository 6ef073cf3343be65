#include <random>

#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include "models/topologies/radial/field_section.hpp"
#include "models/topologies/radial/radial_machine.hpp"
#include "tests/support/machine_parts.hpp"
#include "tests/support/sample_machines.hpp"

namespace fluxfront {
namespace {

double total_severity(const test::SampleMachine& sample) {
    double sum = 0;
    for (const BuildDefect& defect : sample.try_build().defects) {
        sum += defect.severity;
    }
    return sum;
}

TEST(RadialShapes, ImpossibleShapesAreNamedAndGraded) {
    struct Case {
        const char* machine;
        const char* key;
        const char* bad;
        const char* worse;
        const char* problem;
    };
    for (const Case& known : {Case{"ipm_v", "stator.yoke_depth", "37 mm", "45 mm", "no depth"},
                              {"ipm_v", "stator.tooth_width", "9.6 mm", "11 mm", "no width"},
                              {"ipm_v", "slot.opening_width", "5 mm", "6 mm", "opening is wider"},
                              {"ipm_v", "rotor.pole_arc", "0.92", "0.97", "no web"},
                              {"ipm_v", "inner_diameter", "110 mm", "120 mm", "shaft"},
                              {"ipm_v", "magnet.width", "25 mm", "30 mm", "wider than their pockets"},
                              {"ipm_double_v", "rotor.outer_layer.pole_arc", "0.6", "0.7", "overlap"},
                              {"ipm_spoke", "magnet.thickness", "42 mm", "46 mm", "no room"},
                              {"spm_bread_loaf", "magnet.thickness", "4.5 mm", "4 mm", "edges"},
                              {"spm_outer", "magnet.thickness", "15 mm", "20 mm", "no core"}}) {
        const test::SampleMachine sample = test::sample_machine(known.machine);
        const BuildResult result = sample.with({{known.key, known.bad}}).try_build();
        ASSERT_EQ(result.model, nullptr) << known.key;
        EXPECT_THAT(result.defects.front().problem, testing::HasSubstr(known.problem));
        EXPECT_GT(total_severity(sample.with({{known.key, known.worse}})),
                  total_severity(sample.with({{known.key, known.bad}})))
            << known.key;
    }
}

/// Any shape within wide ranges, most of them unwise.
test::MachineText random_shape(const test::SampleMachine& sample, std::mt19937& random) {
    const auto between = [&](double low, double high, const char* unit) {
        return fmt::format("{} {}", std::uniform_real_distribution(low, high)(random), unit);
    };
    const auto either = [&](const std::string& first, const std::string& second) {
        return random() % 2 == 0 ? first : second;
    };
    test::MachineText keys = {{"stator.yoke_depth", between(4, 30, "mm")},
                              {"stator.tooth_width", between(0.2, 0.8, "* pi * bore_diameter / slots")},
                              {"slot.bottom", either("flat", "round")},
                              {"slot.opening", either("open", "semi_closed")},
                              {"slot.tip_depth", between(0.2, 3, "mm")},
                              {"magnet.thickness", between(1.5, 12, "mm")},
                              {"magnet.width_segments", std::to_string(1 + random() % 3)}};
    if (sample.type == "ipm") {
        keys["rotor.bridge_thickness"] = between(0.4, 3, "mm");
        keys["rotor.post_width"] = either("0 mm", between(0.4, 4, "mm"));
    } else {
        keys["magnet.edge_drop"] = either("0 mm", between(0, 2, "mm"));
        keys["magnet.shape"] = either("arc", "bread_loaf");
    }
    if (sample.name != "ipm_spoke") {
        keys["rotor.pole_arc"] = between(0.3, 0.98, "");
    }
    if (sample.type == "ipm" && sample.name != "ipm_spoke") {
        keys["rotor.web_width"] = between(0.5, 12, "mm");
        keys["rotor.stop_height"] = either("0 mm", between(0.2, 1.5, "mm"));
    }
    if (sample.name.ends_with("_v")) {
        keys["rotor.v_angle"] = between(60, 170, "deg");
    }
    return keys;
}

TEST(RadialShapes, WhateverBuildsAlsoMeshesWithTheAreasOfItsOutlines) {
    std::mt19937 random(11);
    for (const test::SampleMachine& sample : test::sample_machines()) {
        if (sample.type == "reluctance" || find_topology(sample.type)->has_field_winding) {
            continue;  // these have such a test of their own
        }
        int built = 0;
        for (int trial = 0; trial < 300; ++trial) {
            const test::SampleMachine shape = sample.with(random_shape(sample, random));
            const BuildResult result = shape.try_build();
            if (!result.model) {
                continue;
            }
            ++built;
            SCOPED_TRACE(fmt::format("{}", shape.keys));
            const MachineSection section = section_for_field(test::radial_design(*result.model).body);
            SectorMesh mesh;
            ASSERT_NO_THROW(mesh = mesh_sector(section, find_symmetry(section), {0.5, false}));
            for (const auto& [part, cell] : {std::pair(&mesh.stator, &section.stator), {&mesh.rotor, &section.rotor}}) {
                for (const RegionKind kind : {RegionKind::steel, RegionKind::magnet, RegionKind::winding}) {
                    double area = 0;
                    for (const Element& element : part->elements) {
                        area += element.kind == kind ? element.area() : 0;
                    }
                    const double expected = 2 * moments_of(*cell, kind).area;
                    EXPECT_NEAR(area, expected, 0.005 * expected);
                }
            }
        }
        EXPECT_GT(built, 5) << sample.name;
    }
}

}  // namespace
}  // namespace fluxfront
