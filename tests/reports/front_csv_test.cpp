#include "reports/runs/front_csv.hpp"

#include <cmath>

#include <gtest/gtest.h>

#include "optimizers/store/run_writer.hpp"
#include "tests/optimizers/formula_problem.hpp"

namespace fluxfront {
namespace {

TEST(FrontCsv, ShowsDisplayUnitsWholeNumbersAndChoices) {
    const std::vector<Variable> variables = {{"machine.stack_length", VariableKind::real, "mm"},
                                             {"turns", VariableKind::integer},
                                             {"mass", VariableKind::categorical, "", 0, 1, 0, 0, {"N42SH", "N42UH"}}};
    const std::vector<MetricSpec> metrics = {{"winding_temperature", "degC"}, {"mass", "kg"}, {"ripple", "%"}};
    const EvaluatedDesign design{
        17, 0, 0, {0.085, 9, 1}, {Outcome::complete, "", {{"winding_temperature", 253.15}, {"ripple", NAN}}}};
    const FrontTable table{variables, metrics};
    EXPECT_EQ(table.heading() + table.row(design),
              "id,machine.stack_length [mm],turns,variables.mass,winding_temperature [degC],mass [kg],ripple [%]\n"
              "17,85,9,N42UH,-20,,\n");
}

TEST(FrontCsv, UsersTextStaysText) {
    const std::vector<Variable> variables = {
        {"=1+1", VariableKind::categorical, "", 0, 1, 0, 0, {" @SUM(A1)", "a,\"b\"\nc"}}};
    const FrontTable table{variables};
    EXPECT_EQ(table.heading() + table.row({1, 0, 0, {0}}) + table.row({2, 0, 0, {1}}),
              "id,'=1+1\n1,' @SUM(A1)\n2,\"a,\"\"b\"\"\nc\"\n");
}

TEST(FrontCsv, AFileThatCannotBeWrittenIsAnError) {
    const test::FormulaProblem problem("empty", test::unit_cube(1), 1, {});
    EXPECT_THROW(write_front_csv(testing::TempDir() + "/no/folder", RunWriter::create({}, problem, {}, {})),
                 std::runtime_error);
}

}  // namespace
}  // namespace fluxfront
