#include "problems/problem_file/sections/own_materials.hpp"

#include <algorithm>

#include "core/materials/custom_steel.hpp"
#include "core/materials/magnet_curve.hpp"
#include "core/materials/steel_columns.hpp"
#include "core/parameters/value_text.hpp"
#include "problems/problem_file/document/entry.hpp"

namespace fluxfront {
namespace {

void add_account(const TableFile& file, std::vector<std::string>& warnings) {
    for (const std::string& line : file.warnings()) {
        if (std::ranges::count(warnings, line) == 0) {
            warnings.push_back(line);
        }
    }
}

/// The rules of a material that stands alone come from the command line.
std::string columns_key_under(const std::string& path) {
    return path.starts_with("machine") ? dotted(path, "columns") : "--columns";
}

}  // namespace

std::shared_ptr<const Steel> steel_from_files(const Parameters& keys, const std::optional<NamedText>& bh,
                                              const std::optional<NamedText>& losses, std::shared_ptr<const Steel> base,
                                              const std::string& path, const SourceLocation& where,
                                              std::vector<std::string>& warnings) {
    ColumnRules rules(keys.has("columns") ? keys.text("columns") : "", columns_key_under(path));
    std::vector<std::unique_ptr<TableFile>> files;
    const auto open = [&](const NamedText& text, const char* role) {
        files.push_back(std::make_unique<TableFile>(text.text, text.name, rules, role));
        files.back()->first_rules = text.first_rules;
        return files.back().get();
    };
    TableFile* of_curve = bh ? open(*bh, "bh") : nullptr;
    TableFile* of_losses = !losses ? nullptr : bh && bh->text == losses->text ? of_curve : open(*losses, "losses");
    if (!files.empty()) {
        rules.require_applied();
    }
    if (TableFile* only = bh.has_value() != losses.has_value() ? files.front().get() : nullptr;
        only != nullptr && !only->first_rules) {
        of_curve = bh || holds_quantity(*only, SteelQuantity::field) ? only : nullptr;
        of_losses =
            losses || (!has_loss_coefficients(keys) && holds_quantity(*only, SteelQuantity::loss)) ? only : nullptr;
    }
    std::shared_ptr<const Steel> steel = make_custom_steel(keys, of_curve, of_losses, where, std::move(base));
    for (const std::unique_ptr<TableFile>& file : files) {
        add_account(*file, warnings);
    }
    return steel;
}

std::shared_ptr<const Magnet> magnet_from_file(const MagnetCurveKeys& keys, const Magnet* grade,
                                               std::vector<std::string>& warnings) {
    std::optional<double> temperature;
    if (!keys.temperature.empty()) {
        temperature = located(keys.where, dotted(keys.group, "bh_temperature"), [&] {
            return std::get<double>(parse_value({.unit = "degC", .min = -100, .max = 350}, keys.temperature));
        });
    }
    TableFile file(keys.file.text, keys.file.name, ColumnRules(keys.columns, columns_key_under(keys.group)));
    auto magnet = std::make_shared<const Magnet>(magnet_with_curve(file, grade, temperature));
    add_account(file, warnings);
    return magnet;
}

}  // namespace fluxfront
