#include "problems/problem_file/document/constraint_overrides.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "problems/problem_file/document/inequality.hpp"

namespace fluxfront {
namespace {

/// One side of an entry of `constraints`.
struct WrittenLimit {
    std::size_t index = 0;
    Inequality whole;
    std::size_t subject = 0;  ///< among the terms
    std::size_t bound = 1;

    bool is_upper() const { return whole.is_upper(bound, subject); }
};

bool is_same_term(const std::string& one, const std::string& other) {
    return replaced(one, " ", "") == replaced(other, " ", "");
}

/// Metrics are not known yet. So of two terms the subject is the left one, unless that is more like a number.
std::vector<WrittenLimit> written_limits(const Entry& list) {
    std::vector<WrittenLimit> limits;
    for (std::size_t index = 0; index < list.children.size(); ++index) {
        const std::optional<Inequality> read = read_inequality(list.children[index].text);
        if (!read) {
            continue;
        }
        const std::vector<std::string>& terms = read->terms;
        const std::size_t subject = terms.size() == 3 || (!is_letter(terms[0][0]) && is_letter(terms[1][0])) ? 1 : 0;
        for (std::size_t bound = 0; bound < terms.size(); ++bound) {
            if (bound != subject) {
                limits.push_back({index, *read, subject, bound});
            }
        }
    }
    return limits;
}

/// By index or by subject; failing those, as in "max_mass >= mass", by the right term.
std::vector<WrittenLimit> limits_named(const Entry& list, const std::string& name) {
    std::vector<WrittenLimit> named;
    std::vector<WrittenLimit> reversed;
    for (const WrittenLimit& limit : written_limits(list)) {
        if (name == std::to_string(limit.index) || is_same_term(limit.whole.terms[limit.subject], name)) {
            named.push_back(limit);
        } else if (limit.subject == 0 && is_same_term(limit.whole.terms[1], name)) {
            reversed.push_back({limit.index, limit.whole, 1, 0});
        }
    }
    return named.empty() ? reversed : named;
}

class ConstraintOverride {
public:
    ConstraintOverride(Entry& list, const std::string& name, const Entry& value)
        : list_(list), path_("constraints." + name), name_(name), value_(value) {
        text_ = value.kind == Entry::Kind::empty ? "" : std::string(trimmed(plain_signs(value.scalar(path_))));
        if (name.ends_with(".min") || name.ends_with(".max")) {
            upper_ = name.ends_with(".max");
            name_.resize(name.rfind('.'));
        }
        if (text_.starts_with('<') || text_.starts_with('>')) {
            if (upper_ == text_.starts_with('>')) {
                refuse("the sign of " + in_quotes(text_) + " is that of the other side", "Give the value alone.");
            }
            upper_ = text_.starts_with('<');
            text_ = std::string(trimmed(text_.substr(text_.substr(1).starts_with('=') ? 2 : 1)));
            if (text_.empty()) {
                refuse("no value follows the sign", "Write it like <= 50 kg.");
            }
        }
        if (upper_ && is_whole()) {
            refuse("is one side of a constraint, but is given a comparison", "Give the value alone.");
        }
    }

    void apply() {
        if (const std::optional<std::size_t> index = index_named(); index && takes_the_entry()) {
            replace_entry(*index);
            return;
        }
        std::vector<WrittenLimit> limits = limits_named(list_, name_);
        std::erase_if(limits, [&](const WrittenLimit& limit) { return upper_ == !limit.is_upper(); });
        if (limits.empty()) {
            add_entry();
        } else if (takes_the_entry() && limits.front().index == limits.back().index) {
            require_own_metric();
            replace_entry(limits.front().index);
        } else if (limits.size() == 1) {
            change_side(limits.front());
        } else {
            refuse_as_ambiguous(limits);
        }
    }

private:
    [[noreturn]] void refuse(const std::string& problem, const std::string& remedy) const {
        throw InputError(value_.where, path_, problem, remedy);
    }

    bool is_whole() const { return text_.find_first_of("<>") != std::string::npos; }
    bool takes_the_entry() const { return is_whole() || (text_.empty() && !upper_); }

    std::optional<std::size_t> index_named() const {
        for (std::size_t index = 0; index < list_.children.size(); ++index) {
            if (name_ == std::to_string(index)) {
                return index;
            }
        }
        return std::nullopt;
    }

