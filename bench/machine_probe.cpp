// Fluxfront's side of the comparisons in bench/getdp. It takes one JSON request, and prints one JSON answer:
//   machine_probe '{"task": "section", "source": "motor.yaml", "design": null, "settings": [], "fidelity": "standard"}'

#include <iostream>

#include "bench/probe/disc_json.hpp"
#include "bench/probe/hybrid_json.hpp"
#include "bench/probe/stator_heat.hpp"
#include "bench/probe/timing.hpp"
#include "core/errors.hpp"
#include "optimizers/store/run_reader.hpp"
#include "problems/duty/duty_parameters.hpp"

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

Json describe_section(const RadialModel& model) {
    Json section =
        section_json(model.body().section.has_stator_magnets() ? model.field_section() : model.body().section);
    section["end_leakage"] = model.properties().end_winding_inductance;
    section["conductor_area"] = model.properties().conductor_area;
    return section;
}

/// As `fluxfront analyze` gives them, at 20 degC.
Json analyze_currents(RadialModel& model, const Json& currents) {
    Json points = Json::array();
    for (const Json& current : currents) {
        const PointAnalysis analysis = model.analyze({{current.at(0), current.at(1)}}, std::nullopt);
        const FluxState& flux = analysis.response.flux;
        points.push_back(
            {{"torque", flux.torque}, {"flux", {flux.flux_d, flux.flux_q}}, {"ripple", analysis.torque_ripple}});
    }
    return {{"unknowns", model.field().meshed().mesh.unknowns}, {"points", points}};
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
    const std::unique_ptr<MachineModel> built = problem.build(candidate);
    if (auto* disc = dynamic_cast<AxialModel*>(built.get()); (disc != nullptr) != (task == "disc")) {
        throw std::invalid_argument("the task disc is for an axial_flux machine, and only that");
    } else if (disc != nullptr) {
        return disc_json(*disc, request.at("densities"));
    }
    if (auto* hybrid = dynamic_cast<HybridModel*>(built.get()); (hybrid != nullptr) != (task == "hybrid")) {
        throw std::invalid_argument("the task hybrid is for a double_excitation machine on its network, and only that");
    } else if (hybrid != nullptr) {
        return hybrid_json(*hybrid, candidate.design.machine, request.at("field_currents"));
    }
    auto* model = dynamic_cast<RadialModel*>(built.get());
    if (model == nullptr) {
        throw std::invalid_argument("only slotted radial-flux machines can be compared");
    }
    if (task == "section") {
        return describe_section(*model);
    }
    if (task == "analyze") {
        return analyze_currents(*model, request.at("currents"));
    }
    if (task == "heat") {
        return stator_heat_json(model->body(), candidate.design.cooling);
    }
    if (task == "sweep") {
        problem.require_duty();
        return time_sweep(*model, drive_of(candidate.design.drive));
    }
    throw std::invalid_argument("the task must be front, section, analyze, heat, sweep, hybrid, disc or evaluation");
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
