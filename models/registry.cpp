#include "models/external/external.hpp"
#include "models/flux_map/flux_map.hpp"
#include "models/ipm/ipm.hpp"
#include "models/spm/spm.hpp"
#include "models/topology.hpp"

namespace fluxfront {
namespace {

const std::vector<Topology>& registered_topologies() {
    static const std::vector<Topology> all = {ipm_topology(), spm_topology(), flux_map_topology(), external_topology()};
    return all;
}

}  // namespace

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
