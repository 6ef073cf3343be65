// Parts that a key can make as thin as it likes. bench/design_cost.cpp measures their time and memory.
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "core/errors.hpp"
#include "core/field2d/air_gap.hpp"
#include "models/topologies/radial/radial_machine.hpp"
#include "tests/support/machine_parts.hpp"
#include "tests/support/sample_machines.hpp"

namespace fluxfront::test {
namespace {

struct VanishingPart {
    const char* machine;
    const char* key;
    MachineText beside;

    SampleMachine at(double millimetres) const {
        return sample_machine(machine).with(beside).with({{key, std::to_string(millimetres) + " mm"}});
    }
};

constexpr OperatingPoint sliver_load{{-100, 200}, 3000 * rpm};

int unknowns_of(Machine& model) {
    return test::mesh_of(model).mesh.unknowns;
}

TEST(VanishingParts, TheMeshStaysSmallAndTheResultsTendToThoseWithout) {
    const MachineText plane = {{"end_factor", "1"}};
    for (const VanishingPart& part : std::vector<VanishingPart>{{"ipm_v", "rotor.post_width"},
                                                                {"ipm_flat", "rotor.post_width"},
                                                                {"ipm_v", "rotor.stop_height"},
                                                                {"ipm_v", "slot.taper_depth"},
                                                                {"spm_arc", "magnet.edge_drop"},
                                                                {"reluctance_fluid", "rotor.radial_rib"},
                                                                {"reluctance_ferrite", "rotor.fillet_radius"},
                                                                {"switching", "magnet.recess", plane},
                                                                {"switching", "slot.tip_depth", plane},
                                                                {"switching", "rotor.hole.width", plane}}) {
        const auto without = part.at(0).build();
        const Response limit = without->electromagnetics->analyze(sliver_load, {}).response;
        // To either side of the thickness at which they are merged.
        for (const double millimetres : {0.00015, 0.004, 0.015, 0.03}) {
            SCOPED_TRACE(std::string(part.key) + " " + std::to_string(millimetres));
            const auto model = part.at(millimetres).build();
            const Response found = model->electromagnetics->analyze(sliver_load, {}).response;
            EXPECT_LT(unknowns_of(*model), 2 * unknowns_of(*without));
            EXPECT_NEAR(found.flux.torque / limit.flux.torque, 1, 0.005);
            EXPECT_NEAR(found.losses.total() / limit.losses.total(), 1, 0.02);
        }
    }
}

TEST(VanishingParts, ADrawingLeavesOutWhatIsMerged) {
    for (const char* key : {"magnet.recess", "slot.tip_depth"}) {
        const auto faces_at = [&](double millimetres) {
            return parts_of(VanishingPart{"switching", key}.at(millimetres).build()->views->cross_section(),
                            Air::left_out)
                .faces.size();
        };
        EXPECT_EQ(faces_at(0.00015), faces_at(0)) << key;
    }
}

TEST(VanishingParts, AThinPostShortsTheMagnetsByItsWidth) {
    const VanishingPart post{"ipm_v", "rotor.post_width", {{"fidelity", "standard"}}};
    const auto flux_at = [&](double millimetres) {
        return post.at(millimetres).build()->electromagnetics->analyze({}, {}).response.flux.flux_d;
    };
    // It is saturated, so it takes the same flux for each millimetre as one that is meshed in full.
    const double none = flux_at(0);
    const double per_millimetre = none - flux_at(1);
    for (const double millimetres : {0.05, 0.2}) {
        EXPECT_NEAR((none - flux_at(millimetres)) / millimetres / per_millimetre, 1, 0.1) << millimetres;
    }
}

TEST(VanishingParts, ThinnerPostsAndRibsNeverBearLessStress) {
    for (const VanishingPart& part : std::vector<VanishingPart>{
             {"ipm_v", "rotor.post_width"},
             {"ipm_spoke", "rotor.post_width"},
             {"reluctance_ferrite", "rotor.radial_rib", {{"rotor.barrier_2.magnet_thickness", "3 mm"}}}}) {
        double last = 0;
        for (const double millimetres : {1.0, 0.3, 0.1, 0.02, 0.004, 0.00001}) {
            const double stress = part.at(millimetres).build()->mechanics->rotor_stress(1000).highest;
            EXPECT_GE(stress, last) << part.machine << " " << millimetres;
            last = stress;
        }
        EXPECT_GT(last, 1.5 * part.at(0.3).build()->mechanics->rotor_stress(1000).highest) << part.machine;
    }
}

TEST(VanishingParts, AMetalFoilLosesInProportionToItsThickness) {
    const VanishingPart foil{
        "spm_arc", "sleeve.thickness", {{"sleeve.material", "titanium"}, {"magnet.resistivity", "1e6 ohm m"}}};
    const auto loss_at = [&](double millimetres) {
        return foil.at(millimetres)
            .build()
            ->electromagnetics->analyze(sliver_load, {})
            .response.losses[LossKind::magnet];
    };
    EXPECT_NEAR(loss_at(0.01) / loss_at(0.001), 10, 0.2);
}

TEST(VanishingParts, ASpokeTooThinToClearTheHubIsADefect) {
    const SampleMachine spokes =
        sample_machine("ipm_v").with({{"magnet.layout", "spoke"}, {"rotor.post_width", "0.3 mm"}});
    EXPECT_EQ(spokes.with({{"magnet.thickness", "0.3 mm"}}).try_build().defects.at(0).problem,
              "the poles reach into the hub");
}

TEST(MeshLimit, AMachineWithTooManyUnknownsOrTooLongAGapFailsBeforeItIsSolved) {
    const SampleMachine large = sample_machine("spm_arc").with({{"outer_diameter", "600 mm"},
                                                                {"bore_diameter", "500 mm"},
                                                                {"air_gap", "0.5 mm"},
                                                                {"sleeve.thickness", "0 mm"},
                                                                {"fidelity", "standard"}});
    const auto section_of = [&](const char* slots, const char* poles) {
        return test::radial_design(*large.with({{"slots", slots}, {"poles", poles}}).build()).body.section;
    };
    // Neither has any symmetry.
    const MachineSection many_cells = section_of("597", "200");
    EXPECT_THROW(mesh_sector(many_cells, find_symmetry(many_cells), {3}), EvaluationFailure);
    const MachineSection long_gap = section_of("51", "50");
    const SectorMesh mesh = mesh_sector(long_gap, find_symmetry(long_gap), {});
    EXPECT_THROW(AirGap(long_gap, mesh, 0), EvaluationFailure);
}

}  // namespace
}  // namespace fluxfront::test
