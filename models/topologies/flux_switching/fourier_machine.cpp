#include "models/topologies/flux_switching/fourier_machine.hpp"

namespace fluxfront {
namespace {

constexpr int tabulated_gaps = 4;

/// Chebyshev's points in the logarithm, in which the responses are smooth.
double tabulated_log(int index) {
    return std::log(FourierMachine::widest) * (1 - std::cos(pi * index / (tabulated_gaps - 1))) / 2;
}

/// The slot's leakage permeance, over mu0 and the stack's length.
double slot_permeance(const SwitchingShape& shape) {
    constexpr int steps = 50;
    const double step = (shape.bottom_radius() - shape.bore_radius) / steps;
    double area = 0;
    double sum = 0;
    for (int i = 0; i < steps; ++i) {
        const double radius = shape.bottom_radius() - (i + 0.5) * step;
        const double width = 2 * radius * shape.half_slot_angle(radius);
        const double added = radius > shape.bore_radius + shape.tip_depth ? width * step : 0;
        sum += square(area + added / 2) * step / width;
        area += added;
    }
    return sum / square(area);
}

}  // namespace

FourierMachine::FourierMachine(const SwitchingShape& shape, const MachineSection& section, const SalientGap& gap,
                               const std::vector<double>& rotor_angles) {
    // Vectors hold the potential of each core, and then the sources.
    const int cells = gap.stator.repeats;
    const std::vector<SourceMmf> of_poles = tooth_mmfs(section.winding, path_turns(section));
    const double permeability = mu0 * section.magnet.recoil_permeability;
    Eigen::MatrixXd at_teeth = Eigen::MatrixXd::Zero(2 * cells, cells + 4);
    Eigen::MatrixXd in_stator = Eigen::MatrixXd::Zero(cells + 4, cells + 4);
    const auto add_path = [&](double permeance, const Eigen::RowVectorXd& drop) {
        in_stator += gap.length * permeance * drop.transpose() * drop;
    };
    for (int cell = 0; cell < cells; ++cell) {
        for (const int side : {0, 1}) {
            at_teeth(2 * cell + side, cell) = 1;
            at_teeth.block<1, 3>(2 * cell + side, cells) = -Eigen::RowVector3d(of_poles[cell + side].data());
        }
        add_path(mu0 * slot_permeance(shape), at_teeth.row(2 * cell) - at_teeth.row(2 * cell + 1));
        Eigen::RowVectorXd drop = Eigen::RowVectorXd::Unit(cells + 4, cell);
        drop[(cell + 1) % cells] -= cell + 1 < cells ? 1 : gap.sector_sign;
        add_path(mu0 * (shape.outer_permeance() + shape.magnet_recess / shape.magnet_thickness), drop);
        drop[cells + 3] = shape.magnet_sign() * section.polarity(cell) * shape.magnet_thickness / permeability;
        add_path(permeability * shape.magnet_length() / shape.magnet_thickness, drop);
    }
    if (gap.sector_sign > 0) {
        in_stator(0, 0) *= 2;  // only to ground it
    }

    const SubdomainGap subdomains(gap);
    for (int index = 0; index < tabulated_gaps; ++index) {
        std::vector<Response>& responses = table_.emplace_back();
        for (const auto& [matrix, by_angle] : subdomains.at(rotor_angles, std::exp(tabulated_log(index)))) {
            const Eigen::MatrixXd whole = in_stator + at_teeth.transpose() * matrix * at_teeth;
            Eigen::MatrixXd solution(cells + 4, 4);
            solution << -whole.topLeftCorner(cells, cells).llt().solve(whole.topRightCorner(cells, 4)),
                Eigen::MatrixXd::Identity(4, 4);
            const Eigen::MatrixXd teeth = at_teeth * solution;
            responses.push_back({whole.bottomRows(4) * solution, teeth.transpose() * by_angle * teeth});
        }
    }
}

Eigen::VectorXd FourierMachine::weights_at(double widening) {
    Eigen::VectorXd weights = Eigen::VectorXd::Ones(tabulated_gaps);
    for (int index = 0; index < tabulated_gaps; ++index) {
        for (int other = 0; other < tabulated_gaps; ++other) {
            weights[index] *= other == index ? 1
                                             : (std::log(widening) - tabulated_log(other)) /
                                                   (tabulated_log(index) - tabulated_log(other));
        }
    }
    return weights;
}

}  // namespace fluxfront
