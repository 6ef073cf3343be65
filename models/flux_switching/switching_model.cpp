#include "models/flux_switching/switching_model.hpp"

#include "core/salient_gap/contour_air.hpp"
#include "models/dq_field/network_field.hpp"
#include "models/dq_field/skewed_field.hpp"
#include "models/flux_switching/switching_network.hpp"
#include "models/flux_switching/tuned_fourier.hpp"

namespace fluxfront {
namespace {

class HybridSwitchingModel final : public SwitchingModel {
public:
    using SwitchingModel::SwitchingModel;

    std::unique_ptr<Characteristics> characterize(const Drive& drive) override {
        return solver().characterize(drive, properties().max_phase_current(drive));
    }
    PointAnalysis analyze(const OperatingPoint& point, const std::optional<Drive>& drive) override {
        return solver().analyze(point, drive);
    }
    FluxState estimate_flux(const Currents& currents, double magnet_temperature) override {
        return solver().flux(currents, magnet_temperature);
    }
    Demagnetization demagnetization(double current, double magnet_temperature) override {
        return solver().demagnetization(current, magnet_temperature);
    }
    ShortCircuit short_circuit(double magnet_temperature) override {
        return solver().short_circuit(magnet_temperature);
    }

private:
    DqModel& solver() {
        if (solver_) {
            return *solver_;
        }
        const MachineSection section = field_section();
        const FieldOptions& field = options().field;
        MachineLaws laws = radial_laws(body(), options(), properties());
        const double width = shape().magnet_length() / shape().magnet_pieces;
        const double per_length = field.eddy_ends.corrected ? field.eddy_ends.axial_segments / section.stack_length : 0;
        laws.magnet_diffusion_time = mu0 / section.magnet.resistivity / (1 / square(width) + square(per_length));
        return solver_.emplace(
            skewed_field(SkewSlices(field.skew_angle * shape().teeth, field.skew_steps),
                         [&] { return hybrid_field(shape(), section, own_options(), field.eddy_ends); }),
            DqModel::Setup{laws, section.magnet, section.stator_steel, section.rotor_steel, field.fidelity.current_grid,
                           field.fidelity.map_tolerance});
    }

    std::optional<DqModel> solver_;
};

}  // namespace

std::unique_ptr<DqField> hybrid_field(const SwitchingShape& shape, const MachineSection& section,
                                      const SwitchingOptions& options, const EddyEnds& ends) {
    const int segments = ends.corrected ? ends.axial_segments : 0;
    const SwitchingNetwork blocks(shape, section, options.density, true);
    const SalientGap gap = blocks.salient_gap();
    const PocketMethod method =
        options.solver == SwitchingSolver::tooth_contour ? PocketMethod::scalar_potential : PocketMethod::conformal_map;
    auto network = std::make_unique<NetworkField>(blocks.with_air(contour_air(gap, method), segments),
                                                  find_symmetry(section).window_sixths, network_loss_tolerance);
    if (options.solver == SwitchingSolver::fourier) {
        return tuned_fourier_field(shape, section, gap, std::move(network));
    }
    return network;
}

SwitchingModel::SwitchingModel(const SwitchingShape& shape, RadialDesign design, const SwitchingOptions& options)
    : RadialModel(std::move(design.body), std::move(design.options)), shape_(shape), own_options_(options) {}

MachineSection SwitchingModel::field_section() const {
    MachineSection section = body().section;
    if (!leaking_magnet_) {
        leaking_magnet_ = magnet_with_end_leakage(shape_, section, own_options_.end_density, own_options_.end_factor);
    }
    section.stator = with_outer_air(std::move(section.stator));
    section.magnet = *leaking_magnet_;
    return section;
}

/// A tooth gathers the flux of its magnet towards the bore, and its corners saturate in any design. So this is the mean
/// over the square that lies half a tooth's width behind the bore.
double SwitchingModel::tooth_flux_density(const FieldPicture& picture) const {
    std::map<int, std::pair<double, double>> teeth;  // area, and its product with the flux density
    for (const FieldPicture::Cell& cell : picture.cells) {
        const auto [a, b, c] = cell.nodes;
        const Point centre = (1.0 / 3) * (picture.nodes[a] + picture.nodes[b] + picture.nodes[c]);
        const double depth = (norm(centre) - shape_.bore_radius) / shape_.tooth_width;
        if (cell.kind == RegionKind::steel && std::abs(depth - 1) < 0.5) {
            auto& [area, sum] = teeth[static_cast<int>(std::floor(angle_of(centre) * shape_.slots / pi))];
            area += picture.area_of(cell);
            sum += picture.area_of(cell) * norm(picture.flux_density_in(cell));
        }
    }
    double highest = 0;
    for (const auto& [tooth, sums] : teeth) {
        highest = std::max(highest, sums.second / sums.first / body().section.stacking_factor);
    }
    return highest;
}

std::map<std::string, double> SwitchingModel::field_metrics() {
    const auto idle = [&](const Magnet& magnet) {
        MachineSection section = field_section();
        section.magnet = magnet;
        MeshedMachine machine(section, find_symmetry(section), options().field.fidelity.mesh);
        Sweep sweep(machine, {});
        const SweepSolution solution = sweep.solve({{}, magnet.remanence});
        return std::pair(sweep.mean_flux(solution.potential).real(), picture_of(machine, solution));
    };
    const auto [flux, picture] = idle(field_section().magnet);
    return {{"end_flux_factor", flux / idle(body().section.magnet).first},
            {"tooth_flux_density", tooth_flux_density(picture)}};
}

std::unique_ptr<MachineModel> switching_model(const SwitchingShape& shape, RadialDesign design,
                                              const SwitchingOptions& options) {
    if (options.solver == SwitchingSolver::finite_element) {
        return std::make_unique<SwitchingModel>(shape, std::move(design), options);
    }
    return std::make_unique<HybridSwitchingModel>(shape, std::move(design), options);
}

}  // namespace fluxfront
