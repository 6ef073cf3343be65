#include "models/topologies/double_excitation/excitation_model.hpp"

#include <algorithm>

#include "models/solvers/network_field.hpp"
#include "models/topologies/double_excitation/excitation_parts.hpp"

namespace fluxfront {

ExcitationFidelity excitation_fidelity(std::string_view name) {
    if (name == "fast") {
        return {{}, network_loss_tolerance, {0, 0.2, 0.5, 1}, {-1, -0.45, 0, 0.45, 1}};
    }
    GridResolution grid{.tooth_columns = 3, .pole_columns = 5, .tip_rows = 3, .tooth_rows = 3};
    if (name == "standard") {
        return {grid, network_loss_tolerance, {0, 0.2, 0.5, 1}, {-1, -0.45, 0, 0.45, 1}};
    }
    grid.tip_columns = 2;
    grid.opening_columns = 4;
    grid.yoke_rows = 2;
    grid.spoke_rows = 3;
    grid.hub_rows = 3;
    grid.stack_layers = 2;
    grid.far_layers = 4;
    return {grid, network_loss_tolerance / 2, {0, 0.12, 0.3, 0.6, 1}, {-1, -0.6, -0.3, 0, 0.3, 0.6, 1}};
}

Machine double_excitation_machine(const ExcitationBody& drawn) {
    const auto body = std::make_shared<const ExcitationBody>(drawn);
    Machine machine = radial_machine(body->radial);
    add_excitation_parts(*body, machine.properties);
    machine.geometry = body;
    machine.thermal_model = [body](const Parameters& cooling) { return excitation_thermal_model(*body, cooling); };
    machine.mechanics = Mechanics{[body](double speed) { return excitation_rotor_stress(*body, speed); }};
    if (body->has_field()) {
        machine.views = Views();  // a 2D field cannot show the field coils' axial flux
    }
    const double back = body->back_radius();
    machine.views->axial_section = [body] { return excitation_axial_section(*body); };
    machine.views->cross_section = [body, back] {
        std::vector<Shape> shapes = radial_drawing(body->radial.body);
        std::ranges::move(ring_shapes("solid_core", back, back + body->yoke_thickness, false),
                          std::back_inserter(shapes));
        return shapes;
    };
    machine.views->callouts = [body, back] {
        std::vector<Callout> all = radial_callouts(body->radial.body);
        all.push_back({"outer_yoke.thickness", {{back, 0}, {back + body->yoke_thickness, 0}}});
        std::erase_if(all, [](const Callout& callout) { return callout.parameter == "slot.taper_depth"; });
        return all;
    };
    return machine;
}

void solve_on_network(const ExcitationBody& body, const ExcitationFidelity& fidelity, bool end_fields,
                      Machine& machine) {
    const MachineSection& section = body.section();
    LossLaws losses = radial_losses(body.radial);
    losses.magnet_diffusion_time =
        mu0 / section.magnet.resistivity / (1 / square(body.spokes.width) + 1 / square(section.stack_length));
    Circuit circuit = radial_circuit(body.radial.body, machine.properties);
    if (body.has_field()) {
        circuit.field.max_current = body.coil.max_current;
        losses.friction.rotor_length += 2 * body.shield_thickness;
        losses.friction.rotor_mass =
            2 * machine.properties.inertia / (square(section.rotor.outer_radius) + square(body.spokes.foot_radius));
    }
    const int batches = section.winding.slots / (3 * section.winding.poles);  // one for each slot pitch
    solve_with({.circuit = circuit,
                .magnet = section.magnet,
                .losses = [losses] { return losses; },
                .grid = {fidelity.current_grid, body.radial.options.field.fidelity.map_tolerance, fidelity.field_grid},
                .solver = once([=] {
                    return std::make_shared<NetworkField>(excitation_network(body, fidelity.grid, end_fields), batches,
                                                          fidelity.tolerance);
                })},
               machine);
}

}  // namespace fluxfront
