#include "problems/problem_file/sections/program_entry.hpp"

#include <algorithm>

#include "core/input/text.hpp"
#include "models/topologies/external/external.hpp"
#include "models/topologies/external/own_model.hpp"
#include "problems/evaluation/metrics.hpp"
#include "problems/problem_file/sections/variables.hpp"

namespace fluxfront {
namespace {

/// The keys of the section other than these.
std::vector<std::string> program_keys_but(const std::vector<ParameterSpec>& specs) {
    std::vector<std::string> keys = {"type"};
    for (const ParameterSpec& key : external_topology().parameters) {
        if (std::ranges::count(specs, key.name, &ParameterSpec::name) == 0) {
            keys.push_back(key.name);
        }
    }
    return keys;
}

std::vector<std::string> read_command(const Entry& machine) {
    const Entry* command = machine.find("command");
    if (command == nullptr || command->items().empty()) {
        throw InputError((command != nullptr ? *command : machine).where, "machine.command", "is missing",
                         "Add it, like command: [python3, model.py].");
    }
    std::vector<std::string> words;
    for (const Entry& word : command->items()) {
        const bool may_be_blank = !words.empty() && word.kind == Entry::Kind::scalar;
        words.push_back(may_be_blank ? word.text : word.scalar("machine.command"));
    }
    return words;
}

/// What a stored run names is not looked for: the run may be read where its program is not.
ProgramCall read_call(Entry& machine) {
    ProgramCall call{read_command(machine)};
    const Entry command = *machine.find("command");
    if (machine.find("folder") == nullptr) {
        machine.children.push_back({Entry::Kind::scalar, "folder", ".", {}, command.where, command.folder});
    }
    Entry& folder = *machine.find("folder");
    call.folder = folder.folder.value_or("") / folder.scalar("machine.folder");
    if (folder.folder) {
        std::error_code ignored;
        if (!std::filesystem::is_directory(call.folder, ignored)) {
            throw InputError(folder.where, "machine.folder", "there is no folder " + call.folder.string(),
                             "A path is relative to the file that holds it, and after --set to the working folder.");
        }
        call.folder = std::filesystem::canonical(call.folder);
        folder.text = call.folder.string();
    }
    if (command.folder) {
        located(command.where, "machine.command", [&] { require_program(call); });
    }
    return call;
}

/// "torque: Nm" in a map, or in a list the name of a pure number.
MetricSpec read_own_metric(const Entry& entry) {
    const bool listed = entry.key.empty();
    MetricSpec metric{listed ? entry.scalar("machine.metrics") : entry.key};
    const std::string path = "machine.metrics." + metric.name;
    located(entry.where, path, [&] { check_own_name(metric.name); });
    if (!listed && (!entry.text.empty() || !entry.children.empty()) && entry.text != "1") {
        metric.unit = plain_signs(entry.scalar(path));
    }
    if (!find_unit(metric.unit)) {
        throw InputError(entry.where, path, "unknown unit " + in_quotes(metric.unit),
                         "Give the unit to show it in, such as Nm, kW or \"%\"; for a pure number or a price, 1.");
    }
    return metric;
}

std::vector<MetricSpec> read_own_metrics(const Entry& machine) {
    const Entry* section = machine.find("metrics");
    std::vector<MetricSpec> metrics;
    if (section == nullptr) {
        return metrics;
    }
    for (const Entry& entry : section->kind == Entry::Kind::map ? section->children : section->items()) {
        metrics.push_back(read_own_metric(entry));
        if (std::ranges::count(metrics, metrics.back().name, &MetricSpec::name) > 1) {
            throw InputError(entry.where, "machine.metrics", metrics.back().name + " is repeated", "Keep one.");
        }
    }
    return metrics;
}

bool is_flag_word(const Entry& entry) {
    return lower_case(entry.text) == "true" || lower_case(entry.text) == "false";
}

bool is_number_text(const Entry& entry) {
    try {
        return Expression(entry.text).names().empty();
    } catch (const ValueError&) {
        return false;
    }
}

/// Choices are numbers if the first is one, so that a slip in a later unit is not taken for a word.
ParameterSpec own_choices_spec(const Entry& entry, const std::string& path) {
    const std::span<const Entry> choices = entry.find("choices")->items();
    if (choices.empty() || is_number_text(choices.front())) {
        return implied_spec(entry, path);
    }
    ParameterSpec spec{.name = entry.key, .kind = ParameterKind::flag};
    if (!std::ranges::all_of(choices, is_flag_word)) {
        spec.kind = ParameterKind::choice;
        std::ranges::transform(choices, std::back_inserter(spec.choices), &Entry::text);
    }
    return spec;
}

/// A lone word is more often meant as a text than as a name that does not exist.
void refuse_bare_word(const Entry& entry, const std::string& path, const std::vector<std::string>& names) {
    const std::string& text = entry.text;
    const auto starts_it = [&](const std::string& name) {
        return text.starts_with(name) && (text == name || !is_identifier(text.substr(0, name.size() + 1)));
    };
    const std::vector<std::string> others = {"pi", "parameters", "machine", "drive", "cooling", "duty"};
    const bool word = !text.empty() && is_letter(text[0]) && text.find_first_of("+*^(") == std::string::npos;
    if (word && std::ranges::none_of(names, starts_it) && std::ranges::none_of(others, starts_it)) {
        const std::string meant = likely_meant(entry.text, names);
        throw InputError(entry.where, path, "unknown name " + in_quotes(entry.text),
                         (meant.empty() ? "" : "Did you mean " + meant + "? ") +
                             "To pass it on as a text, write {text: " + entry.text + "}.");
    }
}

/// What is written tells the kind and the unit. `names` are those that an expression is likely to read.
void read_own_parameter(const Entry& entry, const std::vector<std::string>& names, SectionReader& reader) {
    const std::string path = dotted(own_parameters_section, entry.key);
    located(entry.where, path, [&] { check_own_name(entry.key); });
    Definition definition{own_parameters_section, {.name = entry.key}};
    const Entry* text = entry.find("text");
    if (text != nullptr) {
        entry.allow_only({"text"}, path);
        definition.spec.kind = ParameterKind::text;
    } else if (entry.kind == Entry::Kind::map) {
        definition.spec = entry.find("choices") != nullptr ? own_choices_spec(entry, path) : implied_spec(entry, path);
    } else if (is_flag_word(entry)) {
        definition.spec.kind = ParameterKind::flag;
    } else {
        refuse_bare_word(entry, path, names);
        definition.any_dimension = true;
    }
    reader.read_definition(text != nullptr ? *text : entry, std::move(definition));
}

std::vector<std::string> member_keys(const Entry* section, const std::string& path) {
    std::vector<std::string> keys;
    if (section != nullptr) {
        std::ranges::transform(section->members(path), std::back_inserter(keys), &Entry::key);
    }
    return keys;
}

}  // namespace

Topology read_program(Entry& machine, const SectionReader& reader) {
    const Parameters settings =
        reader.read_constants(machine, "machine", program_settings(), program_keys_but(program_settings()));
    const ProgramCall call = read_call(machine);
    Topology topology = program_topology(call, settings, read_own_metrics(machine));
    if (gives_metrics_only(topology) && topology.metrics.empty()) {
        throw InputError(machine.where, "machine.metrics", "there are none",
                         "List what the program returns, like metrics: {torque: Nm, loss: W}.");
    }
    if (const Entry* metrics = machine.find("metrics")) {
        located(metrics->where, "machine.metrics", [&] { metrics_of(topology); });
    }
    return topology;
}

std::vector<std::string> read_program_keys(const Entry& root, SectionReader& reader) {
    const Entry& machine = *root.find("machine");
    reader.read_section(machine, "machine", {own_fidelity_key()}, program_keys_but({own_fidelity_key()}));
    const Entry* parameters = machine.find("parameters");
    std::vector<std::string> own = member_keys(parameters, own_parameters_section);
    std::vector<std::string> names = member_keys(root.find("variables"), "variables");
    names.insert(names.end(), own.begin(), own.end());
    for (const std::string& name : own) {
        read_own_parameter(*parameters->find(name), names, reader);
    }
    return own;
}

}  // namespace fluxfront
