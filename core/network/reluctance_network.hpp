#pragma once

#include <memory>
#include <span>
#include <vector>

#include "core/materials/bh_curve.hpp"

namespace fluxfront {

/// A path for flux between two nodes. With the drop u = U(from) - to_sign U(to) + mmf, it carries
/// permeance u + area B(u / length) + source_flux from the first to the second.
struct FluxPath {
    static constexpr int ground = -1;  ///< a node whose potential is zero

    int from = ground;
    int to = ground;
    double permeance = 0;            ///< H
    const BhCurve* steel = nullptr;  ///< in parallel with the permeance; it must outlive the network
    double area = 0;                 ///< m2, of the steel
    double length = 0;               ///< m
    double mmf = 0;                  ///< A, of a coil
    double source_flux = 0;          ///< Wb, of a magnet: its remanence times its area
    int to_sign = 1;                 ///< -1 across an antiperiodic boundary of the sector
};

/// A nonlinear magnetic circuit, solved for its nodes' potentials by Newton's method on the convex co-energy. The
/// matrix is sparse, and is ordered once. Every node needs a path to the ground, or a loop through an antiperiodic
/// boundary.
class ReluctanceNetwork {
public:
    ReluctanceNetwork(int nodes, std::vector<FluxPath> paths);
    ~ReluctanceNetwork();
    ReluctanceNetwork(ReluctanceNetwork&&) noexcept;
    ReluctanceNetwork& operator=(ReluctanceNetwork&&) noexcept;

    /// All but a path's ends may change between solutions. A path that is open at times has no permeance then.
    FluxPath& path(int index) { return paths_[index]; }

    /// Starts from the last solution, and ends when a step's energy norm is under `tolerance` times the field's.
    /// Returns the number of steps. Throws EvaluationFailure.
    int solve(double tolerance = 1e-6);

    double potential(int node) const { return node == FluxPath::ground ? 0 : potentials_[node]; }
    double drop(int path) const;  ///< A
    double flux(int path) const;  ///< Wb

    /// The change of each path's flux for a small change of each path's mmf, from the last solution's Jacobian.
    std::vector<double> flux_changes(std::span<const double> mmf_changes) const;

private:
    struct Factors;

    /// Sets `inflows_` and `slopes_` at the present potentials. Returns the sum of |flux x drop| [J].
    double linearize();
    void factorize();
    void search_line(const std::vector<double>& step, double descent);

    std::vector<FluxPath> paths_;
    std::vector<double> potentials_;
    std::vector<double> inflows_;  ///< by node
    std::vector<double> slopes_;   ///< by path: its differential permeance
    std::unique_ptr<Factors> factors_;
};

}  // namespace fluxfront
