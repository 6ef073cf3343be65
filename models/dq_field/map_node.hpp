#pragma once

#include <array>

#include "core/numerics/lanes.hpp"
#include "models/dq_field/dq_field.hpp"
#include "models/field/machine_laws.hpp"

namespace fluxfront {

/// What the maps hold of a solution. "By scale" is the slope by the remanence, times the remanence.
struct MapReadings {
    /// Sets of eight numbers. The loss terms take two sets, in their own order.
    enum Set { fluxes, first_terms, last_terms, first_terms_by_scale, last_terms_by_scale, set_count };
    enum FluxLane { flux_d, flux_q, flux_d_by_scale, flux_q_by_scale, ripple_amplitude };

    /// 1 in the lanes of a set whose slopes by the currents a solution gives.
    static Lanes slopes_known(int set);
    /// -1 in the lanes of a set that change sign with iq.
    static Lanes parity(int set);

    // At a remanence that is higher by the share `scale_change`.
    std::complex<double> flux(double scale_change = 0) const {
        const Lanes& lanes = sets[fluxes];
        return {lanes[flux_d] + scale_change * lanes[flux_d_by_scale],
                lanes[flux_q] + scale_change * lanes[flux_q_by_scale]};
    }
    LossTerms terms(double scale_change = 0) const;

    std::array<Lanes, set_count> sets{};
};

/// One solution's readings, and their slopes by -id, iq and the field current.
struct MapNode {
    MapReadings value;
    MapReadings by_u;
    MapReadings by_v;
    MapReadings by_field;
};

/// `ranges` are the largest currents of the maps; that of the field is 0 without a field winding.
MapNode solve_map_node(DqField& field, const MachineLaws& laws, const FieldInput& input, const Currents& ranges);

}  // namespace fluxfront
