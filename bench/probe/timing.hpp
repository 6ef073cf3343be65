#pragma once

#include <algorithm>
#include <ctime>
#include <fstream>

#include "bench/probe/section_json.hpp"
#include "models/electromagnetics/shared_nodes.hpp"
#include "models/topologies/radial/radial_machine.hpp"
#include "problems/problem_file/problem.hpp"
#include "tests/support/machine_parts.hpp"

namespace fluxfront::probe {

/// The median CPU time [s] of three calls.
template <class Work>
double cpu_seconds(const Work& work) {
    std::array<double, 3> times{};
    for (double& time : times) {
        forget_shared_nodes();
        const std::clock_t start = std::clock();
        work();
        time = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    }
    std::ranges::sort(times);
    return times[1];
}

/// Of the whole process, libraries included.
inline double peak_resident_bytes() {
    std::ifstream status("/proc/self/status");
    std::string word;
    while (status >> word && word != "VmHWM:") {
    }
    double kilobytes = 0;
    status >> kilobytes;
    return 1024 * kilobytes;
}

/// Torque and flux on a square grid of currents, as rows of one iq, in the order in which the maps solve them.
inline Json sweep_grid(Sweep& sweep, const std::vector<double>& grid, double limit) {
    Json rows = Json::array();
    SweepSolution row_start;
    for (const double q : grid) {
        Json row = Json::array();
        SweepSolution solution = row_start;
        for (const double d : grid) {
            const Excitation excitation{{-d * limit, q * limit}, sweep.machine().section.magnet.remanence};
            solution = sweep.solve(excitation, solution);
            if (row.empty()) {
                row_start = solution;
            }
            const std::complex<double> flux = sweep.mean_flux(solution.potential);
            row.push_back({{"current", {excitation.current.real(), excitation.current.imag()}},
                           {"flux", {flux.real(), flux.imag()}},
                           {"torques", sweep.torques(solution.potential)}});
        }
        rows.push_back(row);
    }
    return rows;
}

/// Every current and position of the maps, with magnets at 20 degC. The time includes meshing.
inline Json time_sweep(const Machine& model, const Drive& drive) {
    const RadialOptions& options = test::radial_design(model).options;
    const Fidelity& fidelity = options.field.fidelity;
    const MeshedMachine& meshed = test::mesh_of(model);
    const MachineSection section = test::section_as_solved(model);
    const Sweep::Settings settings = sweep_settings(section, options.field, options.connection);
    Json rows;
    int iterations = 0;
    const double seconds = cpu_seconds([&] {
        MeshedMachine machine(section, meshed.mesh.symmetry, fidelity.mesh);
        Sweep sweep(machine, settings);
        rows = sweep_grid(sweep, fidelity.current_grid, model.properties.max_phase_current(drive));
        iterations = machine.solver.iterations() * lane_count;
    });
    return {{"seconds", seconds},
            {"iterations", iterations},
            {"unknowns", meshed.mesh.unknowns},
            {"positions", settings.positions},
            {"tolerance", settings.tolerance},
            {"rows", rows}};
}

/// With every metric, and as in a search, which skips those that the problem does not name.
inline Json time_evaluation(const Problem& problem, const std::vector<double>& design) {
    problem.require_duty();
    Json answer;
    for (const auto& [name, scope] :
         {std::pair{"everything", EvaluationScope::everything}, std::pair{"search", EvaluationScope::search}}) {
        Evaluation evaluation;
        const double seconds = cpu_seconds([&, asked = scope] { evaluation = problem.evaluate(design, asked); });
        answer[name] = {
            {"seconds", seconds}, {"complete", evaluation.outcome == Outcome::complete}, {"reason", evaluation.reason}};
    }
    answer["peak_bytes"] = peak_resident_bytes();
    return answer;
}

}  // namespace fluxfront::probe
