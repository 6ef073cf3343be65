#include "reports/records/record.hpp"

#include <cmath>

#include <gmock/gmock.h>

#include "core/constants.hpp"
#include "reports/pictures/drawing_svg.hpp"

namespace fluxfront {
namespace {

TEST(Record, RendersAsJsonAndAsText) {
    Record record;
    record.number("winding", 433.15, "degC").number("ripple", NAN, "%").text("note", "\"hot\"");
    record.series("wave", {1, 2}, "Nm").json_only().group("losses", Record().number("iron", 1500), "kW");
    record.table("points", {Record().count("id", 12).number("speed", 100 * rpm, "rpm")});

    std::string json = to_json(record);
    std::erase_if(json, [](char c) { return c == ' ' || c == '\n'; });
    EXPECT_EQ(json, R"({"winding_degC":160.0,"ripple_pct":null,"note":"\"hot\"","wave_Nm":[1.0,2.0],)"
                    R"("losses_kW":{"iron":1.5},"points":[{"id":12,"speed_rpm":100.0}]})");
    EXPECT_EQ(to_text(record),
              "winding  160 degC\nripple   - %\nnote     \"hot\"\n\nlosses [kW]\n  iron  1.5\n\n"
              "points\n  id  speed [rpm]\n  12  100\n");
}

TEST(DrawingSvg, KeepsArcsAndEscapesText) {
    const std::string svg = drawing_svg({{"sleeve", {{{0.01, 0}, 1}, {polar(0.01, 1)}, {{0, 0}}}}}, "<b>&");
    EXPECT_THAT(svg, testing::HasSubstr("A10.0000 10.0000 0 0 0 5.4030 -8.4147"));
    EXPECT_THAT(svg, testing::HasSubstr("<title>&lt;b&gt;&amp;</title>"));
}

}  // namespace
}  // namespace fluxfront
