#pragma once

#include <span>
#include <vector>

#include "core/field2d/field_equations.hpp"

namespace fluxfront {

/// Newton's method on the field equations, at eight rotor positions at once.
class NewtonSolver {
public:
    NewtonSolver(const MachineSection& section, const SectorMesh& mesh, const AirGap& gap);

    /// Whether the Jacobian may be factorised in single precision, as the field of any coil shows.
    bool suits_single_precision(const FieldCase& of_coils);

    /// Improves `potential` until a step's energy norm is about `tolerance` times the field's, and it hardly moves
    /// the steel's flux density. `origin` is the solution from which it was predicted, or no field; it is empty if
    /// `potential` is close already. Returns the number of steps. Throws EvaluationFailure.
    int solve(const FieldCase& field_case, std::span<const Lanes> origin, std::span<Lanes> potential, double tolerance);

    /// Replaces a small change of the sources by the change that it makes to the last solution.
    void solve_tangent(std::span<Lanes> change) { equations_.solve(change); }

    /// Newton steps so far, each for eight positions.
    int iterations() const { return iterations_; }

private:
    /// Sets `step_` from the last linearisation.
    void find_step(const FieldCase& field_case, bool in_single);
    void search_line(const FieldCase& field_case, std::span<Lanes> potential, Lanes initial_descent);

    FieldEquations equations_;
    std::vector<Lanes> residual_;
    std::vector<Lanes> step_;
    int iterations_ = 0;
};

}  // namespace fluxfront
