#pragma once

#include <memory>
#include <stdexcept>

#include "models/solvers/section_field.hpp"
#include "models/topologies/double_excitation/excitation_body.hpp"
#include "models/topologies/radial/radial_machine.hpp"

namespace fluxfront::test {

inline const RadialDesign& radial_design(const Machine& machine) {
    if (const auto* excited = machine.geometry_as<ExcitationBody>()) {
        return excited->radial;
    }
    if (const auto* design = machine.geometry_as<RadialDesign>()) {
        return *design;
    }
    throw std::invalid_argument("this is no slotted radial-flux machine");
}

inline FieldSolver& solver_of(const Machine& machine) {
    return *machine.electromagnetics->field_model()->solver();
}

/// Of a machine on finite elements. It is for one turn and one metre.
inline MeshedMachine& mesh_of(const Machine& machine) {
    return dynamic_cast<SectionField&>(solver_of(machine)).meshed();
}

/// What is meshed, with the machine's own turns.
inline MachineSection section_as_solved(const Machine& machine) {
    MachineSection section = mesh_of(machine).section;
    const MachineSection& drawn = radial_design(machine).body.section;
    section.turns_per_coil = drawn.turns_per_coil;
    section.parallel_paths = drawn.parallel_paths;
    section.field_turns = drawn.field_turns;
    return section;
}

/// The same machine, solved all round and over a whole period.
inline Machine without_symmetry(const Machine& machine) {
    RadialDesign design = radial_design(machine);
    design.options.field.use_symmetry = false;
    return radial_machine(design, [section = section_as_solved(machine)] { return section; });
}

}  // namespace fluxfront::test
