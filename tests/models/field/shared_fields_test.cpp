#include <random>

#include <gtest/gtest.h>

#include "models/electromagnetics/shared_nodes.hpp"
#include "tests/support/machine_parts.hpp"
#include "tests/support/sample_machines.hpp"

namespace fluxfront {
namespace {

/// What a machine's maps give at a few points, hot and cold, and the Newton steps that this takes.
struct MapReading {
    std::vector<double> values;
    int steps = 0;

    explicit MapReading(const test::SampleMachine& sample) {
        const std::unique_ptr<Machine> model = sample.build();
        const std::unique_ptr<Characteristics> maps = model->electromagnetics->characterize(sample.drive);
        const double limit = model->properties.max_phase_current(sample.drive);
        for (const double magnet : {zero_celsius + 110, zero_celsius + 190}) {
            for (const double share : {0.05, 0.3, 0.7}) {
                const Response response = maps->respond({{-share * limit, share * limit}, 600, {400, magnet}});
                values.insert(values.end(), {response.shaft_torque, response.losses.total(), response.flux.l_qq});
            }
        }
        steps = test::mesh_of(*model).solver.iterations();
        values.push_back(maps->torque_ripple({}));
    }
};

TEST(SharedFields, ADesignIsTheSameToTheLastBitWhateverCameBeforeIt) {
    const test::SampleMachine first = test::sample_machine("ipm_v").with({{"winding.turns_per_coil", "16"}});
    for (const test::MachineText& change :
         std::vector<test::MachineText>{{{"stack_length", "125 mm"}},
                                        {{"stack_length", "40 mm"}, {"magnet.axial_segments", "3"}},
                                        {{"winding.turns_per_coil", "31"}, {"winding.parallel_paths", "2"}},
                                        {{"winding.turns_per_coil", "15"}, {"stack_length", "128 mm"}},
                                        {{"magnet.material", "N45H"}},
                                        {{"air_gap", "0.9 mm"}}}) {
        forget_shared_nodes();
        const MapReading alone(first.with(change));
        forget_shared_nodes();
        const MapReading before(first);
        EXPECT_NE(before.values, alone.values);
        EXPECT_EQ(MapReading(first.with(change)).values, alone.values) << change.begin()->first;
    }
}

TEST(SharedFields, OtherTurnsPathsAndLengthsMostlyNeedNoNewSolution) {
    const test::SampleMachine sample = test::sample_machine("ipm_v").with({{"winding.parallel_paths", "4"}});
    forget_shared_nodes();
    int designs = 0;
    int solving = 0;
    for (int turns = 17; turns <= 20; ++turns) {
        for (const char* length : {"120 mm", "110 mm", "100 mm", "90 mm"}) {
            const MapReading reading(
                sample.with({{"winding.turns_per_coil", std::to_string(turns)}, {"stack_length", length}}));
            ++designs;
            solving += reading.steps > 10 ? 1 : 0;
        }
    }
    EXPECT_LE(solving, designs / 2);
    EXPECT_GT(MapReading(sample.with({{"winding.turns_per_coil", "20"}, {"air_gap", "0.9 mm"}})).steps, 100);
}

TEST(SharedFields, MagnetsOfOneWidthLoseWhatTheirOwnEndFactorGives) {
    const std::unique_ptr<Machine> model = test::sample_machine("ipm_v").with({{"stack_length", "30 mm"}}).build();
    const FieldModel& shared = *model->electromagnetics->field_model();
    const FieldOptions& options = test::radial_design(*model).options.field;
    MeshedMachine& meshed = test::mesh_of(*model);
    FieldProbe probe(meshed, sweep_settings(meshed.section, options, Connection::star), SkewSlices(0, 0),
                     options.eddy_ends);
    const Excitation excitation{{-500, 600}, 1.1};
    const LossTerms own = probe.rotation_terms(probe.fields_at(probe.solve(excitation), excitation));
    shared.solver()->solve({{-500, 600}, 1.1});
    EXPECT_LT(shared.losses().magnet_end_factor, 0.8);
    EXPECT_NEAR(shared.losses().magnet_end_factor * shared.solver()->rotation_terms({})[LossTerm::magnet_eddy] /
                    own[LossTerm::magnet_eddy],
                1, 1e-5);
}

/// A prediction from far away holds spots of false saturation at single positions, which read as iron loss.
TEST(SweepStarts, LossesDoNotDependOnTheLastSolution) {
    const std::unique_ptr<Machine> model = test::sample_machine("ipm_v").with({{"fidelity", "standard"}}).build();
    FieldSolver& field = test::solver_of(*model);
    std::mt19937 random(3);
    std::uniform_real_distribution<double> share;
    for (int trial = 0; trial < 12; ++trial) {
        const FieldInput light{{-400 * share(random), 200 * share(random)}, 1.2};
        const auto iron_loss = [&] {
            field.solve(light);
            return field.rotation_terms({}).stator_iron().at(600);
        };
        field.forget();
        const double from_no_field = iron_loss();
        field.solve({{-1500 * share(random), 3000 * share(random) - 1500}, 1});
        EXPECT_NEAR(iron_loss() / from_no_field, 1, 0.003) << trial;
    }
}

TEST(SweepStarts, KeptSolutionsAroundAPointSaveMostOfItsSteps) {
    const std::unique_ptr<Machine> model = test::sample_machine("ipm_v").with({{"fidelity", "standard"}}).build();
    FieldSolver& field = test::solver_of(*model);
    KeptFields kept;
    for (const Currents& corner : {Currents{-300, 500}, {-500, 500}, {-500, 700}, {-300, 700}}) {
        field.solve({corner, 1.2});
        kept.push_back(field.keep());
    }
    const auto steps_from = [&](const KeptFields& starts) {
        const int before = test::mesh_of(*model).solver.iterations();
        field.solve_from({{-400, 600}, 1.19}, starts);
        return test::mesh_of(*model).solver.iterations() - before;
    };
    const int from_no_field = steps_from({});
    const std::complex<double> flux = field.flux();
    EXPECT_LE(2 * steps_from(kept), from_no_field);
    EXPECT_LT(std::abs(field.flux() / flux - 1.0), 1e-4);
}

}  // namespace
}  // namespace fluxfront
