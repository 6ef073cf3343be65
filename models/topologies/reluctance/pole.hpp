#pragma once

#include "core/parameters/parameters.hpp"
#include "core/stress/spinning_cell.hpp"
#include "models/topologies/reluctance/barrier.hpp"

namespace fluxfront {

inline constexpr int most_barriers = 5;

/// "rotor.barrier_1." for index 0, the barrier nearest to the air gap.
std::string barrier_keys(int index);

/// The barriers of half a pole, from the air gap inwards.
using Pole = std::vector<Barrier>;

/// Sizes a pole's barriers and ribs, and checks that they fit. The `alternate` pole takes its own angles.
std::optional<Pole> draw_pole(const Parameters& machine, const BarrierStyle& style,
                              const std::optional<TightSleeve>& sleeve, bool alternate, Defects& defects);

}  // namespace fluxfront
