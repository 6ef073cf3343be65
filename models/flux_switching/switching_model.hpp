#pragma once

#include "models/dq_field/dq_model.hpp"
#include "models/flux_switching/end_leakage.hpp"

namespace fluxfront {

enum class SwitchingSolver { finite_element, fourier, tooth_contour, conformal };

struct SwitchingOptions {
    SwitchingSolver solver = SwitchingSolver::finite_element;
    double density = 1;      ///< of a hybrid's blocks
    double end_density = 1;  ///< of the 3D network's
    std::optional<double> end_factor;
};

/// The straight stack, by a solver other than finite elements.
std::unique_ptr<DqField> hybrid_field(const SwitchingShape& shape, const MachineSection& section,
                                      const SwitchingOptions& options, const EddyEnds& ends);

/// On finite elements. Pictures of the field always are.
class SwitchingModel : public RadialModel {
public:
    SwitchingModel(const SwitchingShape& shape, RadialDesign design, const SwitchingOptions& options);

    MachineSection field_section() const override;
    std::map<std::string, double> field_metrics() override;

protected:
    const SwitchingShape& shape() const { return shape_; }
    const SwitchingOptions& own_options() const { return own_options_; }

private:
    double tooth_flux_density(const FieldPicture& picture) const;

    SwitchingShape shape_;
    SwitchingOptions own_options_;
    mutable std::optional<Magnet> leaking_magnet_;
};

std::unique_ptr<MachineModel> switching_model(const SwitchingShape& shape, RadialDesign design,
                                              const SwitchingOptions& options);

}  // namespace fluxfront
