#include "core/constants.hpp"
#include "tests/app/program.hpp"
#include "tests/support/shared_data.hpp"

namespace fluxfront::test {
namespace {

/// The expected values are published ones; docs/validation.md names their sources.
class ReferenceMachine : public Program {
protected:
    Json analyze(const std::string& config, std::vector<std::string> flags) const {
        flags.insert(flags.begin(), {"analyze", source_file("configs/reference/" + config).string()});
        return json(flags);
    }
};

TEST_F(ReferenceMachine, ThePriusMatchesItsPublishedFieldSolutions) {
    EXPECT_NEAR(analyze("prius-2004.yaml", {"--speed=1000"})["line_voltage_rms_V"], 110.9, 0.01 * 110.9);
    for (const auto& [rms, angle, torque] : {std::tuple(50, 120.6, 118.8), {100, 129.9, 251.6}}) {
        const double peak = std::numbers::sqrt2 * rms;
        const Json point =
            analyze("prius-2004.yaml", {"--speed=0", "--id=" + std::to_string(peak * std::cos(angle * degree)),
                                        "--iq=" + std::to_string(peak * std::sin(angle * degree))});
        EXPECT_NEAR(point["torque_Nm"], torque, 0.01 * torque);
    }
}

TEST_F(ReferenceMachine, TheFittedPriusStillGivesTheMeasuredBackEmf) {
    EXPECT_NEAR(analyze("prius-2004-fitted.yaml", {"--speed=1000", "--temperature=25"})["line_emf_rms_V"], 89.8, 0.3);
}

TEST_F(ReferenceMachine, TheSurfaceMagnetBenchmarkHasItsPublishedLosses) {
    const Json point =
        analyze("spm-18s16p.yaml", {"--speed=4000", "--iq=2", "--temperature=120", "--magnet-temperature=20"});
    EXPECT_NEAR(point["torque_Nm"].get<double>() * 4000 * rpm, 62.30, 0.03 * 62.30);
    for (const auto& [kind, watts] :
         {std::pair("stator_iron", 3.41), {"magnet", 1.38}, {"copper_dc", 4.37}, {"copper_ac", 0.06}}) {
        EXPECT_NEAR(point["losses_W"][kind], watts, 0.15 * watts) << kind;
    }
}

}  // namespace
}  // namespace fluxfront::test
