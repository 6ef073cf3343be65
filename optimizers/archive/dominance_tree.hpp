#pragma once

#include <vector>

namespace fluxfront {

/// Whether `a` dominates or equals `b`, with all coordinates minimised.
bool nowhere_worse(const std::vector<double>& a, const std::vector<double>& b);

/// Makes a box hold the point. It is empty before the first.
void widen_bounds(std::vector<double>& best, std::vector<double>& worst, const std::vector<double>& point);

struct FrontPoint {
    std::vector<double> objectives;  ///< all to be minimised
    int id = 0;
};

/// Points of which none dominates another, in a k-d tree. The bounds of each branch let a new point skip most of it.
class DominanceTree {
public:
    /// Whether some point dominates or equals this one.
    bool covers(const std::vector<double>& point) const { return root_.covers(point); }

    /// The point must not be covered. Gives the ids of those that it dominates, which are removed.
    std::vector<int> insert(FrontPoint point);

    /// In no particular order.
    std::vector<FrontPoint> points() const;

private:
    struct Node {
        std::vector<double> best, worst;  // bounds of all points that were ever here; empty before the first
        std::vector<FrontPoint> points;   // of a leaf
        std::vector<Node> halves;         // of a branch
        std::size_t axis = 0;
        double middle = 0;

        bool covers(const std::vector<double>& point) const;
        void remove_dominated(const std::vector<double>& point, std::vector<int>& removed);
        void add(FrontPoint point);
        void split();
        void collect(std::vector<FrontPoint>& all) const;
    };

    void rebuild();

    Node root_;
    std::size_t added_since_rebuild_ = 0;
    std::size_t size_at_rebuild_ = 0;
};

}  // namespace fluxfront
