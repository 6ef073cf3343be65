#include "core/field2d/cell_spectra.hpp"

#include <algorithm>
#include <cstring>
#include <numeric>

namespace fluxfront {

void gather_cell(const std::vector<NodeLink>& links, const Lanes* batch, CellField& field) {
    field.resize(links.size());
    for (std::size_t node = 0; node < links.size(); ++node) {
        field[node] = static_cast<double>(links[node].sign) * batch[links[node].unknown];
    }
}

CellSpectra::CellSpectra(const Sweep& sweep, const MeshedPart& part, int shift)
    : part_(part), unknowns_(sweep.machine().mesh.unknowns), positions_(sweep.positions()) {
    const Symmetry& symmetry = sweep.machine().mesh.symmetry;
    const int cells = static_cast<int>(part.cells.size());
    const auto stop_of = [&](int first_cell, int window) {
        const int unwrapped = first_cell - window * shift;
        const int cell = (unwrapped % cells + cells) % cells;
        const int sector_sign = (unwrapped - cell) / cells % 2 == 0 ? 1 : symmetry.sector_sign;
        return Stop{cell, window % 2 == 0 ? sector_sign : symmetry.window_sign * sector_sign};
    };
    orbits_.resize(std::gcd(shift, cells));
    windows_ = cells / static_cast<int>(orbits_.size());
    for (int first_cell = 0; first_cell < static_cast<int>(orbits_.size()); ++first_cell) {
        for (int window = 0; window < windows_; ++window) {
            orbits_[first_cell].push_back(stop_of(first_cell, window));
        }
    }

    // Where an orbit ends with the field reversed, it holds a whole number of periods and a half.
    const int samples = windows_ * positions_;
    ends_reversed_ = stop_of(0, windows_).sign < 0;
    const int fewest_half_periods = ends_reversed_ ? 1 : 2;
    for (int half_periods = fewest_half_periods, lane = 0; half_periods <= samples; half_periods += 2) {
        if (lane == 0) {
            weights_.push_back({Lanes{}, std::vector<Lanes>(samples), std::vector<Lanes>(samples)});
        }
        Weights& band = weights_.back();
        band.orders[lane] = 3.0 * half_periods / (windows_ * symmetry.window_sixths);
        const double scale = (half_periods == samples ? std::numbers::sqrt2 : 2) / samples;
        for (int sample = 0; sample < samples; ++sample) {
            band.cosine[sample][lane] = scale * std::cos(pi * half_periods * sample / samples);
            band.sine[sample][lane] = scale * std::sin(pi * half_periods * sample / samples);
        }
        lane = (lane + 1) % lane_count;
    }
}

double* CellSpectra::follow(const std::vector<Stop>& orbit, std::size_t node, const SweptField& field,
                            double* sample) const {
    for (const Stop stop : orbit) {
        const NodeLink link = part_.cells[stop.cell][node];
        for (int first = 0; first < positions_; first += lane_count) {
            const Lanes values =
                static_cast<double>(stop.sign * link.sign) * field[first / lane_count * unknowns_ + link.unknown];
            std::memcpy(sample, values.registers, sizeof(values));
            sample += std::min(lane_count, positions_ - first);
        }
    }
    return sample;
}

std::vector<std::vector<std::vector<double>>> CellSpectra::waveforms(const SweptField& field) const {
    const int round = windows_ * positions_;
    std::vector<std::vector<std::vector<double>>> all;
    for (const std::vector<Stop>& orbit : orbits_) {
        auto& by_node = all.emplace_back(part_.nodes.size(), std::vector<double>(2 * round + lane_count));
        for (std::size_t node = 0; node < by_node.size(); ++node) {
            double* const start = by_node[node].data();
            double* const end = follow(orbit, node, field, start);
            if (ends_reversed_) {
                std::transform(start, end, end, std::negate());
            }
            by_node[node].resize(ends_reversed_ ? 2 * round : round);
        }
    }
    return all;
}

std::vector<CellSpectra::Band> CellSpectra::of(const SweptField& field) const {
    const std::size_t nodes = part_.nodes.size();
    const std::size_t samples = windows_ * positions_;
    std::vector<Band> bands;
    constexpr std::size_t nodes_at_once = 4 / register_count;  // so that no sum waits for its last term
    std::vector<double> waveforms((nodes + nodes_at_once) * samples + lane_count);
    for (const std::vector<Stop>& orbit : orbits_) {
        double* sample = waveforms.data();
        for (std::size_t node = 0; node < nodes; ++node) {
            sample = follow(orbit, node, field, sample);
        }
        std::vector<double> means(ends_reversed_ ? 0 : nodes);
        for (std::size_t node = 0; node < means.size(); ++node) {
            const double* first = &waveforms[node * samples];
            means[node] = std::accumulate(first, first + samples, 0.0) / static_cast<double>(samples);
        }
        for (const Weights& weights : weights_) {
            Band& band = bands.emplace_back(Band{weights.orders, CellField(nodes), CellField(nodes)});
            band.means.swap(means);
            for (std::size_t first = 0; first < nodes; first += nodes_at_once) {
                Lanes cosines[nodes_at_once] = {};
                Lanes sines[nodes_at_once] = {};
                for (std::size_t i = 0; i < samples; ++i) {
#pragma GCC unroll 4
                    for (std::size_t k = 0; k < nodes_at_once; ++k) {
                        cosines[k] += waveforms[(first + k) * samples + i] * weights.cosine[i];
                        sines[k] += waveforms[(first + k) * samples + i] * weights.sine[i];
                    }
                }
                std::copy_n(cosines, std::min(nodes_at_once, nodes - first), &band.cosine[first]);
                std::copy_n(sines, std::min(nodes_at_once, nodes - first), &band.sine[first]);
            }
        }
    }
    return bands;
}

}  // namespace fluxfront
