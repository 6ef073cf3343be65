#pragma once

#include <functional>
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

    std::shared_ptr<FieldSolver> solver_or(const SolverSource& special) const { return special ? special() : solver(); }
};

}  // namespace fluxfront
