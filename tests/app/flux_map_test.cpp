#include "tests/app/program.hpp"
#include "tests/support/shared_data.hpp"
#include "tests/support/tables.hpp"

namespace fluxfront::test {
namespace {

using testing::HasSubstr;
using testing::Not;

/// bare.yaml knows nothing but flux linkages and a resistance.
class FluxMapProgram : public Program {
protected:
    FluxMapProgram() {
        folder.write("example.yaml", text_of(source_file("configs/flux-map.yaml")));
        std::string flux_only;
        for (const std::string& line : split(map, '\n')) {
            std::vector<std::string> cells = split(line, ',');
            cells.resize(4);
            flux_only += joined(cells, ",") + "\n";
        }
        folder.write("maps/city-car-ipm.csv", map);
        folder.write("flux.csv", flux_only);
        folder.write("bare.yaml", R"(machine:
  type: flux_map
  poles: 8
  map: {file: flux.csv}
  winding: {resistance: 16.56 mohm, temperature: 100 degC}
drive: {dc_voltage: 400 V, max_current: {min: 200 A rms, max: 500 A rms}}
duty:
  cycle: nedc
  vehicle: {mass: 1400 kg, drag_area: 0.65 m2, rolling_resistance: 0.009, wheel_radius: 0.31 m, gear_ratio: 9}
objectives: [maximize peak_torque]
optimizer: {islands: 1, population: 6, generations: 1}
)");
    }

    std::string map = text_of(source_file("configs/maps/city-car-ipm.csv"));
};

TEST_F(FluxMapProgram, ARunStandsWithoutItsMap) {
    const Json summary = json({"optimize", "example.yaml", "--out", "run", "--set", "optimizer.generations=2"});
    std::filesystem::remove_all(folder.path() / "maps");
    const Json& best = summary.at("front").at(0);
    const Json again = json({"evaluate", "run", "--design", best.at("id").dump()});
    EXPECT_EQ(again.at("feasible"), true);
    EXPECT_EQ(again.at("metrics").at("cycle_loss_J"), best.at("cycle_loss_J"));
    EXPECT_THAT(json({"check", "example.yaml"}, 2).value("error", ""), HasSubstr("example.yaml:7:"));
}

TEST_F(FluxMapProgram, MassAndCostFollowTheStack) {
    const Json metrics =
        json({"evaluate", "example.yaml", "--set", "machine.stack_length=200 mm", "--set",
              "machine.mass.total=43.34 kg", "--set", "machine.size={diameter: 0.2 m, length: 0.25 m}"})
            .at("metrics");
    const double copper = 5.59 * (0.369 + 1.25 * 0.631);
    EXPECT_NEAR(metrics.at("mass_kg").get<double>(), 10 + copper + 1.25 * (26.6 + 1.15), 1e-6);
    EXPECT_NEAR(metrics.at("magnet_mass_kg").get<double>(), 1.25 * 1.15, 1e-6);
    EXPECT_NEAR(metrics.at("material_cost").get<double>(), 9 * copper + 1.25 * (3.2 * 26.6 + 85 * 1.15), 1e-6);
    EXPECT_NEAR(metrics.at("overall_length_mm").get<double>(), 290, 1e-6);
}

TEST_F(FluxMapProgram, AMistakeThatNoLengthCuresIsRefused) {
    EXPECT_THAT(json({"check", "example.yaml", "--set", "machine.winding.end_inductance=11 mH"}, 2).value("error", ""),
                HasSubstr("machine.winding.end_inductance: the end windings have more inductance"));
}

TEST_F(FluxMapProgram, CheckSaysWhatIsMissing) {
    const Json report =
        json({"check", "bare.yaml", "--set", "cooling.type=water_jacket", "--set", "drive.switching_frequency=10 kHz"});
    for (const char* warning : {"no loss of these kinds: copper_ac, stator_iron", "reaches beyond the machine's map",
                                "mass is unknown", "does not read type", "no PWM losses"}) {
        EXPECT_THAT(report.at("warnings").dump(), HasSubstr(warning));
    }
    EXPECT_THAT(report.at("machine_notes").dump(), HasSubstr("winding.temperature is fixed at 100 degC"));
}

TEST_F(FluxMapProgram, WhatIsUnknownIsLeftOutOfEveryResult) {
    const Json design = json({"evaluate", "bare.yaml", "--efficiency-map", "efficiency.csv"});
    EXPECT_EQ(design.at("metrics").at("cycle_loss_J"), design.at("metrics").at("cycle_loss_copper_dc_J"));
    EXPECT_EQ(design.at("envelope").at("winding_temperature_degC"), 100);
    EXPECT_GT(read_table(folder.path() / "efficiency.csv").lines.size(), 1000);
    const Json point = json({"analyze", "bare.yaml", "--torque", "80", "--speed", "7000"});
    EXPECT_NEAR(point.at("shaft_torque_Nm").get<double>(), 80, 0.01);
    json({"optimize", "bare.yaml", "--out", "run"});
    for (const std::string& result :
         {design.at("metrics").dump(), point.dump(), text_of("efficiency.csv"), text_of("run/front.csv")}) {
        EXPECT_THAT(result, HasSubstr("copper_dc"));
        EXPECT_THAT(result,
                    Not(testing::ContainsRegex("iron|ripple|cogging|harmonics|stress|mass|demag|short_circuit")));
    }
}

TEST_F(FluxMapProgram, AskingForWhatIsUnknownIsRefused) {
    for (const auto& [limit, need] : {std::pair{"rotor_stress <= 300 MPa", "has a geometry"},
                                      {"winding_temperature <= 150 degC", "machine.thermal.resistance"},
                                      {"torque_ripple <= 5 %", "a column torque_ripple"},
                                      {"mass <= 30 kg", "machine.mass.total"},
                                      {"cycle_loss_magnet <= 1 kJ", "that loss"}}) {
        folder.write("asking.yaml", text_of("bare.yaml") + "constraints:\n  - " + limit + "\n");
        EXPECT_THAT(json({"optimize", "asking.yaml"}, 2).value("error", ""),
                    testing::AllOf(HasSubstr("asking.yaml:13:"), HasSubstr(need)));
    }
    EXPECT_THAT(json({"evaluate", "bare.yaml", "--drawing", "a.svg"}, 2).value("error", ""), HasSubstr("no geometry"));
    EXPECT_THAT(json({"analyze", "bare.yaml", "--id", "-500", "--speed", "0"}, 2).value("error", ""),
                HasSubstr("outside the machine's map"));
    EXPECT_FALSE(std::filesystem::exists(folder.path() / "results"));
}

}  // namespace
}  // namespace fluxfront::test
