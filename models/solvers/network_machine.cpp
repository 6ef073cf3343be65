#include "models/solvers/network_machine.hpp"

namespace fluxfront {

std::vector<SourceMmf> tooth_mmfs(const Winding& winding, double turns) {
    std::vector<SourceMmf> mmf(winding.slots + 1);
    SourceMmf mean{};
    for (int slot = 0; slot < winding.slots; ++slot) {
        mmf[slot + 1] = mmf[slot];
        for (const auto& [phase, sign] : std::span(winding.sides[slot]).first(winding.layers)) {
            mmf[slot + 1][phase] -= sign * turns;
        }
        std::ranges::transform(mean, mmf[slot], mean.begin(),
                               [&](double sum, double one) { return sum + one / winding.slots; });
    }
    for (SourceMmf& tooth : mmf) {
        std::ranges::transform(tooth, mean, tooth.begin(), std::minus());
    }
    return mmf;
}

double own_slot_field(const Winding& winding, double turns, double area, double depth, double length) {
    return square(mu0 * winding.layers * turns * depth / area) / 3 * winding.slots * area * length;
}

}  // namespace fluxfront
