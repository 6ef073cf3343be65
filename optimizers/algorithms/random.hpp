#pragma once

#include <cstddef>
#include <cstdint>
#include <random>

namespace fluxfront {

using Random = std::mt19937_64;

/// Random-looking bits that follow from these.
std::uint64_t scrambled(std::uint64_t bits);

/// From 0 up to 1.
double share_of(std::uint64_t bits);
double random_share(Random& random);
std::size_t random_index(Random& random, std::size_t count);

}  // namespace fluxfront
