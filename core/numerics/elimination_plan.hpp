#pragma once

#include <algorithm>
#include <vector>

namespace fluxfront {

/// The pattern of a symmetric matrix: the neighbours of each unknown, in any order, repeats allowed.
using Adjacency = std::vector<std::vector<int>>;

/// A supernode: neighbouring columns of a Cholesky factor with the same pattern. It is stored row by row: the square on
/// the diagonal, then the rows below it.
struct Panel {
    int first_column = 0;
    int width = 0;
    int first_row = 0;  ///< into EliminationPlan::rows
    int row_count = 0;  ///< below the square
    int first_value = 0;
};

inline constexpr int max_panel_width = 16;

/// The order in which a panel's rows are multiplied in pairs: visit(i, j0, j1) takes rows i and i + 1 against those
/// from j0 to before j1. A few of the latter stay in the nearest cache while the former pass through the registers.
template <class Visit>
[[gnu::always_inline]] inline void for_each_update(int row_count, const Visit& visit) {
    constexpr int block = 16;
    for (int first = 0; first < row_count; first += block) {
        for (int i = first; i < row_count; i += 2) {
            visit(i, first, std::min({first + block, i + 2, row_count}));
        }
    }
}

/// The symbolic half of a sparse Cholesky factorisation.
struct EliminationPlan {
    /// A target is the slot that one update changes. Their number grows with the factorisation's work, so for 3D
    /// problems only some are stored.
    static constexpr std::size_t usual_target_limit = 1 << 25;

    explicit EliminationPlan(const Adjacency& adjacency, std::size_t target_limit = usual_target_limit);

    /// Where the entry of two adjacent or equal unknowns is stored.
    int slot(int first, int second) const;

    std::vector<int> place;  ///< of each unknown in the order of elimination
    std::vector<Panel> panels;
    std::vector<int> panel_of;  ///< by place
    std::vector<int> rows;      ///< the panels' rows, as places in that order
    std::vector<int> targets;   ///< of the first `listed_panels` panels, one after another
    int listed_panels = 0;
    int value_count = 1;  ///< slot 0 is a dummy, which takes values that are discarded

private:
    void form_panels(const Adjacency& columns);
};

/// Finds the slots that a panel updates, in the order of `for_each_update`.
class TargetFinder {
public:
    explicit TargetFinder(const EliminationPlan& plan) : plan_(plan) {}

    void append(const Panel& source, std::vector<int>& targets);

private:
    const EliminationPlan& plan_;
    std::vector<int> row_start_;  // within the panel that is marked
    int marked_ = -1;
    std::vector<int> slots_;  // [j][i], and 0 above the diagonal and in a row past the last
};

}  // namespace fluxfront
