#include <functional>
#include <random>

#include <fmt/format.h>

#include "core/constants.hpp"
#include "tests/app/program.hpp"
#include "tests/support/shared_data.hpp"

namespace fluxfront::test {
namespace {

/// Made up, with 10 poles and 12 slots. Its torque is the slope of its co-energy.
struct TestedMachine {
    static constexpr int pole_pairs = 5;
    std::vector<double> flux = {0.2, 0, 0.012, 0, -0.006};
    std::vector<double> self = {-3e-3, 0.6e-3, 0.3e-3};
    std::vector<double> mutual = {-1e-3, -0.5e-3, 0.2e-3};
    std::vector<double> cogging = {0.4, -0.15};

    static double cosines(const std::vector<double>& series, double angle) {
        double sum = 0;
        for (int order = 1; const double coefficient : series) {
            sum += coefficient * std::cos(order++ * angle);
        }
        return sum;
    }
    static double from_phase(int phase, double angle) { return pole_pairs * angle - phase * 2 * pi / 3; }
    static double slope(const std::function<double(double)>& of, double angle) {
        return (of(angle + 1e-6) - of(angle - 1e-6)) / 2e-6;
    }

    double inductance(int one, int other, double angle) const {
        return one == other ? 0.02 + cosines(self, 2 * from_phase(one, angle))
                            : -0.004 + cosines(mutual, 2 * from_phase(3 - one - other, angle));
    }
    double cogging_at(double angle) const {
        return cogging[0] * std::sin(60 * angle) + cogging[1] * std::sin(120 * angle);
    }
    double torque(const std::array<double, 3>& currents, double with_magnets, double angle) const {
        const auto co_energy = [&](double at) {
            double sum = 0;
            for (int one = 0; one < 3; ++one) {
                sum += with_magnets * currents[one] * cosines(flux, from_phase(one, at));
                for (int other = 0; other < 3; ++other) {
                    sum += currents[one] * currents[other] * inductance(one, other, at) / 2;
                }
            }
            return sum;
        };
        return slope(co_energy, angle) + with_magnets * cogging_at(angle);
    }
};

class Identify : public Program {
protected:
    /// At uneven steps over no whole number of periods, with an offset, and noise of 5 % of `size`.
    void write_trace(const char* file, const char* headings, double span, double size,
                     const std::function<double(double)>& value) {
        std::string text = std::string(headings) + "\n";
        for (int sample = 0; sample < 3000; ++sample) {
            const double place = span * (sample + std::uniform_real_distribution(0.0, 0.9)(random)) / 3000;
            text += fmt::format("{},{}\n", place, value(place) + size * std::normal_distribution(0.3, 0.05)(random));
        }
        folder.write(file, text);
    }

    std::vector<std::string> tested() {
        const char* headings = "angle [deg],torque [Nm]";
        write_trace("one.csv", headings, 83, 0.3, [&](double at) { return machine.torque({4, 0, 0}, 0, at * degree); });
        write_trace("two.csv", headings, 83, 0.3, [&](double at) {
            return machine.torque({0, 4, -4}, 0, at * degree);
        });
        write_trace("cog.csv", headings, 20, 0.5, [&](double at) { return machine.cogging_at(at * degree); });
        write_trace("emf.csv", "time [ms],emf [V]", 47, 60, [&](double time) {
            const auto linked = [&](double angle) { return TestedMachine::cosines(machine.flux, 5 * angle); };
            return 600 * rpm * TestedMachine::slope(linked, 0.37 + 600 * rpm * time / 1000);
        });
        return {"identify",          "--poles=10",    "--slots=12",  "--one-phase=one.csv", "--two-phases=two.csv",
                "--cogging=cog.csv", "--emf=emf.csv", "--speed=600", "--test-current=4",    "--current=3"};
    }

    static std::vector<std::string> published(std::vector<std::string> more = {}) {
        more.insert(more.begin(), {"identify", "--poles=16", "--slots=48", "--harmonics",
                                   source_file("configs/reference/axial-spoke-harmonics.csv"), "--self-inductance=38",
                                   "--mutual-inductance=-6.1", "--resistance=13.1", "--current=1.5"});
        return more;
    }

