#include "tests/app/program.hpp"

namespace fluxfront::test {
namespace {

using testing::HasSubstr;

struct FileMistake {
    const char* original;
    const char* replacement;
    int line;
    const char* problem;
    const char* remedy;
};

TEST_F(Program, RefusesABadFileBeforeAnyWork) {
    const FileMistake mistakes[] = {
        {"outer_diameter:", "outer_diametre:", 7, "unknown key", "Did you mean outer_diameter?"},
        {"objectives:", "objective:", 24, "unknown key", "Did you mean objectives?"},
        {"poles: 8", "poles: 8\n  slots: 24", 7, "also at line 5", "Keep one"},
        {"220 mm", "220", 7, "has no unit", "220 mm"},
        {"220 mm", "220 A", 7, "is a current", "such as mm"},
        {"min: 110 mm", "min: 170 mm", 8, "min, 170 mm, is above max, 160 mm", "Swap"},
        {"220 mm", "bore_diameter / 0.65", 7, "outer_diameter -> bore_diameter -> outer_diameter",
         "a value or a range"},
        {"slots: 48\n  poles: 8", "slots: 12\n  poles: 12", 5, "balanced", "slots"},
        {"minimize cycle_loss", "minimize cycle_losses", 24, "unknown metric", "Did you mean cycle_loss?"},
        {"winding_temperature", "winding_temprature", 26, "unknown metric", "Did you mean winding_temperature?"},
        {"M270-35A", "M270-35", 11, "unknown steel", "Did you mean M270-35A?"},
        {"N42SH", "N99", 12, "unknown magnet", "N42SH"},
        {"split_ratio * outer_diameter", "145 mm", 14, "nothing reads this variable", "remove it"},
        {"population: 4", "population: 0", 27, "outside the valid range, 2 to", "each island"},
        {"islands: 1", "algorithm: annealing", 27, "unknown choice", "nsga2"}};
    for (const auto& [original, replacement, line, problem, remedy] : mistakes) {
        SCOPED_TRACE(replacement);
        folder.write("motor.yaml", sample_problem_with(original, replacement));
        for (const char* command : {"check", "optimize"}) {
            const ProgramRun result = run({command, "motor.yaml"});
            EXPECT_EQ(result.code, 2);
            EXPECT_EQ(result.out, "");
            EXPECT_THAT(split(result.err, '\n'),
                        testing::ElementsAre(
                            testing::AllOf(HasSubstr("motor.yaml:" + std::to_string(line) + ":"), HasSubstr(problem)),
                            HasSubstr(remedy), ""));
        }
        EXPECT_FALSE(std::filesystem::exists(folder.path() / "results"));
    }
}

TEST_F(Program, RefusesABadCommandLine) {
    const std::pair<std::vector<std::string>, const char*> mistakes[] = {
        {{"optimise", "motor.yaml"}, "Did you mean optimize?"},
        {{"check", "absent.yaml"}, "absent.yaml: cannot be read"},
        {{"check", "motor.yaml", "--sett", "a=1"}, "--sett"},
        {{"check", "motor.yaml", "--set", "machine.stack_length=90", "mm"}, "mm"},
        {{"optimize", "motor.yaml", "--time-limit", "3 kg"}, "must be a time"},
        {{"optimize", "motor.yaml", "--set", "objectives=[]"}, "there are none"},
        {{"evaluate", "motor.yaml", "--design", "1"}, "motor.yaml"},
        {{"evaluate", "motor.yaml", "--drawing", "motor.yaml"}, "does not end in .svg"},
        {{"evaluate", "motor.yaml", "--set", "drive=null"}, "drive: is missing"},
        {{"analyze", "motor.yaml", "--speed", "50 Hz"}, "is a frequency"},
        {{"analyze", "motor.yaml", "--speed", "nan"}, "--speed"},
        {{"analyze", "motor.yaml", "--speed", "1", "--iq", "1", "--torque", "1"}, "excludes"},
        {{"analyze", "motor.yaml", "--speed", "1", "--field-current", "2"}, "no field winding"},
        {{"describe", "dynamo"}, "ipm"},
        {{"material", "N42UHH"}, "Did you mean N42UH?"},
        {{"winding", "--slots", "12", "--poles", "12", "--layers", "2"}, "balanced"}};
    for (const auto& [arguments, message] : mistakes) {
        EXPECT_THAT(json(arguments, 2).value("error", ""), HasSubstr(message));
    }
}

}  // namespace
}  // namespace fluxfront::test
