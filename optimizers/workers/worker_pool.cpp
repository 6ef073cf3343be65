#include "optimizers/workers/worker_pool.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace fluxfront {

std::optional<std::string> small_generation_warning(int islands, int population, int slots) {
    // A thread idles for about 0.7 of a design at the end of a generation: 15 % of the time with four, 8 % with eight.
    constexpr int fewest_per_slot = 4;
    constexpr int ample_per_slot = 8;
    if (slots == 1 || islands * population >= fewest_per_slot * slots) {
        return std::nullopt;
    }
    return fmt::format(
        "a generation of {} designs is too small to keep {} threads busy. Set optimizer.population to {}, which gives "
        "each {} designs, or use at most {}.",
        islands * population, slots, (ample_per_slot * slots + islands - 1) / islands, ample_per_slot,
        std::max(1, islands * population / fewest_per_slot));
}

}  // namespace fluxfront
