#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/field2d/air_gap.hpp"
#include "core/field2d/steel_table.hpp"
#include "core/numerics/batched_cholesky.hpp"

namespace fluxfront {

/// The sources and the air gap's coupling at eight rotor positions.
struct FieldCase {
    std::span<const Lanes> coupling;  ///< AirGap::coupling
    std::span<const Lanes> sources;   ///< by unknown
    bool single_suffices = false;     ///< NewtonSolver::suits_single_precision
};

/// The finite-element equations of magnetostatics on a sector, in the potential A_z [Wb/m].
class FieldEquations {
public:
    FieldEquations(const MachineSection& section, const SectorMesh& mesh, const AirGap& gap);
    FieldEquations(const FieldEquations&) = delete;
    FieldEquations& operator=(const FieldEquations&) = delete;

    /// Where on its curve the steel is linearised.
    enum class Tangents {
        exact,  ///< at the potential's flux density
        /// Where B has risen, no higher on the curve than the H that the last tangent predicted. A tangent from below
        /// the knee overshoots deep into saturation, and Newton's method returns from there only slowly.
        limited,
    };

    /// Linearises the steel, and gives the residual of the linearised equations at `potential`.
    void linearize(const FieldCase& field_case, std::span<const Lanes> potential, Tangents tangents,
                   std::span<Lanes> residual);

    /// In single precision it takes half the time. The residual stays in double, so Newton's method ends as precisely.
    enum class Precision { single, full };

    /// Factorises the Jacobian of the last linearisation.
    void factorize(std::span<const Lanes> coupling, Precision precision);

    /// Replaces a residual, or a small change of the sources, by the change of potential under the last factorisation.
    void solve(std::span<Lanes> vector) {
        precision_ == Precision::single ? single_.solve(vector) : full_.solve(vector);
    }

    /// T2: the mean over the steel of the squared flux density of a potential, or of a step of it.
    Lanes mean_square_in_steel(std::span<const Lanes> potential) const;

private:
    struct SteelElement {
        ElementNodes unknowns;
        std::array<int, 21> slots;  ///< where the lower triangle's entries are stored: 00, 10, 11, 20, ...
        ElementCurls curls;         ///< with the nodes' signs
        std::array<double, 3> weights;
        const SteelTable* table;
    };
    /// The linearised B-H curve at one integration point.
    struct Tangent {
        Lanes flux_density;  ///< the magnitude at which it touches the curve
        Lanes field_strength;
        Lanes slope;
        LaneVector direction;
    };
    /// An entry of the constant part of the matrix.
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
    template <class Entry>
    void assemble(std::span<const Lanes> coupling, std::span<Entry> matrix) const;
    void add_linear(int row, int column, double value);
    void subtract_linear(std::span<const Lanes> coupling, std::span<const Lanes> potential,
                         std::span<Lanes> residual) const;
    void subtract_steel(std::span<const Lanes> potential, Tangents tangents, std::span<Lanes> residual);

    SteelTable stator_table_;
    SteelTable rotor_table_;
    BatchedCholesky<FloatLanes> single_;
    BatchedCholesky<Lanes> full_{single_};
    Precision precision_ = Precision::full;  ///< of the last factorisation
    std::vector<SteelElement> steel_;
    std::vector<std::array<Tangent, 3>> tangents_;
    std::vector<std::vector<LinearEntry>> linear_;  ///< by row, up to the diagonal, which is halved
    std::vector<MovingEntry> moving_;
};

}  // namespace fluxfront
