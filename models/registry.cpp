#include <deque>
#include <stdexcept>

#include "models/ipm/ipm.hpp"
#include "models/spm/spm.hpp"
#include "models/topology.hpp"

namespace fluxfront {
namespace {

std::deque<Topology>& registered_topologies() {
    static std::deque<Topology> all = {ipm_topology(), spm_topology()};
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

void register_topology(Topology topology) {
    if (find_topology(topology.name) != nullptr) {
        throw std::invalid_argument("the topology " + topology.name + " is already registered");
    }
    registered_topologies().push_back(std::move(topology));
}

}  // namespace fluxfront
