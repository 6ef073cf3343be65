#include "problems/problem_file/sections/lookups.hpp"

#include <algorithm>

#include "core/input/text.hpp"
#include "core/input/text_file.hpp"
#include "core/materials/library.hpp"
#include "core/materials/magnet_curve.hpp"
#include "core/materials/steel_columns.hpp"
#include "problems/duty/duty_parameters.hpp"
#include "problems/problem_file/sections/cycle_entry.hpp"
#include "problems/problem_file/sections/own_materials.hpp"
#include "problems/problem_file/sections/sections.hpp"

namespace fluxfront {
namespace {

Entry argument_entry(const std::string& key, const std::string& text) {
    return {Entry::Kind::scalar, key, text, {}, {}, std::filesystem::path()};
}

std::string text_under(const Entry& keys, const std::string& key) {
    const Entry* entry = keys.find(key);
    return entry == nullptr ? "" : key == "columns" ? entry->column_rules(key) : entry->scalar(key);
}

struct FileContents {
    std::string file;
    bool curve = false;
    bool losses = false;
    bool magnet = false;
};

FileContents contents_of(const std::string& name, const Entry& keys) {
    ColumnRules rules(text_under(keys, "columns"), "--columns");
    TableFile file(read_text_file(name), name, rules, "");
    const bool curve = holds_quantity(file, SteelQuantity::field);
    const bool losses =
        holds_quantity(file, SteelQuantity::loss) || (!curve && holds_quantity(file, SteelQuantity::apparent_power));
    return {name, curve, losses, !losses && holds_magnet_curve(file)};
}

FoundMaterial look_up_magnet(const std::string& file, const Entry& keys) {
    keys.allow_only({"base", "bh_temperature", "columns"}, "");
    std::shared_ptr<const Magnet> grade;
    if (const std::string base = text_under(keys, "base"); !base.empty()) {
        grade = std::get<std::shared_ptr<const Magnet>>(
            located({}, "base", [&] { return parse_value({.kind = ParameterKind::magnet}, base); }));
    }
    FoundMaterial found;
    found.material = magnet_from_file(
        {{file, read_text_file(file)}, text_under(keys, "bh_temperature"), text_under(keys, "columns")}, grade.get(),
        found.notes);
    return found;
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

FoundMaterial look_up_material(const std::vector<std::string>& name_or_files,
                               const std::vector<std::string>& overrides) {
    std::vector<std::string> names;
    for (const Parameters::Value& material : builtin_materials()) {
        names.push_back(value_text(material));
        if (name_or_files.size() == 1 && overrides.empty() &&
            lower_case(names.back()) == lower_case(name_or_files[0])) {
            return {material};
        }
    }
    Entry steel = source_from_overrides(overrides).root;
    std::vector<FileContents> files;
    for (const std::string& file : name_or_files) {
        std::error_code ignored;
        if (file.find_first_of("./") == std::string::npos && !std::filesystem::exists(file, ignored)) {
            throw InputError({}, file, "is no file, nor a built-in material named on its own",
                             overrides.empty() ? suggest(file, names) : "To alter a steel, use --set base=GRADE.");
        }
        files.push_back(contents_of(file, steel));
    }
    if (files.size() == 1 && files[0].magnet) {
        return look_up_magnet(files[0].file, steel);
    }
    // A file that holds both takes the part that the other leaves.
    std::stable_partition(files.begin(), files.end(),
                          [](const FileContents& one) { return !(one.curve && one.losses); });
    for (const FileContents& one : files) {
        const std::string key = one.losses && (!one.curve || steel.find("losses") == nullptr) ? "losses" : "bh";
        if (steel.find(key) != nullptr) {
            throw InputError({one.file}, "", "is a second table of " + key, "Give one B-H table and one loss table.");
        }
        steel.children.push_back(argument_entry(key, one.file));
    }
    const Documents none;
    SectionReader reader(none);
    return {reader.read_steel(steel, "steel"), reader.warnings};
}

}  // namespace fluxfront
