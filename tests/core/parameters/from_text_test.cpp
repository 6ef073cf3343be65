#include "core/parameters/from_text.hpp"

#include <gmock/gmock.h>

#include "core/errors.hpp"
#include "tests/support/input_errors.hpp"

namespace fluxfront {
namespace {

const std::vector<ParameterSpec> drum_specs = {
    {.name = "wall", .unit = "mm", .default_value = "diameter / 10", .min = 1, .max = 20},
    {.name = "diameter", .unit = "mm"},
    {.name = "ribs", .kind = ParameterKind::integer, .default_value = "4"},
    {.name = "lid.shape", .kind = ParameterKind::choice, .default_value = "flat", .choices = {"flat", "domed"}},
    {.name = "lid.height", .unit = "mm", .default_value = "2 * wall", .applies = {"lid.shape", {"domed"}}},
    {.name = "steel", .kind = ParameterKind::steel, .optional = true}};

TEST(ParametersFrom, FillsInDefaultsThatApply) {
    const Parameters flat = parameters_from(drum_specs, {{"diameter", "10 cm"}});
    EXPECT_DOUBLE_EQ(flat.real("wall"), 0.01);
    EXPECT_EQ(flat.integer("ribs"), 4);
    EXPECT_FALSE(flat.has("lid.height") || flat.has("steel"));

    const Parameters domed =
        parameters_from(drum_specs, {{"diameter", "10 cm"}, {"lid.shape", "domed"}, {"steel", "m270-35a"}});
    EXPECT_DOUBLE_EQ(domed.real("lid.height"), 0.02);
    EXPECT_EQ(domed.material<Steel>("steel")->name, "M270-35A");
}

TEST(ParametersFrom, NamesTheMistake) {
    const std::array<const char*, 3> mistakes[] = {
        {"diameter", "1 m", "its default \"diameter / 10\", which is 100 mm, is outside the valid range, 1 to 20 mm"},
        {"diameter", "10 * wall", "cyclic: wall (by default) -> diameter -> wall"},
        {"diameter", "lid.height", "cyclic"},
        {"ribs", "lid.height / wall", "which has no value"},
        {"ribs", "2.5", "no whole number"},
        {"ribs", "1e30", "outside the valid range"},
        {"rib", "2", "Did you mean ribs?"},
        {"wall", "diametre / 20", "Did you mean diameter?"},
        {"lid.height", "5 mm", "applies only where lid.shape is domed"},
        {"steel", "M270-35", "Did you mean M270-35A?"}};
    for (const auto& [key, text, message] : mistakes) {
        std::map<std::string, std::string> given = {{"diameter", "10 cm"}};
        given[key] = text;
        EXPECT_THAT(test::message_of<InputError>([&] { parameters_from(drum_specs, given); }),
                    testing::HasSubstr(message));
    }
    EXPECT_THAT(test::message_of<InputError>([] { parameters_from(drum_specs); }), testing::HasSubstr("is missing"));
}

}  // namespace
}  // namespace fluxfront
