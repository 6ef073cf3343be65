#pragma once

#include <cmath>

#include "core/errors.hpp"
#include "core/input/expression.hpp"
#include "models/machine/topology.hpp"
#include "problems/duty/cycle.hpp"
#include "problems/duty/duty_parameters.hpp"

namespace fluxfront::test {

/// A machine of constant inductances, whose every answer has a closed form. SI.
struct LinearMachine : Characteristics {
    static constexpr int pole_pairs = 4;
    static constexpr double copper_coefficient = 0.004;  // 1/K
    double magnet_flux = 0.07;
    double flux_coefficient = -0.001;  // 1/K
    double l_d = 0.25e-3;
    double l_q = 0.6e-3;
    double resistance = 0.02;
    double iron_drag = 0.15;    // N m per Wb2 and rad/s
    double bearing_drag = 0.1;  // N m
    mutable long responses = 0;

    double magnet_flux_at(double temperature) const {
        return magnet_flux * (1 + flux_coefficient * (temperature - room_temperature));
    }

    FluxState flux(const Currents& i, double magnet_temperature) const override {
        const double flux_d = magnet_flux_at(magnet_temperature) + l_d * i.d;
        const double flux_q = l_q * i.q;
        return {flux_d, flux_q, 1.5 * pole_pairs * (flux_d * i.q - flux_q * i.d), l_d, 0, 0, l_q};
    }

    Response respond(const OperatingPoint& point) const override {
        ++responses;
        const auto& [i, speed, temperatures] = point;
        const double r = resistance * (1 + copper_coefficient * (temperatures.winding - room_temperature));
        Response response{flux(i, temperatures.magnet)};
        const double iron_torque = iron_drag * speed * (square(response.flux.flux_d) + square(response.flux.flux_q));
        response.voltage_d = r * i.d - pole_pairs * speed * response.flux.flux_q;
        response.voltage_q = r * i.q + pole_pairs * speed * response.flux.flux_d;
        response.shaft_torque = response.flux.torque - iron_torque - (speed > 0 ? bearing_drag : 0);
        response.electrical_power = 1.5 * (response.voltage_d * i.d + response.voltage_q * i.q);
        response.losses[LossKind::copper_dc] = 1.5 * r * (square(i.d) + square(i.q));
        response.losses[LossKind::stator_iron] = iron_torque * speed;
        response.losses[LossKind::bearing] = bearing_drag * speed;
        return response;
    }

    double torque_ripple(const Currents& i) const override { return 1 + 0.02 * std::abs(i.q); }

    double peak_line_emf(double speed, double magnet_temperature) const override {
        return std::sqrt(3) * pole_pairs * speed * magnet_flux_at(magnet_temperature);
    }
};

/// Equal inductances, no drag, and magnets that ignore temperature: torque is 0.42 N m per ampere of q current.
inline LinearMachine plain_machine() {
    LinearMachine machine;
    machine.l_q = machine.l_d;
    machine.iron_drag = machine.bearing_drag = machine.flux_coefficient = 0;
    return machine;
}

inline constexpr Drive test_drive{.dc_voltage = 400, .max_current = 400};

/// What a linear_model is made of, and what it was asked to solve.
struct LinearRig {
    static constexpr double coolant = zero_celsius + 60;
    static constexpr double winding_capacity = 3000;  // J/K
    LinearMachine machine;
    double cooling = 25;  // W/K, from the winding, which takes every loss; the magnet follows it slowly
    double knee_field = 300e3;
    double knee_coefficient = -0.005;
    Connection connection = Connection::star;
    bool converges = true;
    std::vector<BuildDefect> defects;

    int characterizations = 0;
    std::vector<std::pair<double, double>> demagnetizations;  // current and temperature
};

class LinearElectromagnetics : public Electromagnetics {
public:
    explicit LinearElectromagnetics(LinearRig& rig) : rig_(rig) {}

    std::unique_ptr<Characteristics> characterize(const Drive& /*drive*/) override {
        ++rig_.characterizations;
        if (!rig_.converges) {
            throw EvaluationFailure("the field did not converge");
        }
        return std::make_unique<LinearMachine>(rig_.machine);
    }

