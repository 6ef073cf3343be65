#include "problems/problem_file/sections/cycle_entry.hpp"

#include "core/input/text.hpp"
#include "problems/duty/duty_parameters.hpp"

namespace fluxfront {
namespace {

CycleHints hints_in(const Entry& duty, bool reads_a_file) {
    Parameters hints;
    for (const Entry& entry : duty.members("duty")) {
        if (!is_cycle_hint(entry.key)) {
            continue;
        }
        if (!reads_a_file) {
            throw InputError(entry.where, "duty." + entry.key, "applies only to a cycle file", "Remove it.");
        }
        const std::string path = "duty." + entry.key;
        hints.set(entry.key, entry.key == "cycle_columns" ? entry.column_rules(path) : entry.scalar(path));
    }
    return cycle_hints(hints);
}

}  // namespace

std::optional<Cycle> read_cycle_entry(const Entry& duty, const Documents& stored) {
    const std::string path = "duty.cycle";
    const Entry* entry = duty.find("cycle");
    std::optional<Cycle> builtin = entry == nullptr ? std::nullopt : builtin_cycle(entry->scalar(path));
    const CycleHints hints = hints_in(duty, entry != nullptr && entry->folder && !builtin);
    if (entry == nullptr || builtin) {
        return builtin;
    }
    std::error_code ignored;
    const bool bare_word = entry->text.find_first_of("./\\\n") == std::string::npos;
    if (bare_word && !std::filesystem::exists(entry->folder.value_or("") / entry->text, ignored)) {
        throw InputError(entry->where, path, in_quotes(entry->text) + " is neither a built-in cycle nor a file",
                         "Built in are " + joined(builtin_cycle_names()) + ". For any other, name a file.");
    }
    const NamedText file = read_named_file(*entry, path, stored);
    return entry->folder ? cycle_from_table(file.text, file.name, hints) : cycle_from_text(file.text);
}

bool is_cycle_hint(const std::string& key) {
    return key.starts_with("cycle_");
}

}  // namespace fluxfront
