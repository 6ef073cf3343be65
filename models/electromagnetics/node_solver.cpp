#include "models/electromagnetics/node_solver.hpp"

#include <algorithm>
#include <span>
#include <utility>

namespace fluxfront {
namespace {

/// The part of the axis that spans the range of id, at every field current that a plane is read for.
std::span<const double> u_axis_of(const TableRequest& request, std::size_t field_index) {
    const double below = request.field[field_index == 0 ? 0 : field_index - 1];
    const double above = request.field[std::min(field_index + 1, request.field.size() - 1)];
    const std::vector<double>& u = request.u;
    const auto first = std::upper_bound(u.begin() + 1, u.end() - 2, -request.max_d - request.coupling * above) - 1;
    return {first, std::lower_bound(first + 2, u.end() - 1, request.v.back() - request.coupling * below) + 1};
}

/// Of a large mesh, only every few solutions fit the memory.
bool stays_kept(const KeptField& solution, std::size_t index, std::size_t count) {
    constexpr std::size_t most_bytes = 14'000'000;  // for one plane
    std::size_t bytes = 0;
    for (const KeptSolution& slice : solution) {
        bytes += slice.bytes();
    }
    return index % (1 + count * bytes / most_bytes) == 0;
}

}  // namespace

std::vector<GridPoint> in_solving_order(std::vector<GridPoint> points) {
    std::ranges::sort(points);
    bool backwards = false;
    for (auto row = points.begin(); row != points.end(); backwards = !backwards) {
        const auto end = std::find_if(row, points.end(), [&](const GridPoint& at) { return at.first != row->first; });
        if (backwards) {
            std::reverse(row, end);
        }
        row = end;
    }
    return points;
}

NodeSolver::NodeSolver(const TableSource& source, std::size_t field_index, double remanence,
                       std::shared_ptr<NodeSolver> neighbour)
    : source_(source),
      field_current_(source.request.field[field_index]),
      remanence_(remanence),
      neighbour_(std::move(neighbour)) {
    for (const double u : u_axis_of(source.request, field_index)) {
        for (const double v : source.request.v) {
            first_points_.emplace_back(v, u);
        }
    }
    first_points_ = in_solving_order(std::move(first_points_));
}

FieldInput NodeSolver::input_at(const GridPoint& point) const {
    return {request().currents_at(point.second, point.first, field_current_), remanence_};
}

const KeptFields& NodeSolver::kept() {
    if (kept_) {
        return *kept_;
    }
    FieldSolver& field = *source_.field;
    const KeptFields beside = neighbour_ != nullptr ? neighbour_->kept() : KeptFields();
    KeptFields own;
    std::shared_ptr<const KeptField> passing;  // the last solution, if it does not stay
    for (std::size_t index = 0; index < first_points_.size(); ++index) {
        KeptFields starts = own;
        starts.insert(starts.end(), beside.begin(), beside.end());
        if (passing != nullptr) {
            starts.push_back(passing);
        }
        const FieldInput input = input_at(first_points_[index]);
        field.solve_from(input, starts);
        passing = field.keep();
        if (passing != nullptr && stays_kept(*passing, index, first_points_.size())) {
            own.push_back(std::exchange(passing, nullptr));
        }
        if (!source_.shared->find(input)) {
            source_.shared->add(input, read_map_node(field, request(), input));
        }
    }
    neighbour_.reset();
    return kept_.emplace(std::move(own));
}

std::map<GridPoint, MapNode> NodeSolver::first_grid() {
    std::map<GridPoint, MapNode> nodes;
    for (const GridPoint& point : first_points_) {
        if (!source_.shared->find(input_at(point))) {
            kept();
        }
        nodes[point] = source_.shared->find(input_at(point)).value();
    }
    return nodes;
}

MapNode NodeSolver::node_at(const GridPoint& point) {
    const FieldInput input = input_at(point);
    if (const std::optional<MapNode> known = source_.shared->find(input)) {
        return *known;
    }
    source_.field->solve_from(input, kept());
    MapNode node = read_map_node(*source_.field, request(), input);
    source_.shared->add(input, node);
    return node;
}

}  // namespace fluxfront
