// Ilhan 2014, section 2.3: a wound tooth faces a plain one. Here it is one of a ring of many, with a slit for a magnet.
#include <gtest/gtest.h>

#include "core/materials/library.hpp"
#include "core/numerics/fourier.hpp"
#include "models/topologies/flux_switching/switching_model.hpp"
#include "tests/core/field2d/ring_machine.hpp"
#include "tests/support/known_miss.hpp"

namespace fluxfront::test {
namespace {

struct ToothPair {
    ToothPair(double gap, double current_density, bool linear) : current(0, -current_density * 65.4e-6) {
        constexpr int teeth = 60;
        constexpr double bore = 0.05 * teeth / (2 * pi);
        shape = {.slots = teeth,
                 .teeth = teeth,
                 .outer_radius = bore + 0.040,
                 .bore_radius = bore,
                 .rotor_radius = bore - gap,
                 .shaft_radius = bore - gap - 0.043,
                 .magnet_thickness = 0.2e-3,
                 .tooth_width = 5.35e-3,
                 .yoke_depth = 0.004,
                 .rotor_tip_width = 10.9e-3,
                 .rotor_root_width = 10.9e-3,
                 .rotor_yoke_depth = 0.004};
        Steel steel = *find_steel("M270-35A");
        steel.curve = linear ? std::make_shared<LinearCurve>(1e4) : steel.curve;
        section = {.stator = with_outer_air(draw_switching_stator(shape, 2).cell),
                   .rotor = draw_toothed_rotor(shape),
                   .stack_length = 0.025,
                   .stator_steel = std::make_shared<Steel>(steel),
                   .rotor_steel = std::make_shared<Steel>(steel),
                   .magnet = *find_magnet("N42"),
                   .winding = {teeth, 3 * teeth, 2}};
        for (int slot = 0; slot < teeth; ++slot) {
            const CoilSide side{0, slot % 2 == 0 ? 1 : -1};
            section.winding.sides.push_back({side, side});
        }
    }

    SwitchingShape shape;
    MachineSection section;
    std::complex<double> current;  ///< it peaks three quarters of a period on, where the teeth are aligned
};

struct AlignedField {
    double linkage = 0;
    double flux_density = 0;
};

AlignedField by_elements(const ToothPair& pair) {
    MeshedMachine machine(pair.section, find_symmetry(pair.section), {2});
    Sweep sweep(machine, {.positions = 8, .tolerance = 1e-4});
    const SweptField field = sweep.solve({pair.current, 0}).potential;
    constexpr int aligned = 6;
    AlignedField found;
    for (int i = 0; i < machine.mesh.unknowns; ++i) {
        found.linkage += machine.total_length() * machine.sources.phases[0][i] * field[i][aligned];
    }
    // Midway between the slit and the edge of the tooth.
    const double angle = 2.8e-3 / pair.shape.bore_radius;
    const GapField gap = sweep.gap_fields(field)[aligned];
    for (double order = pair.shape.slots / 2.0; const std::complex<double> wave : gap.radial) {
        found.flux_density += std::real(wave * std::polar(1.0, order * angle));
        order += pair.shape.slots;
    }
    return found;
}

double excited_linkage(const ToothPair& pair, SwitchingSolver solver) {
    const std::unique_ptr<FieldSolver> field = switching_network_field(pair.shape, pair.section, {solver, 3}, {});
    field->solve({{pair.current.real(), pair.current.imag()}, 0});
    return fourier_samples(field->flux_harmonics(), 48)[36];
}

TEST(ToothPair, FiniteElementsGiveThePublishedFluxDensity) {
    EXPECT_NEAR(std::abs(by_elements({0.5e-3, 8e6, true}).flux_density), 1.26, 0.03 * 1.26);
}

/// The Fourier model's linkage over that of finite elements. Both networks must agree with those.
double fourier_over_elements(const ToothPair& pair) {
    const double exact = by_elements(pair).linkage;
    EXPECT_NEAR(excited_linkage(pair, SwitchingSolver::tooth_contour) / exact, 1, 0.03);
    EXPECT_NEAR(excited_linkage(pair, SwitchingSolver::conformal) / exact, 1, 0.03);
    return excited_linkage(pair, SwitchingSolver::fourier) / exact;
}

TEST(ToothPair, TheNetworksLinkWhatFiniteElementsDoAndTheFourierModelOnlyWithLinearSteel) {
    EXPECT_NEAR(fourier_over_elements({0.5e-3, 8e6, true}), 1, 0.03);
    EXPECT_NEAR(fourier_over_elements({0.1e-3, 2e6, true}), 1, 0.03);
    EXPECT_TRUE(is_known_miss(fourier_over_elements({0.5e-3, 8e6, false}),
                              {1, 0.03, 1.117, "one wider gap cannot stand for the saturation at every position"}));
}

}  // namespace
}  // namespace fluxfront::test
