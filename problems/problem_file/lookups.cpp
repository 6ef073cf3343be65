#include "problems/problem_file/lookups.hpp"

#include <algorithm>

#include "core/input/text.hpp"
#include "core/input/text_file.hpp"
#include "core/materials/library.hpp"
#include "core/materials/loss_table.hpp"
#include "problems/duty/duty_parameters.hpp"
#include "problems/problem_file/cycle_entry.hpp"
#include "problems/problem_file/sections.hpp"

namespace fluxfront {
namespace {

Entry argument_entry(const std::string& key, const std::string& text) {
    return {Entry::Kind::scalar, key, text, {}, {}, std::filesystem::path()};
}

}  // namespace

std::vector<Parameters::Value> builtin_materials() {
    std::vector<Parameters::Value> all(builtin_steels().begin(), builtin_steels().end());
    all.insert(all.end(), builtin_magnets().begin(), builtin_magnets().end());
    all.insert(all.end(), builtin_conductors().begin(), builtin_conductors().end());
    all.insert(all.end(), builtin_sleeves().begin(), builtin_sleeves().end());
    return all;
}

Cycle look_up_cycle(const std::string& name_or_file, const std::vector<std::string>& overrides) {
    const Entry root = source_from_overrides(overrides).root;
    root.allow_only({"duty"}, "");
    Entry duty = root.children.empty() ? root : root.children.front();
    std::vector<std::string> hints;
    std::ranges::transform(duty_parameters(), std::back_inserter(hints), &ParameterSpec::name);
    std::erase_if(hints, std::not_fn(is_cycle_hint));
    duty.allow_only(hints, "duty");
    duty.children.push_back(argument_entry("cycle", name_or_file));
    return read_cycle_entry(duty, {}).value_or(Cycle());
}

Parameters::Value look_up_material(const std::vector<std::string>& name_or_files,
                                   const std::vector<std::string>& overrides) {
    std::vector<std::string> names;
    for (const Parameters::Value& material : builtin_materials()) {
        names.push_back(value_text(material));
        if (name_or_files.size() == 1 && overrides.empty() &&
            lower_case(names.back()) == lower_case(name_or_files[0])) {
            return material;
        }
    }
    Entry steel = source_from_overrides(overrides).root;
    for (const std::string& file : name_or_files) {
        std::error_code ignored;
        if (file.find_first_of("./") == std::string::npos && !std::filesystem::exists(file, ignored)) {
            throw InputError({}, file, "is no file, nor a built-in material named on its own",
                             overrides.empty() ? suggest(file, names) : "To alter a steel, use --set base=GRADE.");
        }
        const std::string key = holds_losses(parse_loss_table(read_text_file(file), file)) ? "losses" : "bh";
        if (steel.find(key) != nullptr) {
            throw InputError({file}, "", "is a second table of " + key, "Give one B-H table and one loss table.");
        }
        steel.children.push_back(argument_entry(key, file));
    }
    const Documents none;
    return SectionReader(none).read_steel(steel, "steel");
}

}  // namespace fluxfront
