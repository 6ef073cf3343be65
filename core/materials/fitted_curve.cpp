#include "core/materials/fitted_curve.hpp"

#include <cmath>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

class FittedCurve final : public BhCurve {
public:
    explicit FittedCurve(std::vector<SaturationTerm> terms) : terms_(std::move(terms)) {}

    double flux_density(double field_strength) const override {
        double sum = mu0 * field_strength;
        for (const auto& [polarization, knee_field, sharpness] : terms_) {
            const double x = field_strength / knee_field;
            sum += polarization * x * std::pow(1 + std::pow(x, sharpness), -1 / sharpness);
        }
        return sum;
    }

    double differential_permeability(double field_strength) const override {
        double sum = mu0;
        for (const auto& [polarization, knee_field, sharpness] : terms_) {
            const double x = field_strength / knee_field;
            sum += polarization / knee_field * std::pow(1 + std::pow(x, sharpness), -1 - 1 / sharpness);
        }
        return sum;
    }

    const std::vector<SaturationTerm>& terms() const { return terms_; }

private:
    std::vector<SaturationTerm> terms_;
};

}  // namespace

std::shared_ptr<const BhCurve> make_fitted_curve(std::vector<SaturationTerm> terms) {
    return std::make_shared<FittedCurve>(std::move(terms));
}

const std::vector<SaturationTerm>& saturation_terms(const BhCurve& curve) {
    return dynamic_cast<const FittedCurve&>(curve).terms();
}

}  // namespace fluxfront
