#include "models/topologies/flux_switching/switching_model.hpp"

#include "core/salient_gap/contour_air.hpp"
#include "models/solvers/network_field.hpp"
#include "models/solvers/skewed_field.hpp"
#include "models/topologies/flux_switching/fourier_machine.hpp"
#include "models/topologies/flux_switching/switching_network.hpp"

namespace fluxfront {
namespace {

/// A tooth gathers the flux of its magnet towards the bore, and its corners saturate in any design. So this is the mean
/// over the square that lies half a tooth's width behind the bore.
double tooth_flux_density(const SwitchingShape& shape, double stacking_factor, const FieldPicture& picture) {
    std::map<int, std::pair<double, double>> teeth;  // area, and its product with the flux density
    for (const FieldPicture::Cell& cell : picture.cells) {
        const auto [a, b, c] = cell.nodes;
        const Point centre = (1.0 / 3) * (picture.nodes[a] + picture.nodes[b] + picture.nodes[c]);
        const double depth = (norm(centre) - shape.bore_radius) / shape.tooth_width;
        if (cell.kind == RegionKind::steel && std::abs(depth - 1) < 0.5) {
            auto& [area, sum] = teeth[static_cast<int>(std::floor(angle_of(centre) * shape.slots / pi))];
            area += picture.area_of(cell);
            sum += picture.area_of(cell) * norm(picture.flux_density_in(cell));
        }
    }
    double highest = 0;
    for (const auto& [tooth, sums] : teeth) {
        highest = std::max(highest, sums.second / sums.first / stacking_factor);
    }
    return highest;
}

/// `solved` has the magnets that allow for the ends.
std::map<std::string, double> no_load_metrics(const SwitchingShape& shape, const RadialDesign& design,
                                              const MachineSection& solved) {
    const auto idle = [&](const Magnet& magnet) {
        MachineSection section = solved;
        section.magnet = magnet;
        MeshedMachine machine(section, find_symmetry(section), design.options.field.fidelity.mesh);
        Sweep sweep(machine, {});
        const SweepSolution solution = sweep.solve({{}, magnet.remanence});
        return std::pair(sweep.mean_flux(solution.potential).real(), picture_of(machine, solution));
    };
    const auto [flux, picture] = idle(solved.magnet);
    return {{"end_flux_factor", flux / idle(design.body.section.magnet).first},
            {"tooth_flux_density", tooth_flux_density(shape, solved.stacking_factor, picture)}};
}

FieldModel network_model(const SwitchingShape& shape, const RadialDesign& design, const SwitchingOptions& options,
                         const std::function<MachineSection()>& as_solved, const MachineProperties& properties) {
    const FieldOptions& field = design.options.field;
    const double width = shape.magnet_length() / shape.magnet_pieces;
    const double per_length =
        field.eddy_ends.corrected ? field.eddy_ends.axial_segments / design.body.section.stack_length : 0;
    return {.circuit = radial_circuit(design.body, properties),
            .magnet = design.body.section.magnet,
            .losses =
                [=, given = radial_losses(design)] {
                    LossLaws laws = given;
                    laws.magnet_diffusion_time =
                        mu0 / as_solved().magnet.resistivity / (1 / square(width) + square(per_length));
                    return laws;
                },
            .grid = {field.fidelity.current_grid, field.fidelity.map_tolerance},
            .solver = once([=]() -> std::shared_ptr<FieldSolver> {
                return skewed_field(SkewSlices(field.skew_angle * shape.teeth, field.skew_steps), [&] {
                    return switching_network_field(shape, as_solved(), options, field.eddy_ends);
                });
            }),
            .magnets_on_stator = true};
}

}  // namespace

std::unique_ptr<FieldSolver> switching_network_field(const SwitchingShape& shape, const MachineSection& section,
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

Machine switching_machine(const SwitchingShape& shape, const RadialDesign& design, const SwitchingOptions& options) {
    const auto as_solved = once([=, drawn = design.body.section] {
        MachineSection section = drawn;
        section.magnet = magnet_with_end_leakage(shape, drawn, options.end_density, options.end_factor);
        section.stator = with_outer_air(drawn.stator);
        return section;
    });
    Machine machine = radial_machine(design, as_solved);
    machine.field_metrics = [=] { return no_load_metrics(shape, design, as_solved()); };
    if (options.solver != SwitchingSolver::finite_element) {
        solve_with(network_model(shape, design, options, as_solved, machine.properties), machine);
    }
    return machine;
}

}  // namespace fluxfront
