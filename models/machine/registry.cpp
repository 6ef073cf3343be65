#include <deque>

#include "core/errors.hpp"
#include "models/machine/topology.hpp"
#include "models/topologies/axial_flux/axial_flux.hpp"
#include "models/topologies/double_excitation/double_excitation.hpp"
#include "models/topologies/external/external.hpp"
#include "models/topologies/flux_map/flux_map.hpp"
#include "models/topologies/flux_switching/flux_switching.hpp"
#include "models/topologies/ipm/ipm.hpp"
#include "models/topologies/reluctance/reluctance.hpp"
#include "models/topologies/slotless/slotless.hpp"
#include "models/topologies/spm/spm.hpp"

namespace fluxfront {
namespace {

/// A deque keeps its entries in place as it grows.
std::deque<Topology>& registered_topologies() {
    static std::deque<Topology> all = {ipm_topology(),        spm_topology(),
                                       reluctance_topology(), double_excitation_topology(),
                                       axial_flux_topology(), flux_switching_topology(),
                                       slotless_topology(),   flux_map_topology(),
                                       external_topology()};
    return all;
}

}  // namespace

void register_topology(Topology topology) {
    if (find_topology(topology.name) != nullptr) {
        throw ValueError("there is a type of this name already", "Choose another name.");
    }
    registered_topologies().push_back(std::move(topology));
}

std::vector<const Topology*> topologies() {
    std::vector<const Topology*> all;
    for (const Topology& topology : registered_topologies()) {
        all.push_back(&topology);
    }
    return all;
}

const Topology* find_topology(std::string_view name) {
    for (const Topology& topology : registered_topologies()) {
        if (topology.name == name) {
            return &topology;
        }
    }
    return nullptr;
}

}  // namespace fluxfront
