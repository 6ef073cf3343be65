#include "core/tables/sheets.hpp"

#include <algorithm>

#include "core/input/text.hpp"
#include "core/limits.hpp"

namespace fluxfront {
namespace {

constexpr std::string_view any_sheet_end = "#= end of ";
constexpr std::string_view sheet_end = "#= end of sheet ";
constexpr std::string_view variables_end = "#= end of variables ";

}  // namespace

SheetPath split_sheet(const std::filesystem::path& path) {
    const std::string text = path.string();
    for (const std::string_view ending : {".xlsx#", ".xlsm#", ".mat#"}) {
        if (const std::size_t mark = lower_case(text).rfind(ending); mark != std::string::npos) {
            return {text.substr(0, mark + ending.size() - 1), text.substr(mark + ending.size())};
        }
    }
    return {path};
}

std::string sheet_text(const Sheet& sheet) {
    std::string name = sheet.name;
    std::ranges::replace_if(
        name, [](unsigned char c) { return c < ' '; }, ' ');
    return std::string(sheet.text).append(sheet.variables ? variables_end : sheet_end).append(name).append("\n");
}

std::vector<Sheet> sheets_in(std::string_view text) {
    std::vector<Sheet> sheets;
    std::size_t start = 0;
    for (std::size_t at = text.find(any_sheet_end);
         at != std::string_view::npos && sheets.size() <= limits::table_blocks; at = text.find(any_sheet_end, at + 1)) {
        const bool variables = text.substr(at).starts_with(variables_end);
        if ((at > 0 && text[at - 1] != '\n') || !(variables || text.substr(at).starts_with(sheet_end))) {
            continue;
        }
        const std::size_t name = at + (variables ? variables_end : sheet_end).size();
        const std::size_t end = std::min(text.find('\n', name), text.size());
        sheets.push_back({std::string(text.substr(name, end - name)), text.substr(start, at - start), variables});
        start = std::min(end + 1, text.size());
    }
    if (sheets.empty() || !trimmed(text.substr(start)).empty()) {
        sheets.push_back({"", text.substr(start)});
    }
    return sheets;
}

std::string without_sheet_names(std::string_view text) {
    std::string rows;
    for (const Sheet& sheet : sheets_in(text)) {
        rows += sheet.text;
    }
    return rows;
}

}  // namespace fluxfront
