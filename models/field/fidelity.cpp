#include "models/field/fidelity.hpp"

#include <cstdlib>

namespace fluxfront {
static double tunef(const char* n, double v) {
    const char* e = std::getenv(n);
    return e ? std::atof(e) : v;
}

Fidelity fidelity_named(std::string_view name) {
    if (name == "fast") {
        return {0.6, 8, 3e-3, {0, 0.2, 0.5, 1}};
    }
    if (name == "fine") {
        return {tunef("FINE", 1.7), 32, 3e-4, {0, 0.07, 0.15, 0.27, 0.42, 0.6, 0.8, 1}};
    }
    return {1, 16, tunef("TOL", 1e-3), {0, 0.12, 0.3, 0.6, 1}};
}

}  // namespace fluxfront
