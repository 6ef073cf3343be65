#pragma once

#include <optional>
#include <span>

#include "problems/search_problem.hpp"
#include "problems/search_settings.hpp"

namespace fluxfront {

/// How many generations may follow the first population; none if something else ends the search.
std::optional<int> generation_limit(const SearchSettings& settings);

/// How many generations it takes, the first population among them, until no island has a design left to offer: that is
/// infinite unless all sweep a grid.
double generations_of_supply(std::span<const Variable> variables, const SearchSettings& settings);

/// At most, and without re-checks. None where only time or a stall ends the search.
std::optional<long long> planned_evaluations(std::span<const Variable> variables, const SearchSettings& settings);

}  // namespace fluxfront
