#include "optimizers/algorithms/migration.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace fluxfront {
namespace {

/// The first island is the hub of a star.
bool sends_to(const std::string& topology, int from, int to, int islands) {
    return topology == "ring"   ? (from + 1) % islands == to
           : topology == "star" ? from == 0 || to == 0
                                : topology == "fully_connected";
}

}  // namespace

Members migrants_to(const IslandContext& context, const std::vector<Members>& populations) {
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
    for (int from = 0; from < settings.islands; ++from) {
        if (!sends_to(migration.topology, from, context.island, settings.islands)) {
            continue;
        }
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
