// Sweeps: one sequence of designs, which the islands of a kind share out among themselves.

#include <bit>
#include <cmath>

#include "optimizers/algorithms/algorithm.hpp"

namespace fluxfront {
namespace {

/// Where an island's places lie in the sequence.
struct SweepShare {
    std::uint64_t first = 0;
    std::uint64_t per_generation = 0;

    explicit SweepShare(const IslandContext& context) {
        const SearchSettings& settings = context.settings;
        for (int island = 0; island < settings.islands; ++island) {
            if (settings.algorithm_of(island) == settings.algorithm_of(context.island)) {
                first += island < context.island ? settings.population : 0;
                per_generation += settings.population;
            }
        }
        first += context.generation * per_generation;
    }
};

/// Entry `index` of a permutation of 0 to `count` that follows from the key: a Feistel network, walked until it lands
/// in the range.
std::uint64_t permuted(std::uint64_t index, std::uint64_t count, std::uint64_t key) {
    const auto half_bits = static_cast<unsigned>(std::bit_width(count) + 1) / 2;
    const std::uint64_t mask = (std::uint64_t{1} << half_bits) - 1;
    do {
        for (std::uint64_t round = 0; round < 8; ++round) {
            const std::uint64_t low = index & mask;
            index = low << half_bits | (((index >> half_bits) ^ scrambled(scrambled(key + round) + low)) & mask);
        }
    } while (index >= count);
    return index;
}

/// A Latin hypercube that can grow. The first generation is one. Each doubling halves the strata and fills the empty
/// halves, so the samples are one again after 2, 4, 8, ... generations.
class LatinSweep final : public Algorithm {
public:
    using Algorithm::Algorithm;

    std::optional<Member> child(std::size_t place, Random& /*random*/) const override {
        Member sample;
        for (std::uint64_t key = scrambled(context().settings.seed); const Variable& variable : variables()) {
            key = scrambled(key);
            sample.design.push_back(value_at(variable, position(share_.first + place, key)));
        }
        return sample;
    }

private:
    double position(std::uint64_t index, std::uint64_t key) const {
        const std::uint64_t strata = share_.per_generation << std::bit_width(index / share_.per_generation);
        const std::uint64_t earlier = strata / 2;
        const std::uint64_t stratum =
            index < share_.per_generation
                ? permuted(index, strata, key)
                : static_cast<std::uint64_t>(
                      position(permuted(index - earlier, earlier, scrambled(key + strata)), key) *
                      static_cast<double>(strata)) ^
                      1U;
        return (static_cast<double>(stratum) + share_of(scrambled(scrambled(~key) + index))) /
               static_cast<double>(strata);
    }

    SweepShare share_{context()};
};

double grid_levels_of(const Variable& variable, int levels) {
    return level_count(variable) > 0 ? level_count(variable) : levels;
}

/// Every combination of the variables' own levels, and of evenly spaced values of the continuous ones, ends included.
class GridSweep final : public Algorithm {
public:
    using Algorithm::Algorithm;

    std::optional<Member> child(std::size_t place, Random& /*random*/) const override {
        Member point;
        auto rest = static_cast<double>(share_.first + place);
        for (const Variable& variable : variables()) {
            const double levels = grid_levels_of(variable, context().settings.grid_levels);
            const double level = std::fmod(rest, levels);
            rest = std::floor(rest / levels);
            point.design.push_back(
                value_at(variable, level_count(variable) > 0 ? (level + 0.5) / levels : level / (levels - 1)));
        }
        return rest == 0 ? std::optional(point) : std::nullopt;
    }

private:
    SweepShare share_{context()};
};

}  // namespace

std::unique_ptr<Algorithm> make_latin_sweep(const IslandContext& context, const Members& members) {
    return std::make_unique<LatinSweep>(context, members);
}

std::unique_ptr<Algorithm> make_grid_sweep(const IslandContext& context, const Members& members) {
    return std::make_unique<GridSweep>(context, members);
}

double grid_size(std::span<const Variable> variables, int levels) {
    double size = 1;
    for (const Variable& variable : variables) {
        size *= grid_levels_of(variable, levels);
    }
    return size;
}

}  // namespace fluxfront
