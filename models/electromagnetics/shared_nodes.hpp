#pragma once

#include <array>
#include <map>
#include <memory>
#include <mutex>
#include <optional>

#include "models/electromagnetics/map_node.hpp"

namespace fluxfront {

/// What the tables of one plane field and one first grid have solved. Each node follows from those two and its input,
/// to the last bit. So a design's figures do not depend on which others a process has evaluated. Any thread may add
/// and find nodes.
class SharedNodes {
public:
    std::optional<MapNode> find(const FieldInput& input) const;
    void add(const FieldInput& input, const MapNode& node);

private:
    mutable std::mutex mutex_;
    std::map<std::array<double, 4>, MapNode> nodes_;
};

/// The process remembers its latest few dozen. A solver without an identity gets its own.
std::shared_ptr<SharedNodes> shared_nodes(const FieldSolver& solver, const TableRequest& request,
                                          double usual_remanence);

/// So that a design can be timed, or tested, as if it were the first.
void forget_shared_nodes();

}  // namespace fluxfront
