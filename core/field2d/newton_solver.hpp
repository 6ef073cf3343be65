#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/field2d/field_equations.hpp"

namespace fluxfront {

/// Newton's method on the field equations, at eight rotor positions at once.
class NewtonSolver {
public:
    NewtonSolver(const MachineSection& section, const SectorMesh& mesh, const AirGap& gap);

    /// Improves `potential` until a step's energy norm is under `tolerance` times the field's, and it hardly moves
    /// the steel's flux density. `origin` is the solution from which it was predicted, or no field. Throws
    /// EvaluationFailure.
    void solve(const FieldCase& field_case, std::span<const Lanes> origin, std::span<Lanes> potential,
               double tolerance);

    /// Replaces a small change of the sources by the change that it makes to the last solution.
    void solve_tangent(std::span<Lanes> change) { equations_.solve(change); }

    /// Newton steps so far, each for eight positions.
    int iterations() const { return iterations_; }

    /// Whether single precision has proved good enough for this mesh.
    bool uses_single_precision() const { return single_suffices_.value_or(false); }

private:
    /// Sets `step_` from the last linearisation.
    void find_step(const FieldCase& field_case, bool may_be_single);
    void search_line(const FieldCase& field_case, std::span<Lanes> potential, Lanes initial_descent);

    FieldEquations equations_;
    std::vector<Lanes> residual_;
    std::vector<Lanes> step_;
    int iterations_ = 0;
    std::optional<bool> single_suffices_;  // unknown until there has been a field
};

}  // namespace fluxfront
