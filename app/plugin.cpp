#include "include/fluxfront/plugin.hpp"

#include <algorithm>
#include <cmath>

#include "app/command_line.hpp"
#include "core/errors.hpp"
#include "core/input/text.hpp"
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
    std::vector<std::string> words = {"fluxfront", "optimize", "--out", folder};
    words.insert(words.end(), options.begin(), options.end());
    words.insert(words.end(), {"--", problem});
    std::vector<char*> argv(words.size());
    std::ranges::transform(words, argv.begin(), [](std::string& word) { return word.data(); });

    Arguments arguments{.make_pool = [](const SearchProblem& searched, int threads) {
        return WorkerPool{thread_workers(searched, threads)};
    }};
    const CommandResult done = parse_command_line(static_cast<int>(argv.size()), argv.data(), arguments)(arguments);
    Result result{.exit_code = static_cast<int>(done.code)};
    const RunReader run(folder);
    const std::vector<Variable> variables = run.variables();
    run.for_each_front_design(
        [&](const EvaluatedDesign& stored) { result.front.push_back(front_design(stored, variables)); });
    return result;
}

}  // namespace fluxfront::plugin
