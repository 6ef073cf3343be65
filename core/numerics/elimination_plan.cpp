#include "core/numerics/elimination_plan.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "core/eigen.hpp"
#include "core/limits.hpp"

namespace fluxfront {
namespace {

std::vector<int> minimum_degree_places(const Adjacency& adjacency) {
    require_solvable(adjacency.size(), limits::field_unknowns);
    const int size = static_cast<int>(adjacency.size());
    Eigen::SparseMatrix<float> pattern(size, size);
    for (int column = 0; column < size; ++column) {
        std::vector<int> rows = adjacency[column];
        rows.push_back(column);
        std::ranges::sort(rows);
        rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
        pattern.startVec(column);
        for (const int row : rows) {
            pattern.insertBack(row, column) = 1;
        }
    }
    pattern.finalize();
    Eigen::PermutationMatrix<Eigen::Dynamic, Eigen::Dynamic, int> order;
    Eigen::AMDOrdering<int>()(pattern.selfadjointView<Eigen::Lower>(), order);
    std::vector<int> place(size);
    for (int i = 0; i < size; ++i) {
        place[order.indices()[i]] = i;
    }
    return place;
}

/// The sorted rows below the diagonal in each column of the factor.
Adjacency factor_columns(const Adjacency& adjacency, const std::vector<int>& place) {
    Adjacency columns(adjacency.size());
    for (std::size_t unknown = 0; unknown < adjacency.size(); ++unknown) {
        for (const int neighbour : adjacency[unknown]) {
            if (place[neighbour] > place[unknown]) {
                columns[place[unknown]].push_back(place[neighbour]);
            }
        }
    }
    std::size_t entries = 0;
    std::vector<int> seen_in(adjacency.size(), -1);
    for (int column = 0; column < static_cast<int>(columns.size()); ++column) {
        std::vector<int>& rows = columns[column];
        std::erase_if(rows, [&](int row) { return std::exchange(seen_in[row], column) == column; });
        require_solvable(entries += rows.size(), limits::factor_entries);
        std::ranges::sort(rows);
        if (!rows.empty()) {
            std::vector<int>& parent = columns[rows.front()];
            parent.insert(parent.end(), rows.begin() + 1, rows.end());
        }
    }
    return columns;
}

}  // namespace

EliminationPlan::EliminationPlan(const Adjacency& adjacency, std::size_t target_limit)
    : place(minimum_degree_places(adjacency)) {
    form_panels(factor_columns(adjacency, place));
    TargetFinder finder(*this);
    while (listed_panels < std::ssize(panels) && targets.size() < target_limit) {
        finder.append(panels[listed_panels++], targets);
    }
}

void EliminationPlan::form_panels(const Adjacency& columns) {
    // A few stored zeros cost less than the scattered updates of one more panel.
    const auto zeros_allowed = [&](int column) { return 4 + static_cast<int>(columns[column].size()) / 2; };
    const int size = static_cast<int>(columns.size());
    for (int first = 0; first < size;) {
        int last = first;
        while (last + 1 - first < max_panel_width && !columns[last].empty() && columns[last].front() == last + 1) {
            const int new_rows = static_cast<int>(columns[last + 1].size() + 1 - columns[last].size());
            if (new_rows * (last + 1 - first) > zeros_allowed(last)) {
                break;
            }
            ++last;
        }
        value_count += value_count % 2;  // two entries in single precision then share a cache line
        const Panel panel{first, last + 1 - first, static_cast<int>(rows.size()),
                          static_cast<int>(columns[last].size()), value_count};
        rows.insert(rows.end(), columns[last].begin(), columns[last].end());
        panel_of.insert(panel_of.end(), panel.width, static_cast<int>(panels.size()));
        panels.push_back(panel);
        value_count += panel.width * (panel.width + panel.row_count);
        first = last + 1;
    }
}

void TargetFinder::append(const Panel& source, std::vector<int>& targets) {
    const std::span<const int> below(plan_.rows.data() + source.first_row, source.row_count);
    const int stride = source.row_count + 1;
    row_start_.resize(plan_.place.size());
    slots_.assign(source.row_count * stride, 0);
    for (int j = 0; j < source.row_count; ++j) {
        const int number = plan_.panel_of[below[j]];
        const Panel& panel = plan_.panels[number];
        if (std::exchange(marked_, number) != number) {
            for (int i = 0; i < panel.width + panel.row_count; ++i) {
                const int row =
                    i < panel.width ? panel.first_column + i : plan_.rows[panel.first_row + i - panel.width];
                row_start_[row] = panel.first_value + i * panel.width;
            }
        }
        for (int i = j; i < source.row_count; ++i) {
            slots_[j * stride + i] = row_start_[below[i]] + below[j] - panel.first_column;
        }
    }
    for_each_update(source.row_count, [&](int i, int first, int end) {
        for (int j = first; j < end; ++j) {
            targets.push_back(slots_[j * stride + i]);
            targets.push_back(slots_[j * stride + i + 1]);
        }
    });
}

int EliminationPlan::slot(int first, int second) const {
    const auto [column, row] = std::minmax(place[first], place[second]);
    const Panel& panel = panels[panel_of[column]];
    int index = row - panel.first_column;
    if (index >= panel.width) {
        const auto begin = rows.begin() + panel.first_row;
        index = panel.width + static_cast<int>(std::lower_bound(begin, begin + panel.row_count, row) - begin);
    }
    return panel.first_value + index * panel.width + column - panel.first_column;
}

}  // namespace fluxfront
