#include <gmock/gmock.h>
#include <pagmo/algorithms/ihs.hpp>

#include "app/library/compare.hpp"
#include "app/library/evaluate.hpp"
#include "app/library/export.hpp"
#include "app/library/optimize.hpp"
#include "app/library/pagmo_problem.hpp"
#include "core/input/text_file.hpp"
#include "core/log/log.hpp"
#include "core/stop_signal.hpp"
#include "problems/analysis/performance.hpp"
#include "tests/support/input_errors.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/shared_data.hpp"

namespace fluxfront::test {
namespace {

using library::IfPresent;
using testing::HasSubstr;

/// Calls the library on a machine that is known by its flux map, and keeps the log.
class Library : public testing::Test {
protected:
    library::ProblemInput input_with(const library::Overrides& more = {}) const {
        library::ProblemInput input{source_file("configs/flux-map.yaml"),
                                    {{"optimizer", "{islands: 1, population: 4, generations: 2}"}}};
        input.overrides.insert(input.overrides.end(), more.begin(), more.end());
        return input;
    }

    library::OptimizeOptions into(const char* name, IfPresent if_present = IfPresent::refuse) const {
        return {.destination = {folder.path() / name, if_present}, .threads = 1, .report_designs = 0};
    }

    ScratchFolder folder;
    std::string logged;
    LogRedirect redirect{[this](LogLevel, std::string_view text) { logged.append(text) += '\n'; }};
};

TEST_F(Library, EvaluatesADesignInSi) {
    const library::LoadedDesign design = library::load_design(input_with());
    const std::filesystem::path map = folder.path() / "map.csv";
    const SolvedDesign solved = library::evaluate(design, {.efficiency_map = map});
    ASSERT_EQ(solved.evaluation.outcome, Outcome::complete);
    EXPECT_NEAR(solved.evaluation.metrics.at("magnet_mass"), 1.15, 1e-9) << "as the file states it, at 160 mm";
    EXPECT_NEAR(solved.performance->envelope().back().speed, 12000 * rpm, 1e-9);
    EXPECT_THAT(read_text_file(map), testing::StartsWith("speed [rpm],torque [Nm]"));

    const library::LoadedDesign longer = library::load_design(input_with({{"machine.stack_length", "200 mm"}}));
    EXPECT_NEAR(library::evaluate(longer).evaluation.metrics.at("magnet_mass"), 1.15 * 200 / 160, 1e-9);
}

TEST_F(Library, AnalyzesAPointByItsTorqueOrItsCurrents) {
    const library::LoadedDesign design = library::load_design(input_with());
    const library::AnalyzedPoint found = library::analyze(design, {.speed = 300, .torque = 100, .temperature = 353.15});
    EXPECT_NEAR(found.analysis.response.shaft_torque, 100, 0.01);
    EXPECT_EQ(found.point.temperatures.magnet, 353.15);

    const Currents& currents = found.point.currents;
    const library::AnalyzedPoint given =
        library::analyze(design, {.speed = 300, .id = currents.d, .iq = currents.q, .temperature = 353.15});
    EXPECT_DOUBLE_EQ(given.analysis.response.shaft_torque, found.analysis.response.shaft_torque);
    EXPECT_THROW(library::analyze(design, {.speed = 300, .torque = 1e4}), library::OutOfReach);
}

TEST_F(Library, RefusesValuesThatNoFlagCouldGive) {
    const library::LoadedDesign design = library::load_design(input_with());
    const auto refusal = [&](const library::PointRequest& request) {
        return message_of<InputError>([&] { library::analyze(design, request); });
    };
    EXPECT_THAT(refusal({.speed = -1}), HasSubstr("outside the valid range"));
    EXPECT_THAT(refusal({.temperature = 20}), HasSubstr("-253.15 degC is outside"));
    EXPECT_THAT(refusal({.iq = std::nan("")}), HasSubstr("no finite value"));
    EXPECT_THAT(refusal({.iq = 1, .torque = 1}), HasSubstr("excludes"));

    library::OptimizeOptions options = into("run");
    options.time_limit = -1;
    EXPECT_THROW(library::optimize(input_with(), options), InputError);
    EXPECT_THROW(library::merge({}), InputError);
    EXPECT_THROW(library::compare({}), InputError);
    EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
}

TEST_F(Library, SearchesWithoutPrintingAndOpensTheRun) {
    std::vector<int> generations;
    library::OptimizeOptions options = into("run");
    options.on_progress = [&](const SearchProgress& now) { generations.push_back(now.generation); };
    testing::internal::CaptureStdout();
    testing::internal::CaptureStderr();
    const library::WrittenRun run = library::optimize(input_with(), options);
    EXPECT_EQ(testing::internal::GetCapturedStderr() + testing::internal::GetCapturedStdout(), "");
    EXPECT_THAT(generations, testing::ElementsAre(0, 1, 2));
    EXPECT_THAT(logged, HasSubstr("on 1 thread\n"));
    ASSERT_FALSE(run.result.front.empty());

    const library::OpenedRun opened = library::open_run(run.folder);
    EXPECT_EQ(opened.result.stop, StopReason::completed);
    EXPECT_FALSE(opened.writer);
    EXPECT_EQ(opened.store.designs().size(), 12);
    const EvaluatedDesign& best = opened.result.front.at(0);
    const Evaluation again = library::evaluate(library::load_design({run.folder}, best.id)).evaluation;
    EXPECT_NEAR(again.metrics.at("cycle_loss") / best.evaluation.metrics.at("cycle_loss"), 1, 1e-9);
    EXPECT_EQ(library::write_report(run.folder, {.designs = 0}).page.designs, run.result.front.size());

    EXPECT_THAT(message_of<InputError>([&] { library::optimize(input_with(), into("run")); }),
                HasSubstr("already holds"));
    const library::WrittenRun other =
        library::optimize(input_with({{"optimizer.seed", "2"}}), into("other", IfPresent::overwrite));
    const library::WrittenRun both = library::merge({run.folder, other.folder}, {{folder.path() / "both"}, 0});
    EXPECT_GT(both.result.progress.evaluations, 12);
}

TEST_F(Library, ACallbackStopsASearchThatIsThenResumed) {
    {
        const StopSignals clears_the_request;
        library::OptimizeOptions options = into("run");
        options.on_progress = [](const SearchProgress&) { request_stop(); };
        EXPECT_EQ(library::optimize(input_with(), options).result.stop, StopReason::interrupted);
    }
    const library::WrittenRun resumed = library::optimize(
        {folder.path() / "run"}, {.destination = {.if_present = IfPresent::resume}, .report_designs = 0});
    EXPECT_EQ(resumed.result.stop, StopReason::completed);
    library::optimize(input_with(), into("unbroken"));
    EXPECT_EQ(read_text_file(resumed.folder / "front.csv"), read_text_file(folder.path() / "unbroken/front.csv"));
}

TEST_F(Library, ComparesAtEachValueOfASweep) {
    const library::ProblemInput input = input_with();
    const library::ComparisonResult result =
        library::compare({input.path}, {.overrides = input.overrides,
                                        .sweep = {{"prices.N42UH", "50 /kg"}, {"prices.N42UH", "150 /kg"}},
                                        .evaluations = 1,
                                        .destination = {folder.path() / "sweep"},
                                        .report_designs = 0});
    const std::vector<ComparedSetting> settings = result.comparison.value_or(Comparison()).settings;
    ASSERT_EQ(settings.size(), 2);
    EXPECT_EQ(settings[1].setting, "prices.N42UH=150 /kg");
    const auto cost = [&](int i) { return settings[i].fronts.at(0).at(0).evaluation.metrics.at("material_cost"); };
    EXPECT_NEAR(cost(1) - cost(0), 100 * 1.15, 1e-6);
    EXPECT_TRUE(std::filesystem::exists(result.page()));
}

TEST_F(Library, ExportsADesignThatLoadsAgain) {
    const library::LoadedDesign design = library::load_design(input_with());
    const library::ExportResult fixed = library::export_design(design, folder.path() / "one.yaml");
    EXPECT_EQ(fixed.format, library::ExportFormat::yaml);
    const library::LoadedDesign again = library::load_design({fixed.files.at(0)});
    EXPECT_TRUE(again.problem.variables().empty());
    EXPECT_NEAR(library::evaluate(again).evaluation.metrics.at("cycle_loss") /
                    library::evaluate(design).evaluation.metrics.at("cycle_loss"),
                1, 1e-6);

    library::ExportOptions options{library::ExportFormat::csv, library::ExportedMap::flux, {.temperature = 373.15}};
    const library::ExportResult map = library::export_design(design, folder.path() / "map", options);
    EXPECT_EQ(map.flux_map.value_or(library::ExportedFluxMap()).magnet_temperature, 373.15);
    options.point.iq = 10;
    EXPECT_THAT(message_of<InputError>([&] { library::export_design(design, folder.path() / "map", options); }),
                HasSubstr("has no effect"));
}

TEST_F(Library, AStockPagmoAlgorithmImprovesAProblemFile) {
    const Problem problem = library::load_problem(input_with({{"objectives", "[minimize material_cost]"}}));
    const pagmo::population first(library::pagmo_problem(problem, 1), 6, 1);
    const pagmo::population last = pagmo::ihs(60, 0.85, 0.35, 0.99, 1e-2, 1, 1).evolve(first);

    const library::LoadedDesign best{problem, design_of(problem.variables(), last.champion_x())};
    const Evaluation found = library::evaluate(best).evaluation;
    EXPECT_TRUE(found.feasible());
    EXPECT_DOUBLE_EQ(found.metrics.at("material_cost"), last.champion_f()[0]);
    EXPECT_LT(last.champion_f()[0], first.champion_f()[0]);
    EXPECT_LT(last.champion_f()[0], problem.evaluate(problem.start()).metrics.at("material_cost"));
    EXPECT_THROW(library::pagmo_problem(library::load_problem(input_with({{"objectives", "[]"}}))), InputError);
}

}  // namespace
}  // namespace fluxfront::test
