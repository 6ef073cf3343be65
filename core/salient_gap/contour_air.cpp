#include "core/salient_gap/contour_air.hpp"

#include "core/salient_gap/gap_waves.hpp"
#include "core/salient_gap/pocket_permeances.hpp"

namespace fluxfront {
namespace {

/// With potentials u on the contours and the series c on the middle of the gap, the co-energy of the air on one side is
/// (u' own u + 2 c' coupling u + c' waves c) / 2.
struct FaceMatrices {
    FaceMatrices(const ToothedFace& face, const GapWaves& series, double spacing, PocketMethod method)
        : own(Eigen::MatrixXd::Zero(face.nodes(), face.nodes())),
          coupling(series.size(), face.nodes()),
          waves(Eigen::MatrixXd::Zero(series.size(), series.size())) {
        std::vector<Eigen::MatrixXd> solved;
        for (const Pocket& pocket : face.pattern) {
            const int pieces = 2 * static_cast<int>(std::ceil(pocket.half_span() / spacing));
            solved.push_back(
                (method == PocketMethod::conformal_map ? permeances_by_map : permeances_by_elements)(pocket, pieces));
        }
        face.for_each_pocket([&](std::size_t kind, double axis, int first) {
            const Pocket& pocket = face.pattern[kind];
            const Eigen::MatrixXd& matrix = solved[kind];
            const int nodes = pocket.nodes();
            const int middle = static_cast<int>(matrix.rows()) - nodes;
            Eigen::MatrixXd values(middle, series.size());
            for (int i = 0; i < middle; ++i) {
                values.row(i) = series.at(axis + pocket.half_span() * (2.0 * i / (middle - 1) - 1));
            }
            own.block(first, first, nodes, nodes) = matrix.topLeftCorner(nodes, nodes);
            coupling.middleCols(first, nodes) = values.transpose() * matrix.bottomLeftCorner(middle, nodes);
            waves.noalias() += values.transpose() * (matrix.bottomRightCorner(middle, middle) * values);
        });
    }

    Eigen::MatrixXd own;
    Eigen::MatrixXd coupling;
    Eigen::MatrixXd waves;
};

/// rad. Shorter waves hardly reach the middle of the gap. The bound keeps a very thin gap affordable.
double shortest_gap_wave(const SalientGap& gap) {
    constexpr double most_orders = 250;
    return std::max(6 * gap.stator.pattern.front().half_gap(), 2 * pi / gap.sectors / most_orders);
}

class ContourAir final : public MovingAir {
public:
    ContourAir(const SalientGap& gap, PocketMethod method)
        : scale_(mu0 * gap.length),
          series_(gap.sectors, gap.sector_sign, shortest_gap_wave(gap)),
          stator_(gap.stator, series_, shortest_gap_wave(gap) / 6, method),
          rotor_(gap.rotor, series_, shortest_gap_wave(gap) / 6, method) {}

    Permeances at(double rotor_angle) const override {
        const Eigen::Index fixed = stator_.own.rows();
        const Eigen::Index nodes = fixed + rotor_.own.rows();
        Eigen::MatrixXd coupling(series_.size(), nodes);
        coupling << stator_.coupling, series_.moved(rotor_.coupling, rotor_angle);
        Eigen::MatrixXd waves =
            stator_.waves + series_.moved(series_.moved(rotor_.waves, rotor_angle).transpose(), rotor_angle);
        // Over a wide pocket a conformal map does not resolve the shortest waves, and would leave them free.
        waves.diagonal() *= 1 + 1e-6;
        if (series_.order(0) == 0) {
            waves(1, 1) = 1;  // the sine of order 0 vanishes, and would leave the matrix singular
        }
        const Eigen::MatrixXd middle = -waves.llt().solve(coupling);

        Permeances found{std::vector<double>(nodes * nodes), std::vector<double>(nodes * nodes)};
        Eigen::Map<Eigen::MatrixXd> matrix(found.matrix.data(), nodes, nodes);
        matrix = coupling.transpose() * middle;
        matrix.topLeftCorner(fixed, fixed) += stator_.own;
        matrix.bottomRightCorner(nodes - fixed, nodes - fixed) += rotor_.own;
        matrix *= scale_;

        // Maxwell's stress: the flux through the middle of the gap, times the field along it.
        Eigen::MatrixXd flux = stator_.waves * middle;
        flux.leftCols(fixed) += stator_.coupling;
        const Eigen::MatrixXd stress = -scale_ * flux.transpose() * series_.slope(middle);
        Eigen::Map<Eigen::MatrixXd>(found.by_angle.data(), nodes, nodes) = stress + stress.transpose();
        return found;
    }

private:
    double scale_;
    GapWaves series_;
    FaceMatrices stator_;
    FaceMatrices rotor_;
};

}  // namespace

std::shared_ptr<const MovingAir> contour_air(const SalientGap& gap, PocketMethod method) {
    return std::make_shared<ContourAir>(gap, method);
}

}  // namespace fluxfront
