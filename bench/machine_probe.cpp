// Fluxfront's side of the comparisons in bench/getdp. It takes one JSON request, and prints one JSON answer:
//   machine_probe '{"task": "section", "source": "motor.yaml", "design": null, "settings": [], "fidelity": "standard"}'

#include <iostream>

#include "bench/probe/disc_json.hpp"
#include "bench/probe/double_excitation_json.hpp"
#include "bench/probe/stator_heat.hpp"
#include "bench/probe/timing.hpp"
#include "bench/probe/whole_heat.hpp"
#include "core/errors.hpp"
#include "models/electromagnetics/field_electromagnetics.hpp"
#include "optimizers/store/run_reader.hpp"
#include "problems/duty/duty_parameters.hpp"
#include "tests/support/machine_parts.hpp"

namespace fluxfront::probe {
namespace {

struct Subject {
    Problem problem;
    std::vector<double> design;
};

Subject load_subject(const Json& request) {
    const auto source = request.at("source").get<std::string>();
    auto overrides = request.at("settings").get<std::vector<std::string>>();
    overrides.push_back("machine.fidelity=" + request.at("fidelity").get<std::string>());
    if (request.at("design").is_null()) {
        Problem problem(source_from_file(source, overrides));
        std::vector<double> start = problem.start();
        return {std::move(problem), std::move(start)};
    }
    const RunReader run(source);
    Problem problem(source_from_documents(run.documents(), overrides));
    std::vector<double> design = problem.adopt(run.variables(), run.design(request.at("design")).values);
    return {std::move(problem), std::move(design)};
}

Json front_ids(const std::string& run) {
    Json ids = Json::array();
    for (const EvaluatedDesign& design : RunReader(run).front()) {
        ids.push_back(design.id);
    }
    return ids;
}

Json describe_section(const Machine& model) {
    const MachineSection& drawn = test::radial_design(model).body.section;
    Json section = section_json(drawn.has_stator_magnets() ? test::section_as_solved(model) : drawn);
    section["end_leakage"] = model.properties.end_winding_inductance;
    section["end_overhang"] = test::radial_design(model).body.end_winding.overhang;
    section["conductor_area"] = model.properties.conductor_area;
    if (const RadialBody& body = test::radial_design(model).body; body.hairpins) {
        section["stator_as_drawn"] = cell_json(section_as_drawn(body).stator);
        section["conductivity"] = 1 / body.conductor->resistivity;
    }
    return section;
}

/// As `fluxfront analyze` gives them, at 20 degC.
Json analyze_currents(Machine& model, const Json& currents) {
    Json points = Json::array();
    for (const Json& current : currents) {
        const PointAnalysis analysis = model.electromagnetics->analyze(
            {{current.at(0), current.at(1), current.size() > 2 ? current.at(2).get<double>() : 0}}, std::nullopt);
        const FluxState& flux = analysis.response.flux;
        points.push_back(
            {{"torque", flux.torque}, {"flux", {flux.flux_d, flux.flux_q}}, {"ripple", analysis.torque_ripple}});
    }
    return {{"unknowns", test::mesh_of(model).mesh.unknowns}, {"points", points}};
}

Json copper_losses(Machine& model, const Json& current, double frequency) {
    const OperatingPoint point{{current.at(0), current.at(1)}, 2 * pi * frequency / model.properties.pole_pairs};
    const Losses losses = model.electromagnetics->analyze(point, std::nullopt).response.losses;
    return {{"ac", losses[LossKind::copper_ac]}, {"ac_at_gap", losses.ac_at_gap}};
}

Json answer(const Json& request) {
    const auto task = request.at("task").get<std::string>();
    if (task == "front") {
        return front_ids(request.at("source"));
    }
    const auto [problem, design] = load_subject(request);
    if (task == "evaluation") {
        return time_evaluation(problem, design);
    }
    const Candidate candidate = problem.candidate(design);
    const std::unique_ptr<Machine> model = problem.build(candidate);
    if ((model->geometry_as<AxialBody>() != nullptr) != (task == "disc")) {
        throw std::invalid_argument("the task disc is for an axial_flux machine, and only that");
    }
    if (task == "disc") {
        return disc_json(*model, request.at("densities"));
    }
    if ((model->geometry_as<ExcitationBody>() != nullptr &&
         model->electromagnetics->field_model()->coarse_solver == nullptr) != (task == "hybrid")) {
        throw std::invalid_argument("the task hybrid is for a double_excitation machine on its network, and only that");
    }
    if (task == "hybrid") {
        return double_excitation_json(*model, candidate.design.machine, request.at("field_currents"));
    }
    if (task == "section") {
        return describe_section(*model);
    }
    if (!request.value("ends", false)) {
        FieldModel plane = *model->electromagnetics->field_model();
        plane.end_leakage = nullptr;
        solve_with(std::move(plane), *model);
    }
    if (task == "analyze") {
        return analyze_currents(*model, request.at("currents"));
    }
    if (task == "copper") {
        return copper_losses(*model, request.at("current"), request.at("frequency"));
    }
    if (task == "heat") {
        return stator_heat_json(test::radial_design(*model).body, candidate.design.cooling);
    }
    if (task == "whole_heat") {
        return whole_heat_json(test::radial_design(*model).body, candidate.design.cooling);
    }
    if (task == "sweep") {
        problem.require_duty();
        return time_sweep(*model, drive_of(candidate.design.drive));
    }
    throw std::invalid_argument(
        "the task must be front, section, analyze, copper, heat, whole_heat, sweep, hybrid, disc or evaluation");
}

}  // namespace
}  // namespace fluxfront::probe

int main(int argc, char** argv) {
    try {
        if (argc != 2) {
            throw std::invalid_argument("this program serves bench/getdp: see /usr/bin/python3 -m bench.getdp --help");
        }
        std::cout << fluxfront::probe::answer(nlohmann::json::parse(argv[1])) << '\n';
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
