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
    stator_ = analyse_face(mesh.stator.gap, mesh.symmetry.sector_sign);
    rotor_ = analyse_face(mesh.rotor.gap, mesh.symmetry.sector_sign);
}

AirGap::Face AirGap::analyse_face(const std::vector<GapNode>& nodes, int sector_sign) const {
    const Matrix blank(nodes.size(), std::vector<double>(self_.size()));
    Face face{{}, blank, blank};
    for (const GapNode& node : nodes) {
        face.unknowns.push_back(node.link.unknown);
    }
    for (std::size_t first = 0; first < nodes.size(); first += 2) {
        const bool wraps = first + 2 == nodes.size();
        const double start = nodes[first].angle;
        const double h = (wraps ? nodes.front().angle + sector_angle_ : nodes[first + 2].angle) - start;
        // The side's three shape functions, one in each of the first lanes. Integrated by parts, the terms with their
        // values cancel between neighbouring sides, and those with their slopes and curvatures remain.
        const Lanes scale = 2 / sector_angle_ * Lanes{1, 1, wraps ? sector_sign : 1.0};
        const Lanes integral = scale * Lanes{1, 4, 1} * h / 6;
        const Lanes start_slope = scale * Lanes{-3, 4, -1} / h;
        const Lanes end_slope = scale * Lanes{1, -4, 3} / h;
        const Lanes curvature = scale * Lanes{4, -8, 4} / (h * h);
        LanePhasor ends(Lanes{start, start + h}, orders_[0], orders_[1] - orders_[0]);
        for (std::size_t i = 0; i < self_.size(); ++i, ends.advance()) {
            const double over_n = orders_[i] == 0 ? 0 : 1 / orders_[i];
            const Lanes cosine = orders_[i] == 0
                                     ? integral
                                     : square(over_n) * (end_slope * ends.cosine[1] - start_slope * ends.cosine[0] -
                                                         curvature * over_n * (ends.sine[1] - ends.sine[0]));
            const Lanes sine = square(over_n) * (end_slope * ends.sine[1] - start_slope * ends.sine[0] +
                                                 curvature * over_n * (ends.cosine[1] - ends.cosine[0]));
            for (std::size_t k = 0; k < 3; ++k) {
                const std::size_t node = wraps && k == 2 ? 0 : first + k;
                face.cosine[node][i] += cosine[k];
                face.sine[node][i] += sine[k];
            }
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
