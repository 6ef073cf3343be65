#pragma once

#include <vector>

#include "models/dq_field/map_plane.hpp"

namespace fluxfront {

/// Flux linkages and loss terms over all currents, solved at one remanence. They are cubic in each current, and linear
/// in the remanence, which holds within a few per cent of it.
class MapLevel {
public:
    MapLevel(DqField& field, const MachineLaws& laws, const MapAxes& axes, double remanence);

    /// Adds `weight` times the flux linkage, and times the loss terms if `terms` is not null.
    void add(double weight, const Currents& currents, double remanence, StackFlux& flux, LossTerms* terms) const;

    /// N m, peak to peak.
    double torque_ripple(const Currents& currents) const;

private:
    /// The first `sets` of the readings, with the slopes of the fluxes by -id and iq.
    MapNode interpolate(const Currents& currents, int sets) const;

    double remanence_;
    std::vector<double> field_currents_;
    std::vector<MapPlane> planes_;  ///< by field current
};

}  // namespace fluxfront
