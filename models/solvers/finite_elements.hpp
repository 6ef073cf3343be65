#pragma once

#include <functional>
#include <memory>

#include "core/field2d/eddy_bodies.hpp"
#include "core/field2d/sweep.hpp"
#include "models/electromagnetics/field_model.hpp"
#include "models/solvers/fidelity.hpp"

namespace fluxfront {

/// How a section is solved, and what it does not show.
struct FieldOptions {
    Fidelity fidelity;
    double skew_angle = 0;  ///< rad, mechanical
    int skew_steps = 0;     ///< 0 is continuous
    EddyEnds eddy_ends;
    bool use_symmetry = true;

    bool operator==(const FieldOptions&) const = default;
};

/// Any machine that a 2D section describes, on finite elements. `as_solved` gives what is meshed, where that is costly
/// to find, or differs from `section`; it has the same winding.
FieldModel finite_element_model(const MachineSection& section, Circuit circuit, LossLaws losses,
                                const FieldOptions& options, std::function<MachineSection()> as_solved = {});

/// Its results are for one turn and one metre.
std::shared_ptr<MeshedMachine> meshed_per_turn(MachineSection section, const FieldOptions& options);

/// The settings with which that model solves its table and single points.
Sweep::Settings sweep_settings(const MachineSection& section, const FieldOptions& options, Connection connection);

/// For a skewed stack, the field in its middle.
std::optional<FieldPicture> field_picture_of(const FieldModel& model, const OperatingPoint& point);

}  // namespace fluxfront
