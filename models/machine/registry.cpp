#include <deque>

#include "core/errors.hpp"
#include "models/topologies/builtin.hpp"

namespace fluxfront {
namespace {

/// A deque keeps its entries in place as it grows.
std::deque<Topology>& registered_topologies() {
    static std::deque<Topology> all = builtin_topologies();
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
