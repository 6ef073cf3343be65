#pragma once

#include <cmath>
#include <string_view>

#include <gtest/gtest.h>

namespace fluxfront::test {

/// A result of ours that is further from its reference than the docs allow.
struct KnownMiss {
    double reference = 0;
    double allowed = 0;  ///< the share of the reference within which it would agree
    double present = 0;  ///< what we give
    std::string_view cause;
};

/// Fails once the value has moved by over 1 % either way, or is no miss any more. Test and docs then change together.
inline testing::AssertionResult is_known_miss(double value, const KnownMiss& miss) {
    constexpr double pinned_within = 0.01;
    if (std::abs(value / miss.reference - 1) <= miss.allowed) {
        return testing::AssertionFailure() << value << " now agrees with " << miss.reference << ": test it as such";
    }
    if (std::abs(value / miss.present - 1) <= pinned_within) {
        return testing::AssertionSuccess();
    }
    return testing::AssertionFailure() << "a known miss of " << miss.reference << " has moved from " << miss.present
                                       << " to " << value << "; its cause: " << miss.cause;
}

}  // namespace fluxfront::test