    Entry entry_with(const std::string& text) const { return {Entry::Kind::scalar, "", text, {}, value_.where}; }

    void replace_entry(std::size_t index) {
        if (text_.empty()) {
            list_.children.erase(list_.children.begin() + static_cast<std::ptrdiff_t>(index));
        } else {
            list_.children[index] = entry_with(value_.text);
        }
    }

    void change_side(WrittenLimit limit) {
        Inequality& whole = limit.whole;
        if (!text_.empty()) {
            whole.terms[limit.bound] = text_;
        } else if (whole.terms.size() == 3) {
            whole.terms.erase(whole.terms.begin() + static_cast<std::ptrdiff_t>(limit.bound));
            whole.rising.erase(whole.rising.begin() + (limit.bound == 0 ? 0 : 1));
        } else {
            replace_entry(limit.index);
            return;
        }
        list_.children[limit.index] = entry_with(whole.text());
    }

    void require_own_metric() const {
        const std::optional<Inequality> read = read_inequality(text_);
        if (read && std::ranges::none_of(read->terms, [&](const auto& term) { return is_same_term(term, name_); })) {
            refuse(in_quotes(text_) + " is no limit on " + name_, "Use the metric's name, or the constraint's index.");
        }
    }

    void add_entry() {
        const bool is_index = std::ranges::all_of(name_, is_digit);
        if (is_index || text_.empty() || !(upper_ || is_whole())) {
            std::vector<std::string> names;
            for (const WrittenLimit& limit : written_limits(list_)) {
                names.push_back(is_index ? std::to_string(limit.index) : limit.whole.terms[limit.subject]);
            }
            names.erase(std::unique(names.begin(), names.end()), names.end());
            const bool lacks_side = upper_ && std::ranges::count(names, name_) > 0;
            const std::string hint = is_index || text_.empty() ? "" : " To add one, start the value with <= or >=.";
            refuse(
                lacks_side ? "that constraint has no such side" : "the list has no item " + in_quotes(name_),
                lacks_side ? "Name its other side." : (names.empty() ? "It is empty." : suggest(name_, names)) + hint);
        }
        require_own_metric();
        list_.children.push_back(entry_with(upper_ ? Inequality{{name_, text_}, {*upper_}}.text() : text_));
    }

    [[noreturn]] void refuse_as_ambiguous(const std::vector<WrittenLimit>& limits) const {
        std::vector<std::string> entries;
        entries.reserve(limits.size());
        for (const WrittenLimit& limit : limits) {
            entries.push_back(fmt::format("{} (index {})", limit.whole.text(), limit.index));
        }
        entries.erase(std::unique(entries.begin(), entries.end()), entries.end());
        const bool two_sides = limits.size() == 2 && limits[0].is_upper() != limits[1].is_upper();
        refuse("fits more than one limit: " + joined(entries, "; "),
               two_sides ? fmt::format("Name {0}.min or {0}.max.", path_) : "Name one by its index.");
    }

    Entry& list_;
    std::string path_;
    std::string name_;
    const Entry& value_;
    std::string text_;           // empty to remove
    std::optional<bool> upper_;  // the side, if it is said
};

void override_under(Entry& constraints, const std::string& name, const Entry& change) {
    if (change.kind != Entry::Kind::map) {
        override_constraint(constraints, name, change);
        return;
    }
    for (const Entry& child : change.children) {  // a name with dots was taken for a path
        override_under(constraints, dotted(name, child.key), child);
    }
}

void make_a_list(Entry& constraints) {
    const Entry before = constraints;
    if (before.kind != Entry::Kind::list) {
        constraints = {Entry::Kind::list, before.key, "", {}, before.where};
    }
    if (before.kind == Entry::Kind::scalar) {
        constraints.children.push_back({Entry::Kind::scalar, "", before.text, {}, before.where});
    } else if (before.kind == Entry::Kind::map) {
        override_under(constraints, "", before);
    }
}

}  // namespace

void override_constraint(Entry& constraints, const std::string& name, const Entry& value) {
    make_a_list(constraints);
    if (value.kind == Entry::Kind::map) {
        override_under(constraints, name, value);
    } else {
        ConstraintOverride(constraints, name, value).apply();
    }
}

void override_constraints(Entry& constraints, const Entry& changes) {
    make_a_list(constraints);
    override_under(constraints, "", changes);
}

}  // namespace fluxfront
