#include "core/materials/loss_fit.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "core/eigen_least_squares.hpp"

namespace fluxfront {
namespace {

using SeparatedTerms = std::array<double, 3>;  // hysteresis, eddy, excess

/// At one exponent the model is linear in its coefficients. These are its normal equations.
struct LossEquations {
    std::array<SeparatedTerms, 3> matrix{};
    SeparatedTerms right{};
};

LossEquations loss_equations(std::span<const LossPoint> points, const IronLossModel& shape) {
    std::array<IronLossModel, 3> units = {shape, shape, shape};
    for (int i = 0; i < 3; ++i) {
        units[i].hysteresis = i == 0 ? 1 : 0;
        units[i].eddy = i == 1 ? 1 : 0;
        units[i].excess = i == 2 ? 1 : 0;
    }
    LossEquations equations;
    for (const auto& [frequency, peak, loss, where] : points) {
        const SeparatedTerms row = {units[0].specific_loss(frequency, peak), units[1].specific_loss(frequency, peak),
                                    units[2].specific_loss(frequency, peak)};
        for (int i = 0; i < 3; ++i) {
            equations.right[i] += square(peak) * row[i] / loss;
            for (int j = 0; j < 3; ++j) {
                equations.matrix[i][j] += square(peak / loss) * row[i] * row[j];
            }
        }
    }
    return equations;
}

/// Projected Gauss-Seidel on the first `free` terms. The terms are much alike, so it takes many, cheap, sweeps.
SeparatedTerms solve_non_negative(const LossEquations& equations, SeparatedTerms terms, int free) {
    constexpr int sweeps = 3000;
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        for (int i = 0; i < free; ++i) {
            const SeparatedTerms& row = equations.matrix[i];
            const double residual = equations.right[i] - row[0] * terms[0] - row[1] * terms[1] - row[2] * terms[2];
            terms[i] = std::fmax(0.0, terms[i] + residual / row[i]);
        }
    }
    return terms;
}

double weighted_misfit(std::span<const LossPoint> points, const IronLossModel& model) {
    double sum = 0;
    for (const LossPoint& point : points) {
        sum += square(point.peak * (model.specific_loss(point.frequency, point.peak) / point.loss - 1));
    }
    return sum;
}

/// Each unknown is an angle, whose sine takes one figure of the model from its lower bound to its upper.
class WholeLossLaw : public Eigen::DenseFunctor<double> {
public:
    static constexpr std::array figures = {
        &IronLossModel::hysteresis,    &IronLossModel::exponent,        &IronLossModel::eddy,
        &IronLossModel::excess,        &IronLossModel::excess_exponent, &IronLossModel::saturation,
        &IronLossModel::skin_frequency};

    WholeLossLaw(std::span<const LossPoint> points, const IronLossModel& lower, const IronLossModel& upper)
        : DenseFunctor(figures.size(), static_cast<int>(points.size())),
          points_(points),
          lower_(lower),
          upper_(upper) {}

    IronLossModel model_at(const InputType& angles) const {
        IronLossModel model;
        for (Eigen::Index i = 0; const auto figure : figures) {
            model.*figure = std::lerp(lower_.*figure, upper_.*figure, (1 + std::sin(angles[i++])) / 2);
        }
        return model;
    }

    int operator()(const InputType& angles, ValueType& residuals) const {
        constexpr double large_error = 0.05;
        const IronLossModel model = model_at(angles);
        for (Eigen::Index i = 0; const LossPoint& point : points_) {
            const double error = model.specific_loss(point.frequency, point.peak) / point.loss - 1;
            residuals[i++] = error * (1 + square(error / large_error));
        }
        return 0;
    }

private:
    std::span<const LossPoint> points_;
    IronLossModel lower_;
    IronLossModel upper_;
};

}  // namespace

IronLossModel refine_iron_loss(std::span<const LossPoint> points, const IronLossModel& plain, const Steel& sheet) {
    const auto skin_frequency = [&](double permeability) {
        return sheet.resistivity / (pi * mu0 * permeability * square(sheet.thickness));
    };
    const double fastest = std::ranges::max(points, {}, &LossPoint::frequency).frequency;
    const double slowest = std::ranges::min(points, {}, &LossPoint::frequency).frequency;
    // No term can be more than the whole loss where it matters most.
    const double high = plain.specific_loss(fastest, 1);
    const IronLossModel lower = {0, 1.6, 0, 0, 1.5, 0, skin_frequency(10000)};
    const IronLossModel upper = {1.5 * plain.specific_loss(slowest, 1) / slowest,
                                 3,
                                 3 * high / square(fastest),
                                 1.5 * high / std::pow(fastest, 1.5),
                                 2,
                                 0.3,
                                 skin_frequency(1000)};
    Eigen::NumericalDiff<WholeLossLaw> law(WholeLossLaw(points, lower, upper));
    Eigen::VectorXd angles = Eigen::VectorXd::Constant(WholeLossLaw::figures.size(), -0.5);
    Eigen::LevenbergMarquardt<decltype(law)> search(law);
    search.setMaxfev(4000);
    search.minimize(angles);
    return law.model_at(angles);
}

IronLossModel fit_iron_loss(std::span<const LossPoint> points, const std::optional<IronLossModel>& dynamic) {
    SeparatedTerms terms = {0, dynamic ? dynamic->eddy : 0, dynamic ? dynamic->excess : 0};
    IronLossModel best;
    double least_misfit = std::numeric_limits<double>::infinity();
    for (int hundredths = 140; hundredths <= 300; ++hundredths) {
        IronLossModel model = dynamic.value_or(IronLossModel());
        model.exponent = hundredths / 100.0;
        terms = solve_non_negative(loss_equations(points, model), terms, dynamic ? 1 : 3);
        model.hysteresis = terms[0];
        model.eddy = terms[1];
        model.excess = terms[2];
        if (const double misfit = weighted_misfit(points, model); misfit < least_misfit) {
            least_misfit = misfit;
            best = model;
        }
    }
    return best;
}

double rms_loss_error(const IronLossModel& model, std::span<const LossPoint> points) {
    double sum = 0;
    for (const LossPoint& point : points) {
        sum += square(model.specific_loss(point.frequency, point.peak) / point.loss - 1);
    }
    return std::sqrt(sum / static_cast<double>(points.size()));
}

}  // namespace fluxfront
