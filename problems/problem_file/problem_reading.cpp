#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/tables/table_file.hpp"
#include "models/thermal/cooling.hpp"
#include "models/topologies/external/external.hpp"
#include "models/topologies/external/own_model.hpp"
#include "problems/duty/duty_parameters.hpp"
#include "problems/duty/route.hpp"
#include "problems/evaluation/metrics.hpp"
#include "problems/evaluation/point_metrics.hpp"
#include "problems/problem_file/document/overrides.hpp"
#include "problems/problem_file/document/yaml.hpp"
#include "problems/problem_file/problem.hpp"
#include "problems/problem_file/sections/cycle_entry.hpp"
#include "problems/problem_file/sections/optimizer_section.hpp"
#include "problems/problem_file/sections/prices.hpp"
#include "problems/problem_file/sections/program_entry.hpp"
#include "problems/problem_file/sections/sections.hpp"
#include "problems/problem_file/sections/tolerances.hpp"

namespace fluxfront {
namespace {

const Topology& read_topology(const Entry& root) {
    std::vector<std::string> names;
    for (const Topology* topology : topologies()) {
        names.push_back(topology->name);
    }
    const Entry* machine = root.find("machine");
    if (machine == nullptr) {
        throw InputError(root.where, "machine", "is missing", "Every problem file has this section.");
    }
    machine->members("machine");
    const Entry* type = machine->find("type");
    if (type == nullptr) {
        throw InputError(machine->where, "machine.type", "is missing", "Add it: one of " + joined(names) + ".");
    }
    const Topology* topology = find_topology(lower_case(type->scalar("machine.type")));
    if (topology == nullptr) {
        throw InputError(type->where, "machine.type", "unknown type " + in_quotes(type->text),
                         "Use one of: " + joined(names) + ".");
    }
    return *topology;
}

std::vector<std::string> reserved_names(const Topology& topology) {
    std::vector<std::string> names = {"id", "type"};
    std::ranges::transform(topology.parameters, std::back_inserter(names), &ParameterSpec::name);
    std::ranges::transform(metrics_of(topology), std::back_inserter(names), &MetricSpec::name);
    std::erase_if(names,
                  [&](const std::string& name) { return is_point_metric(name) && !is_own_metric(topology, name); });
    return names;
}

/// Adds the harmonics that an entry's words name, each once.
void find_harmonics(const Entry& entry, const Topology& topology, std::vector<MetricSpec>& found) {
    std::string text = entry.text;
    std::ranges::replace_if(
        text, [](char c) { return !is_letter(c) && (c < '0' || c > '9') && c != '_'; }, ' ');
    for (const std::string& word : split(text, ' ')) {
        const std::string name = word.starts_with(WorstMetric::prefix) ? word.substr(WorstMetric::prefix.size()) : word;
        const std::optional<MetricSpec> harmonic = harmonic_metric(name);
        if (harmonic && !is_own_metric(topology, name) && std::ranges::count(found, name, &MetricSpec::name) == 0) {
            found.push_back(*harmonic);
        }
    }
    for (const Entry& child : entry.children) {
        find_harmonics(child, topology, found);
    }
}

std::vector<MetricSpec> with_worst_cases(const std::vector<MetricSpec>& plain) {
    std::vector<MetricSpec> metrics = plain;
    for (const MetricSpec& metric : plain) {
        metrics.push_back(WorstMetric{metric}.spec());
    }
    return metrics;
}

/// A copy in which each file's path gives way to the name of a document, which is added.
Entry with_files_stored(const Entry& entry, const std::map<const Entry*, NamedText>& files, Documents& documents) {
    Entry copy{entry.kind, entry.key, entry.text};
    if (const auto file = files.find(&entry); file != files.end()) {
        const bool of_steel = entry.key == "bh" || entry.key == "losses";
        copy.text = of_steel ? fmt::format("steel-{}-{}.csv", documents.size() + 1, entry.key)
                             : fmt::format("file-{}", documents.size() + 1);
        documents[copy.text] = file->second.text;
    }
    for (const Entry& child : entry.children) {
        copy.children.push_back(with_files_stored(child, files, documents));
    }
    return copy;
}

}  // namespace

Problem::Problem(const ProblemSource& source) : root_(source.root), warnings_(source.warnings) {
    root_.allow_only({"name", "include", "machine", "variables", "drive", "cooling", "prices", "duty", "objectives",
                      "constraints", "tolerances", "optimizer"},
                     "");
    SectionReader reader(source.documents);
    choose_topology(reader);
    name_ = has_section("name") ? root_.find("name")->scalar("name") : topology().name;

    read_sections(reader, source.documents);
    std::ranges::copy(reader.warnings, std::back_inserter(warnings_));
    if (const Entry* prices = root_.find("prices")) {
        shared_.prices = read_prices(*prices, reader.definitions);
        std::ranges::move(equal_price_warnings(shared_.prices, reader.definitions), std::back_inserter(warnings_));
    }
    for (const char* key : {"objectives", "constraints"}) {
        if (has_section(key) && !gives_metrics_only(topology())) {
            find_harmonics(*root_.find(key), topology(), shared_.harmonics);
        }
    }
    goals_ = read_goals(root_, with_worst_cases(nameable_metrics()));
    read_optimizer(reader, source);
    std::ranges::copy(goals_.limit_values, std::back_inserter(reader.definitions));
    variables_ = reader.variables;
    graph_ = ValueGraph(std::move(reader.definitions), start());
    if (const Entry* tolerances = root_.find("tolerances")) {
        tolerances_ = read_tolerances(*tolerances, graph_, start());
    }
    read_worst_metrics(nameable_metrics());

    check_probes();
    check_pitch_rule();
    check_metrics();
    apply_start_rules();
    store_documents(reader);
}

std::vector<MetricSpec> Problem::nameable_metrics() const {
    std::vector<MetricSpec> metrics = metrics_of(topology());
    metrics.insert(metrics.end(), shared_.harmonics.begin(), shared_.harmonics.end());
    return metrics;
}

void Problem::choose_topology(const SectionReader& reader) {
    shared_.topology = &read_topology(root_);
    if (needs_program(topology())) {
        declared_ = std::make_shared<const Topology>(read_program(*root_.find("machine"), reader));
        shared_.topology = declared_.get();
    }
    for (const char* key : {"drive", "duty", "cooling", "prices"}) {
        if (has_section(key) && gives_metrics_only(topology())) {
            throw InputError(root_.find(key)->where, key, "has no effect on a model that returns only metrics",
                             "Remove it, or let the model return characteristics.");
        }
    }
}

void Problem::read_sections(SectionReader& reader, const Documents& stored) {
    const Entry blank{.where = root_.where};
    const auto section = [&](const char* key) -> const Entry& { return has_section(key) ? *root_.find(key) : blank; };
    std::vector<std::string> reserved = reserved_names(topology());
    if (needs_program(topology())) {
        std::ranges::copy(read_program_keys(root_, reader), std::back_inserter(reserved));
    } else {
        reader.read_section(section("machine"), "machine", topology().parameters, {"type"});
    }
    reader.read_variables(section("variables"), reserved);
    if (has_section("drive")) {
        reader.read_section(section("drive"), "drive", drive_parameters());
    }
    if (!gives_metrics_only(topology())) {
        reader.read_section(section("cooling"), "cooling", cooling_parameters());
    }
    if (has_section("duty")) {
        read_duty(section("duty"), reader, stored);
    }
}

void Problem::read_optimizer(const SectionReader& reader, const ProblemSource& source) {
    const Entry section = has_section("optimizer") ? *root_.find("optimizer") : Entry{.where = root_.where};
    const auto [settings, recheck_fidelity] =
        read_optimizer_section(section, reader, goals_.objectives, with_worst_cases(nameable_metrics()));
    settings_ = settings;
    if (!recheck_fidelity) {
        return;
    }
    const std::string path = "optimizer.recheck.fidelity";
    const auto key = std::ranges::find(topology().parameters, "fidelity", &ParameterSpec::name);
    if (key == topology().parameters.end()) {
        throw InputError(where(path), path, "type " + topology().name + " has only one fidelity", "Leave recheck out.");
    }
    located(where(path), path, [&, name = *recheck_fidelity] { return parse_value(*key, name); });
    ProblemSource twin = source;
    twin.root.remove("optimizer");
    apply_override(twin.root, "machine.fidelity=" + *recheck_fidelity);
    finer_ = std::make_shared<const Problem>(twin);
}

void Problem::read_duty(const Entry& duty, SectionReader& reader, const Documents& stored) {
    reader.read_section(duty, "duty", duty_parameters(), {"cycle", "route", "points"});
    const Entry* rules = duty.find("route_columns");
    if (const Entry* route = duty.find("route")) {
        if (duty.find("cycle") != nullptr) {
            throw InputError(route->where, "duty.route", "makes a cycle, and duty.cycle gives one too",
                             "Keep one of the two.");
        }
        const NamedText& text = reader.read_file(*route, "duty.route");
        const std::string key = "duty.route_columns";
        TableFile file(text.text, text.name, ColumnRules(rules == nullptr ? "" : rules->column_rules(key), key));
        shared_.route = std::make_shared<const Route>(route_from_table(file));
        std::ranges::move(file.warnings(), std::back_inserter(warnings_));
    } else if (rules != nullptr) {
        throw InputError(rules->where, "duty.route_columns", "applies only to duty.route", "Remove it.");
    }
    if (std::optional<Cycle> cycle = read_cycle_entry(duty, stored)) {
        std::ranges::copy(cycle->warnings, std::back_inserter(warnings_));
        shared_.cycle = std::make_shared<const Cycle>(std::move(*cycle));
    }
    std::set<std::string> taken;
    const Entry* points = duty.find("points");
    for (const Entry& point : points == nullptr ? std::span<const Entry>() : points->items()) {
        const std::string section = "duty.points." + item_name(point, point_sections_.size());
        if (!taken.insert(section).second) {
            throw InputError(point.where, section, "two points have this name", "Rename one of them.");
        }
        point_sections_.push_back(section);
        reader.read_section(point, section, point_parameters());
    }
}

/// Defaults and grades are stored too, so that a run keeps its meaning if a later version changes one.
void Problem::store_documents(const SectionReader& reader) {
    Entry stored = with_files_stored(root_, reader.files, documents_);
    if (shared_.cycle != nullptr) {
        Entry& duty = *stored.find("duty");
        duty.find("cycle")->text = cycle_document;
        std::erase_if(duty.children, [](const Entry& entry) { return is_cycle_hint(entry.key); });
        documents_[cycle_document] = cycle_to_text(*shared_.cycle);
    }
    documents_[problem_document] = to_yaml(stored);

    Entry defaults{.kind = Entry::Kind::map};
    std::map<std::string, std::string> in_use = graph_.defaults_in_use();
    in_use.merge(reader.defaults_to_store());
    for (const auto& [path, text] : in_use) {
        defaults.children.push_back({Entry::Kind::scalar, path, text});
    }
    documents_[defaults_document] = to_yaml(defaults);
    documents_[materials_document] = reader.grades.document();
}

}  // namespace fluxfront
