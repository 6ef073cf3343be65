#pragma once

#include <memory>
#include <vector>

#include "models/electromagnetics/shared_nodes.hpp"

namespace fluxfront {

/// What all planes of a FieldTable are solved with.
struct TableSource {
    std::shared_ptr<FieldSolver> field;
    TableRequest request;
    std::shared_ptr<SharedNodes> shared;
};

/// Gives the nodes of one plane of a table, and solves those that no other table has.
///
/// The first grid is solved in a fixed order, from its own solutions and those of a neighbouring plane's. Every other
/// node starts from the first grid alone. So a node does not depend on which others a design refines its table with.
class NodeSolver {
public:
    /// `neighbour` may be null.
    NodeSolver(const TableSource& source, std::size_t field_index, double remanence,
               std::shared_ptr<NodeSolver> neighbour);

    const TableRequest& request() const { return source_.request; }
    double field_current() const { return field_current_; }

    std::map<GridPoint, MapNode> first_grid();
    MapNode node_at(const GridPoint& point);

private:
    FieldInput input_at(const GridPoint& point) const;
    /// Solves the first grid, unless that is done.
    const KeptFields& kept();

    const TableSource& source_;
    double field_current_;
    double remanence_;
    std::vector<GridPoint> first_points_;
    std::shared_ptr<NodeSolver> neighbour_;
    std::optional<KeptFields> kept_;
};

/// Row by row, there and back, so that each solution can start from the last.
std::vector<GridPoint> in_solving_order(std::vector<GridPoint> points);

}  // namespace fluxfront
