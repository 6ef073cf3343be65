#include "core/numerics/batched_cholesky.hpp"

#include <algorithm>
#include <array>
#include <type_traits>

namespace fluxfront {
namespace {

/// Calls `kernel` with the width as a constant, so that its loops unroll and a row stays in registers.
template <int Width = 1, class Kernel>
void with_panel_width(int width, const Kernel& kernel) {
    if (width == Width) {
        kernel(std::integral_constant<int, Width>());
    } else if constexpr (Width < max_panel_width) {
        with_panel_width<Width + 1>(width, kernel);
    }
}

template <int Width>
using PanelRow = std::array<Lanes, Width>;

template <int Width>
PanelRow<Width> load_row(const Lanes* from) {
    PanelRow<Width> row;
#pragma GCC unroll 8
    for (int k = 0; k < Width; ++k) {
        row[k] = from[k];
    }
    return row;
}

/// from - a . b over the first `count` entries.
inline Lanes less_product(Lanes from, const Lanes* a, const Lanes* b, int count) {
#pragma GCC unroll 8
    for (int k = 0; k < count; ++k) {
        from -= a[k] * b[k];
    }
    return from;
}

template <int Width>
void factorize_panel(Lanes* square, int row_count) {
    for (int r = 0; r < Width; ++r) {
        Lanes* row = square + r * Width;
        for (int c = 0; c < r; ++c) {
            row[c] = less_product(row[c], row, square + c * Width, c) * square[c * Width + c];
        }
        row[r] = 1 / lane_sqrt(less_product(row[r], row, row, r));
    }
    for (int r = Width; r < Width + row_count; ++r) {
        PanelRow<Width> row = load_row<Width>(square + r * Width);
#pragma GCC unroll 8
        for (int c = 0; c < Width; ++c) {
            row[c] = less_product(row[c], row.data(), square + c * Width, c) * square[c * Width + c];
            square[r * Width + c] = row[c];
        }
    }
}

/// One register's share of the lanes at a time, so that two rows fit into the registers.
template <int Width>
const int* update_later_panels(const Lanes* below, int row_count, Lanes* values, const int* targets) {
    for_each_update(row_count, [&](int i, int first, int end) {
        for (int part = 0; part < register_count; ++part) {
            Register upper[Width];
            Register lower[Width];
#pragma GCC unroll 8
            for (int k = 0; k < Width; ++k) {
                upper[k] = below[i * Width + k].registers[part];
                lower[k] = below[std::min(i + 1, row_count - 1) * Width + k].registers[part];
            }
            const int* target = targets;
            for (int j = first; j < end; ++j, target += 2) {
                // The products do not wait for their targets, which are slow to load.
                Register of_upper{};
                Register of_lower{};
#pragma GCC unroll 8
                for (int k = 0; k < Width; ++k) {
                    of_upper += below[j * Width + k].registers[part] * upper[k];
                    of_lower += below[j * Width + k].registers[part] * lower[k];
                }
                values[target[0]].registers[part] -= of_upper;
                values[target[1]].registers[part] -= of_lower;
            }
        }
        targets += 2 * (end - first);
    });
    return targets;
}

template <int Width>
void substitute_forward(const Panel& panel, const Lanes* square, const int* rows, Lanes* x) {
    PanelRow<Width> own = load_row<Width>(x + panel.first_column);
#pragma GCC unroll 8
    for (int c = 0; c < Width; ++c) {
        own[c] = less_product(own[c], own.data(), square + c * Width, c) * square[c * Width + c];
        x[panel.first_column + c] = own[c];
    }
    for (int i = 0; i < panel.row_count; ++i) {
        x[rows[i]] = less_product(x[rows[i]], square + (Width + i) * Width, own.data(), Width);
    }
}

template <int Width>
void substitute_back(const Panel& panel, const Lanes* square, const int* rows, Lanes* x) {
    PanelRow<Width> own = load_row<Width>(x + panel.first_column);
    for (int i = panel.row_count - 1; i >= 0; --i) {
        const Lanes known = x[rows[i]];
#pragma GCC unroll 8
        for (int c = 0; c < Width; ++c) {
            own[c] -= square[(Width + i) * Width + c] * known;
        }
    }
#pragma GCC unroll 8
    for (int c = Width - 1; c >= 0; --c) {
        own[c] *= square[c * Width + c];
        for (int k = 0; k < c; ++k) {
            own[k] -= square[c * Width + k] * own[c];
        }
        x[panel.first_column + c] = own[c];
    }
}

}  // namespace

BatchedCholesky::BatchedCholesky(const Adjacency& adjacency, std::size_t target_limit)
    : plan_(adjacency, target_limit), values_(plan_.value_count), work_(adjacency.size()) {}

std::span<Lanes> BatchedCholesky::reset() {
    std::ranges::fill(values_, Lanes{});
    return values_;
}

void BatchedCholesky::factorize() {
    const int* target = plan_.targets.data();
    TargetFinder finder(plan_);
    std::vector<int> found;
    for (int number = 0; const Panel& panel : plan_.panels) {
        if (number++ >= plan_.listed_panels) {
            found.clear();
            finder.append(panel, found);
            target = found.data();
        }
        with_panel_width(panel.width, [&](auto width) {
            Lanes* square = values_.data() + panel.first_value;
            factorize_panel<width>(square, panel.row_count);
            target = update_later_panels<width>(square + width * width, panel.row_count, values_.data(), target);
        });
    }
}

void BatchedCholesky::solve(std::span<Lanes> vector) {
    for (std::size_t i = 0; i < vector.size(); ++i) {
        work_[plan_.place[i]] = vector[i];
    }
    for (const Panel& panel : plan_.panels) {
        with_panel_width(panel.width, [&](auto width) {
            substitute_forward<width>(panel, &values_[panel.first_value], plan_.rows.data() + panel.first_row,
                                      work_.data());
        });
    }
    for (auto panel = plan_.panels.rbegin(); panel != plan_.panels.rend(); ++panel) {
        with_panel_width(panel->width, [&](auto width) {
            substitute_back<width>(*panel, &values_[panel->first_value], plan_.rows.data() + panel->first_row,
                                   work_.data());
        });
    }
    for (std::size_t i = 0; i < vector.size(); ++i) {
        vector[i] = work_[plan_.place[i]];
    }
}

}  // namespace fluxfront
