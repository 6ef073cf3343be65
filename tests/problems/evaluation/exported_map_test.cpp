// A map that is written from the ipm model must behave as that model does, also at another length and other turns.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include "problems/control/envelope.hpp"
#include "problems/duty/duty.hpp"
#include "tests/problems/linear_machine.hpp"
#include "tests/support/map_text.hpp"

namespace fluxfront::test {
namespace {

constexpr Temperatures mapped_temperatures{zero_celsius + 100, zero_celsius + 80};
constexpr double loss_speed = 6000 * rpm;

/// Iron loss is split into parts that grow as the speed and as its square, from its values at two speeds.
std::string exported_map(const Characteristics& maps, double current) {
    std::string text =
        "id [A peak],iq [A peak],flux_d [Wb],flux_q [Wb],stator_hysteresis_loss [W],stator_eddy_loss [W],"
        "rotor_hysteresis_loss [W],rotor_eddy_loss [W],magnet_loss [W],copper_ac_loss [W]\n";
    constexpr int steps = 16;
    for (int i = 0; i <= steps; ++i) {
        for (int j = 0; j <= steps; ++j) {
            const Currents at{-current * i / steps, current * j / steps};
            const Response full = maps.respond({at, loss_speed, mapped_temperatures});
            const Losses third = maps.respond({at, loss_speed / 3, mapped_temperatures}).losses;
            text += fmt::format("{},{},{},{}", at.d, at.q, full.flux.flux_d, full.flux.flux_q);
            for (const LossKind kind : {LossKind::stator_iron, LossKind::rotor_iron}) {
                const double linear = std::clamp((9 * third[kind] - full.losses[kind]) / 2, 0.0, full.losses[kind]);
                text += fmt::format(",{},{}", linear, full.losses[kind] - linear);
            }
            text += fmt::format(",{},{}\n", full.losses[LossKind::magnet], full.losses[LossKind::copper_ac]);
        }
    }
    return text;
}

class ExportedMap : public testing::Test {
protected:
    /// Bearings are left out: their loss is no single power of speed. A map cannot scale end leakage either.
    SampleMachine original = sample_machine("ipm_v").with({{"bearing_diameter", "0 mm"}, {"end_factor", "1"}});
    std::unique_ptr<Machine> solved = original.build();

    std::unique_ptr<Machine> tabulated(MachineText keys) const {
        const auto maps = solved->electromagnetics->characterize(original.drive);
        const double windage = maps->respond({{}, loss_speed}).losses[LossKind::windage];
        keys.insert({{"winding.resistance", fmt::format("{} ohm", solved->properties.phase_resistance)},
                     {"map.magnet_temperature", "80 degC"},
                     {"losses.speed", "6000 rpm"},
                     {"losses.windage", fmt::format("{} W", windage)}});
        return model_of_map(exported_map(*maps, original.drive.max_current), keys);
    }

    /// J over the NEDC, then the envelope's torques.
    std::vector<double> behaviour(Machine& model, const Drive& drive, const Temperatures& temperatures) const {
        const auto maps = model.electromagnetics->characterize(drive);
        const Controller controller(*maps, model.properties, drive);
        Design design = idle_design();
        drive_nedc(design);
        std::vector<double> figures(1);
        for (const DutySample& sample : duty_of(design, solved->properties).repeated) {
            figures[0] += sample.duration * controller.least_loss(sample.demand, temperatures).response.losses.total();
        }
        for (const EnvelopePoint& point : torque_speed_envelope(controller, original.max_speed, 7, temperatures)) {
            figures.insert(figures.end(), {point.motoring, point.generating});
        }
        return figures;
    }

    void expect_alike(Machine& map, Machine& field, const Drive& drive, const Temperatures& temperatures,
                      double loss_tolerance, double torque_tolerance) const {
        const std::vector<double> from_map = behaviour(map, drive, temperatures);
        const std::vector<double> from_field = behaviour(field, drive, temperatures);
        double worst_torque = 0;
        for (std::size_t i = 1; i < from_map.size(); ++i) {
            worst_torque = std::max(worst_torque, std::abs(from_map[i] / from_field[i] - 1));
        }
        const double loss_error = from_map[0] / from_field[0] - 1;
        fmt::print("cycle loss {:+.2f} %, envelope {:.2f} %\n", 100 * loss_error, 100 * worst_torque);
        EXPECT_LT(std::abs(loss_error), loss_tolerance);
        EXPECT_LT(worst_torque, torque_tolerance);
    }
};

TEST_F(ExportedMap, GivesTheCycleLossAndEnvelopeOfItsSource) {
    expect_alike(*tabulated({}), *solved, original.drive, mapped_temperatures, 0.01, 0.01);
}

TEST_F(ExportedMap, ScalesAsAFieldSolutionOfAnotherLengthAndWinding) {
    const auto changed = original.with({{"stack_length", "180 mm"}, {"winding.turns_per_coil", "3"}}).build();
    const MachineProperties& before = solved->properties;
    const double doubled = original.with({{"stack_length", "240 mm"}}).build()->properties.phase_resistance;
    const auto scaled = tabulated({{"map.stack_length", "120 mm"},
                                   {"stack_length", "180 mm"},
                                   {"map.turns", "4"},
                                   {"winding.turns", "3"},
                                   {"winding.end_share", fmt::format("{}", 2 - doubled / before.phase_resistance)},
                                   {"winding.end_inductance", fmt::format("{} H", before.end_winding_inductance)}});
    EXPECT_NEAR(scaled->properties.phase_resistance / changed->properties.phase_resistance, 1, 1e-9);
    EXPECT_NEAR(scaled->properties.known_current, 400 * 4.0 / 3, 1e-9);
    expect_alike(*scaled, *changed, {.dc_voltage = 400, .max_current = 400 * 4.0 / 3}, mapped_temperatures, 0.01, 0.01);
}

TEST_F(ExportedMap, FollowsWarmerMagnetsByOneCoefficient) {
    const Temperatures hot{mapped_temperatures.winding, zero_celsius + 140};
    const auto maps = solved->electromagnetics->characterize(original.drive);
    const double change = maps->flux({}, hot.magnet).flux_d / maps->flux({}, mapped_temperatures.magnet).flux_d - 1;
    const auto model = tabulated({{"magnet.flux_coefficient", fmt::format("{} /K", change / 60)}});
    expect_alike(*model, *solved, original.drive, hot, 0.03, 0.03);
}

}  // namespace
}  // namespace fluxfront::test
