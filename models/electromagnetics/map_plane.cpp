#include "models/electromagnetics/map_plane.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <optional>
#include <set>
#include <utility>

namespace fluxfront {
namespace {

/// Refines the grid adaptively. On a new grid line only the points with a large estimated error are solved; the others
/// are interpolated from the earlier grid.
class PlaneSampler {
public:
    explicit PlaneSampler(NodeSolver& nodes)
        : nodes_(nodes),
          request_(nodes.request()),
          field_current_(nodes.field_current()),
          solved_(nodes.first_grid()) {}

    MapPlane sample() && {
        const std::size_t most_points = solved_.size() + request_.most_added;
        do {
            for (const GridPoint& point : in_solving_order({wanted_.begin(), wanted_.end()})) {
                solved_[point] = nodes_.node_at(point);
            }
            wanted_.clear();
            interpolate();
            if (request_.doubt && solved_.size() < most_points) {
                find_doubts(most_points - solved_.size());
            }
        } while (!wanted_.empty());
        return std::move(plane_);
    }

private:
    MapNode node_at(double u, double v) const {
        if (const auto found = solved_.find({v, u}); found != solved_.end()) {
            return found->second;
        }
        const HermiteGrid::Place place = plane_.values.front().locate(u, v);
        MapNode node;
        for (int set = 0; set < MapReadings::set_count; ++set) {
            const HermiteGrid::Sample sample = plane_.values[set].sample(place);
            node.value.sets[set] = sample.value;
            node.by_u.sets[set] = sample.by_u;
            node.by_v.sets[set] = sample.by_v;
            node.by_field.sets[set] = request_.field.size() > 1 ? plane_.by_field[set].value(place) : Lanes{};
        }
        return node;
    }

    void interpolate() {
        std::set<double> us;
        std::set<double> vs;
        for (const auto& [at, node] : solved_) {
            vs.insert(at.first);
            us.insert(at.second);
        }
        u_axis_.assign(us.begin(), us.end());
        v_axis_.assign(vs.begin(), vs.end());
        using Samples = std::vector<std::vector<HermiteGrid::Sample>>;
        std::array<Samples, MapReadings::set_count> values;
        values.fill(Samples(us.size(), std::vector<HermiteGrid::Sample>(vs.size())));
        std::array<Samples, MapReadings::set_count> by_field = values;
        for (std::size_t i = 0; i < us.size(); ++i) {
            for (std::size_t j = 0; j < vs.size(); ++j) {
                const MapNode node = node_at(u_axis_[i], v_axis_[j]);
                for (int set = 0; set < MapReadings::set_count; ++set) {
                    values[set][i][j] = {node.value.sets[set], node.by_u.sets[set], node.by_v.sets[set]};
                    by_field[set][i][j].value = node.by_field.sets[set];
                }
            }
        }
        for (int set = 0; set < MapReadings::set_count; ++set) {
            const Lanes parity = MapReadings::parity(set);
            plane_.values[set] = {u_axis_, v_axis_, values[set], {parity, MapReadings::slopes_known(set)}};
            if (request_.field.size() > 1) {
                plane_.by_field[set] = {u_axis_, v_axis_, by_field[set], {parity}};
            }
        }
    }

    /// Chooses the next points to solve: at most `most`, on the edges with the largest estimated error.
    void find_doubts(std::size_t most) {
        const double full_flux = std::abs(node_at(-request_.coupling * field_current_, request_.v.back()).value.flux());
        std::multimap<double, GridPoint, std::greater<>> doubts;
        const auto check = [&](const GridPoint& from, const GridPoint& to) {
            const auto along = [&](double share) {
                return GridPoint{std::lerp(from.first, to.first, share), std::lerp(from.second, to.second, share)};
            };
            const MapEdge edge{request_.currents_at(along(0.5).second, along(0.5).first, field_current_),
                               [&](double share) { return node_at(along(share).second, along(share).first); },
                               full_flux};
            if (const std::optional<GridPoint> next = next_point_on(from, to)) {
                if (const double doubt = request_.doubt(edge); doubt > 1) {
                    doubts.emplace(doubt, *next);
                }
            }
        };
        for (std::size_t i = 0; i < u_axis_.size(); ++i) {
            for (std::size_t j = 0; j < v_axis_.size(); ++j) {
                if (i + 1 < u_axis_.size()) {
                    check({v_axis_[j], u_axis_[i]}, {v_axis_[j], u_axis_[i + 1]});
                }
                if (j + 1 < v_axis_.size()) {
                    check({v_axis_[j], u_axis_[i]}, {v_axis_[j + 1], u_axis_[i]});
                }
            }
        }
        for (auto doubt = doubts.begin(); doubt != doubts.end() && wanted_.size() < most; ++doubt) {
            wanted_.insert(doubt->second);
        }
    }

    /// An edge has its ends solved, and then its middle, unless it is very short.
    std::optional<GridPoint> next_point_on(const GridPoint& from, const GridPoint& to) const {
        constexpr double shortest = 0.012;  // of the range
        if (!solved_.contains(from) || !solved_.contains(to)) {
            return solved_.contains(from) ? to : from;
        }
        if (to.first - from.first + to.second - from.second <= shortest * request_.v.back()) {
            return std::nullopt;
        }
        return GridPoint{std::midpoint(from.first, to.first), std::midpoint(from.second, to.second)};
    }

    NodeSolver& nodes_;
    const TableRequest& request_;
    double field_current_;
    std::set<GridPoint> wanted_;
    std::map<GridPoint, MapNode> solved_;
    std::vector<double> u_axis_;
    std::vector<double> v_axis_;
    MapPlane plane_;
};

}  // namespace

MapPlane solve_map_plane(NodeSolver& nodes) {
    return PlaneSampler(nodes).sample();
}

}  // namespace fluxfront
