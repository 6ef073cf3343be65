#pragma once

#include <vector>

#include "models/electromagnetics/map_plane.hpp"

namespace fluxfront {

/// Flux linkages and loss terms over all currents, solved at one remanence. They are cubic in each current, and linear
/// in the remanence, which holds within a few per cent of it.
class MapLevel {
public:
    /// `first_plane` is that of the lowest field current.
    MapLevel(const TableSource& source, double remanence, std::shared_ptr<NodeSolver> first_plane);

    /// Adds `weight` times the flux linkage, and times the loss terms if `terms` is not null.
    void add(double weight, const Currents& currents, double remanence, StackFlux& flux, LossTerms* terms) const;

    /// N m, peak to peak.
    double torque_ripple(const Currents& currents) const;

private:
    /// Interpolates the first `sets` sets of MapReadings, with the slopes of the fluxes by u and v.
    MapNode interpolate(const Currents& currents, int sets) const;

    double remanence_;
    double coupling_;
    std::vector<double> field_currents_;
    std::vector<MapPlane> planes_;  ///< by field current
};

}  // namespace fluxfront
