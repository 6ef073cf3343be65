#include <gmock/gmock.h>

#include "core/tables/table_file.hpp"
#include "core/tables/table_heading.hpp"
#include "tests/support/input_errors.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/shared_data.hpp"
#include "tests/support/tables.hpp"

namespace fluxfront {
namespace {

using testing::ElementsAre;

std::string as_utf16(std::string_view ascii) {
    std::string bytes = "\xFF\xFE";
    for (const char c : ascii) {
        bytes += {c, '\0'};
    }
    return bytes;
}

TEST(Table, ReadsTheSameHoweverItWasSaved) {
    const std::string spellings[] = {
        "time_s,speed_kmh\n0,0\n1,2.5\n1000,-3\n",
        "\xEF\xBB\xBFTime [s],Speed [km/h]\r\n0,0\r\n1,2.5\r\n1000,-3",
        "sep=;\nTime (s);Speed (km/h);\n0;0;\n;;\n1;2,5;\n1.000;-3;\n",
        "A trip in M\xFCnchen\nMass;1400\n\ntime;speed\ns;km/h\n0;0\n1;2,5\n1000;-3\nSource: a logger\n",
        "# time_s speed_kmh\n 0   0\n# half way\n 1   2.5e0\n1e3  -3\n",
        "Time (s) Speed (km/h)\r0 0\r1 2,5\r1000 -3\r",
        "\"Time, s\",\"Speed, km/h\",note\n\"0\",\"0\",start\n1,+2.5,\"a, b\"\n\"1,000\",\u22123,\n",
        "time_s;speed\n0;0 km/h\n1;2,5 km/h\n1000;-3 km/h\n",
        as_utf16("TIME_S\tSPEED_KMH\r\n0\t0\r\n1\t2.5\r\n1000\t-3\r\n")};
    const test::ScratchFolder folder;
    for (const std::string& bytes : spellings) {
        SCOPED_TRACE(bytes);
        const Table table = read_table(folder.write("trace.csv", bytes));
        ASSERT_GE(table.columns.size(), 2);
        EXPECT_EQ(table.columns[0].name + " " + table.columns[0].unit, "time s");
        EXPECT_EQ(table.columns[1].name + " " + table.columns[1].unit, "speed km/h");
        EXPECT_THAT(table.columns[0].values, ElementsAre(0, 1, 1000));
        EXPECT_THAT(table.columns[1].values, ElementsAre(0, 2.5, -3));
    }
}

TEST(Table, SplitsHeadingsIntoNameAndUnit) {
    const std::array<const char*, 3> headings[] = {
        {"H_A_per_m", "h", "A/m"},   {"B_peak_T", "b_peak", "T"},  {"loss_W_per_kg", "loss", "W/kg"},
        {"cycMps", "cyc", "m/s"},    {"mps", "mps", "m/s"},        {"<s>", "s", ""},
        {"t/s", "t", "s"},           {"H A/m", "h", "A/m"},        {"Speed in km/h", "speed", "km/h"},
        {"n [1/min]", "n", "rpm"},   {"T (\u00b0C)", "t", "degC"}, {"WLTC 3.1", "wltc 3.1", ""},
        {"v [knots]", "v", "knots"}, {"grade_pct", "grade", "%"}};
    for (const auto& [heading, name, unit] : headings) {
        EXPECT_EQ(column_from_heading(heading).name, name);
        EXPECT_EQ(column_from_heading(heading).unit, unit) << heading;
    }
}

TEST(Table, RefusesWhatItCannotBeSureOf) {
    const std::pair<const char*, const char*> mistakes[] = {
        {"t,v\n0,0\n1,fast\n2,3\n", "a.csv:3: v: \"fast\" is no number"},
        {"t,v\n0,O\n1,1\n2,3\n", "a.csv:2: v: \"O\" is no number"},
        {"t,v\n0,0\n1,inf\n", "a.csv:3: v: \"inf\""},
        {"t;v\n0;0\n1;1,234\n", "a.csv:3: \"1,234\" may hold"},
        {"t;v\n0;0,5\n1;1.5\n", "one decimal mark"},
        {"t,v\n0,0\n#DIV/0!,1\n2,3\n", "a.csv:3: t: \"#DIV/0!\""},
        {"t,v_kmh\ns,m/s\n0,0\n", "the heading says km/h, but the row below says m/s"},
        {"t,v\n0,0\n1,2,5\n", "a.csv:3: the row has 3 cells"},
        {"t,v\n", "no rows of numbers"},
        {"", "no rows of numbers"}};
    for (const auto& mistake : mistakes) {
        EXPECT_THAT(test::message_of<InputError>([&] { parse_table(mistake.first, "a.csv"); }),
                    testing::HasSubstr(mistake.second));
    }
}

TEST(Table, ReadsPublishedCyclesAsFound) {
    SKIP_WITHOUT_SHARED_DATA();
    const std::tuple<const char*, std::size_t, const char*> files[] = {
        {"uddscol.txt", 1370, "test time [s] target speed [mph]"},
        {"TSDC_tripno_42648_cycle.csv", 301, "time [s] mps [m/s]"},
        {"wltc_3b.csv", 1801, "cyc [s] cyc [m/s]"},
        {"car.csv", 3144, "time [s] wltc []"},
        {"ChassisDyno_Urban.vdri", 3953, "t [s] v [km/h]"},
        {"MunicipalUtility.vdri", 447, "s [] v []"}};
    for (const auto& [file, rows, headings] : files) {
        const Table table = read_table(test::shared_data("cycles/as-found") / file);
        const auto shown = [&](int i) { return table.columns.at(i).name + " [" + table.columns.at(i).unit + "]"; };
        EXPECT_EQ(table.lines.size(), rows) << file;
        EXPECT_EQ(shown(0) + " " + shown(1), headings);
    }
}

}  // namespace
}  // namespace fluxfront
