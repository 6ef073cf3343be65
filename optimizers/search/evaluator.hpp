#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "optimizers/store/journal.hpp"
#include "optimizers/workers/workers.hpp"

namespace fluxfront {

/// The evaluation of each design: from the journal where it has one, and otherwise from the workers, into the journal.
/// None for a design that was not begun or ended once the batch was `stopping`.
std::vector<std::optional<Evaluation>> journaled_evaluations(std::span<const DesignVector> designs, FidelityLevel level,
                                                             Workers& workers, Journal& journal,
                                                             const std::function<bool()>& stopping);

}  // namespace fluxfront
