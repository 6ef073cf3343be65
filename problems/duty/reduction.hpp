#pragma once

#include "problems/duty/duty.hpp"

namespace fluxfront {

/// At most `count` points that stand for a cycle's samples, with the same shaft energy in either direction. After them
/// come the rest of the cycle's time, at standstill, and its outermost demands, with no duration: they must still be
/// met.
std::vector<DutySample> reduced_samples(const std::vector<DutySample>& samples, int count);

}  // namespace fluxfront
