#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/field2d/air_gap.hpp"
#include "core/field2d/steel_table.hpp"
#include "core/numerics/batched_cholesky.hpp"

namespace fluxfront {

/// Nonlinear magnetostatics on a sector, at eight rotor positions at once: Newton's method with the exact Jacobian and
/// a line search. Vectors hold the potential A_z [Wb/m] or its sources, by unknown.
class FieldSolver {
public:
    FieldSolver(const MachineSection& section, const SectorMesh& mesh, const AirGap& gap);

    /// Improves `potential` until a step's energy norm is under `tolerance` times the field's.
    /// `coupling` is AirGap::coupling. Throws EvaluationFailure.
    void solve(std::span<const Lanes> coupling, std::span<const Lanes> sources, std::span<Lanes> potential,
               double tolerance);

    /// Replaces a small change of the sources by the change that it makes to the last solution.
    void solve_tangent(std::span<Lanes> change) { cholesky_.solve(change); }

    /// Newton steps so far, each for eight positions.
    int iterations() const { return iterations_; }

private:
    struct SteelElement {
        ElementNodes unknowns;
        std::array<int, 21> slots;  ///< 00, 10, 11, 20, 21, 22, ...
        ElementCurls curls;         ///< with the nodes' signs
        double weight;
        const SteelTable* table;
    };
    /// dH/dB at an integration point, times its weight.
    struct Tangent {
        Lanes xx;
        Lanes xy;
        Lanes yy;
    };
    /// Of the part of the matrix that never changes.
    struct LinearEntry {
        int column;
        int slot;
        double value;
    };
    struct MovingEntry {
        int row;
        int column;
        int slot;
    };

    void add_part(const MachineSection& section, const MeshedPart& part, const SteelTable& table);
    void add_linear(int row, int column, double value);
    void update_residual(std::span<const Lanes> coupling, std::span<const Lanes> sources,
                         std::span<const Lanes> potential);
    void subtract_steel(std::span<const Lanes> potential);
    void factorize_jacobian(std::span<const Lanes> coupling);
    void search_line(std::span<const Lanes> coupling, std::span<const Lanes> sources, std::span<Lanes> potential,
                     Lanes initial_descent);

    SteelTable stator_table_;
    SteelTable rotor_table_;
    BatchedCholesky cholesky_;
    std::vector<SteelElement> steel_;
    std::vector<std::array<Tangent, 3>> tangents_;
    std::vector<std::vector<LinearEntry>> linear_;  ///< by row, up to the diagonal, which is halved
    std::vector<MovingEntry> moving_;
    std::vector<Lanes> residual_;
    std::vector<Lanes> step_;
    int iterations_ = 0;
};

}  // namespace fluxfront
