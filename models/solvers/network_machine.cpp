#include "models/solvers/network_machine.hpp"

#include "core/losses/eddy_factors.hpp"

namespace fluxfront {

void NetworkMachine::add_eddy_modes(const MagnetLine& line, const Magnet& magnet, int pieces, int orders,
                                    std::optional<double> piece_length) {
    const double width = line.edges.back() / pieces;
    for (int piece = 0; piece < pieces; ++piece) {
        for (int order = 1; order <= orders; ++order) {
            const double wavenumber = order * pi / width;
            const auto integral = [&](double edge) {
                return -2 / (order * pi) * std::cos(wavenumber * std::clamp(edge - piece * width, 0.0, width));
            };
            EddyMode& mode = eddy_modes.emplace_back();
            for (std::size_t i = 0; i < line.blocks.size(); ++i) {
                mode.weights.emplace_back(line.blocks[i], integral(line.edges[i + 1]) - integral(line.edges[i]));
            }
            mode.loss = line.volume / pieces / magnet.resistivity *
                        square(pi * mu0 * magnet.recoil_permeability / wavenumber) *
                        (piece_length ? shell_end_factor(wavenumber, *piece_length) : 1);
        }
    }
}

std::vector<SourceMmf> slot_turns(const Winding& winding, double turns) {
    std::vector<SourceMmf> all(winding.slots);
    for (int slot = 0; slot < winding.slots; ++slot) {
        for (const auto& [phase, sign] : std::span(winding.sides[slot]).first(winding.layers)) {
            all[slot][phase] += sign * turns;
        }
    }
    return all;
}

std::complex<double> slot_current(const SourceMmf& turns) {
    return turns[0] + turns[1] * std::polar(1.0, 2 * pi / 3) + turns[2] * std::polar(1.0, 4 * pi / 3);
}

std::vector<SourceMmf> tooth_mmfs(const Winding& winding, double turns) {
    const std::vector<SourceMmf> in_slots = slot_turns(winding, turns);
    std::vector<SourceMmf> mmf(winding.slots + 1);
    SourceMmf mean{};
    for (int slot = 0; slot < winding.slots; ++slot) {
        std::ranges::transform(mmf[slot], in_slots[slot], mmf[slot + 1].begin(), std::minus());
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

std::vector<GridPlace> nodes_of(const PolarGrid& grid) {
    std::vector<GridPlace> places;
    for (int index = 0; index < grid.planes() * grid.rows() * grid.columns(); ++index) {
        const int ring = index / grid.columns();
        places.push_back({ring % grid.rows(), index % grid.columns(), ring / grid.rows()});
    }
    return places;
}

std::vector<GridPlace> blocks_of(const PolarGrid& grid) {
    std::vector<GridPlace> places = nodes_of(grid);
    std::erase_if(places, [&](GridPlace at) { return at.row + 1 == grid.rows() || at.plane + 1 == grid.planes(); });
    return places;
}

}  // namespace fluxfront
