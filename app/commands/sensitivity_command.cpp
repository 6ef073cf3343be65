#include "app/commands/flags.hpp"
#include "optimizers/workers/parallel.hpp"
#include "reports/designs/sensitivity_report.hpp"

namespace fluxfront {
namespace {

Problem with_some_tolerances(const Problem& problem) {
    if (!problem.tolerances().empty()) {
        return problem;
    }
    std::vector<Tolerance> assumed = assumed_tolerances(problem.variables());
    const std::string remedy = "Add a section `tolerances`, or flags like --tolerance air_gap=0.05mm.";
    if (assumed.empty()) {
        throw InputError(problem.where("tolerances"), "tolerances", "there are none", remedy);
    }
    log_warning("no tolerances are given, so 1 % of each continuous variable's range is assumed. " + remedy);
    return problem.with_tolerances(std::move(assumed));
}

}  // namespace

CommandResult run_sensitivity(const Arguments& arguments) {
    Arguments with_tolerances = arguments;
    for (const std::string& tolerance : arguments.tolerances) {
        with_tolerances.overrides.push_back("tolerances." + tolerance);
    }
    const double seed = flag_value(arguments.seed.value_or("1"), {.name = "--seed", .min = 0, .max = 4e9});
    const library::LoadedDesign chosen = chosen_design(with_tolerances);
    chosen.problem.require_duty();
    const Problem problem = with_some_tolerances(chosen.problem);

    const Sensitivity study =
        study_sensitivity(problem, chosen.values, arguments.samples, static_cast<std::uint32_t>(seed),
                          std::bind_front(run_timed_in_parallel, arguments.threads));
    if (study.nominal.outcome != Outcome::complete) {
        throw library::OutOfReach("the design itself cannot be evaluated: " + study.nominal.reason);
    }
    Record report = sensitivity_report(problem, study);
    if (arguments.design) {
        const RunReader run(arguments.input);
        report.table("robustness", robustness_rows(problem, study.nominal,
                                                   neighbourhoods_of(run, *arguments.design, arguments.radii)));
    }
    return {report};
}

}  // namespace fluxfront
