#include "core/field2d/air_gap.hpp"

#include <algorithm>

namespace fluxfront {
namespace {

/// cos and sin of n x angle, stepped through equally spaced orders n.
class LanePhasor {
public:
    LanePhasor(Lanes angle, double first_order, double order_step) {
        for (int lane = 0; lane < lane_count; ++lane) {
            cosine[lane] = std::cos(first_order * angle[lane]);
            sine[lane] = std::sin(first_order * angle[lane]);
            step_cosine_[lane] = std::cos(order_step * angle[lane]);
            step_sine_[lane] = std::sin(order_step * angle[lane]);
        }
    }

    void advance() {
        const Lanes next_cosine = cosine * step_cosine_ - sine * step_sine_;
        sine = sine * step_cosine_ + cosine * step_sine_;
        cosine = next_cosine;
    }

    Lanes cosine{};
    Lanes sine{};

private:
    Lanes step_cosine_{};
    Lanes step_sine_{};
};

}  // namespace

AirGap::AirGap(const MachineSection& section, const SectorMesh& mesh) : sector_angle_(2 * pi / mesh.symmetry.sectors) {
    // The series' tail falls with the square of the last order: four times the nodes' own limit leaves it negligible.
    const int harmonics = 2 * static_cast<int>(std::max(mesh.stator.gap.size(), mesh.rotor.gap.size()));
    constexpr double last_crossing_decay = 10;
    const double gap = std::abs(std::log(section.stator_gap_radius() / section.rotor_gap_radius()));
    self_.resize(harmonics);
    mutual_.resize(harmonics);
    int crossing = 0;
    for (int i = 0; i < harmonics; ++i) {
        const double n = mesh.symmetry.sectors * (mesh.symmetry.sector_sign < 0 ? i + 0.5 : i);
        orders_.push_back(n);
        const double scale = sector_angle_ / (2 * mu0);
        // The mean is half of the coefficient of order 0.
        self_[i] = scale * (n == 0 ? 0.5 / gap : n / std::tanh(n * gap));
        mutual_[i] = -scale * (n == 0 ? 0.5 / gap : n / std::sinh(n * gap));
        crossing += static_cast<int>(i < 2 || n * gap < last_crossing_decay);
    }
    mutual_.resize(crossing);
    stator_ = analyse_face(mesh.stator.gap);
    rotor_ = analyse_face(mesh.rotor.gap);
}

AirGap::Face AirGap::analyse_face(const std::vector<GapNode>& nodes) const {
    const int count = static_cast<int>(nodes.size());
    const Matrix blank(count, std::vector<double>(self_.size()));
    Face face{{}, blank, blank};
    for (int node = 0; node < count; ++node) {
        face.unknowns.push_back(nodes[node].link.unknown);
        const double at = nodes[node].angle;
        const double before = node > 0 ? nodes[node - 1].angle : nodes.back().angle - sector_angle_;
        const double after = node + 1 < count ? nodes[node + 1].angle : nodes.front().angle + sector_angle_;
        LanePhasor phasor(Lanes{before, at, after}, orders_[0], orders_[1] - orders_[0]);
        // Twice by parts, the integral of a hat function is a sum over its three kinks.
        const Lanes kinks = {1 / (at - before), -1 / (at - before) - 1 / (after - at), 1 / (after - at)};
        for (std::size_t i = 0; i < self_.size(); ++i, phasor.advance()) {
            const double n = orders_[i];
            const double scale = n == 0 ? 0 : -2 / (sector_angle_ * n * n);
            face.cosine[node][i] = n == 0 ? (after - before) / sector_angle_ : scale * lane_sum(kinks * phasor.cosine);
            face.sine[node][i] = scale * lane_sum(kinks * phasor.sine);
        }
    }
    return face;
}

AirGap::Matrix AirGap::face_stiffness(const Face& face) const {
    Matrix stiffness(face.unknowns.size());
    for (std::size_t row = 0; row < stiffness.size(); ++row) {
        for (std::size_t column = 0; column <= row; ++column) {
            double sum = 0;
            for (std::size_t i = 0; i < self_.size(); ++i) {
                sum += self_[i] *
                       (face.cosine[row][i] * face.cosine[column][i] + face.sine[row][i] * face.sine[column][i]);
            }
            stiffness[row].push_back(sum);
        }
    }
    return stiffness;
}

std::vector<Lanes> AirGap::coupling(Lanes rotor_angle) const {
    const int rotor_nodes = static_cast<int>(rotor_.unknowns.size());
    std::vector<Lanes> block(stator_.unknowns.size() * rotor_nodes);
    std::vector<Lanes> cosine(mutual_.size());
    std::vector<Lanes> sine(mutual_.size());
    const LanePhasor first(rotor_angle, orders_[0], orders_[1] - orders_[0]);
    for (int r = 0; r < rotor_nodes; ++r) {
        LanePhasor turn = first;
        for (std::size_t i = 0; i < mutual_.size(); ++i, turn.advance()) {
            cosine[i] = mutual_[i] * (rotor_.cosine[r][i] * turn.cosine - rotor_.sine[r][i] * turn.sine);
            sine[i] = mutual_[i] * (rotor_.sine[r][i] * turn.cosine + rotor_.cosine[r][i] * turn.sine);
        }
        for (int s = 0; s < static_cast<int>(stator_.unknowns.size()); ++s) {
            Lanes cosine_sum{};
            Lanes sine_sum{};
            for (std::size_t i = 0; i < mutual_.size(); ++i) {
                cosine_sum += stator_.cosine[s][i] * cosine[i];
                sine_sum += stator_.sine[s][i] * sine[i];
            }
            block[s * rotor_nodes + r] = cosine_sum + sine_sum;
        }
    }
    return block;
}

Lanes AirGap::torque(Lanes rotor_angle, std::span<const Lanes> potential) const {
    struct Harmonic {
        Lanes cosine;
        Lanes sine;
    };
    const auto harmonics_of = [&](const Face& face) {
        std::vector<Harmonic> harmonics(mutual_.size());
        for (int node = 0; node < static_cast<int>(face.unknowns.size()); ++node) {
            const Lanes value = potential[face.unknowns[node]];
            for (std::size_t i = 0; i < mutual_.size(); ++i) {
                harmonics[i].cosine += face.cosine[node][i] * value;
                harmonics[i].sine += face.sine[node][i] * value;
            }
        }
        return harmonics;
    };
    const std::vector<Harmonic> stator = harmonics_of(stator_);
    const std::vector<Harmonic> rotor = harmonics_of(rotor_);
    // Virtual work: the fall of the energy as the rotor turns at constant potentials.
    Lanes torque{};
    LanePhasor turn(rotor_angle, orders_[0], orders_[1] - orders_[0]);
    for (std::size_t i = 0; i < mutual_.size(); ++i, turn.advance()) {
        const Lanes cosine = rotor[i].cosine * turn.cosine - rotor[i].sine * turn.sine;
        const Lanes sine = rotor[i].sine * turn.cosine + rotor[i].cosine * turn.sine;
        torque += mutual_[i] * orders_[i] * (stator[i].cosine * sine - stator[i].sine * cosine);
    }
    return torque;
}

}  // namespace fluxfront
