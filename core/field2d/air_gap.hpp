#pragma once

#include <array>
#include <complex>
#include <span>
#include <vector>

#include "core/field2d/gap_face.hpp"

namespace fluxfront {

/// Flux density in the middle of the gap [T]: Re sum(c exp(j n theta)) in the stator's frame, by the gap's orders n.
struct GapField {
    std::vector<std::complex<double>> radial;
    std::vector<std::complex<double>> tangential;
};

/// The air gap as one element, in which Laplace's equation is solved by a Fourier series. The rotor takes any position
/// with no remeshing, and the torque is free of the noise of a moving band.
///
/// With a_n and b_n the harmonics of the potential on its two faces, and g = |ln(r_stator / r_rotor)|, a sector of
/// angle T holds the energy  T / (4 mu0) sum n [coth(n g) (|a_n|^2 + |b_n|^2) - 2 csch(n g) Re(a_n conj(b_n))]  per
/// length. That joins every node to every other, but only by exp(-pi x / g) at an angle x, so the matrix is kept
/// sparse.
class AirGap {
public:
    /// For `coupling`, the rotor's d axis will lie within the mesh's repeat angle from `first_rotor_angle`.
    AirGap(const MachineSection& section, const SectorMesh& mesh, double first_rotor_angle);

    /// An entry of the symmetric stiffness matrix, of which only one half is listed. Row and column are unknowns.
    struct Entry {
        int row = 0;
        int column = 0;
        double value = 0;
    };

    /// The entries between nodes of the same face, which are constant.
    const std::vector<Entry>& fixed_entries() const { return fixed_; }

    /// The entries between the stator's face and the rotor's. Their values depend on the rotor's position.
    const std::vector<Entry>& moving_entries() const { return moving_; }

    /// The values of `moving_entries`, with the rotor's d axis at each of eight angles.
    std::vector<Lanes> coupling(Lanes rotor_angle) const;

    /// The anticlockwise torque on the rotor of one sector [N m per m].
    Lanes torque(Lanes rotor_angle, std::span<const Lanes> potential) const;

    std::array<GapField, lane_count> middle_field(Lanes rotor_angle, std::span<const Lanes> potential) const;

private:
    struct NodeRun {
        int first = 0;
        int count = 0;
    };

    /// Whether `moving` comes near `fixed` as it turns from one angle to another.
    bool within_reach(const FaceNode& fixed, const FaceNode& moving, double first_turn, double last_turn) const;
    void add_fixed_entries(const std::vector<FaceNode>& face, const std::vector<double>& stiffness);

    double sector_angle_;
    double stator_radius_;
    double rotor_radius_;
    GapOrders orders_;
    double reach_ = 0;            ///< rad
    std::vector<double> mutual_;  ///< the stiffness of those harmonics that cross the gap
    std::vector<FaceNode> stator_;
    std::vector<FaceNode> rotor_;
    std::vector<std::vector<NodeRun>> facing_;  ///< the stator nodes within reach of each rotor node
    std::vector<Entry> fixed_;
    std::vector<Entry> moving_;
};

}  // namespace fluxfront
