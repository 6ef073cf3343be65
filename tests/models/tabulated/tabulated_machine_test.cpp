#include <cmath>
#include <random>

#include <gmock/gmock.h>

#include "core/errors.hpp"
#include "tests/support/input_errors.hpp"
#include "tests/support/linear_tables.hpp"

namespace fluxfront::test {
namespace {

double saturating_flux_d(double id, double iq) {
    return 0.07 + 0.25e-3 * id - 4e-8 * iq * iq;
}

double saturating_flux_q(double id, double iq) {
    return 0.15 * std::tanh(iq / 250) - 8e-8 * id * iq;
}

TabulatedMachine saturating_tables(int steps) {
    TabulatedMachine machine{.pole_pairs = 4, .resistance = 0.02};
    for (int i = 0; i <= steps; ++i) {
        machine.id.push_back(400.0 * (i - steps) / steps);
        machine.iq.push_back(400.0 * i / steps);
    }
    machine.flux_d = table_of(machine, saturating_flux_d);
    machine.flux_q = table_of(machine, saturating_flux_q);
    return machine;
}

std::vector<Currents> random_currents() {
    std::minstd_rand random(3);
    std::uniform_real_distribution<double> current(-400, 400);
    std::vector<Currents> currents(200);
    std::ranges::generate(currents, [&] { return Currents{-std::abs(current(random)), current(random)}; });
    return currents;
}

TEST(TabulatedMachine, InterpolationConvergesAtThirdOrder) {
    const auto error_with = [](int steps) {
        const auto maps = build_tabulated(saturating_tables(steps)).model->electromagnetics->characterize({});
        double worst = 0;
        for (const Currents& i : random_currents()) {
            worst = std::max(worst, std::abs(maps->flux(i, room_temperature).flux_q - saturating_flux_q(i.d, i.q)));
        }
        return worst;
    };
    EXPECT_GT(std::log2(error_with(10) / error_with(20)), 2.7);
    EXPECT_LT(error_with(20), 1e-5);
}

TEST(TabulatedMachine, InductancesAreTheSlopesOfTheFlux) {
    const auto maps = build_tabulated(saturating_tables(8)).model->electromagnetics->characterize({});
    const auto at = [&](double d, double q) { return maps->flux({d, q}, room_temperature); };
    constexpr double step = 1e-4;
    for (const auto& [d, q, field] : random_currents()) {
        EXPECT_NEAR(at(d, q).l_dd, (at(d + step, q).flux_d - at(d, q).flux_d) / step, 1e-9);
        EXPECT_NEAR(at(d, q).l_dq, (at(d, q + step).flux_d - at(d, q).flux_d) / step, 1e-9);
        EXPECT_NEAR(at(d, q).l_qd, (at(d + step, q).flux_q - at(d, q).flux_q) / step, 1e-9);
        EXPECT_NEAR(at(d, q).l_qq, (at(d, q + step).flux_q - at(d, q).flux_q) / step, 1e-9);
    }
}

TEST(TabulatedMachine, PowerBalancesWithAndWithoutATorqueTable) {
    TabulatedMachine machine = saturating_tables(8);
    machine.magnet_flux_coefficient = -0.001;
    machine.losses.assign(9, {LossKind::stator_iron, 300, 1.5, table_of(machine, saturating_flux_q)});
    const auto plain = build_tabulated(machine).model->electromagnetics->characterize({});
    machine.torque = table_of(machine, [](double id, double iq) {
        return 0.97 * 6 * (saturating_flux_d(id, iq) * iq - saturating_flux_q(id, iq) * id);
    });
    const auto measured = build_tabulated(machine).model->electromagnetics->characterize({});
    for (const Currents& i : random_currents()) {
        const OperatingPoint point{i, 500, {380, 350}};
        const Response response = plain->respond(point);
        EXPECT_NEAR(response.electrical_power, 1.5 * (response.voltage_d * i.d + response.voltage_q * i.q), 1e-7);
        for (const Response& each : {response, measured->respond(point)}) {
            EXPECT_NEAR(each.electrical_power - 500 * each.shaft_torque, each.losses.total(), 1e-7);
        }
        EXPECT_NEAR(measured->flux(i, room_temperature).torque, 0.97 * plain->flux(i, room_temperature).torque, 0.02);
    }
    EXPECT_NEAR(plain->respond({{-100, -200}, 1200}).losses[LossKind::stator_iron],
                9 * 8 * saturating_flux_q(-100, 200), 1e-9);
    EXPECT_NEAR(plain->flux({}, zero_celsius + 120).flux_d, 0.9 * 0.07, 1e-12);
}

TEST(TabulatedMachine, APointOutsideTheTablesIsRefused) {
    TabulatedMachine machine = linear_tables();
    const auto message_at = [&](double d, double q) {
        return message_of<InputError>([&] { build_tabulated(machine).model->electromagnetics->analyze({{d, q}}, {}); });
    };
    EXPECT_EQ(message_at(80, -450), "no error");
    EXPECT_THAT(message_at(-401, 0), testing::HasSubstr("id from -400 to 80 A"));
    EXPECT_THAT(message_at(0, -451), testing::HasSubstr("outside"));
    machine.max_current = 300;
    EXPECT_THAT(message_at(-250, 250), testing::HasSubstr("300 A peak"));
}

TEST(TabulatedMachine, DefectsNameTheirMember) {
    using Machine = TabulatedMachine;
    const std::vector<std::pair<std::string, std::function<void(Machine&)>>> cases = {
        {"pole_pairs is outside", [](Machine& m) { m.pole_pairs = 0; }},
        {"resistance is outside", [](Machine& m) { m.resistance = NAN; }},
        {"map_temperature is outside", [](Machine& m) { m.map_temperature = 20; }},
        {"id has too few", [](Machine& m) { m.id.clear(); }},
        {"id does not rise", [](Machine& m) { m.id[1] = m.id[2]; }},
        {"iq does not start at zero", [](Machine& m) { m.iq[0] = -10; }},
        {"flux_d does not have one value", [](Machine& m) { m.flux_d[2].pop_back(); }},
        {"flux_q holds a value that is not finite", [](Machine& m) { m.flux_q[1][1] = INFINITY; }},
        {"flux_q is not zero where iq is", [](Machine& m) { m.flux_q = m.flux_d; }},
        {"flux_d does not rise", [](Machine& m) { std::ranges::reverse(m.flux_d); }},
        {"torque does not agree", [](Machine& m) { m.torque = m.flux_q; }},
        {"losses.exponent is outside",
         [](Machine& m) {
             m.losses = {{LossKind::magnet, 100, 0, {{1}}}};
         }},
        {"losses.power holds a negative",
         [](Machine& m) {
             m.losses = {{LossKind::magnet, 100, 2, {{-1}}}};
         }},
        {"losses.power does not have",
         [](Machine& m) {
             m.losses = {{LossKind::magnet, 100, 2, {{1, 2}}}};
         }},
        {"heat.resistance is outside", [](Machine& m) { m.heat = LumpedHeat{}; }}};
    for (const auto& [message, spoil] : cases) {
        Machine machine = linear_tables();
        spoil(machine);
        const BuildResult built = build_tabulated(machine);
        ASSERT_EQ(built.model, nullptr) << message;
        EXPECT_THAT(built.defects.at(0).problem, testing::StartsWith(message));
    }
}

}  // namespace
}  // namespace fluxfront::test
