
#include <algorithm>

#include "models/topologies/axial_flux/disc_network.hpp"

namespace fluxfront {

EdgeEffects find_edge_effects(const AxialBody& body, double density, const std::vector<RadialSlice>& slices) {
    constexpr double tolerance = 5e-3;
    const double remanence = body.magnet.remanence;
    DiscNetwork network(body, density);
    const std::unique_ptr<NetworkField> solid = network.field(1, tolerance);
    const std::unique_ptr<NetworkField> plane = DiscNetwork(body, density, slices).field(1, tolerance);
    solid->solve({{}, remanence});
    plane->solve({{}, remanence});
    EdgeEffects effects{.flux_ratio = solid->flux().real() / plane->flux().real(), .pull = network.pull(*solid)};

    // In a saturated core the flux hardly depends on the factors, so they are kept within a plausible range.
    const auto bounded = [](double factor) { return std::clamp(factor, 0.5, 1.5); };
    EdgeFactors& factors = effects.factors;
    for (int step = 0; step < 2; ++step) {
        factors.remanence = bounded(factors.remanence + (solid->flux() - plane->flux()).real() /
                                                            plane->flux_change({{}, remanence}).real());
        plane->solve({{}, factors.remanence * remanence});
    }
    const double leakage = body.ends().leakage;
    factors.d = bounded((solid->flux_change({{1, 0}}).real() - leakage) / plane->flux_change({{1, 0}}).real());
    factors.q = bounded((solid->flux_change({{0, 1}}).imag() - leakage) / plane->flux_change({{0, 1}}).imag());
    return effects;
}

}  // namespace fluxfront
