#include "include/fluxfront/plugin.hpp"

#include <gmock/gmock.h>

#include "tests/support/input_errors.hpp"
#include "tests/support/scratch_folder.hpp"

namespace fluxfront::test {
namespace {

using testing::HasSubstr;

/// 0.03 Nm/A and 1 mohm for each turn, as tables that reach the drive's current.
plugin::Answer wound_motor(const plugin::Request& request) {
    const double turns = request.numbers.at("turns");
    if (turns == 20) {
        throw std::runtime_error("no mesh for 20 turns");
    }
    if (turns == 19) {
        throw turns;
    }
    const double top = request.drive.value_or(plugin::Drive()).max_current;
    plugin::Characteristics machine{.pole_pairs = 2,
                                    .resistance = (request.choices.at("wire") == "thin" ? 2e-3 : 1e-3) * turns,
                                    .id = {-top, -top / 2, 0},
                                    .iq = {0, top / 2, top}};
    for (const double id : machine.id) {
        machine.flux_d.emplace_back(3, 0.01 * turns + request.numbers.at("inductance") * id);
        machine.flux_q.push_back({0, 1e-3 * top / 2, 1e-3 * top});
    }
    return {.metrics = {{"fine", request.fidelity == "fine"}}, .characteristics = machine};
}

plugin::Model wound_model(const std::string& name) {
    return {.name = name,
            .parameters = {{.name = "turns", .integer = true},
                           {.name = "inductance", .unit = "mH", .default_value = "1 mH"},
                           {.name = "wire", .choices = {"thin", "thick"}}},
            .metrics = {{"fine"}},
            .returns = plugin::Returns::characteristics,
            .evaluate = wound_motor};
}

TEST(Plugin, CharacteristicsGoThroughTheDutyAndExceptionsFailOneDesign) {
    plugin::register_model(wound_model("wound"));
    const ScratchFolder folder;
    const std::string problem = folder.write("wound.yaml", R"(
machine: {type: wound, turns: {min: 10, max: 20}, wire: {choices: [thin, thick]}}
drive: {dc_voltage: 400 V, max_current: 20 A peak}
duty: {points: [{torque: 3 Nm, speed: 100 rad/s, weight: 1}]}
objectives: [minimize mean_loss]
optimizer: {islands: 1, population: 16, generations: 10}
)");
    const std::string run = folder.path() / "run";
    const plugin::Result result = plugin::optimize(problem, run, {"--set", "machine.fidelity=fine"});
    EXPECT_EQ(result.exit_code, 0);
    ASSERT_EQ(result.front.size(), 1);
    const plugin::Design& best = result.front[0];
    EXPECT_EQ(best.numbers.at("machine.turns"), 18);
    EXPECT_EQ(best.choices.at("machine.wire"), "thick");
    EXPECT_NEAR(best.metrics.at("mean_loss"), 15.0 / 18, 1e-4);
    EXPECT_EQ(best.metrics.at("fine"), 1);
    EXPECT_THAT(message_of<std::runtime_error>([&] { plugin::optimize(problem, run); }), HasSubstr("already holds"));

    testing::internal::CaptureStderr();
    const plugin::Result shorter =
        plugin::optimize(problem, run, {"--overwrite", "--quiet", "--threads=1", "--set", "optimizer.generations=1"});
    EXPECT_THAT(testing::internal::GetCapturedStderr(), testing::Not(HasSubstr("generation")));
    EXPECT_EQ(shorter.front.at(0).metrics.at("fine"), 0);
    EXPECT_THAT(message_of<std::runtime_error>([&] { plugin::optimize(problem, run, {"--sett"}); }),
                HasSubstr("--sett"));
}

TEST(Plugin, AWrongDeclarationIsRefusedByName) {
    using Change = void (*)(plugin::Model&);
    const std::pair<Change, std::string> mistakes[] = {
        {[](plugin::Model& model) { model.name = "ipm"; }, "the model \"ipm\": there is a type of this name already"},
        {[](plugin::Model& model) { model.name = "My motor"; }, "cannot have this name"},
        {[](plugin::Model& model) { model.evaluate = nullptr; }, "has no function"},
        {[](plugin::Model& model) { model.parameters[0].name = "fidelity"; }, "the name fidelity is taken"},
        {[](plugin::Model& model) { model.parameters[0].unit = "mm"; }, "more than one of unit, integer and choices"},
        {[](plugin::Model& model) { model.parameters[1].unit = "coils"; }, "unknown unit \"coils\""},
        {[](plugin::Model& model) { model.metrics[0].name = "a,b"; }, "cannot be a name"},
        {[](plugin::Model& model) { model.metrics[0].name = "mass"; }, "mass is a metric already"}};
    for (const auto& [change, message] : mistakes) {
        plugin::Model model = wound_model("refused");
        change(model);
        EXPECT_THAT(message_of<std::invalid_argument>([&] { plugin::register_model(model); }), HasSubstr(message));
    }
}

}  // namespace
}  // namespace fluxfront::test
