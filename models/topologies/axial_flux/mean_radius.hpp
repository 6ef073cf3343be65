#pragma once

#include "models/electromagnetics/field_solver.hpp"
#include "models/topologies/axial_flux/axial_body.hpp"

// The sizing equations of Mrad 2022, ch. 2: the machine at its mean radius, with ideal steel, a smooth stator and no
// leakage of the magnets.
namespace fluxfront {

/// Flux densities [T] at no load.
struct NoLoadDensities {
    double gap = 0;  ///< under a pole
    double fundamental = 0;
    double magnet = 0;
    double tooth = 0;
    double yoke = 0;
};

NoLoadDensities no_load_densities(const AxialBody& body, double remanence);

/// N, on one gap at no load and 20 degC.
double estimated_pull(const AxialBody& body);
/// 1/m: by what share that pull grows as the gap closes.
double pull_growth(const AxialBody& body);

struct MagnetSizing {
    double height = 0;         ///< m; meaningless unless the share is under 1
    double share_of_most = 0;  ///< the flux density over what infinitely high magnets would give
};

/// The magnets' height for a flux density in the stator's yoke [T], at 20 degC.
MagnetSizing size_magnets(const AxialBody& body, double yoke_flux_density);

/// The same equations under load, with the leakage of slots and harmonics. They know no saturation and no ripple.
std::unique_ptr<FieldSolver> mean_radius_field(const AxialBody& body);

}  // namespace fluxfront
