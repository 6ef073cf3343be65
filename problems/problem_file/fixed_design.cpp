#include "problems/problem_file/fixed_design.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/cad/cad_file.hpp"
#include "core/input/text.hpp"
#include "problems/duty/cycle.hpp"
#include "problems/problem_file/document/overrides.hpp"
#include "problems/problem_file/document/yaml.hpp"
#include "problems/problem_file/sections/program_entry.hpp"

namespace fluxfront {
namespace {

/// The shortest text that reads back as this very value; a change in the last bit can change a mesh.
std::string exact_text(double value, const std::string& unit) {
    constexpr int most_digits = 17;
    for (int digits = 6; digits <= most_digits; ++digits) {
        if (std::string text = format_quantity(value, unit, digits); parse_quantity(text, unit) == value) {
            return text;
        }
    }
    // The unit's factor skips some values, which a second term then reaches.
    const std::string nearest = format_quantity(value, unit, most_digits);
    const double rest = (value - parse_quantity(nearest, unit)) / (to_si(1, unit) - to_si(0, unit));
    return to_si(0, unit) != 0 ? nearest
                               : fmt::format("{} {} {:.2g} {}", nearest, rest < 0 ? '-' : '+', std::abs(rest), unit);
}

template <class Visit>
void for_each_entry(Entry& entry, const Visit& visit) {
    visit(entry);
    for (Entry& child : entry.children) {
        for_each_entry(child, visit);
    }
}

/// `problem` was read from the text of `root`, so that their places agree.
void fix_variables(Entry& root, const Problem& problem, std::span<const double> design) {
    for (std::size_t i = 0; i < design.size(); ++i) {
        const Variable& variable = problem.variables()[i];
        const SourceLocation place = problem.where(variable.name);
        for_each_entry(root, [&](Entry& entry) {
            if (entry.where.line != place.line || entry.where.column != place.column || entry.key.empty()) {
                return;
            }
            const Entry* choices = entry.find("choices");
            Entry fixed = choices != nullptr ? choices->items()[std::lround(design[i])]
                                             : Entry{Entry::Kind::scalar, "", exact_text(design[i], variable.unit)};
            const ParameterSpec& spec = problem.keys().find(variable.name)->spec;
            if (variable.name.starts_with(own_parameters_section) && spec.kind == ParameterKind::choice) {
                fixed = {Entry::Kind::map, "", "", {{Entry::Kind::scalar, "text", fixed.text}}};
            }
            fixed.key = entry.key;
            entry = std::move(fixed);
        });
    }
}

Entry stored_tree(const Documents& documents, const char* name) {
    return parse_yaml(documents.at(name), name, {});
}

Problem problem_without(Documents documents, const char* name) {
    documents.erase(name);
    return Problem(source_from_documents(std::move(documents)));
}

void write_out_changed_defaults(Entry& root, const Documents& documents) {
    const Problem fresh = problem_without(documents, defaults_document);
    const auto today = stored_defaults(fresh.documents());
    for (const auto& [path, then] : stored_defaults(documents)) {
        if (path == pitch_rule_path && !fresh.with_pitch_of(documents)) {
            continue;
        }
        if (const auto now = today.find(path); now == today.end() || now->second != then) {
            apply_override(root, fmt::format("{}={}", path, then));
        }
    }
}

std::optional<std::string> builtin_cycle_with(const std::string& text) {
    for (const std::string& name : builtin_cycle_names()) {
        if (const std::optional<Cycle> cycle = builtin_cycle(name); cycle && cycle_to_text(*cycle) == text) {
            return name;
        }
    }
    return std::nullopt;
}

const char* ending_for(const std::string& text) {
    return is_femm_text(text) ? ".fem" : text.find("ENDSEC\n") != std::string::npos ? ".dxf" : ".csv";
}

Documents name_tables(Entry& root, const Documents& documents, const std::string& stem) {
    Documents tables;
    for_each_entry(root, [&](Entry& entry) {
        const auto found = documents.find(entry.text);
        if (found == documents.end() || entry.key.empty() || entry.key == "name" || entry.key == "text") {
            return;
        }
        if (const auto builtin = entry.text == cycle_document ? builtin_cycle_with(found->second) : std::nullopt) {
            entry.text = *builtin;
            return;
        }
        entry.text = stem + "-" + entry.text + (entry.text.ends_with(".csv") ? "" : ending_for(found->second));
        tables[entry.text] = found->second;
    });
    return tables;
}

}  // namespace

FixedDesign fixed_design(const Problem& problem, std::span<const double> design, const std::string& stem) {
    Documents documents = problem.documents();
    Entry root = stored_tree(documents, problem_document);
    root.remove("optimizer");
    documents[problem_document] = to_yaml(root);
    root = stored_tree(documents, problem_document);
    fix_variables(root, Problem(source_from_documents(documents)), design);

    // A choice that is made leaves some keys without effect, and a problem file may hold none of those.
    const ResolvedValues values = problem.keys().resolve(design);
    for (const Definition* key : problem.keys().in_use()) {
        const auto section = values.sections.find(key->section);
        if (key->is_given() && !key->section.empty() && section != values.sections.end() &&
            !section->second.has(key->spec.name)) {
            apply_override(root, key->path() + "=null");
        }
    }
    documents[problem_document] = to_yaml(root);
    documents = Problem(source_from_documents(documents)).documents();
    root = stored_tree(documents, problem_document);
    write_out_changed_defaults(root, documents);

    FixedDesign fixed{.tables = name_tables(root, documents, stem)};
    fixed.text = to_yaml(root);
    if (problem_without(documents, materials_document).documents().at(materials_document) !=
        documents.at(materials_document)) {
        fixed.warnings.emplace_back(
            "a built-in material has changed since the run, so the file will evaluate a little differently");
    }
    return fixed;
}

}  // namespace fluxfront
