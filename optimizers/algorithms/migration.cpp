#include "optimizers/algorithms/migration.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_set>

#include <pagmo/topologies/free_form.hpp>
#include <pagmo/topologies/fully_connected.hpp>
#include <pagmo/topology.hpp>

namespace fluxfront {

pagmo::topology migration_topology(const SearchSettings& settings) {
    const std::string& name = settings.migration.topology;
    const std::size_t islands = settings.islands;
    if (name == "fully_connected") {
        return pagmo::topology(pagmo::fully_connected(islands, 1));
    }
    pagmo::free_form graph;
    for (std::size_t i = 0; i < islands; ++i) {
        graph.push_back();
    }
    for (std::size_t i = 0; i < islands; ++i) {
        if (name == "ring" && islands > 1) {
            graph.add_edge(i, (i + 1) % islands);
        } else if (name == "star" && i > 0) {
            graph.add_edge(0, i);
            graph.add_edge(i, 0);
        }
    }
    return pagmo::topology(std::move(graph));
}

Members migrants_to(const IslandContext& context, const pagmo::topology& topology,
                    const std::vector<Members>& populations) {
    const SearchSettings& settings = context.settings;
    const MigrationSettings& migration = settings.migration;
    if (context.generation % migration.interval != 0 || migration.rate == 0) {
        return {};
    }
    const std::size_t count = std::max(1L, std::lround(migration.rate * settings.population));
    std::unordered_set<DesignVector, DesignHash> present;
    for (const Member& resident : populations[context.island]) {
        present.insert(resident.design);
    }
    Members migrants;
    for (const std::size_t from : topology.get_connections(context.island).first) {
        for (const Member& member : populations[from]) {
            if (present.insert(member.design).second) {
                migrants.push_back({member.design, {}, member.fitness, member.unscreened});
            }
        }
        migrants = best_members(migrants, count);
    }
    return migrants;
}

}  // namespace fluxfront
