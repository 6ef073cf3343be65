#pragma once

#include <span>
#include <vector>

#include "core/field2d/sector_mesh.hpp"
#include "core/numerics/lanes.hpp"

namespace fluxfront {

/// The air gap as one element, in which Laplace's equation is solved by a Fourier series (Abdel-Razek's macro-element).
/// The rotor takes any position with no remeshing, and the torque is free of mesh noise.
///
/// With a_n and b_n the harmonics of the potential on its two faces, and g = |ln(r_stator / r_rotor)|, a sector of
/// angle T holds the energy  T / (4 mu0) sum n [coth(n g) (|a_n|^2 + |b_n|^2) - 2 csch(n g) Re(a_n conj(b_n))]  per
/// length.
class AirGap {
public:
    AirGap(const MachineSection& section, const SectorMesh& mesh);

    using Matrix = std::vector<std::vector<double>>;

    /// The lower triangle of the stiffness among the nodes of one face, by their order in MeshedPart::gap.
    Matrix stator_stiffness() const { return face_stiffness(stator_); }
    Matrix rotor_stiffness() const { return face_stiffness(rotor_); }

    /// The stiffness between the faces, [stator node][rotor node], with the rotor's d axis at each of eight angles.
    std::vector<Lanes> coupling(Lanes rotor_angle) const;

    /// Anticlockwise, on the rotor of one sector [N m per m].
    Lanes torque(Lanes rotor_angle, std::span<const Lanes> potential) const;

private:
    struct Face {
        std::vector<int> unknowns;
        /// [node][harmonic]: a unit potential at the node has the harmonic cosine cos(n x) + sine sin(n x).
        Matrix cosine;
        Matrix sine;
    };

    Face analyse_face(const std::vector<GapNode>& nodes, int sector_sign) const;
    Matrix face_stiffness(const Face& face) const;

    double sector_angle_;
    std::vector<double> orders_;
    std::vector<double> self_;    ///< by harmonic
    std::vector<double> mutual_;  ///< of those harmonics that cross the gap
    Face stator_;
    Face rotor_;
};

}  // namespace fluxfront
