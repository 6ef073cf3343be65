#include "problems/problem_file/checks/pitch_rule.hpp"

#include <algorithm>
#include <set>

#include "core/windings/default_pitch.hpp"
#include "models/topologies/radial/winding_choice.hpp"
#include "problems/problem_file/document/yaml.hpp"

namespace fluxfront {
namespace {

/// Steps to the next combination of these variables' values, as an odometer does. False after the last.
bool next_combination(std::span<const Variable> variables, const std::set<std::size_t>& chosen, DesignVector& design) {
    constexpr double smooth_steps = 200;  // of a range that an expression rounds
    for (const std::size_t i : chosen) {
        const Variable& variable = variables[i];
        const double step = variable.kind != VariableKind::real ? std::max(1.0, variable.step)
                            : variable.step > 0                 ? variable.step
                                                                : (variable.max - variable.min) / smooth_steps;
        if (step > 0 && design[i] + step / 2 < variable.max) {
            design[i] = std::min(design[i] + step, variable.max);
            return true;
        }
        design[i] = variable.min;
    }
    return false;
}

std::optional<std::string> pitch_note_for(const Parameters& machine) {
    if (!machine.has("slots") || !machine.has("poles")) {
        return std::nullopt;
    }
    const WindingChoice choice = winding_choice_of(machine);
    return check_winding(choice) ? std::nullopt : longer_pitch_note(choice);
}

}  // namespace

bool check_pitch_rule(const ProblemDefinition& problem, std::vector<std::string>& warnings) {
    constexpr int most_combinations = 2000;
    const Definition* rule = problem.keys.find(pitch_rule_path);
    if (rule == nullptr || problem.topology().own != nullptr) {
        return false;
    }
    if (problem.keys.find("machine.winding.coil_pitch")->is_given()) {
        if (rule->is_given()) {
            problem.warn(warnings, pitch_rule_path, "has no effect, since coil_pitch is given",
                         "Remove one of the two.");
        }
        return false;
    }
    std::set<std::size_t> chosen;
    DesignVector design = problem.start();
    for (const char* path : {"machine.slots", "machine.poles", "machine.winding.layers"}) {
        for (const std::size_t i : problem.keys.variables_behind(path)) {
            chosen.insert(i);
            design[i] = problem.variables[i].min;
        }
    }
    std::optional<std::string> note;
    bool more = true;
    for (int count = 0; more && !note && count < most_combinations; ++count) {
        note = pitch_note_for(problem.keys.resolve(design).sections["machine"]);
        more = next_combination(problem.variables, chosen, design);
    }
    if (note && !rule->is_given() && rule->spec.default_value != "short") {
        problem.warn(warnings, "machine.winding", *note,
                     "Give coil_pitch or pitch_rule to settle it; pitch_rule: short is the earlier one.");
    }
    return note || more;
}

std::optional<Documents> with_pitch_rule_of(Documents documents, const Documents& stored) {
    Entry defaults = parse_yaml(documents.at(defaults_document), defaults_document, {});
    std::string& rule = defaults.find(pitch_rule_path)->text;
    const std::string then = stored_defaults(stored)[pitch_rule_path];
    if (then.empty() || then == rule) {
        return std::nullopt;
    }
    rule = then;
    documents[defaults_document] = to_yaml(defaults);
    return documents;
}

}  // namespace fluxfront
