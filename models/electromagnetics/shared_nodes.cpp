#include "models/electromagnetics/shared_nodes.hpp"

#include <algorithm>
#include <list>

namespace fluxfront {
namespace {

struct RememberedTable {
    std::shared_ptr<const FieldIdentity> field;
    std::vector<std::vector<double>> grid;
    std::shared_ptr<SharedNodes> nodes;
};

struct RememberedTables {
    std::mutex mutex;
    std::list<RememberedTable> latest_first;
};

RememberedTables& remembered_tables() {
    static RememberedTables tables;
    return tables;
}

/// All of a request that a node depends on. Its refinement only chooses among nodes.
std::vector<std::vector<double>> grid_of(const TableRequest& request, double usual_remanence) {
    return {request.u,
            request.v,
            request.field,
            {request.coupling, request.max_d, usual_remanence, request.incremental.ripple_leakage.value_or(-1),
             request.incremental.zero_sequence ? 1.0 : 0.0}};
}

std::array<double, 4> node_key(const FieldInput& input) {
    return {input.currents.d, input.currents.q, input.currents.field, input.remanence};
}

}  // namespace

std::optional<MapNode> SharedNodes::find(const FieldInput& input) const {
    const std::scoped_lock lock(mutex_);
    const auto found = nodes_.find(node_key(input));
    return found == nodes_.end() ? std::nullopt : std::optional(found->second);
}

void SharedNodes::add(const FieldInput& input, const MapNode& node) {
    const std::scoped_lock lock(mutex_);
    nodes_.emplace(node_key(input), node);
}

std::shared_ptr<SharedNodes> shared_nodes(const FieldSolver& solver, const TableRequest& request,
                                          double usual_remanence) {
    constexpr std::size_t most_tables = 64;  // of some 100 kB each
    RememberedTable wanted{solver.identity(), grid_of(request, usual_remanence), std::make_shared<SharedNodes>()};
    if (wanted.field == nullptr) {
        return wanted.nodes;
    }
    auto& [mutex, tables] = remembered_tables();
    const std::scoped_lock lock(mutex);
    const auto found = std::ranges::find_if(tables, [&](const RememberedTable& table) {
        return table.grid == wanted.grid && table.field->equals(*wanted.field);
    });
    if (found != tables.end()) {
        tables.splice(tables.begin(), tables, found);
    } else {
        tables.push_front(std::move(wanted));
        tables.resize(std::min(tables.size(), most_tables));
    }
    return tables.front().nodes;
}

void forget_shared_nodes() {
    auto& [mutex, tables] = remembered_tables();
    const std::scoped_lock lock(mutex);
    tables.clear();
}

}  // namespace fluxfront
