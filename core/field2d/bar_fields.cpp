#include "core/field2d/bar_fields.hpp"

#include <algorithm>
#include <limits>

namespace fluxfront {
namespace {

// Gauss's places from -1 to 1, and weights that sum to 1. Those along the slot also divide a conductor into strips.
constexpr std::array places_along = {-0.7745966692414834, 0.0, 0.7745966692414834};
constexpr std::array weights_along = {5.0 / 18, 8.0 / 18, 5.0 / 18};
constexpr std::array places_across = {-0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526};
constexpr double outer_pair_weight = 0.3478548451374538;
constexpr double inner_pair_weight = 1 - outer_pair_weight;

}  // namespace

BarFields::BarFields(const SlotBars& bars, const MeshedPart& stator)
    : sizes_(bars), at_gap_(bars.top <= bars.bottom ? 0 : bars.count - 1), probes_(bars.count) {
    if (bars.count == 0) {
        return;
    }
    along_slot_ = coupling_at(pi / bars.slot_width);
    fringing_ = coupling_at(2 * pi / bars.slot_width);
    for (int bar = 0; bar < bars.count; ++bar) {
        for (std::size_t i = 0; i < places_along.size(); ++i) {
            for (std::size_t j = 0; j < places_across.size(); ++j) {
                probes_[at_gap_ == 0 ? bar : at_gap_ - bar][i][j] = probe_at(
                    {bars.centre(bar) + places_along[i] * bars.height / 2, places_across[j] * bars.width / 2}, stator);
            }
        }
    }
}

/// Such a slot has no curved element.
BarFields::Probe BarFields::probe_at(Point point, const MeshedPart& stator) {
    Probe probe;
    double deepest = -std::numeric_limits<double>::infinity();
    for (const Element& element : stator.elements) {
        const auto corner = [&](int i) { return stator.nodes[element.nodes[i % 3]] - point; };
        const double doubled_area = cross(corner(1) - corner(0), corner(2) - corner(0));
        std::array<double, 3> shares{};
        for (int i = 0; i < 3; ++i) {
            shares[i] = cross(corner(i + 1), corner(i + 2)) / doubled_area;
        }
        if (const double inside = std::ranges::min(shares); inside > deepest) {
            deepest = inside;
            probe.nodes = element.nodes;
            for (int i = 0; i < 3; ++i) {
                probe.shapes[i] = shares[i] * (2 * shares[i] - 1);
                probe.shapes[3 + i] = 4 * shares[i] * shares[(i + 1) % 3];
            }
        }
    }
    return probe;
}

Lanes BarFields::Probe::read(const CellField& field) const {
    Lanes sum{};
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        sum += shapes[i] * field[nodes[i]];
    }
    return sum;
}

/// Between iron walls, a wave of current across the slot has a field that decays along it with its own wavenumber k. So
/// the reaction at one place to the current at another is k/2 exp(-k |distance|), here integrated over the strips.
BarFields::Coupling BarFields::coupling_at(double wavenumber) const {
    Coupling coupling{.between = std::exp(-wavenumber * std::max(0.0, sizes_.pitch() - sizes_.height))};
    const double whole = wavenumber * sizes_.height;
    for (std::size_t strip = 0; strip < weights_along.size(); ++strip) {
        coupling.decay[strip] = std::exp(-whole * weights_along[strip]);
        coupling.own[strip] = weights_along[strip] - (1 - coupling.decay[strip]) / whole;
        coupling.spread[strip] = (1 - coupling.decay[strip]) / std::sqrt(whole);
    }
    return coupling;
}

