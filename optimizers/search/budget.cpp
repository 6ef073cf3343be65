#include "optimizers/search/budget.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "optimizers/algorithms/algorithm.hpp"

namespace fluxfront {
namespace {

constexpr double unlimited = std::numeric_limits<double>::infinity();

bool grid_only(const SearchSettings& settings) {
    return std::ranges::count(settings.algorithms, "grid") == std::ssize(settings.algorithms);
}

}  // namespace

std::optional<int> generation_limit(const SearchSettings& settings) {
    const bool ends_otherwise = settings.evaluations || settings.time_limit || settings.stall.generations ||
                                settings.convergence || grid_only(settings);
    return settings.generations || ends_otherwise ? settings.generations : SearchSettings::usual_generations;
}

double generations_of_supply(std::span<const Variable> variables, const SearchSettings& settings) {
    return grid_only(settings)
               ? std::ceil(grid_size(variables, settings.grid_levels) / settings.islands / settings.population)
               : unlimited;
}

std::optional<long long> planned_evaluations(std::span<const Variable> variables, const SearchSettings& settings) {
    const std::optional<int> generations = generation_limit(settings);
    const int start_design = algorithm_kind(settings.algorithms[0]).sweep ? 1 : 0;  // a sweep takes it on top
    const double planned =
        std::min({design_count(variables), settings.evaluations ? *settings.evaluations : unlimited,
                  generations ? 1.0 * *generations * settings.generation_size() +
                                    settings.islands * settings.population + start_design
                              : unlimited,
                  grid_only(settings) ? grid_size(variables, settings.grid_levels) + start_design : unlimited});
    return planned < 1e18 ? std::optional(std::llround(planned)) : std::nullopt;
}

}  // namespace fluxfront
