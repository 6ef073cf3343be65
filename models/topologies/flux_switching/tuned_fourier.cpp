
#include "models/topologies/flux_switching/fourier_machine.hpp"

namespace fluxfront {
namespace {

/// Finds the minimum of a unimodal function, to a millionth of the range.
double golden_section(const auto& function, double low, double high) {
    constexpr int steps = 30;
    constexpr double share = std::numbers::phi - 1;
    double inner = std::lerp(low, high, share);
    double least = function(inner);
    for (int step = 0; step < steps; ++step) {
        const double other = std::lerp(high, low, share);
        if (const double there = function(other); there < least) {
            high = std::exchange(inner, other);
            least = there;
        } else {
            low = std::exchange(high, other);
        }
    }
    return inner;
}

class TunedFourierField final : public FieldSolver {
public:
    TunedFourierField(const SwitchingShape& shape, const MachineSection& section, const SalientGap& gap,
                      std::unique_ptr<NetworkField> network)
        : network_(std::move(network)), fourier_(shape, section, gap, rotor_angles()) {}

    void solve(const FieldInput& input) override {
        input_ = input;
        network_->solve(input);
        tuned_ = tune(input, linkages_in(network_->solution()));
    }

    std::complex<double> flux() const override { return network_->flux_of(tuned_.field); }

    std::complex<double> flux_change(const FieldInput& change) override {
        const Currents& more = change.currents;
        // The gap follows the sources, so this is a difference over a step that moves the linkages a little.
        const Eigen::VectorXd moved = linkages_in(network_->moved_by(change));
        const Eigen::VectorXd here = linkages_in(network_->solution());
        if ((moved - here).norm() == 0) {
            return 0;
        }
        const double step = here.norm() > 0 ? 3e-3 * here.norm() / (moved - here).norm() : 1;
        const FieldInput near{{input_.currents.d + step * more.d, input_.currents.q + step * more.q},
                              input_.remanence + step * change.remanence};
        return (network_->flux_of(tune(near, here + step * (moved - here)).field) - flux()) / step;
    }

    Spectrum flux_harmonics() const override { return network_->flux_harmonics_of(tuned_.field); }
    Spectrum torque_harmonics() const override { return fourier_series(tuned_.torques); }
    int torque_order() const override { return network_->torque_order(); }

    LossTerms rotation_terms(const FieldInput& change) override { return network_->rotation_terms(change); }
    LossTerms ripple_terms(double leakage) override { return network_->ripple_terms(leakage); }
    std::vector<MagnetPiece> magnet_pieces() const override { return network_->magnet_pieces(); }

private:
    struct Tuned {
        WindowField field;            ///< only the phases' linkages
        std::vector<double> torques;  ///< of the whole machine, by position
    };

    const NetworkMachine& machine() const { return network_->machine(); }
    int positions() const { return lane_count * machine().symmetry.window_sixths; }
    static double electrical_angle(int position) { return position * pi / (3 * lane_count); }

    std::vector<double> rotor_angles() const {
        std::vector<double> angles(positions());
        for (int position = 0; position < positions(); ++position) {
            angles[position] = machine().phase_a_axis + electrical_angle(position) / machine().pole_pairs;
        }
        return angles;
    }

    static Eigen::Vector4d sources(const FieldInput& input, int position) {
        const auto in_phase = [&](int phase) {
            return rotated({input.currents.d, input.currents.q}, electrical_angle(position) - phase * 2 * pi / 3).x;
        };
        return {in_phase(0), in_phase(1), in_phase(2), input.remanence};
    }

    /// The flux linkages of the three phases at the first position, then at the second, and so on.
    Eigen::VectorXd linkages_in(const WindowField& field) const {
        Eigen::VectorXd linkages(3 * positions());
        for (int i = 0; i < linkages.size(); ++i) {
            linkages[i] = field[i / 3 / lane_count].linkages[i % 3][i / 3 % lane_count];
        }
        return linkages;
    }

    Tuned tune(const FieldInput& input, const Eigen::VectorXd& wanted) const {
        const auto& table = fourier_.table();
        Eigen::MatrixXd by_gap(wanted.size(), table.size());
        for (int gap = 0; gap < by_gap.cols(); ++gap) {
            for (int position = 0; position < positions(); ++position) {
                by_gap.col(gap).segment<3>(3 * position) =
                    table[gap][position].linkages.topRows<3>() * sources(input, position);
            }
        }
        const Eigen::VectorXd weights = FourierMachine::weights_at(golden_section(
            [&](double widening) { return (by_gap * FourierMachine::weights_at(widening) - wanted).squaredNorm(); }, 1,
            FourierMachine::widest));
        const Eigen::VectorXd linkages = by_gap * weights;
        Tuned tuned{WindowField(network_->solution().size()), std::vector<double>(positions())};
        for (int position = 0; position < positions(); ++position) {
            for (int phase = 0; phase < 3; ++phase) {
                tuned.field[position / lane_count].linkages[phase][position % lane_count] =
                    linkages[3 * position + phase];
            }
            const Eigen::Vector4d given = sources(input, position);
            for (int gap = 0; gap < weights.size(); ++gap) {
                tuned.torques[position] +=
                    machine().copies * weights[gap] / 2 * given.dot(table[gap][position].by_angle * given);
            }
        }
        return tuned;
    }

    std::unique_ptr<NetworkField> network_;
    FourierMachine fourier_;
    FieldInput input_;
    Tuned tuned_;
};

}  // namespace

std::unique_ptr<FieldSolver> tuned_fourier_field(const SwitchingShape& shape, const MachineSection& section,
                                                 const SalientGap& gap, std::unique_ptr<NetworkField> network) {
    return std::make_unique<TunedFourierField>(shape, section, gap, std::move(network));
}

}  // namespace fluxfront