/// What is even along the slot and constant across it comes from a conductor's own current: bar_skin_factor has that.
std::vector<BarFields::Amplitudes> BarFields::amplitudes_of(const CellField& field) const {
    const double spread = std::sqrt(outer_pair_weight * inner_pair_weight);
    std::vector<Amplitudes> all(probes_.size());
    for (std::size_t bar = 0; bar < all.size(); ++bar) {
        std::array<Lanes, 3> means;
        for (std::size_t strip = 0; strip < means.size(); ++strip) {
            std::array<Lanes, 4> row;
            std::ranges::transform(probes_[bar][strip], row.begin(),
                                   [&](const Probe& probe) { return probe.read(field); });
            const Lanes outer = (row[3] + row[0]) / 2;
            const Lanes inner = (row[2] + row[1]) / 2;
            means[strip] = outer_pair_weight * outer + inner_pair_weight * inner;
            all[bar].along_slot[strip] =
                std::numbers::sqrt3 * (outer_pair_weight * places_across[3] * (row[3] - outer) +
                                       inner_pair_weight * places_across[2] * (row[2] - inner));
            all[bar].fringing[strip] = spread * (outer - inner);
        }
        all[bar].across_slot = (means[2] - means[0]) / (2 * places_along[2] * std::numbers::sqrt3);
    }
    // The current does not fill the slot's width, as it does in the mesh. That bends the potential across a conductor,
    // in proportion to its bend along the slot, and against the fringing.
    const double bend =
        2 * std::numbers::sqrt3 / (sizes_.height * sizes_.pitch()) * (sizes_.slot_width / sizes_.width - 1);
    const double to_fringing =
        spread * bend * square(sizes_.width) / 8 * (square(places_across[3]) - square(places_across[2]));
    for (std::size_t bar = 0; bar < all.size(); ++bar) {
        const std::size_t lower = std::min(bar, all.size() - 2);
        for (Lanes& strip : all[bar].fringing) {
            strip += to_fringing * (all[lower + 1].across_slot - all[lower].across_slot);
        }
    }
    return all;
}

void BarFields::add_squares(const std::vector<Amplitudes>& amplitudes, std::array<Lanes, 3> Amplitudes::*mode,
                            const Coupling& coupling, Squares& sums) const {
    Lanes arriving{};  // from the strips before
    for (std::size_t bar = 0; bar < amplitudes.size(); ++bar) {
        for (std::size_t strip = 0; const Lanes& here : amplitudes[bar].*mode) {
            sums.all += weights_along[strip] * here * here;
            sums.at_gap += (bar == at_gap_ ? weights_along[strip] : 0) * here * here;
            sums.reacting += here * (coupling.own[strip] * here + coupling.spread[strip] * arriving);
            arriving = coupling.decay[strip] * arriving + coupling.spread[strip] * here;
            ++strip;
        }
        arriving = coupling.between * arriving;
    }
}

void BarFields::add_terms(const CellSpectra::Band& band, LossTerms& terms) const {
    Lanes is_harmonic{};
    Lanes log_orders{};
    for (int lane = 0; lane < lane_count; ++lane) {
        if (band.orders[lane] > 1.001) {
            is_harmonic[lane] = 1;
            log_orders[lane] = std::log(band.orders[lane]);
        }
    }
    std::array<Squares, 3> sums;  // by BarMode
    for (const CellField* part : {&band.cosine, &band.sine}) {
        const std::vector<Amplitudes> amplitudes = amplitudes_of(*part);
        for (const Amplitudes& bar : amplitudes) {
            sums[0].all += bar.across_slot * bar.across_slot;
        }
        sums[0].at_gap += amplitudes[at_gap_].across_slot * amplitudes[at_gap_].across_slot;
        add_squares(amplitudes, &Amplitudes::along_slot, along_slot_, sums[1]);
        add_squares(amplitudes, &Amplitudes::fringing, fringing_, sums[2]);
    }
    sums[0].reacting = sums[0].all;
    const Lanes weights = sizes_.width * sizes_.height * band.orders * band.orders;
    for (std::size_t mode = 0; mode < bar_modes.size(); ++mode) {
        const auto add = [&](BarTerm term, const Lanes& squares) {
            terms[bar_term(bar_modes[mode], term)] += lane_sum(weights * squares);
        };
        add(BarTerm::fundamental, (1 - is_harmonic) * sums[mode].all);
        add(BarTerm::harmonics, is_harmonic * sums[mode].all);
        add(BarTerm::harmonics_moment, log_orders * sums[mode].all);
        add(BarTerm::at_gap, sums[mode].at_gap);
        add(BarTerm::reacting, sums[mode].reacting);
    }
}

}  // namespace fluxfront