    PointAnalysis analyze(const OperatingPoint& point, const std::optional<Drive>& /*drive*/) override {
        return {.response = rig_.machine.respond(point), .torque_ripple = rig_.machine.torque_ripple(point.currents)};
    }

private:
    LinearRig& rig_;
};

inline Machine linear_model(LinearRig& rig) {
    Magnet magnet;
    magnet.name = "N42UH";
    magnet.knee_coefficient = rig.knee_coefficient;
    Machine machine{{.pole_pairs = LinearMachine::pole_pairs,
                     .connection = rig.connection,
                     .phase_resistance = rig.machine.resistance,
                     .conductor_area = 20e-6,
                     .materials = {{"stator_core", "M270-35A", "steel", 20, 35, MaterialRole::core},
                                   {"winding", "copper", "copper", 5, 5, MaterialRole::winding},
                                   {"magnets", "N42UH", "ndfeb", 2, 2, MaterialRole::magnet}},
                     .inertia = 0.03,
                     .outer_diameter = 0.2,
                     .overall_length = 0.15,
                     .magnet = magnet,
                     .torque_bound_per_ampere = 2},
                    std::make_unique<LinearElectromagnetics>(rig)};
    machine.thermal_model = [&rig](const Parameters&) {
        ThermalModel model{
            {{{"coolant", 0, LinearRig::coolant}, {"winding", LinearRig::winding_capacity}, {"magnet", 1}},
             {{1, 0, rig.cooling}, {1, 2, 0.002}}}};
        model.heated_by.fill({{1}});
        model.winding_mean = {{1}};
        model.winding_hot_spots = {{{1}}};
        model.magnet = {{2}};
        return model;
    };
    machine.mechanics = Mechanics{[](double speed) {
        return RotorStress{100 * square(speed), 100 * square(speed) / 400e6};
    }};
    const auto demagnetization = [&rig](double current, double magnet_temperature) {
        rig.demagnetizations.emplace_back(current, magnet_temperature);
        // 2 % of the magnets meet 1000 A/m for each ampere, and the rest half of that.
        const auto piece = [](double volume, double field) { return MagnetPiece{volume, {field, field, field}}; };
        return Demagnetization{{piece(0.02, 1000 * current), piece(0.98, 500 * current)}, rig.knee_field};
    };
    const auto short_circuit = [&rig](double magnet_temperature) {
        const double steady = rig.machine.magnet_flux_at(magnet_temperature) / rig.machine.l_d;
        return ShortCircuit{steady, 2 * steady};
    };
    machine.faults = Faults{demagnetization, short_circuit};
    machine.views = Views{[] { return std::vector<Shape>(); }};
    return machine;
}

/// The defaults of a section whose keys are numbers, flags and choices, with some numbers set (SI).
inline Parameters section_with(const std::vector<ParameterSpec>& specs, const std::map<std::string, double>& numbers) {
    Parameters section;
    for (const ParameterSpec& spec : specs) {
        if (spec.kind == ParameterKind::flag) {
            section.set(spec.name, spec.default_value == "true");
        } else if (spec.kind == ParameterKind::choice) {
            section.set(spec.name, spec.default_value);
        } else if (!spec.default_value.empty()) {
            section.set(spec.name, parse_quantity(spec.default_value, spec.unit));
        }
    }
    for (const auto& [name, value] : numbers) {
        section.set(name, value);
    }
    return section;
}

inline Parameters continuous_point(double torque, double speed) {
    Parameters point = section_with(point_parameters(), {{"torque", torque}, {"speed", speed}});
    point.set("continuous", true);
    return point;
}

/// `key` is "duration" or "weight".
inline Parameters timed_point(double torque, double speed, const std::string& key, double value) {
    return section_with(point_parameters(), {{"torque", torque}, {"speed", speed}, {key, value}});
}

/// A design with no machine and an empty duty.
inline Design idle_design() {
    return {.drive = section_with(drive_parameters(),
                                  {{"dc_voltage", test_drive.dc_voltage}, {"max_current", test_drive.max_current}}),
            .duty = section_with(duty_parameters(), {})};
}

/// Puts a small car on the NEDC.
inline void drive_nedc(Design& design) {
    design.cycle = std::make_shared<Cycle>(builtin_cycle("nedc").value_or(Cycle{}));
    design.duty = section_with(duty_parameters(), {{"vehicle.mass", 1400},
                                                   {"vehicle.drag_area", 0.65},
                                                   {"vehicle.rolling_resistance", 0.009},
                                                   {"vehicle.wheel_radius", 0.31},
                                                   {"vehicle.gear_ratio", 9}});
}

}  // namespace fluxfront::test
