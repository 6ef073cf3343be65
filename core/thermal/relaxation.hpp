#pragma once

#include <limits>
#include <span>
#include <vector>

namespace fluxfront {

/// Speeds up the iteration T = f(T) of temperatures, and damps it where it would oscillate: Aitken's method for vectors
/// (Irons and Tuck, 1969). If that does not settle, each reversal of the residual halves the longest step, as in a
/// bisection.
class Relaxation {
public:
    /// Moves `x` towards or past `image`, which is f(x).
    void advance(std::vector<double>& x, const std::vector<double>& image);

    /// Whether `x` is held, within `tolerance`, at a jump of f that pushes it back from either side. No x satisfies the
    /// equation there, but the state is stable.
    bool is_held_at_a_jump(double tolerance) const { return longest_step_ < tolerance / 4; }

private:
    std::vector<double> last_residual_;
    double factor_ = 1;
    int steps_ = 0;
    double last_step_ = 0;
    double longest_step_ = std::numeric_limits<double>::infinity();
};

double largest_difference(std::span<const double> a, std::span<const double> b);

}  // namespace fluxfront
