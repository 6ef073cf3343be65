#include <algorithm>

#include "app/inputs.hpp"
#include "core/input/text.hpp"
#include "optimizers/search.hpp"
#include "optimizers/seeds.hpp"
#include "problems/problem_file/lookups.hpp"
#include "reports/input_reports.hpp"
#include "reports/material_report.hpp"
#include "reports/reference.hpp"

namespace fluxfront {

CommandResult run_check(const Arguments& arguments) {
    const Problem problem(source_from_file(arguments.input, arguments.overrides));
    if (problem.has_section("optimizer") || (!problem.objectives().empty() && !problem.variables().empty())) {
        problem.require_search(search_algorithms());
        seed_designs(problem, problem.settings());
    } else if (problem.has_section("duty") || problem.has_section("constraints") || problem.has_section("objectives")) {
        problem.require_duty();
    }
    print_warnings(problem);
    return {problem_report(problem)};
}

CommandResult run_describe(const Arguments& arguments) {
    const Topology* topology = find_topology(lower_case(arguments.input));
    if (topology == nullptr && !arguments.input.empty()) {
        std::vector<std::string> names;
        std::ranges::transform(topologies(), std::back_inserter(names), &Topology::name);
        throw InputError({}, "", "unknown type " + in_quotes(arguments.input), "Use one of: " + joined(names) + ".");
    }
    return {reference_report(topology), ExitCode::done, arguments.markdown ? reference_markdown(topology) : ""};
}

CommandResult run_cycle(const Arguments& arguments) {
    if (arguments.input.empty() && arguments.overrides.empty()) {
        return {Record().lines("cycles", builtin_cycle_names())};
    }
    return {cycle_report(look_up_cycle(arguments.input, arguments.overrides))};
}

CommandResult run_material(const Arguments& arguments) {
    if (arguments.files.empty() && arguments.overrides.empty()) {
        return {material_list(builtin_materials())};
    }
    return {material_report(look_up_material(arguments.files, arguments.overrides))};
}

CommandResult run_winding(const Arguments& arguments) {
    if (const std::optional<WindingFault> fault = check_winding(arguments.winding)) {
        throw InputError({}, "", fault->problem, fault->remedy);
    }
    return {winding_report(make_winding(arguments.winding))};
}

}  // namespace fluxfront
