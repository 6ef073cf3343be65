#include "problems/problem_file/document/overrides.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "problems/problem_file/document/constraint_overrides.hpp"
#include "problems/problem_file/document/yaml.hpp"

namespace fluxfront {
namespace {

constexpr std::size_t max_path_steps = 16;

const SourceLocation command_line{"--set"};

void insert_member(Entry& map, Entry member) {
    Entry* earlier = map.find(member.key);
    if (earlier == nullptr) {
        map.children.push_back(std::move(member));
    } else if (earlier->kind == Entry::Kind::map && member.kind == Entry::Kind::map) {
        for (Entry& child : member.children) {
            insert_member(*earlier, std::move(child));
        }
    } else {
        throw InputError(member.where, member.key,
                         fmt::format("is repeated; it is also at line {}", earlier->where.line),
                         "Keep one of the two.");
    }
}

void place_on_command_line(Entry& entry) {
    entry.where = command_line;
    std::ranges::for_each(entry.children, place_on_command_line);
}

Entry override_value(const std::string& text) {
    const std::filesystem::path working_folder;
    if (text.empty() || std::string_view("{[\"'").find(text[0]) == std::string_view::npos) {
        return {.kind = Entry::Kind::scalar, .text = text, .where = command_line, .folder = working_folder};
    }
    Entry value = parse_yaml(text, command_line.file, working_folder);
    unfold_dotted_keys(value);
    place_on_command_line(value);
    return value;
}

Entry& list_item(Entry& list, const std::string& step, const std::string& path) {
    std::vector<std::string> names;
    for (std::size_t index = 0; index < list.children.size(); ++index) {
        Entry& item = list.children[index];
        names.push_back(item.kind == Entry::Kind::map ? item_name(item, index) : std::to_string(index));
        if (step == names.back() || step == std::to_string(index)) {
            return item;
        }
    }
    throw InputError(command_line, path, "the list has no item " + in_quotes(step), suggest(step, names));
}

/// Makes the child if it is absent.
Entry& step_into(Entry& parent, const std::string& step, const std::string& path) {
    if (parent.kind == Entry::Kind::list) {
        return list_item(parent, step, path);
    }
    if (parent.kind != Entry::Kind::map) {
        parent = {.kind = Entry::Kind::map, .key = parent.key, .where = command_line};
    }
    Entry* child = parent.find(step);
    return child != nullptr ? *child : parent.children.emplace_back(Entry{.key = step, .where = command_line});
}

}  // namespace

void apply_override(Entry& root, const std::string& assignment) {
    const std::size_t sign = assignment.find('=');
    const std::string path(trimmed(assignment.substr(0, sign)));
    const std::vector<std::string> steps = split(replaced(replaced(path, "[", "."), "]", ""), '.');
    const std::string text(sign == std::string::npos ? "" : trimmed(assignment.substr(sign + 1)));
    if (text.empty() || std::ranges::count(steps, "") > 0 || steps.size() > max_path_steps) {
        throw InputError(command_line, "", in_quotes(assignment) + " is not KEY=VALUE",
                         "Write it like --set machine.stack_length=\"90 mm\". The value null removes a key.");
    }
    if (steps.size() > 1 && steps.front() == "constraints") {
        override_constraint(step_into(root, steps.front(), path), joined({steps.begin() + 1, steps.end()}, "."),
                            text == "null" ? Entry{.where = command_line} : override_value(text));
        return;
    }
    Entry* parent = nullptr;
    Entry* target = &root;
    for (const std::string& step : steps) {
        parent = std::exchange(target, &step_into(*target, step, path));
    }
    if (text != "null") {
        Entry value = override_value(text);
        value.key = target->key;
        *target = std::move(value);
    } else if (target->kind == Entry::Kind::empty && target->where.line == 0) {
        throw InputError(command_line, path, "there is no such key to remove", "Check its spelling.");
    } else {
        parent->children.erase(parent->children.begin() + (target - parent->children.data()));
    }
}

void unfold_dotted_keys(Entry& entry) {
    std::ranges::for_each(entry.children, unfold_dotted_keys);
    if (entry.kind != Entry::Kind::map || entry.key == "prices") {  // the name of a grade may hold a dot
        return;
    }
    for (Entry& member : std::exchange(entry.children, {})) {
        std::vector<std::string> steps = split(member.key, '.');
        if (member.kind == Entry::Kind::empty || std::ranges::count(steps, "") > 0 || steps.size() > max_path_steps) {
            steps = {member.key};  // left whole, to be refused by name
        }
        for (member.key = steps.back(); steps.size() > 1;) {
            steps.pop_back();
            member = {Entry::Kind::map, steps.back(), "", {member}, member.where};
        }
        insert_member(entry, std::move(member));
    }
}

std::string item_name(const Entry& item, std::size_t index) {
    const Entry* name = item.find("name");
    return name != nullptr && !name->text.empty() ? name->text : fmt::format("point_{}", index + 1);
}

}  // namespace fluxfront
