#include "models/topologies/radial/thermal_network.hpp"

#include <algorithm>

#include <gmock/gmock.h>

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
    Losses losses;
    losses[kind] = power;
    return fluxfront::heat_of(model, losses);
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
        parameters_from(cooling_parameters(),
                        {{"type", "water_jacket"}, {"flow_rate", "30 L/min"}, {"coolant_temperature", "60 degC"}});
    const double diameter = 0.025 / 3;
    const double film = 0.023 * std::pow(4 * diameter / 1.32e-6, 0.8) * std::pow(11.6, 0.4) * 0.414 / diameter;
    EXPECT_NEAR(jacket_conductance(cooling, 1e-3) / (1e-3 * film), 1, 0.11);
    EXPECT_NEAR(jacket_conductance(cooling, 100) / (3.645e6 * 0.5e-3), 1, 0.002);
}

TEST(HeatTransfer, AChannelIsLaminarUpTo2300AndHasNoJumpAfter) {
    const Fluid glycol = coolant_at(Coolant::glycol, zero_celsius + 60);
    const auto nusselt = [&](double reynolds, double length) {
        return channel_film(glycol, 0.01, length, reynolds * glycol.viscosity / 0.01) * 0.01 / glycol.conductivity;
    };
    EXPECT_NEAR(nusselt(2300, 1e4), 48.0 / 11, 0.01);
    // Shah and London's mean for a thermal entry with even flux.
    EXPECT_NEAR(nusselt(2000, 0.05) / (1.953 * std::cbrt(2000 * glycol.prandtl() * 0.2)), 1, 0.03);
    for (int reynolds = 1000; reynolds < 20000; reynolds += 20) {
        ASSERT_THAT(nusselt(reynolds + 20, 2) - nusselt(reynolds, 2),
                    testing::AllOf(testing::Gt(0), testing::Lt(0.25)));
    }
}

RadialBody body_with_ducts() {
    RadialBody body = plain_body(false);
    body.ducts = {8, 0.006, 0.064};
    return body;
}

TEST(OilCooling, EachPathCoolsItsOwnPartAndAllHeatLeaves) {
    const auto rises = [](CoolingKeys keys) {
        keys["type"] = "water_jacket";
        const ThermalModel model = cooled(body_with_ducts(), keys);
        Losses losses;
        losses[LossKind::copper_dc] = 1500;
        losses[LossKind::magnet] = 300;
        const NodeValues nodes = steady_temperatures(model.network, fluxfront::heat_of(model, losses), 1000);
        EXPECT_NEAR(heat_removed(model.network, nodes, 1000), 1800, 1);
        return std::pair(nodes[heat::end_winding_core] - default_coolant, nodes[heat::magnets] - default_coolant);
    };
    const auto [dry_ends, dry_magnets] = rises({});
    EXPECT_NEAR(rises({{"oil.spray_flow", "0 L/min"}, {"oil.cooled_by", "housing"}}).first, dry_ends, 0.01);
    const double sprayed = rises({{"oil.spray_flow", "4 L/min"}}).first;
    EXPECT_LT(sprayed, 0.75 * dry_ends);
    EXPECT_GT(rises({{"oil.spray_flow", "4 L/min"}, {"oil.cooled_by", "housing"}}).first, sprayed);
    EXPECT_GT(rises({{"oil.spray_flow", "4 L/min"}, {"oil.temperature", "90 degC"}}).first, sprayed + 15);
    EXPECT_GT(rises({{"oil.spray_flow", "4 L/min"}, {"films.spray", "100 W/(m2 K)"}}).first, sprayed + 5);
    EXPECT_LT(rises({{"oil.shaft_flow", "2 L/min"}}).second, 0.8 * dry_magnets);
    EXPECT_LT(rises({{"oil.duct_flow", "2 L/min"}}).second, 0.7 * dry_magnets);
    EXPECT_LT(rises({{"frame", "open"}}).first, 0.9 * dry_ends);
    EXPECT_GT(rises({{"films.air_gap", "10 W/(m2 K)"}}).second, 1.2 * dry_magnets);
    EXPECT_GT(rises({{"films.end_space", "5 W/(m2 K)"}}).first, 1.1 * dry_ends);
}

TEST(OilCooling, APathTakesNoMoreThanItsOilCanCarry) {
    const ThermalModel model =
        cooled(body_with_ducts(), {{"oil.duct_flow", "0.05 L/min"}, {"films.ducts", "1e5 W/(m2 K)"}});
    const ThermalLink& link =
        *std::ranges::find(model.network.links, std::ssize(model.network.nodes) - 1, &ThermalLink::to);
    EXPECT_NEAR(link.varying(0, zero_celsius + 90, zero_celsius + 90) / (846 * 1963 * 0.05 / 6e4), 1, 0.01);
}

}  // namespace
}  // namespace fluxfront
