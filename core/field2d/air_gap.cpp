#include "core/field2d/air_gap.hpp"

#include <algorithm>

#include "core/eigen.hpp"
#include "core/limits.hpp"

namespace fluxfront {
namespace {

struct LaneHarmonic {
    Lanes cosine{};
    Lanes sine{};

    LaneHarmonic turned(const LanePhasor& turn) const {
        return {cosine * turn.cosine - sine * turn.sine, sine * turn.cosine + cosine * turn.sine};
    }
};

std::vector<LaneHarmonic> face_harmonics(const std::vector<FaceNode>& face, std::size_t count,
                                         std::span<const Lanes> potential) {
    constexpr std::size_t at_once = 4;  // nodes, so that the sums pass through memory that much less often
    std::vector<LaneHarmonic> harmonics(count);
    for (std::size_t first = 0; first < face.size(); first += at_once) {
        Lanes values[at_once];
        std::array<const double*, at_once> cosines{};
        std::array<const double*, at_once> sines{};
        for (std::size_t k = 0; k < at_once; ++k) {
            const FaceNode& node = face[std::min(first + k, face.size() - 1)];
            values[k] = first + k < face.size() ? potential[node.unknown] : Lanes{};
            cosines[k] = node.cosine.data();
            sines[k] = node.sine.data();
        }
        for (std::size_t i = 0; i < count; ++i) {
            LaneHarmonic sum = harmonics[i];
#pragma GCC unroll 4
            for (std::size_t k = 0; k < at_once; ++k) {
                sum.cosine += cosines[k][i] * values[k];
                sum.sine += sines[k][i] * values[k];
            }
            harmonics[i] = sum;
        }
    }
    return harmonics;
}

}  // namespace

AirGap::AirGap(const MachineSection& section, const SectorMesh& mesh, double first_rotor_angle)
    : sector_angle_(2 * pi / mesh.symmetry.sectors),
      stator_radius_(section.stator_gap_radius()),
      rotor_radius_(section.rotor_gap_radius()) {
    constexpr int harmonics_per_node = 3;  // six times what equally spaced nodes can carry
    constexpr double last_crossing_decay = 16;
    const Symmetry& symmetry = mesh.symmetry;
    const double gap = std::abs(std::log(section.stator_gap_radius() / section.rotor_gap_radius()));
    orders_ = {symmetry.sector_sign < 0 ? symmetry.sectors / 2.0 : 0, static_cast<double>(symmetry.sectors),
               harmonics_per_node * static_cast<int>(std::max(mesh.stator.gap.size(), mesh.rotor.gap.size()))};
    require_solvable((mesh.stator.gap.size() + mesh.rotor.gap.size()) * orders_.count, limits::gap_coefficients);
    // What is dropped must be small beside the working wave's own stiffness, which is (p g)^2 of the largest entries.
    // Tapering the series smears each entry over a few of its shortest wavelengths.
    constexpr double dropped_share = 3e-5;
    const double gaps = -std::log(dropped_share * square(std::min(1.0, section.pole_pairs() * gap))) / pi;
    reach_ = std::max(gaps * gap, 8 * sector_angle_ / orders_.count);
    std::vector<double> self;
    for (int i = 0; i < orders_.count; ++i) {
        const double n = orders_[i];
        // The series is tapered, since cutting it off sharply would cause Gibbs ripples.
        const double scale = sector_angle_ / (2 * mu0) * std::exp(-12 * std::pow(n / orders_[orders_.count], 8));
        // The mean is half of the coefficient of order 0.
        self.push_back(scale * (n == 0 ? 0.5 / gap : n / std::tanh(n * gap)));
        if (i == 0 || n * gap < last_crossing_decay) {
            mutual_.push_back(-scale * (n == 0 ? 0.5 / gap : n / std::sinh(n * gap)));
        }
    }
    stator_ = analyse_face(mesh.stator.gap, symmetry, orders_);
    rotor_ = analyse_face(mesh.rotor.gap, symmetry, orders_);
    add_fixed_entries(stator_, self);
    add_fixed_entries(rotor_, self);
    for (std::vector<FaceNode>* face : {&stator_, &rotor_}) {
        for (FaceNode& node : *face) {  // only the harmonics that cross the gap are needed from here on
            node.cosine = {node.cosine.begin(), node.cosine.begin() + std::ssize(mutual_)};
            node.sine = {node.sine.begin(), node.sine.begin() + std::ssize(mutual_)};
        }
    }

    const double last_rotor_angle = first_rotor_angle + mesh.repeat_angle();
    for (const FaceNode& rotor_node : rotor_) {
        std::vector<NodeRun>& facing = facing_.emplace_back();
        for (int s = 0; s < static_cast<int>(stator_.size()); ++s) {
            if (within_reach(stator_[s], rotor_node, first_rotor_angle, last_rotor_angle)) {
                if (facing.empty() || facing.back().first + facing.back().count < s) {
                    facing.push_back({s});
                }
                ++facing.back().count;
                moving_.push_back({rotor_node.unknown, stator_[s].unknown});
            }
        }
        require_solvable(moving_.size(), limits::factor_entries);
    }
}

bool AirGap::within_reach(const FaceNode& fixed, const FaceNode& moving, double first_turn, double last_turn) const {
    const double from = moving.from + first_turn;
    const double to = moving.to + last_turn;
    const double between_middles = std::remainder((from + to - fixed.from - fixed.to) / 2, sector_angle_);
    return std::abs(between_middles) - (to - from + fixed.to - fixed.from) / 2 < reach_;
}

void AirGap::add_fixed_entries(const std::vector<FaceNode>& face, const std::vector<double>& stiffness) {
    for (auto row = face.begin(); row != face.end(); ++row) {
        for (auto column = face.begin(); column <= row; ++column) {
            if (!within_reach(*row, *column, 0, 0)) {
                continue;
            }
            double sum = 0;
            for (std::size_t i = 0; i < stiffness.size(); ++i) {
                sum += stiffness[i] * (row->cosine[i] * column->cosine[i] + row->sine[i] * column->sine[i]);
            }
            fixed_.push_back({row->unknown, column->unknown, sum});
        }
    }
}

/// For each rotor node this is a product of two matrices: its turned harmonics by those of the stator nodes in reach.
std::vector<Lanes> AirGap::coupling(Lanes rotor_angle) const {
    using LaneMatrix = Eigen::Matrix<double, lane_count, Eigen::Dynamic>;
    const auto harmonics = std::ssize(mutual_);
    Eigen::MatrixXd stator(2 * harmonics, stator_.size());
    for (int s = 0; s < std::ssize(stator_); ++s) {
        for (int i = 0; i < harmonics; ++i) {
            stator(2 * i, s) = mutual_[i] * stator_[s].cosine[i];
            stator(2 * i + 1, s) = mutual_[i] * stator_[s].sine[i];
        }
    }
    std::vector<LanePhasor> turns(harmonics, LanePhasor(rotor_angle, orders_));
    for (int i = 1; i < harmonics; ++i) {
        (turns[i] = turns[i - 1]).advance();
    }

    std::vector<Lanes> values(moving_.size());
    std::vector<LaneHarmonic> turned(harmonics);
    const Eigen::Map<const LaneMatrix> rotor(reinterpret_cast<const double*>(turned.data()), lane_count, 2 * harmonics);
    Lanes* next = values.data();
    for (std::size_t r = 0; r < rotor_.size(); ++r) {
        for (int i = 0; i < harmonics; ++i) {
            turned[i] = LaneHarmonic{all_lanes(rotor_[r].cosine[i]), all_lanes(rotor_[r].sine[i])}.turned(turns[i]);
        }
        for (const auto& [first, count] : facing_[r]) {
            Eigen::Map<LaneMatrix>(reinterpret_cast<double*>(next), lane_count, count).noalias() =
                rotor * stator.middleCols(first, count);
            next += count;
        }
    }
    return values;
}

Lanes AirGap::torque(Lanes rotor_angle, std::span<const Lanes> potential) const {
    const std::vector<LaneHarmonic> stator = face_harmonics(stator_, mutual_.size(), potential);
    const std::vector<LaneHarmonic> rotor = face_harmonics(rotor_, mutual_.size(), potential);
    // Virtual work: the fall of the energy as the rotor turns at constant potentials.
    Lanes torque{};
    LanePhasor turn(rotor_angle, orders_);
    for (int i = 0; i < static_cast<int>(mutual_.size()); ++i, turn.advance()) {
        const LaneHarmonic turned = rotor[i].turned(turn);
        torque += mutual_[i] * orders_[i] * (stator[i].cosine * turned.sine - stator[i].sine * turned.cosine);
    }
    return torque;
}

std::array<GapField, lane_count> AirGap::middle_field(Lanes rotor_angle, std::span<const Lanes> potential) const {
    const std::vector<LaneHarmonic> stator = face_harmonics(stator_, mutual_.size(), potential);
    const std::vector<LaneHarmonic> rotor = face_harmonics(rotor_, mutual_.size(), potential);
    const double half_gap = std::log(stator_radius_ / rotor_radius_) / 2;
    const double radius = std::sqrt(stator_radius_ * rotor_radius_);
    std::array<GapField, lane_count> fields;
    LanePhasor turn(rotor_angle, orders_);
    for (int i = 0; i < static_cast<int>(mutual_.size()); ++i, turn.advance()) {
        const double n = orders_[i];
        const std::complex<double> of_sum(0, n / (2 * radius * std::cosh(n * half_gap)));
        const double of_difference = n == 0 ? 0 : -n / (2 * radius * std::sinh(n * half_gap));
        const LaneHarmonic turned = rotor[i].turned(turn);
        for (int lane = 0; lane < lane_count; ++lane) {
            const std::complex<double> on_stator(stator[i].cosine[lane], -stator[i].sine[lane]);
            const std::complex<double> on_rotor(turned.cosine[lane], -turned.sine[lane]);
            fields[lane].radial.push_back(of_sum * (on_stator + on_rotor));
            fields[lane].tangential.push_back(of_difference * (on_stator - on_rotor));
        }
    }
    return fields;
}

}  // namespace fluxfront
