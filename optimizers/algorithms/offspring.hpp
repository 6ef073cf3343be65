#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "optimizers/algorithms/algorithm.hpp"
#include "optimizers/search/history.hpp"
#include "optimizers/surrogate/forecast.hpp"

namespace fluxfront {

/// What all islands breed against.
struct BreedingContext {
    const History& history;
    const Forecast* forecast = nullptr;                     ///< null without screening
    std::span<const FrontPoint> front;                      ///< the rivals in screening
    std::span<const DesignVector> seeds;                    ///< for the first population; the islands take them in turn
    std::function<bool()> stopping = [] { return false; };  ///< asked before each child, from any thread
};

/// An island's designs for one generation, by place. They differ from each other, and from all that were evaluated.
/// A place is empty where the space or the sweep holds no more. Throws Stopped once it is `stopping`.
std::vector<std::optional<Member>> offspring_of(const Algorithm& algorithm, const Members& members,
                                                const IslandContext& context, const BreedingContext& breeding,
                                                Random& random);

}  // namespace fluxfront
