#include "core/numerics/batched_cholesky.hpp"

#include <algorithm>
#include <array>
#include <type_traits>

#ifdef __SSE__
#include <immintrin.h>
#endif

namespace fluxfront {
namespace {

/// The factor's far entries fade to numbers too small for a normal float, and on x86 those are very slow.
class FlushTinyToZero {
#ifdef __SSE__
public:
    FlushTinyToZero() {
        _MM_SET_FLUSH_ZERO_MODE(_MM_FLUSH_ZERO_ON);
    }
    ~FlushTinyToZero() {
        _MM_SET_FLUSH_ZERO_MODE(earlier_);
    }

private:
    unsigned earlier_ = _MM_GET_FLUSH_ZERO_MODE();
#endif
};

/// Calls `kernel` with the width as a constant, so that its loops unroll and a row stays in registers.
template <int Width = 1, class Kernel>
void with_panel_width(int width, const Kernel& kernel) {
    if (width == Width) {
        kernel(std::integral_constant<int, Width>());
    } else if constexpr (Width < max_panel_width) {
        with_panel_width<Width + 1>(width, kernel);
    }
}

template <int Width, class Entry>
std::array<Entry, Width> load_row(const Entry* from) {
    std::array<Entry, Width> row;
#pragma GCC unroll 16
    for (int k = 0; k < Width; ++k) {
        row[k] = from[k];
    }
    return row;
}

/// from - a . b over the first `count` entries.
template <class Entry>
inline Entry less_product(Entry from, const Entry* a, const Entry* b, int count) {
#pragma GCC unroll 16
    for (int k = 0; k < count; ++k) {
        from -= a[k] * b[k];
    }
    return from;
}

template <int Width, class Entry>
void factorize_panel(Entry* square, int row_count) {
    for (int r = 0; r < Width; ++r) {
        Entry* row = square + r * Width;
        for (int c = 0; c < r; ++c) {
            row[c] = less_product(row[c], row, square + c * Width, c) * square[c * Width + c];
        }
        row[r] = inverse_root(less_product(row[r], row, row, r));
    }
    for (int r = Width; r < Width + row_count; ++r) {
        std::array<Entry, Width> row = load_row<Width>(square + r * Width);
#pragma GCC unroll 16
        for (int c = 0; c < Width; ++c) {
            row[c] = less_product(row[c], row.data(), square + c * Width, c) * square[c * Width + c];
            square[r * Width + c] = row[c];
        }
    }
}

/// Takes the products of two rows with `Count` others from their targets. Each has a sum of its own in a register, so
/// that none waits for another.
template <int Width, int Count, class Entry>
[[gnu::always_inline]] inline void update_block(const Entry* upper, const Entry* lower, const Entry* others,
                                                Entry* values, const int* targets) {
    using Part = std::remove_extent_t<decltype(Entry::registers)>;
    for (std::size_t part = 0; part < std::extent_v<decltype(Entry::registers)>; ++part) {
        Part sums[2 * Count] = {};
#pragma GCC unroll 2
        for (int k = 0; k < Width; ++k) {
#pragma GCC unroll 4
            for (int j = 0; j < Count; ++j) {
                sums[2 * j] += others[j * Width + k].registers[part] * upper[k].registers[part];
                sums[2 * j + 1] += others[j * Width + k].registers[part] * lower[k].registers[part];
            }
        }
#pragma GCC unroll 16
        for (int i = 0; i < 2 * Count; ++i) {
            values[targets[i]].registers[part] -= sums[i];
        }
    }
}

template <int Width, class Entry>
const int* update_later_panels(const Entry* below, int row_count, Entry* values, const int* targets) {
    for_each_update(row_count, [&](int i, int first, int end) {
        const Entry* upper = below + i * Width;
        const Entry* lower = below + std::min(i + 1, row_count - 1) * Width;
        int j = first;
        for (; j + 4 <= end; j += 4, targets += 8) {
            update_block<Width, 4>(upper, lower, below + j * Width, values, targets);
        }
        for (; j < end; ++j, targets += 2) {
            update_block<Width, 1>(upper, lower, below + j * Width, values, targets);
        }
    });
    return targets;
}

#ifdef __AVX512F__
/// Eight floats fill only half a register, so each holds two of a row's columns.
using ColumnPair = float __attribute__((vector_size(2 * sizeof(FloatLanes))));

template <int Width>
[[gnu::always_inline]] inline ColumnPair load_columns(const FloatLanes* row, int pair) {
    ColumnPair columns = _mm512_maskz_loadu_ps(2 * pair + 1 < Width ? 0xFFFF : 0x00FF, row + 2 * pair);
    asm("" : "+v"(columns));  // or GCC loads it anew for each use
    return columns;
}

[[gnu::always_inline]] inline void subtract_both(ColumnPair sums, FloatLanes& target) {
    target.registers[0] -= __builtin_shufflevector(sums, sums, 0, 1, 2, 3, 4, 5, 6, 7) +
                           __builtin_shufflevector(sums, sums, 8, 9, 10, 11, 12, 13, 14, 15);
}

/// Takes the products of two rows with `count` others from their targets.
template <int Width>
[[gnu::always_inline]] inline void update_with_rows(const FloatLanes* upper_row, const FloatLanes* lower_row,
                                                    const FloatLanes* others, int count, FloatLanes* values,
                                                    const int* targets) {
    constexpr int pairs = (Width + 1) / 2;
    ColumnPair upper[pairs];
    ColumnPair lower[pairs];
#pragma GCC unroll 16
    for (int k = 0; k < pairs; ++k) {
        upper[k] = load_columns<Width>(upper_row, k);
        lower[k] = load_columns<Width>(lower_row, k);
    }
    for (int j = 0; j < count; ++j) {
        ColumnPair with_upper{};
        ColumnPair with_lower{};
#pragma GCC unroll 16
        for (int k = 0; k < pairs; ++k) {
            const ColumnPair other = load_columns<Width>(others + j * Width, k);
            with_upper += other * upper[k];
            with_lower += other * lower[k];
        }
        subtract_both(with_upper, values[targets[2 * j]]);
        subtract_both(with_lower, values[targets[2 * j + 1]]);
    }
}

template <int Width>
const int* update_later_panels(const FloatLanes* below, int row_count, FloatLanes* values, const int* targets) {
    for_each_update(row_count, [=, &targets](int i, int first, int end) {
        update_with_rows<Width>(below + i * Width, below + std::min(i + 1, row_count - 1) * Width,
                                below + first * Width, end - first, values, targets);
        targets += 2 * (end - first);
    });
    return targets;
}
#endif

template <int Width, class Entry>
void substitute_forward(const Panel& panel, const Entry* square, const int* rows, Entry* x) {
    std::array<Entry, Width> own = load_row<Width>(x + panel.first_column);
#pragma GCC unroll 16
    for (int c = 0; c < Width; ++c) {
        own[c] = less_product(own[c], own.data(), square + c * Width, c) * square[c * Width + c];
        x[panel.first_column + c] = own[c];
    }
    for (int i = 0; i < panel.row_count; ++i) {
        x[rows[i]] = less_product(x[rows[i]], square + (Width + i) * Width, own.data(), Width);
    }
}

template <int Width, class Entry>
void substitute_back(const Panel& panel, const Entry* square, const int* rows, Entry* x) {
    std::array<Entry, Width> own = load_row<Width>(x + panel.first_column);
    for (int i = panel.row_count - 1; i >= 0; --i) {
        const Entry known = x[rows[i]];
#pragma GCC unroll 16
        for (int c = 0; c < Width; ++c) {
            own[c] -= square[(Width + i) * Width + c] * known;
        }
    }
#pragma GCC unroll 16
    for (int c = Width - 1; c >= 0; --c) {
        own[c] *= square[c * Width + c];
        for (int k = 0; k < c; ++k) {
            own[k] -= square[c * Width + k] * own[c];
        }
        x[panel.first_column + c] = own[c];
    }
}

}  // namespace

template <class Entry>
BatchedCholesky<Entry>::BatchedCholesky(const Adjacency& adjacency, std::size_t target_limit)
    : BatchedCholesky(std::make_shared<const EliminationPlan>(adjacency, target_limit)) {}

template <class Entry>
std::span<Entry> BatchedCholesky<Entry>::reset() {
    values_.assign(plan_->value_count, Entry{});
    return values_;
}

template <class Entry>
void BatchedCholesky<Entry>::factorize() {
    [[maybe_unused]] const FlushTinyToZero flushing;
    const int* target = plan_->targets.data();
    TargetFinder finder(*plan_);
    std::vector<int> found;
    for (int number = 0; const Panel& panel : plan_->panels) {
        if (number++ >= plan_->listed_panels) {
            found.clear();
            finder.append(panel, found);
            target = found.data();
        }
        with_panel_width(panel.width, [&](auto width) {
            Entry* square = values_.data() + panel.first_value;
            factorize_panel<width>(square, panel.row_count);
            target = update_later_panels<width>(square + width * width, panel.row_count, values_.data(), target);
        });
    }
}

template <class Entry>
void BatchedCholesky<Entry>::solve(std::span<Lanes> vector) {
    [[maybe_unused]] const FlushTinyToZero flushing;
    for (std::size_t i = 0; i < vector.size(); ++i) {
        work_[plan_->place[i]] = Entry(vector[i]);
    }
    for (const Panel& panel : plan_->panels) {
        with_panel_width(panel.width, [&](auto width) {
            substitute_forward<width>(panel, &values_[panel.first_value], plan_->rows.data() + panel.first_row,
                                      work_.data());
        });
    }
    for (auto panel = plan_->panels.rbegin(); panel != plan_->panels.rend(); ++panel) {
        with_panel_width(panel->width, [&](auto width) {
            substitute_back<width>(*panel, &values_[panel->first_value], plan_->rows.data() + panel->first_row,
                                   work_.data());
        });
    }
    for (std::size_t i = 0; i < vector.size(); ++i) {
        vector[i] = Lanes(work_[plan_->place[i]]);
    }
}

template class BatchedCholesky<Lanes>;
template class BatchedCholesky<FloatLanes>;

}  // namespace fluxfront
