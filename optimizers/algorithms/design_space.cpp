#include "optimizers/algorithms/design_space.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <numeric>

namespace fluxfront {
namespace {

double level_step(const Variable& variable) {
    return variable.kind == VariableKind::real ? variable.step : std::max(1.0, variable.step);
}

/// Counts up like an odometer over the variables that have levels, and wraps round.
void step_to_next_design(std::span<const Variable> variables, DesignVector& design) {
    for (std::size_t i = 0; i < variables.size(); ++i) {
        if (const double levels = level_count(variables[i]); levels > 0) {
            const double position = position_of(variables[i], design[i]) + 1 / levels;
            design[i] = value_at(variables[i], position < 1 ? position : 0);
            if (position < 1) {
                return;
            }
        }
    }
}

}  // namespace

std::size_t DesignHash::operator()(const DesignVector& design) const {
    std::size_t hash = 0;
    for (const double value : design) {
        hash = scrambled(hash + std::bit_cast<std::uint64_t>(value + 0.0));  // the sum turns -0 into 0
    }
    return hash;
}

double level_count(const Variable& variable) {
    constexpr double rounding = 1e-9;
    if (variable.max == variable.min) {
        return 1;
    }
    const double step = level_step(variable);
    return step > 0 ? std::floor((variable.max - variable.min) / step + rounding) + 1 : 0;
}

double position_of(const Variable& variable, double value) {
    const double levels = level_count(variable);
    if (levels == 0) {
        return (value - variable.min) / (variable.max - variable.min);
    }
    return levels == 1 ? 0.5 : (std::round((value - variable.min) / level_step(variable)) + 0.5) / levels;
}

double value_at(const Variable& variable, double position) {
    const double levels = level_count(variable);
    const double offset = levels == 0 ? position * (variable.max - variable.min)
                                      : std::min(std::floor(position * levels), levels - 1) * level_step(variable);
    return std::clamp(variable.min + offset, variable.min, variable.max);
}

double design_count(std::span<const Variable> variables) {
    double count = 1;
    for (const Variable& variable : variables) {
        count *= level_count(variable) > 0 ? level_count(variable) : std::numeric_limits<double>::infinity();
    }
    return count;
}

DesignVector allowed_design(std::span<const Variable> variables, DesignVector design) {
    for (std::size_t i = 0; i < variables.size(); ++i) {
        const Variable& variable = variables[i];
        const double value = std::clamp(design[i], variable.min, variable.max);
        design[i] = level_count(variable) == 0 ? value : value_at(variable, position_of(variable, value));
    }
    return design;
}

DesignVector start_design(std::span<const Variable> variables) {
    return allowed_design(variables, adopted_design(variables, {}, {}));
}

std::vector<DesignVector> latin_hypercube(std::span<const Variable> variables, std::size_t count, Random& random) {
    std::vector<DesignVector> designs(count);
    std::vector<double> strata(count);
    std::iota(strata.begin(), strata.end(), 0.0);
    for (const Variable& variable : variables) {
        std::shuffle(strata.begin(), strata.end(), random);
        for (std::size_t i = 0; i < count; ++i) {
            designs[i].push_back(value_at(variable, (strata[i] + random_share(random)) / static_cast<double>(count)));
        }
    }
    return designs;
}

std::optional<DesignVector> fresh_design(std::span<const Variable> variables,
                                         const std::function<bool(const DesignVector&)>& taken, Random& random) {
    const DesignVector first = latin_hypercube(variables, 1, random)[0];
    DesignVector design = first;
    while (taken(design)) {
        step_to_next_design(variables, design);
        if (design == first) {
            return std::nullopt;
        }
    }
    return design;
}

}  // namespace fluxfront
