#include <random>

#include "problems/control/envelope.hpp"
#include "problems/control/inverter.hpp"
#include "tests/problems/control/control_checks.hpp"
#include "tests/problems/linear_machine.hpp"

namespace fluxfront::test {
namespace {

Controller controller_for(const LinearMachine& machine, Connection connection = Connection::star) {
    return {machine, {.pole_pairs = LinearMachine::pole_pairs, .connection = connection}, test_drive};
}

TEST(Controller, FindsMaximumTorquePerAmpereAtStandstill) {
    const LinearMachine machine;
    const double saliency = machine.l_q - machine.l_d;
    const double current = 300;
    const double d =
        (machine.magnet_flux - std::hypot(machine.magnet_flux, std::sqrt(8) * saliency * current)) / 4 / saliency;
    const double torque = machine.flux({d, std::sqrt(square(current) - square(d))}, room_temperature).torque;
    const Setpoint setpoint = controller_for(machine).least_loss({torque, 0}, {});
    EXPECT_NEAR(setpoint.currents.d, d, 1);
    EXPECT_NEAR(std::hypot(setpoint.currents.d, setpoint.currents.q), current, 0.01);
}

TEST(Controller, WeakensTheFieldJustEnough) {
    LinearMachine machine = plain_machine();
    machine.resistance = 1e-9;
    const Controller controller = controller_for(machine);
    const double flux = controller.max_voltage() / (LinearMachine::pole_pairs * 1200);
    const double d = (std::sqrt(square(flux) - square(machine.l_q * 100)) - machine.magnet_flux) / machine.l_d;
    for (const double sign : {1, -1}) {
        const Setpoint setpoint = controller.least_loss({sign * 42, 1200}, {});
        EXPECT_NEAR(setpoint.currents.d, d, 0.02);
        EXPECT_NEAR(setpoint.currents.q, sign * 100, 0.002);
        EXPECT_TRUE(setpoint.at_limit);
    }
}

/// Interior and surface magnets, none, inverse saliency, and a machine with a top speed.
std::vector<LinearMachine> varied_machines() {
    std::vector<LinearMachine> machines(5);
    machines[1].l_q = machines[1].l_d;
    machines[2].magnet_flux = 0;
    machines[3].l_q = 0.8 * machines[3].l_d;
    machines[4].l_d = 0.08e-3;
    return machines;
}

TEST(Controller, DoesAsWellAsAScanFromAnyGuess) {
    std::mt19937 random(1);
    const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
    for (const LinearMachine& machine : varied_machines()) {
        const Controller controller = controller_for(machine);
        for (int i = 0; i < 100; ++i) {
            const Demand demand{controller.torque_scale() * std::pow(between(-1.05, 1.05), 3), between(0, 1800)};
            const Setpoint setpoint = controller.least_loss(demand, {}, {between(-400, 0), between(-400, 400)});
            expect_least_loss(controller, demand, {}, setpoint, 5e-4);
            const Temperatures warmer{room_temperature + 10, room_temperature + 10};
            expect_least_loss(controller, demand, warmer, controller.follow(demand, warmer, setpoint), 2e-3);
        }
    }
}

TEST(Controller, ReachesTheEnvelopeAndNoFurther) {
    for (const LinearMachine& machine : varied_machines()) {
        const Controller controller = controller_for(machine);
        for (const EnvelopePoint& edge : torque_speed_envelope(controller, 1300, 9, {})) {
            for (const double torque : {edge.motoring, edge.generating}) {
                const Demand inside{0.999 * torque, edge.speed};
                const Demand outside{1.002 * torque, edge.speed};
                expect_met(controller, inside, controller.least_loss(inside, {}));
                EXPECT_NEAR(controller.least_loss(outside, {}).shortfall, 0.002 * std::abs(torque), 1e-6);
                EXPECT_TRUE(std::isinf(scanned_least_loss(controller, outside, {})));
            }
        }
    }
}

TEST(Controller, ShortfallKeepsGrowingPastTheTopSpeed) {
    const LinearMachine machine = varied_machines().back();
    double shortfall = 0;
    for (const double speed : {1500, 2000, 3000}) {
        const Setpoint setpoint = controller_for(machine).least_loss({0, speed}, {});
        EXPECT_GT(setpoint.shortfall, shortfall);
        shortfall = setpoint.shortfall;
    }
}

TEST(Controller, ADeltaTradesCurrentForVoltage) {
    const LinearMachine machine = plain_machine();
    const Controller delta = controller_for(machine, Connection::delta);
    EXPECT_NEAR(delta.torque_limit(0, Direction::motoring, {}).torque, 0.42 * 400 / std::sqrt(3), 1e-6);
    EXPECT_FALSE(delta.least_loss({10, 1200}, {}).at_limit);
}

TEST(Envelope, PeakPowerIsTheDrivesAtUnityPowerFactor) {
    LinearMachine machine = plain_machine();
    machine.resistance = 0;
    machine.l_d = machine.l_q = 0.1e-3;  // the characteristic current is above the drive's
    const Controller controller = controller_for(machine);
    const double apparent_power = 1.5 * controller.max_voltage() * controller.max_current();
    EXPECT_NEAR(peak_power(controller, 3000, {}), apparent_power, 2e-4 * apparent_power);
}

TEST(EfficiencyMap, IsOutputOverInputWithinTheEnvelope) {
    const LinearMachine machine;
    const EfficiencyMap map = efficiency_map(controller_for(machine), 1200, 5, 21, {});
    EXPECT_FALSE(map.setpoints.back().back());
    for (const int row : {8, 12}) {
        const Response response = map.setpoints[2][row].value_or(Setpoint{}).response;
        const double ratio = map.torques[row] * 600 / response.electrical_power;
        EXPECT_NEAR(efficiency_of(response, map.speeds[2]), std::min(ratio, 1 / ratio), 1e-4);
    }
}

TEST(InverterLoss, IsTheMeanOverASineWave) {
    Parameters drive = idle_design().drive;
    drive.set("switching_frequency", 1e4);
    double sum = 0;
    for (int step = 0; step < 1000; ++step) {
        const double current = std::abs(200 * std::sin(2 * pi * (step + 0.5) / 1000));
        sum += (0.8 + 0.002 * current) * current + 1e4 * 0.25e-6 * 400 * current;
    }
    EXPECT_NEAR(ConverterLoss(drive).inverter(200, 0), 3 * sum / 1000, 0.01);
}

}  // namespace
}  // namespace fluxfront::test
