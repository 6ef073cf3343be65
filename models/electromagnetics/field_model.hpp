#pragma once

#include <functional>
#include <utility>
#include <vector>

#include "models/electromagnetics/field_table.hpp"
#include "models/electromagnetics/machine_laws.hpp"

namespace fluxfront {

/// The currents at which a machine's FieldTable is solved before it is refined.
struct TableGrid {
    std::vector<double> armature;     ///< for -id and iq, over the drive's limit, from 0
    double tolerance = 0;             ///< the estimated interpolation error of the losses, above which it is refined
    std::vector<double> field = {0};  ///< over the field current's limit; it rises, and may begin below 0
    /// Replaces these axes, given the largest currents in the solver's scale. It may be empty.
    std::function<void(const Currents& limits, TableRequest& request)> adapt;
};

/// What the ends of the stack do to a plane field.
struct EndLeakage {
    double excitation = 1;    ///< the share of the remanence, or of the field current, that gives the same flux linkage
    double inductance_d = 0;  ///< H, added
};

/// All that a topology gives to have its electromagnetics and fault currents found by a field solver.
struct FieldModel {
    Circuit circuit;
    Magnet magnet;
    std::function<LossLaws()> losses;
    TableGrid grid;
    SolverSource solver;

    // Each of these may be empty, and `solver` then serves.
    SolverSource table_solver;            ///< it need give no ripple
    SolverSource coarse_solver;           ///< to steer a search for currents
    SolverSource short_circuit_solver;    ///< it need give no waveforms
    SolverSource demagnetization_solver;  ///< it resolves the magnets' corners

    bool magnets_on_stator = false;  ///< a current on q then opposes them as much as one on -d does
    bool symmetric = true;           ///< the field of -iq is the mirror image of that of +iq

    std::function<EndLeakage(const Circuit&)> end_leakage;  ///< it may be empty
    double remanence_share = 1;                             ///< of the grade's own, that `magnet` has

    /// The model in whose magnet and circuit the end leakage is contained.
    FieldModel with_ends() const {
        FieldModel model = *this;
        if (const auto find = std::exchange(model.end_leakage, nullptr)) {
            const EndLeakage ends = find(circuit);
            model.remanence_share = magnet.remanence > 0 ? ends.excitation : 1;
            model.magnet.remanence *= ends.excitation;
            model.circuit.scale.field_turns *= magnet.remanence > 0 ? 1 : ends.excitation;
            model.circuit.barrier_end_inductance = ends.inductance_d;
        }
        return model;
    }

    std::shared_ptr<FieldSolver> solver_or(const SolverSource& special) const { return special ? special() : solver(); }
};

using ModelSource = std::function<const FieldModel&()>;

}  // namespace fluxfront
