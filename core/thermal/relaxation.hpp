#pragma once

#include <span>
#include <vector>

namespace fluxfront {

/// Speeds up the iteration x = f(x), and damps it where it would oscillate: Aitken's method for vectors (Irons and
/// Tuck, 1969).
class Relaxation {
public:
    /// Moves `x` towards or past `image`, which is f(x).
    void advance(std::vector<double>& x, const std::vector<double>& image);

private:
    std::vector<double> last_residual_;
    double factor_ = 1;
};

double largest_difference(std::span<const double> a, std::span<const double> b);

}  // namespace fluxfront
