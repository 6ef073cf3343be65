#include "models/topologies/reluctance/pole_network.hpp"

#include <algorithm>
#include <numeric>

#include "core/field2d/sources.hpp"

namespace fluxfront {

PoleNetwork::PoleNetwork(const RadialBody& body, const std::vector<LumpedPole>& poles, bool saturates, int positions)
    : body_(body),
      saturates_(saturates),
      positions_(positions),
      slots_(body.section.winding.slots / body.section.pole_pairs()),
      phase_a_axis_(find_phase_a_axis(body.section.winding)),
      turns_(slot_turns(body.section.winding, path_turns(body.section))),
      network_([&] {
          std::vector<FluxPath> paths = lay_paths(poles);
          return ReluctanceNetwork(nodes_, std::move(paths));
      }()) {}

FluxPath PoleNetwork::through_steel(int from, int to, const Steel& steel, double width, double length) const {
    constexpr double ideal_permeability = 1e7 * mu0;
    const double area = width * body_.section.stack_length * body_.section.stacking_factor;
    return saturates_ ? FluxPath{.from = from, .to = to, .steel = steel.curve.get(), .area = area, .length = length}
                      : FluxPath{from, to, ideal_permeability * area / length};
}

/// The nodes are the teeth's tips, their roots but the first, which is the ground, the channels' faces, and then each
/// pole's own.
std::vector<FluxPath> PoleNetwork::lay_paths(const std::vector<LumpedPole>& poles) {
    const MachineSection& section = body_.section;
    const SlotSizes& slot = body_.slot;
    const auto root = [&](int tooth) { return tooth % slots_ == 0 ? FluxPath::ground : slots_ + tooth - 1; };
    const double yoke_length = (2 * section.stator.outer_radius - slot.yoke_depth) * section.stator.angle;
    std::vector<FluxPath> paths(2 * static_cast<std::size_t>(slots_));
    for (int k = 0; k < slots_; ++k) {
        paths[k] = through_steel(root(k), root(k + 1), *section.stator_steel, slot.yoke_depth, yoke_length);
        paths[slots_ + k] =
            through_steel(k, root(k), *section.stator_steel, slot.tooth_width, slot.tip_depth + slot.wound_depth);
    }

    const double pitch = pi / section.pole_pairs();
    const double first = poles.front().back().angle;
    const double second = poles.back().back().angle;
    const int channel = 2 * slots_ - 1;
    std::vector<Segment> segments = {{channel, first, pitch - second},
                                     {channel + 1, pitch + second, 2 * pitch - first}};
    nodes_ = channel + 2;
    for (int index = 0; index < 2; ++index) {
        add_pole(index == 0 ? poles.front() : poles.back(), index, pitch - first - second, paths, segments);
    }
    for (const Segment& segment : segments) {
        for (int tooth = 0; tooth < slots_; ++tooth) {
            for (int position = 0; position < positions_; ++position) {
                if (overlap(tooth, segment, position).permeance > 0) {
                    gap_.push_back({static_cast<int>(paths.size()), tooth, segment});
                    paths.push_back({segment.node, tooth});
                    break;
                }
            }
        }
    }
    return paths;
}

void PoleNetwork::add_pole(const LumpedPole& pole, int index, double channel_angle, std::vector<FluxPath>& paths,
                           std::vector<Segment>& segments) {
    constexpr double mean_over_highest = 0.85;  // of the flux density along a channel
    const MachineSection& section = body_.section;
    const Steel& steel = *section.rotor_steel;
    const double axis = index * pi / section.pole_pairs();
    const double depth = section.rotor.outer_radius - section.rotor.inner_radius;
    double last_angle = 0;
    double in_barriers = 0;
    for (const LumpedBarrier& barrier : pole) {
        const int middle = nodes_;
        nodes_ += 3;
        const double half_length = section.stator_gap_radius() * (barrier.angle + last_angle) / 2;
        segments.push_back({middle + 1, axis + last_angle, axis + barrier.angle});
        segments.push_back({middle + 2, axis - barrier.angle, axis - last_angle});
        for (const int end : {middle + 1, middle + 2}) {
            paths.push_back(through_steel(middle, end, steel, barrier.carrier_width, half_length));
        }
        paths.push_back({middle, nodes_, mu0 * section.stack_length * barrier.length / barrier.thickness});
        last_angle = barrier.angle;
        in_barriers += barrier.thickness;
    }
    const int hub = nodes_++;
    const double half_channel = (1 - in_barriers / depth) * section.rotor.outer_radius * std::sin(channel_angle / 2);
    for (const int channel : {segments[0].node, segments[1].node}) {
        paths.push_back(through_steel(hub, channel, steel, half_channel / mean_over_highest, depth));
    }
}

double PoleNetwork::electrical_angle(int position) const {
    return pi / 3 * position / positions_;
}

/// The torque jumps as a barrier's end passes a slot. Blurring each end over one step keeps that from aliasing.
PoleNetwork::Overlap PoleNetwork::overlap(int tooth, const Segment& segment, int position) const {
    const MachineSection& section = body_.section;
    const int pole_pairs = section.pole_pairs();
    const double blur = electrical_angle(1) / pole_pairs;
    const double half_tooth = section.stator.angle;
    const double half_segment = (segment.to - segment.from) / 2;
    const double apart = std::remainder(
        phase_a_axis_ + electrical_angle(position) / pole_pairs + segment.from + half_segment - 2 * half_tooth * tooth,
        2 * pi / pole_pairs);
    if (std::abs(apart) >= half_tooth + half_segment + blur / 2) {
        return {};
    }
    const double per_angle = mu0 * section.stack_length * section.stator_gap_radius() /
                             (section.stator_gap_radius() - section.rotor_gap_radius());
    Overlap sum;
    for (const int tooth_side : {-1, 1}) {
        for (const int segment_side : {-1, 1}) {
            const double past = apart + tooth_side * half_tooth + segment_side * half_segment;
            const double step = std::clamp(past / blur + 0.5, 0.0, 1.0);
            sum.permeance += tooth_side * segment_side * per_angle * (step < 1 ? square(step) * blur / 2 : past);
            sum.slope += tooth_side * segment_side * per_angle * step;
        }
    }
    return sum;
}

PoleNetwork::Solution PoleNetwork::solve(std::complex<double> current) {
    const int pole_pairs = body_.section.pole_pairs();
    const std::size_t path_count = gap_.back().path + 1;
    Solution solution;
    std::vector<double> slopes(gap_.size());
    std::vector<double> of_d(path_count);  // each path's MMF for one ampere
    std::vector<double> of_q(path_count);
    const auto linked = [&](const std::vector<double>& fluxes) {
        const auto along = [&](const auto& mmf) {
            return std::inner_product(mmf.begin(), mmf.begin() + slots_, fluxes.begin(), 0.0);
        };
        return 2.0 / 3 * pole_pairs / positions_ * std::complex(along(of_d), along(of_q));
    };
    for (int position = 0; position < positions_; ++position) {
        for (int slot = 0; slot < slots_; ++slot) {
            const std::complex<double> turned =
                std::polar(1.0, electrical_angle(position)) * std::conj(slot_current(turns_[slot]));
            of_d[slot] = turned.real();
            of_q[slot] = -turned.imag();
            network_.path(slot).mmf = std::real(turned * current);
        }
        for (std::size_t i = 0; i < gap_.size(); ++i) {
            const Overlap now = overlap(gap_[i].tooth, gap_[i].segment, position);
            network_.path(gap_[i].path).permeance = now.permeance;
            slopes[i] = now.slope;
        }
        network_.solve(1e-4);

        double& torque = solution.torques.emplace_back();
        for (std::size_t i = 0; i < gap_.size(); ++i) {
            torque += pole_pairs * slopes[i] * square(network_.drop(gap_[i].path)) / 2;  // virtual work
        }
        std::vector<double>& fluxes = solution.fluxes.emplace_back();
        for (int path = 0; path < 2 * slots_; ++path) {
            fluxes.push_back(network_.flux(path));
        }
        solution.flux.value += linked(fluxes);
        solution.flux.by_d += linked(solution.fluxes_by_d.emplace_back(network_.flux_changes(of_d)));
        solution.flux.by_q += linked(solution.fluxes_by_q.emplace_back(network_.flux_changes(of_q)));
    }
    return solution;
}

std::vector<double> PoleNetwork::over_period(const std::vector<std::vector<double>>& fluxes, int slot,
                                             int stride) const {
    std::vector<double> period;
    for (int sixth = 0; sixth < 6; ++sixth) {
        for (int position = 0; position < positions_; position += stride) {
            period.push_back(fluxes[position][(slot + slots_ - sixth * slots_ / 6) % slots_]);
        }
    }
    return period;
}

Spectrum PoleNetwork::flux_harmonics(const Solution& solution) const {
    std::vector<double> linkage(6 * static_cast<std::size_t>(positions_));
    for (int slot = 0; slot < slots_; ++slot) {
        const double turns = body_.section.pole_pairs() * turns_[slot][0];
        std::ranges::transform(linkage, over_period(solution.fluxes, slot, 1), linkage.begin(),
                               [&](double sum, double flux) { return sum + turns * flux; });
    }
    return fourier_series(linkage);
}

LossTerms PoleNetwork::loss_terms(const Solution& solution, std::complex<double> change) const {
    constexpr int samples_in_sixth = 16;
    const MachineSection& section = body_.section;
    const Steel& steel = *section.stator_steel;
    const SlotSizes& slot = body_.slot;
    const double length = section.stack_length * section.stacking_factor;
    const int distinct = slots_ / 6;
    IronLoss loss;
    const auto add = [&](int first_path, double width, double area) {
        std::vector<std::vector<double>> fluxes(positions_);
        for (int position = 0; position < positions_; ++position) {
            for (int path = first_path; path < first_path + slots_; ++path) {
                fluxes[position].push_back(solution.fluxes[position][path] +
                                           change.real() * solution.fluxes_by_d[position][path] +
                                           change.imag() * solution.fluxes_by_q[position][path]);
            }
        }
        const double mass = steel.density * length * area / distinct;
        for (int first = 0; first < distinct; ++first) {
            std::vector<Point> waveform;
            for (const double flux : over_period(fluxes, first, std::max(1, positions_ / samples_in_sixth))) {
                waveform.push_back({flux / (width * length), 0});
            }
            loss.add(
                mass,
                IronWaveforms(static_cast<int>(waveform.size()), 1, 1, section.hysteresis).loss(steel.loss, waveform));
        }
    };
    add(slots_, slot.tooth_width, section.winding.slots * slot.tooth_width * (slot.tip_depth + slot.wound_depth));
    add(0, slot.yoke_depth, pi * (2 * section.stator.outer_radius - slot.yoke_depth) * slot.yoke_depth);
    LossTerms terms;
    terms.set_stator_iron(loss);
    return terms;
}

}  // namespace fluxfront
