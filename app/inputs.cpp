#include "app/inputs.hpp"

#include <filesystem>
#include <iostream>

#include "models/external/own_model.hpp"
#include "optimizers/run_store.hpp"

namespace fluxfront {

double flag_value(const std::string& text, const ParameterSpec& spec) {
    return located({}, spec.name, [&] {
        const std::optional<std::string> unit = Expression(text).literal_unit();
        const bool peak_implied = spec.unit == "A peak" && unit && same_dimension(*unit, "A");
        const std::string implied = unit == "" ? spec.unit : peak_implied ? "peak" : "";
        return std::get<double>(parse_value(spec, text + " " + implied));
    });
}

void print_warnings(const Problem& problem) {
    for (const std::string& warning : problem.warnings()) {
        std::cerr << "warning: " << warning << '\n';
    }
}

ChosenDesign choose_design(const Arguments& arguments) {
    std::error_code ignored;
    const std::filesystem::path input = arguments.input;
    const bool is_run = std::filesystem::exists(input / "run.sqlite", ignored) || input.extension() == ".sqlite";
    if (!arguments.design) {
        if (is_run) {
            throw InputError({arguments.input}, "", "is a run", "Add --design ID, with an id from its front.csv.");
        }
        const Problem problem(source_from_file(input, arguments.overrides));
        return {problem, problem.start()};
    }
    const RunReader run(input);
    const Problem problem(source_from_documents(run.documents(), arguments.overrides));
    if (const auto& own = problem.topology().own; own != nullptr && !own->program.empty()) {
        std::cerr << "note: this runs the program that the run names: " << own->program << '\n';
    }
    return {problem, problem.adopt(run.variables(), run.design(*arguments.design).values)};
}

}  // namespace fluxfront
