#include "core/tables/workbook.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>
#include <vector>

#include <fmt/format.h>
#include <pugixml.hpp>
#include <zip.h>

#include "core/errors.hpp"
#include "core/input/text.hpp"
#include "core/limits.hpp"
#include "core/tables/table_cells.hpp"
#include "core/tables/table_rows.hpp"

// The parts and their elements are those of ECMA-376, part 1.

namespace fluxfront {
namespace {

/// Some writers put a prefix on every name.
std::string_view local_name(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

std::vector<pugi::xml_node> children_named(pugi::xml_node parent, std::string_view name) {
    std::vector<pugi::xml_node> found;
    for (const pugi::xml_node child : parent.children()) {
        if (local_name(child.name()) == name) {
            found.push_back(child);
        }
    }
    return found;
}

pugi::xml_node child_named(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([&](pugi::xml_node child) { return local_name(child.name()) == name; });
}

/// A cell's text, with its runs of different fonts joined.
std::string rich_text(pugi::xml_node item) {
    std::string text = child_named(item, "t").child_value();
    for (const pugi::xml_node run : children_named(item, "r")) {
        text += child_named(run, "t").child_value();
    }
    return text;
}

enum class CellFormat { number, percent, time };

CellFormat format_of(int id, const std::string& code) {
    std::string bare;  // without the literal text
    const std::vector<std::string> pieces = split(code, '"');
    for (std::size_t i = 0; i < pieces.size(); i += 2) {
        bare += replaced(pieces[i], "\\%", "");
    }
    const bool elapsed = holds_any_of(lower_case(bare), "[h] [hh] [m] [mm] [s] [ss]");
    if (elapsed || (id >= 18 && id <= 22) || (id >= 45 && id <= 47) || bare.find(':') != std::string::npos) {
        return CellFormat::time;
    }
    return id == 9 || id == 10 || bare.find('%') != std::string::npos ? CellFormat::percent : CellFormat::number;
}

std::string clock_text(double days) {
    const long long milliseconds = std::llround(days * 86'400'000);
    return fmt::format("{}:{:02}:{:02}.{:03}", milliseconds / 3'600'000, milliseconds / 60'000 % 60,
                       milliseconds / 1000 % 60, milliseconds % 1000);
}

/// The 27 of "AB3"; `next` where the cell has no reference.
std::size_t column_of(std::string_view reference, std::size_t next) {
    std::size_t column = 0;
    for (const char letter : reference.substr(0, 3)) {
        column = letter >= 'A' && letter <= 'Z' ? 26 * column + (letter - 'A' + 1) : column;
    }
    return column > 0 ? column - 1 : next;
}

/// Notes and covers hold a number here and there, but not two rows of them.
bool holds_table(const std::string& text, const std::string& file) {
    const std::vector<TextRow> rows = split_rows(text, file).rows;
    const auto of_several = [](const TextRow& row) { return row.is_data() && row.numbers > 1; };
    const auto of_one = [](const TextRow& row) { return row.numbers == 1 && row.filled == 1; };
    return std::ranges::count_if(rows, of_several) > 1 || std::ranges::count_if(rows, of_one) > 3;
}

class Workbook {
public:
    Workbook(const std::string& bytes, std::string file) : file_(std::move(file)) {
        zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
        archive_.reset(source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, nullptr));
        if (!archive_) {
            zip_source_free(source);
            refuse("is a damaged archive");
        }
        read_strings();
        read_formats();
    }

    /// Each sheet's name, and its part in the archive.
    std::vector<std::pair<std::string, std::string>> sheets() const {
        std::map<std::string, std::string> targets;
        const pugi::xml_document links = part("xl/_rels/workbook.xml.rels");
        for (const pugi::xml_node link : links.document_element().children()) {
            const std::string target = link.attribute("Target").value();
            targets[link.attribute("Id").value()] = target.starts_with('/') ? target.substr(1) : "xl/" + target;
        }
        std::vector<std::pair<std::string, std::string>> found;
        const pugi::xml_document book = part("xl/workbook.xml");
        for (const pugi::xml_node sheet : children_named(child_named(book.document_element(), "sheets"), "sheet")) {
            const pugi::xml_attribute id =
                sheet.find_attribute([](pugi::xml_attribute one) { return local_name(one.name()) == "id"; });
            found.emplace_back(sheet.attribute("name").value(), targets[id.value()]);
        }
        if (found.empty()) {
            refuse("is an archive, but no .xlsx workbook");
        }
        if (found.size() > limits::table_blocks) {
            refuse(fmt::format("has more than {} sheets", limits::table_blocks));
        }
        return found;
    }

    std::string text_of(const std::string& sheet_part) const {
        const pugi::xml_document sheet = part(sheet_part);
        std::string text;
        std::size_t line = 1;
        for (const pugi::xml_node row : children_named(child_named(sheet.document_element(), "sheetData"), "row")) {
            const std::size_t number =
                std::clamp<std::size_t>(row.attribute("r").as_uint(), line, std::max(line, limits::table_lines));
            text.append(number - line, '\n');
            line = number + 1;
            append_row(row, text);
            text += '\n';
        }
        return text;
    }

    void require_room(std::size_t bytes) const {
        if (bytes > limits::file_bytes) {
            refuse(fmt::format("unpacks to more than {} MB", limits::file_bytes >> 20));
        }
    }

private:
    [[noreturn]] void refuse(const std::string& problem) const {
        throw InputError({file_}, "", problem, "Save the table alone, as .xlsx or CSV.");
    }

    /// Empty if the archive has none of that name.
    pugi::xml_document part(const std::string& name) const {
        pugi::xml_document document;
        const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> packed(zip_fopen(archive_.get(), name.c_str(), 0),
                                                                       zip_fclose);
        if (!packed) {
            return document;
        }
        std::string xml;
        std::string block(1 << 16, '\0');
        zip_int64_t count = 0;
        while ((count = zip_fread(packed.get(), block.data(), block.size())) > 0) {
            require_room(unpacked_ + xml.size() + count);
            xml.append(block, 0, count);
        }
        unpacked_ += xml.size();
        // A node takes 64 bytes, however short its text.
        if (static_cast<std::size_t>(std::ranges::count(xml, '<')) > limits::table_cells) {
            refuse(fmt::format("has more than {} cells", limits::table_cells));
        }
        if (count < 0 ||
            !document.load_buffer(xml.data(), xml.size(), pugi::parse_default | pugi::parse_ws_pcdata_single)) {
            refuse("is damaged in its part " + in_quotes(name));
        }
        return document;
    }

    void read_strings() {
        const pugi::xml_document shared = part("xl/sharedStrings.xml");
        std::ranges::transform(children_named(shared.document_element(), "si"), std::back_inserter(strings_),
                               rich_text);
    }

    void read_formats() {
        const pugi::xml_document styles = part("xl/styles.xml");
        std::map<int, std::string> codes;
        for (const pugi::xml_node format : child_named(styles.document_element(), "numFmts").children()) {
            codes[format.attribute("numFmtId").as_int()] =
                std::string(format.attribute("formatCode").value()).substr(0, 255);
        }
        for (const pugi::xml_node style : children_named(child_named(styles.document_element(), "cellXfs"), "xf")) {
            const int id = style.attribute("numFmtId").as_int();
            formats_.push_back(format_of(id, codes[id]));
        }
    }

    std::string cell_text(pugi::xml_node cell) const {
        const std::string_view type = cell.attribute("t").as_string("n");
        const pugi::xml_text value = child_named(cell, "v").text();
        if (type == "s") {
            return value.as_uint() < strings_.size() ? strings_[value.as_uint()] : "#REF!";
        }
        if (type == "inlineStr") {
            return rich_text(child_named(cell, "is"));
        }
        if (value.empty() && !child_named(cell, "f").empty() && type != "str") {
            return "#UNCALCULATED!";
        }
        const std::size_t style = cell.attribute("s").as_uint();
        const std::optional<double> number = type == "n" ? cell_number(value.get(), '.') : std::nullopt;
        const CellFormat format = style < formats_.size() ? formats_[style] : CellFormat::number;
        if (number && format == CellFormat::time && *number >= 0 && *number < 1e6) {
            return clock_text(*number);
        }
        return number && format == CellFormat::percent ? fmt::format("{:.12f}%", 100 * *number) : value.get();
    }

    void append_row(pugi::xml_node row, std::string& text) const {
        std::size_t written = 0;
        std::size_t next = 0;
        for (const pugi::xml_node cell : children_named(row, "c")) {
            const std::size_t column = std::max(next, column_of(cell.attribute("r").value(), next));
            next = column + 1;
            std::string shown = cell_text(cell);
            if (shown.empty()) {
                continue;
            }
            std::ranges::replace_if(
                shown, [](char c) { return c == '\t' || c == '\n' || c == '\r'; }, ' ');
            text.append(column - written, '\t');
            text += shown.find('"') == std::string::npos ? shown : '"' + replaced(shown, "\"", "\"\"") + '"';
            written = column;
            require_room(text.size());
        }
    }

    std::string file_;
    std::unique_ptr<zip_t, void (*)(zip_t*)> archive_{nullptr, zip_discard};
    mutable std::size_t unpacked_ = 0;  // bytes
    std::vector<std::string> strings_;
    std::vector<CellFormat> formats_;  // by style
};

}  // namespace

bool is_workbook(std::string_view bytes) {
    return bytes.starts_with("PK\3\4");
}

std::string workbook_text(const std::string& bytes, const SheetPath& path) {
    const std::string file = path.file.string();
    const Workbook book(bytes, file);
    std::vector<std::string> names;
    std::string all;
    for (const auto& [name, part] : book.sheets()) {
        names.push_back(name);
        if (!path.sheet.empty() && lower_case(name) == lower_case(path.sheet)) {
            return sheet_text({name, book.text_of(part)});
        }
        if (const std::string text = path.sheet.empty() ? book.text_of(part) : ""; !trimmed(text).empty()) {
            all += sheet_text({name, holds_table(text, file) ? std::string_view(text) : ""});
            book.require_room(all.size());
        }
    }
    if (!path.sheet.empty()) {
        throw InputError({file}, "", "has no sheet " + in_quotes(path.sheet), suggest(path.sheet, names));
    }
    return all;
}

}  // namespace fluxfront
