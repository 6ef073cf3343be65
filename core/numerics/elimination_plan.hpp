#pragma once

#include <vector>

namespace fluxfront {

/// The pattern of a symmetric matrix: the neighbours of each unknown, in any order, repeats allowed.
using Adjacency = std::vector<std::vector<int>>;

/// Neighbouring columns of a Cholesky factor with one pattern. It is stored row by row: the square on the diagonal,
/// then the rows below it.
struct Panel {
    int first_column = 0;
    int width = 0;
    int first_row = 0;  ///< into EliminationPlan::rows
    int row_count = 0;  ///< below the square
    int first_value = 0;
};

inline constexpr int max_panel_width = 8;

/// The symbolic half of a sparse Cholesky factorisation.
struct EliminationPlan {
    explicit EliminationPlan(const Adjacency& adjacency);

    /// Where the entry of two adjacent or equal unknowns is stored.
    int slot(int first, int second) const;

    std::vector<int> place;  ///< of each unknown in the order of elimination
    std::vector<Panel> panels;
    std::vector<int> panel_of;  ///< by place
    std::vector<int> rows;      ///< places
    /// The slots that each panel updates in turn. Of its rows j = 0, 2, 4, ...: (j, j), then (i, j) and (i, j + 1) for
    /// each i > j.
    std::vector<int> targets;
    int value_count = 0;

private:
    void form_panels(const Adjacency& columns);
    void list_targets();
};

}  // namespace fluxfront
