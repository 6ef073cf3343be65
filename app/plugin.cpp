#include "include/fluxfront/plugin.hpp"

#include <cmath>

#include "app/commands/command_line.hpp"
#include "app/commands/flags.hpp"
#include "core/errors.hpp"
#include "core/input/text.hpp"
#include "core/stop_signal.hpp"
#include "models/topologies/external/plugin_topology.hpp"
#include "optimizers/store/run_reader.hpp"
#include "problems/evaluation/metrics.hpp"

namespace fluxfront::plugin {
namespace {

Design front_design(const EvaluatedDesign& stored, const std::vector<Variable>& variables) {
    Design design{.id = stored.id, .metrics = stored.evaluation.metrics};
    for (std::size_t i = 0; i < variables.size(); ++i) {
        if (variables[i].kind == VariableKind::categorical) {
            design.choices[variables[i].name] = variables[i].choices.at(std::lround(stored.values.at(i)));
        } else {
            design.numbers[variables[i].name] = stored.values.at(i);
        }
    }
    return design;
}

}  // namespace

void register_model(Model model) {
    const std::string subject = "the model " + in_quotes(model.name);
    try {
        Topology topology = plugin_topology(std::move(model));
        metrics_of(topology);
        register_topology(std::move(topology));
    } catch (const ValueError& error) {
        throw std::invalid_argument(error.at({}, subject).what());
    }
}

Result optimize(const std::string& problem, const std::string& folder, const std::vector<std::string>& options) {
    Arguments arguments = parse_optimize_flags(options);
    arguments.input = problem;
    arguments.out = folder;
    const LogThreshold threshold(arguments.log_level);
    const StopSignals signals;
    const library::WrittenRun searched = library::optimize(search_input(arguments), optimize_options(arguments));

    Result result{.exit_code = static_cast<int>(exit_code_of(searched.result))};
    const RunReader run(folder);
    const std::vector<Variable> variables = run.variables();
    run.for_each_front_design(
        [&](const EvaluatedDesign& stored) { result.front.push_back(front_design(stored, variables)); });
    return result;
}

}  // namespace fluxfront::plugin
