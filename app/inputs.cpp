#include "app/inputs.hpp"

#include <filesystem>
#include <iostream>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "models/topologies/external/own_model.hpp"
#include "optimizers/store/run_reader.hpp"
#include "problems/problem_file/document/revision.hpp"

namespace fluxfront {

double flag_value(const std::string& text, const ParameterSpec& spec) {
    return located({}, spec.name, [&] {
        const std::optional<std::string> unit = Expression(text).literal_unit();
        const bool peak_implied = spec.unit == "A peak" && unit && same_dimension(*unit, "A");
        const std::string implied = unit == "" ? spec.unit : peak_implied ? "peak" : "";
        return std::get<double>(parse_value(spec, text + " " + implied));
    });
}

void check_output(const std::optional<std::string>& file, const std::string& flag, const std::string& ending) {
    if (!file) {
        return;
    }
    if (!lower_case(*file).ends_with(ending)) {
        throw InputError({}, flag, in_quotes(*file) + " does not end in " + ending, "That is the format written.");
    }
    if (file->empty() || std::filesystem::is_directory(*file)) {
        throw InputError({}, flag, in_quotes(*file) + " is a folder", "Name a file.");
    }
    const std::filesystem::path folder = std::filesystem::absolute(*file).parent_path();
    if (!std::filesystem::is_directory(folder)) {
        throw InputError({}, flag, "there is no folder " + folder.string(), "Make it first.");
    }
}

void require_drawing(const Problem& problem, const Unknowns& unknowns, const std::string& flag) {
    if (unknowns.has(Aspect::drawing)) {
        throw InputError(
            {}, flag, "a machine of type " + problem.topology().name + " has no geometry to draw",
            flag == "--drawing" ? "Leave the flag out." : "It can be exported as yaml, and its maps as csv or mat.");
    }
}

Problem problem_for_search(ProblemSource source) {
    Problem problem(source);
    const auto by_flag = [&](const char* path) { return problem.where(path).file == "--set"; };
    if (!problem.has_idle_recheck() || !by_flag("machine.fidelity") || by_flag("optimizer.recheck.fidelity")) {
        return problem;
    }
    source.root.find("optimizer")->remove("recheck");
    source.warnings.push_back(
        fmt::format("optimizer.recheck is left out, since the search itself is at {} fidelity", problem.fidelity()));
    return Problem(source);
}

void print_warnings(const std::vector<std::string>& warnings) {
    for (const std::string& warning : warnings) {
        std::cerr << "warning: " << warning << '\n';
    }
}

void print_warnings(const Problem& problem) {
    print_warnings(problem.warnings());
}

void tell_stored_program(const Problem& problem) {
    if (const auto& own = problem.topology().own; own != nullptr && own->program()) {
        std::cerr << "note: this runs the program that the run names: " << call_text(*own->program()) << '\n';
    }
}

std::unique_ptr<SearchProblem> problem_for_rank(const Documents& documents) {
    auto problem = std::make_unique<Problem>(source_from_documents(documents));
    if (const auto& own = problem->topology().own; own != nullptr && own->program()) {
        require_program(*own->program());
    }
    return problem;
}

ChosenDesign choose_design(const Arguments& arguments) {
    const std::filesystem::path input = arguments.input;
    if (!arguments.design) {
        if (RunReader::is_run(input)) {
            throw InputError({arguments.input}, "", "is a run", "Add --design ID, with an id from its front.csv.");
        }
        const Problem problem(source_from_file(input, arguments.overrides));
        return {problem, problem.start()};
    }
    const RunReader run(input);
    const EvaluatedDesign design = run.design(*arguments.design);
    std::vector<std::string> overrides = arguments.overrides;
    if (design.original != 0) {
        overrides.insert(overrides.begin(), "machine.fidelity=" + run.recheck_fidelity());
    }
    const Problem problem(source_from_documents(run.documents(), overrides));
    tell_stored_program(problem);
    if (const int revision = revision_for(run.documents()); design.revision != revision) {
        std::cerr << fmt::format(
            "note: design {} is stored with model revision {}. These figures are computed with {}, and may differ.\n",
            design.id, design.revision, revision);
    }
    return {problem, problem.adopt(run.variables(), design.values)};
}

}  // namespace fluxfront