    TestedMachine machine;
    std::mt19937 random{7};
};

TEST_F(Identify, RecoversKnownHarmonicsFromNoisyTraces) {
    const Json found = json(tested());
    const auto expect_series = [&](const char* field, const std::vector<double>& known, double unit) {
        for (std::size_t i = 0; i < 5; ++i) {
            EXPECT_NEAR(unit * found["harmonics"][i][field].get<double>(), i < known.size() ? known[i] : 0,
                        0.01 * std::abs(known[0]))
                << field << " " << i + 1;
        }
    };
    expect_series("flux_Wb", machine.flux, 1);
    expect_series("self_inductance_mH", machine.self, 1e-3);
    expect_series("mutual_inductance_mH", machine.mutual, 1e-3);
    expect_series("cogging_Nm", machine.cogging, 1);
    for (const Json& trace : found["traces"]) {
        EXPECT_EQ(trace["note"], "");
    }
    for (int sample = 0; sample < 360; sample += 7) {
        const double angle = sample * degree / TestedMachine::pole_pairs;
        std::array<double, 3> currents{};
        for (int phase = 0; phase < 3; ++phase) {
            currents[phase] =
                3 * std::numbers::sqrt2 *
                std::cos(TestedMachine::from_phase(phase, angle) + found["current_angle_deg"].get<double>() * degree);
        }
        EXPECT_NEAR(found["torque_waveform_Nm"][sample], machine.torque(currents, 1, angle), 0.05) << sample;
    }
}

TEST_F(Identify, DoubtsATraceWithAnotherPeriodOrOrigin) {
    std::vector<std::string> arguments = tested();
    write_trace("cog.csv", "angle [deg],torque [Nm]", 20, 0.5,
                [&](double at) { return machine.cogging_at((at + 1) * degree); });
    EXPECT_THAT(json(arguments)["traces"][3]["note"].get<std::string>(), testing::HasSubstr("even"));
    arguments[7] = "--speed=750";
    EXPECT_THAT(json(arguments)["traces"][0]["note"].get<std::string>(), testing::HasSubstr("left over"));
}

/// Mrad 2022, ch. 3. Its flux is sqrt(3/2) times ours, and rounded up to 0.57.
TEST_F(Identify, TheMeasuredTablesGiveThePublishedParameters) {
    const Json found = json(published());
    EXPECT_NEAR(found["flux_Wb"], 0.4625, 0.001);
    EXPECT_NEAR(found["inductance_d_mH"], 48.9, 0.015 * 48.9);
    EXPECT_NEAR(found["inductance_q_mH"], 61.5, 0.015 * 61.5);
    EXPECT_NEAR(found["torque_Nm"], 11.87, 0.015 * 11.87);
    EXPECT_NEAR(found["mean_torque_Nm"], 11.85, 0.01 * 11.85);
    EXPECT_NEAR(found["current_angle_deg"], 93.3, 0.3);
}

TEST_F(Identify, ThePublishedParametersGiveThePublishedTorqueAndAngle) {
    folder.write("dq.csv", fmt::format("order,flux [Wb/rad],one_phase [H/rad],two_phases [H/rad]\n1,{},{},{}\n",
                                       -8 * 0.57 / std::sqrt(1.5), 16 * 0.0126, -16 * 0.0126));
    const Json found = json({"identify", "--poles=16", "--harmonics=dq.csv", "--current=1.5"});
    EXPECT_NEAR(found["torque_Nm"], 11.87, 0.002 * 11.87);
    EXPECT_NEAR(found["current_angle_deg"], 93.3, 0.1);
}

TEST_F(Identify, ItsMachineRunsOnACycleAndIsNotOverwritten) {
    const Json found = json(published({"--out=found.yaml"}));
    folder.write("duty.csv", "time [s],torque [Nm],speed [rpm]\n0,0,0\n10,8,300\n20,-5,300\n30,0,0\n");
    folder.write("use.yaml", "include: found.yaml\ndrive: {dc_voltage: 600 V}\nduty: {cycle: duty.csv}\n");
    const Json design = json({"evaluate", "use.yaml"});
    EXPECT_TRUE(design["feasible"]);
    EXPECT_NEAR(design["metrics"]["peak_torque_Nm"], found["torque_Nm"], 0.01);
    EXPECT_GT(design["metrics"]["cycle_loss_J"], 0);
    EXPECT_THAT(run(published({"--out=found.yaml"})).err, testing::HasSubstr("--overwrite"));
}

TEST_F(Identify, BadTracesAreRefusedWithTheirPlace) {
    for (const auto& [text, message] : {std::pair("angle [deg],torque [Nm]\n0,1\n", "emf [V]"),
                                        {"angle [deg],emf [V]\n0,1\n1,\n", "e.csv:3"},
                                        {"ANGLE [DEG],EMF [V]\n0,1\n1,2\n2,1\n", "72 mechanical degrees"},
                                        {"angle,emf\n0,1\n1,2\n", "no unit"},
                                        {"time [s],emf [V]\n0,1\n1,2\n", "--speed"}}) {
        folder.write("e.csv", text);
        const ProgramRun refused = run({"identify", "--poles=10", "--emf=e.csv"});
        EXPECT_EQ(refused.code, 2);
        EXPECT_THAT(refused.err, testing::HasSubstr(message));
    }
    folder.write("h.csv", "order,flux [Wb/rad],cogging [Nm]\n1,-1,\n2,0,0.1\n");
    EXPECT_THAT(run({"identify", "--poles=10", "--harmonics=h.csv"}).err, testing::HasSubstr("h.csv:2: cogging"));
}

}  // namespace
}  // namespace fluxfront::test
