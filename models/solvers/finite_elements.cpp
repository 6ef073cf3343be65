#include "models/solvers/finite_elements.hpp"

#include <memory>
#include <utility>

#include "models/solvers/section_field.hpp"

namespace fluxfront {
namespace {

Symmetry symmetry_for(const MachineSection& section, const FieldOptions& options) {
    return options.use_symmetry ? find_symmetry(section) : no_symmetry(section);
}

int positions_for(const MachineSection& section, const FieldOptions& options, int max_positions) {
    const Symmetry reduced = find_symmetry(section);
    return alias_free_positions(reduced, max_positions * reduced.window_sixths) *
           symmetry_for(section, options).window_sixths / reduced.window_sixths;
}

std::shared_ptr<MeshedMachine> meshed_per_turn(MachineSection section, const FieldOptions& options) {
    section.turns_per_coil = section.parallel_paths = section.field_turns = 1;
    auto meshed = std::make_shared<MeshedMachine>(section, symmetry_for(section, options), options.fidelity.mesh);
    meshed->length = 1;
    return meshed;
}

std::shared_ptr<SectionField> field_on(const std::shared_ptr<MeshedMachine>& meshed, const FieldOptions& options,
                                       Connection connection) {
    const MachineSection& section = meshed->section;
    return std::make_shared<SectionField>(meshed, sweep_settings(section, options, connection),
                                          SkewSlices(options.skew_angle * section.pole_pairs(), options.skew_steps),
                                          options.eddy_ends);
}

FieldOptions straight(FieldOptions options, Fidelity fidelity) {
    options.fidelity = std::move(fidelity);
    options.skew_angle = 0;
    return options;
}

}  // namespace

Sweep::Settings sweep_settings(const MachineSection& section, const FieldOptions& options, Connection connection) {
    return {positions_for(section, options, options.fidelity.max_positions), options.fidelity.tolerance,
            connection == Connection::delta};
}

FieldModel finite_element_model(const MachineSection& section, Circuit circuit, LossLaws losses,
                                const FieldOptions& options, std::function<MachineSection()> as_solved) {
    if (!as_solved) {
        as_solved = [section] { return section; };
    }
    circuit.scale = {static_cast<double>(section.turns_per_coil) / section.parallel_paths,
                     static_cast<double>(section.field_turns), section.stack_length};
    const auto on_own_mesh = [as_solved](const FieldOptions& own) {
        return [=] { return field_on(meshed_per_turn(as_solved(), own), own, Connection::star); };
    };
    const auto meshed = once([=] { return meshed_per_turn(as_solved(), options); });
    const auto solver = once([=, connection = circuit.connection] { return field_on(meshed(), options, connection); });
    FieldOptions coarse = options;
    coarse.fidelity = fidelity_named("fast");
    const FieldOptions for_faults = straight(options, for_short_circuit(options.fidelity));
    return {.circuit = std::move(circuit),
            .magnet = section.has_magnets() ? section.magnet : Magnet(),
            .losses =
                [solver, losses = std::move(losses)] {
                    LossLaws laws = losses;
                    laws.magnet_diffusion_time = solver()->magnet_diffusion_time();
                    return laws;
                },
            .grid = {options.fidelity.current_grid, options.fidelity.map_tolerance},
            .solver = solver,
            .coarse_solver = once(on_own_mesh(coarse)),
            .short_circuit_solver = [=] { return field_on(meshed(), for_faults, Connection::star); },
            .demagnetization_solver = on_own_mesh(straight(options, for_demagnetization(options.fidelity))),
            .magnets_on_stator = section.has_stator_magnets()};
}

std::optional<FieldPicture> field_picture_of(const FieldModel& model, const OperatingPoint& point) {
    const std::shared_ptr<FieldSolver> solver = model.solver_or(model.short_circuit_solver);
    solver->solve(
        {model.circuit.scale.ampere_turns(point.currents), model.magnet.remanence_at(point.temperatures.magnet)});
    return solver->picture();
}

}  // namespace fluxfront
