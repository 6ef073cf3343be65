#include "problems/problem_file/document/difference.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/tables/sheets.hpp"
#include "problems/problem_file/document/yaml.hpp"

namespace fluxfront {
namespace {

using Leaves = std::map<std::string, std::string>;

void collect_leaves(const Entry& entry, const std::string& path, Leaves& leaves) {
    if (entry.kind == Entry::Kind::scalar) {
        leaves[path] = entry.text;
    }
    for (std::size_t i = 0; i < entry.children.size(); ++i) {
        const Entry& child = entry.children[i];
        collect_leaves(child, dotted(path, entry.kind == Entry::Kind::list ? std::to_string(i) : child.key), leaves);
    }
}

Leaves leaves_of(const Documents& documents, const std::string& name) {
    if (name == defaults_document) {
        return stored_defaults(documents);
    }
    Leaves leaves;
    if (const auto found = documents.find(name); found != documents.end()) {
        Entry root = parse_yaml(found->second, name, {});
        if (name == problem_document) {
            root.remove("name");
            root.remove("optimizer");
        }
        collect_leaves(root, "", leaves);
    }
    return leaves;
}

/// With `shared_only`, a key that one side lacks does not count: a later version may know more defaults.
std::optional<std::string> leaf_difference(const Leaves& before, const Leaves& now, bool shared_only) {
    Leaves all = before;
    all.insert(now.begin(), now.end());
    for (const auto& [path, ignored] : all) {
        const auto shown = [&, key = path](const Leaves& side) {
            return side.contains(key) ? in_quotes(side.at(key)) : "absent";
        };
        const bool shared = before.contains(path) && now.contains(path);
        if (shared ? before.at(path) != now.at(path) : !shared_only) {
            return fmt::format("{} was {}, and is {}", path, shown(before), shown(now));
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<std::string> first_difference(const Documents& before, const Documents& now, const std::string& idle) {
    Documents files = now;
    for (const std::string name : {problem_document, defaults_document, materials_document}) {
        Leaves then = leaves_of(before, name);
        if (name == defaults_document) {
            then.erase(idle);
        }
        if (auto found = leaf_difference(then, leaves_of(now, name), name != problem_document)) {
            return found;
        }
        files.erase(name);
    }
    for (const auto& [name, text] : files) {
        if (!before.contains(name) || without_sheet_names(before.at(name)) != without_sheet_names(text)) {
            const Leaves leaves = leaves_of(now, problem_document);
            const auto user = std::ranges::find(leaves, name, &Leaves::value_type::second);
            return "the data of " + (user != leaves.end() ? user->first : name) + " are not the same";
        }
    }
    return std::nullopt;
}

}  // namespace fluxfront
