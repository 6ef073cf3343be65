#include "core/network/sliding_gap.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

double within_period(double angle, double period) {
    return angle - period * std::floor(angle / period);
}

/// The two nodes of a ring on either side of an angle.
struct RingSpan {
    std::array<Terminal, 2> nodes;
    double share = 0;  ///< of the way from the first to the second
    double width = 0;  ///< rad
};

RingSpan span_at(const NodeRing& ring, double angle, const BlockNetwork& network) {
    const double period = network.period();
    const std::vector<double>& angles = ring.angles;
    const double at = angles.front() + within_period(angle - angles.front(), period);
    const std::size_t next = std::ranges::upper_bound(angles, at) - angles.begin();
    const double width = (next < angles.size() ? angles[next] : angles.front() + period) - angles[next - 1];
    const int sign = std::lround((angle - at) / period) % 2 == 0 ? 1 : network.period_sign();
    const Terminal following =
        next < angles.size() ? ring.nodes[next] : ring.nodes.front().times(network.period_sign());
    return {{ring.nodes[next - 1].times(sign), following.times(sign)}, (at - angles[next - 1]) / width, width};
}

std::vector<double> edges_of_ring(const NodeRing& ring, double turn, double period) {
    std::vector<double> edges = {0, period};
    for (const double angle : ring.angles) {
        edges.push_back(within_period(angle + turn, period));
    }
    return edges;
}

void add_entry(LaneEntries& entries, Terminal row, Terminal column, int lane, double value) {
    if (row.sign * column.sign != 0) {
        entries.try_emplace({row.unknown, column.unknown}, all_lanes(0)).first->second[lane] +=
            row.sign * column.sign * value;
    }
}

void add_interval(GapMatrices& matrices, const RingSpan& stator, const RingSpan& rotor, double width, double permeance,
                  int lane) {
    // The drop from stator to rotor: each node's part in its mean, and in its rise across the interval.
    const std::array nodes = {stator.nodes[0], stator.nodes[1], rotor.nodes[0], rotor.nodes[1]};
    const std::array mean = {1 - stator.share, stator.share, rotor.share - 1, -rotor.share};
    const std::array rise = {-width / stator.width, width / stator.width, width / rotor.width, -width / rotor.width};
    for (int a = 0; a < 4; ++a) {
        for (int b = 0; b < 4; ++b) {
            if (nodes[b].unknown <= nodes[a].unknown) {
                add_entry(matrices.permeances, nodes[a], nodes[b], lane,
                          permeance * width * (mean[a] * mean[b] + rise[a] * rise[b] / 12));
            }
            if (b >= 2) {
                add_entry(matrices.torque, nodes[a], nodes[b], lane, -permeance * mean[a] * rise[b]);
            }
        }
    }
}

/// A permeance that is slight at every position is left out, and the matrix stays sparse. Its two nodes lose as much on
/// the diagonal, so that no flux is lost.
void add_moving_air(GapMatrices& matrices, const JoinedAir& joined, const Lanes& rotor_angles) {
    constexpr double slight = 1e-4;
    const std::size_t count = joined.nodes.size();
    std::vector<Lanes> matrix(count * count);
    std::vector<Lanes> by_angle(count * count);
    for (int lane = 0; lane < lane_count; ++lane) {
        const MovingAir::Permeances found = joined.air->at(rotor_angles[lane]);
        for (std::size_t i = 0; i < matrix.size(); ++i) {
            matrix[i][lane] = found.matrix[i];
            by_angle[i][lane] = found.by_angle[i];
        }
    }
    const auto add = [&](LaneEntries& entries, std::size_t a, std::size_t b, const Lanes& value) {
        const Terminal row = joined.nodes[a];
        const Terminal column = joined.nodes[b];
        entries.try_emplace({row.unknown, column.unknown}, all_lanes(0)).first->second +=
            row.sign * column.sign * value;
    };
    for (std::size_t a = 0; a < count; ++a) {
        for (std::size_t b = 0; b < count; ++b) {
            const Lanes& value = matrix[a * count + b];
            add(matrices.torque, a, b, 0.5 * by_angle[a * count + b]);
            if (!any_greater(value * value, square(slight) * matrix[a * count + a] * matrix[b * count + b])) {
                add(matrices.permeances, a, a, value);
            } else if (joined.nodes[b].unknown <= joined.nodes[a].unknown) {
                add(matrices.permeances, a, b, value);
            }
        }
    }
}

}  // namespace

std::vector<double> merged_edges(std::span<const double> first, std::span<const double> second) {
    constexpr double same_angle = 1e-12;
    std::vector<double> edges(first.begin(), first.end());
    edges.insert(edges.end(), second.begin(), second.end());
    std::ranges::sort(edges);
    edges.erase(std::unique(edges.begin(), edges.end(), [](double a, double b) { return b - a < same_angle; }),
                edges.end());
    return edges;
}

GapMatrices::GapMatrices(const BlockNetwork& network, const Lanes& rotor_angles) {
    const double period = network.period();
    for (const JoinedAir& air : network.airs()) {
        add_moving_air(*this, air, rotor_angles);
    }
    for (const SlidingGap& gap : network.gaps()) {
        for (int lane = 0; lane < lane_count; ++lane) {
            const double turn = rotor_angles[lane];
            const std::vector<double> edges =
                merged_edges(edges_of_ring(gap.stator, 0, period), edges_of_ring(gap.rotor, turn, period));
            for (std::size_t i = 1; i < edges.size(); ++i) {
                const double middle = std::midpoint(edges[i - 1], edges[i]);
                add_interval(*this, span_at(gap.stator, middle, network), span_at(gap.rotor, middle - turn, network),
                             edges[i] - edges[i - 1], gap.permeance, lane);
            }
        }
    }
}

double fringe_width(double gap, double width) {
    return gap / pi * std::log1p(pi * width / gap);
}

}  // namespace fluxfront
