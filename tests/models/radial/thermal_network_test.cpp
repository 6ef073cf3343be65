#include "models/topologies/radial/thermal_network.hpp"

#include <algorithm>

#include <gtest/gtest.h>

#include "core/parameters/from_text.hpp"
#include "core/thermal/solver.hpp"
#include "models/thermal/cooling.hpp"
#include "models/thermal/heat_transfer.hpp"
#include "models/topologies/radial/thermal_nodes.hpp"
#include "tests/models/radial/plain_body.hpp"

namespace fluxfront {
namespace {

using CoolingKeys = std::map<std::string, std::string>;

constexpr double default_coolant = zero_celsius + 40;

ThermalModel cooled(const RadialBody& body, const CoolingKeys& keys) {
    return radial_thermal_model(body, parameters_from(cooling_parameters(), keys));
}

NodeValues heat_of(const ThermalModel& model, LossKind kind, double power) {
    NodeValues heat(model.network.nodes.size());
    add_heat(model.heated_by[static_cast<std::size_t>(kind)], power, heat);
    return heat;
}

NodeValues steady_with(const ThermalModel& model, LossKind kind, double power, double speed = 0) {
    return steady_temperatures(model.network, heat_of(model, kind, power), speed);
}

double hot_spot_rise(const ThermalModel& model, const NodeValues& temperatures) {
    return std::max(blend_of(model.winding_hot_spots[0], temperatures),
                    blend_of(model.winding_hot_spots[1], temperatures)) -
           default_coolant;
}

double copper_rise(const RadialBody& body, const CoolingKeys& keys) {
    const ThermalModel model = cooled(body, keys);
    return hot_spot_rise(model, steady_with(model, LossKind::copper_dc, 300));
}

TEST(RadialThermalNetwork, EveryLossWarmsEveryNodeAndLeavesInFull) {
    for (const bool outer_rotor : {false, true}) {
        for (const std::string type : {"natural", "forced_air", "water_jacket"}) {
            const ThermalModel model = cooled(plain_body(outer_rotor), {{"type", type}});
            for (std::size_t kind = 0; kind < static_cast<std::size_t>(LossKind::field_copper); ++kind) {
                const NodeValues temperatures = steady_with(model, static_cast<LossKind>(kind), 100, 500);
                EXPECT_NEAR(heat_removed(model.network, temperatures, 500), 100, 0.1) << type << ' ' << kind;
                EXPECT_GT(*std::min_element(temperatures.begin() + radial_heat::housing, temperatures.end()),
                          default_coolant);
            }
        }
    }
}

TEST(RadialThermalNetwork, BetterCoolingGivesACoolerWinding) {
    for (const bool outer_rotor : {false, true}) {
        const RadialBody body = plain_body(outer_rotor);
        const double blown = copper_rise(body, {{"type", "forced_air"}});
        const double jacketed = copper_rise(body, {{"type", "water_jacket"}});
        EXPECT_GT(copper_rise(body, {}), blown);
        EXPECT_GT(blown, jacketed);
        EXPECT_GT(copper_rise(body, {{"type", "water_jacket"}, {"flow_rate", "2 L/min"}}), jacketed);
        EXPECT_GT(copper_rise(body, {{"type", "water_jacket"}, {"ambient_temperature", "90 degC"}}), jacketed);
        EXPECT_LT(copper_rise(body, {{"type", "water_jacket"}, {"impregnation_conductivity", "1 W/(m K)"}}), jacketed);
    }
}

TEST(RadialThermalNetwork, KnownFilmSetsTheHousingsRise) {
    const ThermalModel model = cooled(plain_body(false), {{"heat_transfer_coefficient", "10 W/(m2 K)"},
                                                          {"emissivity", "0"},
                                                          {"fin_area_ratio", "1"},
                                                          {"housing_thickness", "10 mm"}});
    const double area = 2 * pi * 0.126 * 0.175 + 2 * pi * square(0.116);
    const double rise = steady_with(model, LossKind::stator_iron, 100)[radial_heat::housing] - default_coolant;
    EXPECT_NEAR(rise / (100 / (10 * area)), 1, 0.04);  // the end shields are a little cooler
}

TEST(RadialThermalNetwork, ShortOverloadHeatsTheWindingAdiabatically) {
    const RadialBody body = plain_body(false);
    const ThermalModel model = cooled(body, {{"type", "water_jacket"}});
    const std::vector<ThermalLoad> loads(5, {0.05, 0, heat_of(model, LossKind::copper_dc, 50e3)});
    const NodeValues end =
        transient_temperatures(model.network, NodeValues(model.network.nodes.size(), default_coolant), loads).back();
    const double capacity = 48 * body.slot.wound_area * 0.22 * (0.45 * 8890 * 385 + 0.55 * 1.8e6);
    EXPECT_NEAR(hot_spot_rise(model, end) / (0.25 * 50e3 / capacity), 1, 0.01);
}

TEST(RadialThermalNetwork, SpeedCoolsTheMagnetsAndASleeveWarmsThem) {
    const auto magnet_temperature = [](const RadialBody& body, double speed) {
        const ThermalModel model = cooled(body, {{"type", "water_jacket"}});
        return blend_of(model.magnet, steady_with(model, LossKind::magnet, 100, speed));
    };
    RadialBody body = plain_body(false);
    const double turning = magnet_temperature(body, 1000);
    EXPECT_GT(magnet_temperature(body, 0), turning + 5);
    body.sleeve = find_sleeve("carbon_fiber");
    body.sleeve_thickness = 0.002;
    EXPECT_GT(magnet_temperature(body, 1000), turning + 0.5);
}

TEST(HeatTransfer, StillAirAgreesWithTheSimplifiedFormulaForACylinder) {
    EXPECT_NEAR(still_air_film(0.2, 50) / (1.32 * std::pow(50 / 0.2, 0.25)), 1, 0.1);
}

TEST(HeatTransfer, AirGapFilmStartsAtConductionAndRisesWithoutAJump) {
    double last = air_gap_film(0.08, 0.001, 0, false);
    EXPECT_DOUBLE_EQ(last, air_conductivity / 0.001);
    for (int speed = 1; speed < 2000; ++speed) {
        const double film = air_gap_film(0.08, 0.001, speed, false);
        ASSERT_GE(film, last);
        ASSERT_LT(film, 1.01 * last);
        last = film;
    }
    EXPECT_GT(last, 4 * air_conductivity / 0.001);
}

TEST(HeatTransfer, JacketAgreesWithDittusAndBoelterAndIsLimitedByItsFlow) {
    const Parameters cooling =
        parameters_from(cooling_parameters(), {{"type", "water_jacket"}, {"flow_rate", "30 L/min"}});
    const double diameter = 0.025 / 3;
    const double film = 0.023 * std::pow(4 * diameter / 1.4e-6, 0.8) * std::pow(12.8, 0.4) * 0.4 / diameter;
    EXPECT_NEAR(jacket_conductance(cooling, 1e-4) / (1e-4 * film), 1, 0.1);
    EXPECT_NEAR(jacket_conductance(cooling, 100), 3.65e6 * 0.5e-3, 1e-6);
}

}  // namespace
}  // namespace fluxfront
