#include "core/materials/loss_fit.hpp"

#include <array>
#include <cmath>
#include <limits>

namespace fluxfront {
namespace {

using SeparatedTerms = std::array<double, 3>;  // hysteresis, eddy, excess

/// At one exponent the model is linear in its coefficients. These are its normal equations.
struct LossEquations {
    std::array<SeparatedTerms, 3> matrix{};
    SeparatedTerms right{};
};

LossEquations loss_equations(std::span<const LossPoint> points, double exponent) {
    LossEquations equations;
    for (const auto& [frequency, peak, loss, where] : points) {
        const SeparatedTerms row = {frequency * std::pow(peak, exponent), square(frequency * peak),
                                    std::pow(frequency * peak, 1.5)};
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

}  // namespace

IronLossModel fit_iron_loss(std::span<const LossPoint> points, const std::optional<IronLossModel>& dynamic) {
    SeparatedTerms terms = {0, dynamic ? dynamic->eddy : 0, dynamic ? dynamic->excess : 0};
    IronLossModel best;
    double least_misfit = std::numeric_limits<double>::infinity();
    for (int hundredths = 140; hundredths <= 300; ++hundredths) {
        const double exponent = hundredths / 100.0;
        terms = solve_non_negative(loss_equations(points, exponent), terms, dynamic ? 1 : 3);
        const IronLossModel model{terms[0], exponent, terms[1], terms[2]};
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
