#pragma once

#include <span>
#include <vector>

#include "core/geometry/tracing.hpp"

namespace fluxfront {

/// Lines and arcs that meet only at their ends.
struct EdgeGraph {
    struct Link {
        int from = 0;
        int to = 0;
        double sweep = 0;
        std::vector<int> sources;  ///< none once it is removed
    };

    /// As trace_edges describes it, but with nothing joined.
    EdgeGraph(std::span<const Edge> edges, double tolerance);

    /// As seen from one of its ends.
    Edge leaving(int link, int node) const;
    int other_end(int link, int node) const { return links[link].from + links[link].to - node; }
    void remove(int link);
    void add(Link link);

    std::vector<Point> nodes;
    std::vector<Link> links;
    std::vector<std::vector<int>> meeting;  ///< by node
};

}  // namespace fluxfront
