#include "problems/problem_file/document/entry.hpp"

#include <algorithm>
#include <utility>

#include "core/input/text.hpp"

namespace fluxfront {

const Entry* Entry::find(std::string_view child_key) const {
    const auto found = std::ranges::find(children, child_key, &Entry::key);
    return kind != Kind::map || found == children.end() ? nullptr : &*found;
}

Entry* Entry::find(std::string_view child_key) {
    return const_cast<Entry*>(std::as_const(*this).find(child_key));
}

void Entry::remove(std::string_view child_key) {
    std::erase_if(children, [&](const Entry& child) { return child.key == child_key; });
}

const std::string& Entry::scalar(const std::string& path) const {
    if (kind == Kind::list || kind == Kind::map) {
        throw InputError(where, path, kind == Kind::list ? "is a list" : "has keys of its own", "Give one value.");
    }
    if (text.empty()) {
        throw InputError(where, path, "has no value", "Give it one, or remove the key.");
    }
    return text;
}

const std::vector<Entry>& Entry::members(const std::string& path) const {
    if (kind == Kind::scalar || kind == Kind::list) {
        throw InputError(where, path,
                         "must hold keys with values, but is " + (kind == Kind::list ? "a list" : in_quotes(text)),
                         "Write each as `key: value`, with a space after the colon.");
    }
    return children;
}

std::span<const Entry> Entry::items() const {
    return kind == Kind::list || kind == Kind::empty ? std::span(children) : std::span(this, 1);
}

std::string Entry::column_rules(const std::string& path) const {
    if (children.empty()) {
        return scalar(path) + "\n";
    }
    std::string rules;
    for (const Entry& child : children) {
        if (kind == Kind::list) {
            rules += child.column_rules(path);
        } else if (child.kind == Kind::map) {  // a heading with a dot was taken for a path
            for (const std::string& rule : split(trimmed(child.column_rules(path)), '\n')) {
                rules += child.key + "." + rule + "\n";
            }
        } else {  // and a unit in brackets for a list
            const Entry& heading = child.children.size() == 1 ? child.children.front() : child;
            rules += child.key + " = " + heading.scalar(dotted(path, child.key)) + "\n";
        }
    }
    return rules;
}

void Entry::allow_only(const std::vector<std::string>& keys, const std::string& path) const {
    for (const Entry& member : members(path)) {
        if (std::ranges::count(keys, member.key) == 0) {
            member.refuse_as_unknown(dotted(path, member.key), suggest(member.key, keys));
        }
    }
}

void Entry::refuse_as_unknown(const std::string& path, const std::string& remedy) const {
    if (kind == Kind::empty && !key.empty() && (is_digit(key[0]) || key.ends_with(')'))) {
        throw InputError(where, "", "a comma cuts " + in_quotes(key) + " off the value before it",
                         "Write decimals with a point. Within braces, quote an expression that holds a comma.");
    }
    const bool lacks_space = key.find(':') != std::string::npos;
    throw InputError(where, path, "unknown key", lacks_space ? "Put a space after the colon." : remedy);
}

std::string dotted(const std::string& parent, const std::string& child) {
    return parent + (parent.empty() || child.empty() ? "" : ".") + child;
}

}  // namespace fluxfront
