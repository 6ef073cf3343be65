#include "optimizers/algorithms/random.hpp"

namespace fluxfront {

/// SplitMix64 (Steele, Lea and Flood 2014).
std::uint64_t scrambled(std::uint64_t bits) {
    bits += 0x9E3779B97F4A7C15U;
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31U);
}

double share_of(std::uint64_t bits) {
    return static_cast<double>(bits >> 11U) * 0x1p-53;
}

double random_share(Random& random) {
    return share_of(random());
}

std::size_t random_index(Random& random, std::size_t count) {
    return random() % count;
}

}  // namespace fluxfront
